add_engine_test(xml $<TARGET_OBJECTS:ontogauge_test_graphs> rdfxml_cases.cpp)
