add_engine_test(owl_syntax mapping_cases.cpp reading.cpp)
add_subdirectory(manchester)
add_subdirectory(obo)
