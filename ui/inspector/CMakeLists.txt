target_sources(ontogauge_ui PRIVATE fact_entries.cpp inspector.cpp query_entries.cpp subject_entries.cpp verdict_entries.cpp)
