add_library(ontogauge_test_graphs OBJECT syntax/graphs.cpp)
target_link_libraries(ontogauge_test_graphs PRIVATE ontogauge_engine)

add_engine_test(datatypes/value)
add_engine_test(datatypes/value_set)
add_engine_test(graph/graph)
foreach(name pieces rdf_suites rdf_syntax)
    add_engine_test(syntax/${name} $<TARGET_OBJECTS:ontogauge_test_graphs>)
endforeach()
