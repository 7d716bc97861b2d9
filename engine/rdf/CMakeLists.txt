target_sources(ontogauge_engine PRIVATE graph.cpp graph_merge.cpp term_table.cpp triple_sort.cpp)
