add_engine_test(graph)
