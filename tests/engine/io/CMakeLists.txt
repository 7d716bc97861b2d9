add_library(ontogauge_test_graphs OBJECT graphs.cpp)
target_link_libraries(ontogauge_test_graphs PRIVATE ontogauge_engine)

foreach(name pieces rdf_suites rdf_syntax reader)
    add_engine_test(${name} $<TARGET_OBJECTS:ontogauge_test_graphs>)
endforeach()
