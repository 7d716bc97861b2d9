foreach(name jsonld jsonld_suite)
    add_engine_test(${name} $<TARGET_OBJECTS:ontogauge_test_graphs>)
endforeach()
