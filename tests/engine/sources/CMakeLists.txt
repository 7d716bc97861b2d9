add_engine_test(imports)
add_engine_test(published_files)
