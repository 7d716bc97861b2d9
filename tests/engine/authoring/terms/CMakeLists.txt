add_engine_test(term_edits project.cpp)
add_engine_test(refactoring project.cpp)
