target_sources(ontogauge_ui PRIVATE term_panel.cpp term_search.cpp term_tree.cpp term_tree_model.cpp)
