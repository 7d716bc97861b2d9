target_sources(ontogauge_engine PRIVATE
    asserted_facts.cpp axiom_check.cpp checker.cpp figures.cpp findings.cpp functions.cpp matcher.cpp restrictions.cpp
    result.cpp term_tests.cpp tester.cpp verdicts.cpp walks.cpp)
