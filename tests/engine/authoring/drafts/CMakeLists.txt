add_engine_test(class_query)
add_dependencies(class_query_test ontogauge-cli)
add_engine_test(draft)
