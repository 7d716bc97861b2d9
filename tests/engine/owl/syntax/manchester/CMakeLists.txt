add_engine_test(manchester_document $<TARGET_OBJECTS:ontogauge_test_graphs> document_cases.cpp)
