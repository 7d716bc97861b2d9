target_sources(ontogauge_engine PRIVATE
    expression_filters.cpp fault_patterns.cpp free_query.cpp path_patterns.cpp queries.cpp rewriting.cpp
    term_filters.cpp unpushed.cpp)
