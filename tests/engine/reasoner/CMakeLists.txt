add_library(ontogauge_reasoning_support STATIC
    builtin/inferences.cpp builtin/proof_audit.cpp builtin/random_corners.cpp builtin/random_ontology.cpp
    builtin/shorthand.cpp)
target_link_libraries(ontogauge_reasoning_support PUBLIC ontogauge_test_support)
set_target_properties(ontogauge_reasoning_support PROPERTIES POSITION_INDEPENDENT_CODE OFF)
target_precompile_headers(ontogauge_reasoning_support REUSE_FROM ontogauge_test_support_headers)

foreach(name admissions axiom_forms constructs reasoning_properties real_ontologies shortcuts)
    add_engine_test(builtin/${name})
endforeach()
add_engine_test(konclude/dl_reasoner)
add_engine_test(konclude/oracle konclude/comparison.cpp)
foreach(name admissions axiom_forms constructs reasoning_properties real_ontologies shortcuts dl_reasoner oracle)
    target_link_libraries(${name}_test PRIVATE ontogauge_reasoning_support)
endforeach()
add_engine_test(builtin/w3c/owl2_suite builtin/w3c/entailment.cpp builtin/w3c/owl2_manifest.cpp builtin/w3c/refuter.cpp)
