add_engine_test(update)
add_dependencies(update_test ontogauge-cli)
