target_sources(ontogauge_engine PRIVATE
    assertions.cpp cases.cpp chain_steps.cpp clash.cpp clash_search.cpp class_hierarchy.cpp classifier.cpp closure.cpp
    contexts.cpp correspondence.cpp counting.cpp crowding.cpp detours.cpp edge_rules.cpp edge_store.cpp horn.cpp inheritance.cpp
    inheriting.cpp links.cpp materialiser.cpp nominals.cpp
    normaliser.cpp outcome.cpp pair_set.cpp paths.cpp
    relation.cpp role_box.cpp rule_base.cpp rule_matcher.cpp sorting.cpp step_graph.cpp unstored.cpp)
