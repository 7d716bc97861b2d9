add_library(ontogauge_reasoning_support STATIC inferences.cpp proof_audit.cpp random_ontology.cpp shorthand.cpp)
target_link_libraries(ontogauge_reasoning_support PUBLIC ontogauge_test_support)
set_target_properties(ontogauge_reasoning_support PROPERTIES POSITION_INDEPENDENT_CODE OFF)
target_precompile_headers(ontogauge_reasoning_support REUSE_FROM ontogauge_test_support_headers)

foreach(name constructs reasoning_properties real_ontologies shortcuts)
    add_engine_test(${name})
    target_link_libraries(${name}_test PRIVATE ontogauge_reasoning_support)
endforeach()
