add_engine_test(obo obo_cases.cpp statement_texts.cpp $<TARGET_OBJECTS:ontogauge_test_graphs>)
