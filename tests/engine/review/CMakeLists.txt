add_engine_test(baseline)
