target_sources(ontogauge_engine PRIVATE
    axiom_reader.cpp dl_restrictions.cpp entities.cpp expression.cpp expression_reader.cpp literals.cpp manchester.cpp
    manchester_tests.cpp names.cpp ontology.cpp path.cpp profile_fault.cpp profile_grammar.cpp profiles.cpp
    rule_reader.cpp test_reader.cpp)
