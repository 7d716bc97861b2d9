add_engine_test(versions scratch_repository.cpp)
add_engine_test(git scratch_repository.cpp)
