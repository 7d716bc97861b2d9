add_engine_test(parallel)
