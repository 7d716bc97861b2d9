add_engine_test(hierarchy)
