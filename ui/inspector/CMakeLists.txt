target_sources(ontogauge_ui PRIVATE
    axiom_annotations.cpp fact_entries.cpp inspector.cpp query_entries.cpp subject_entries.cpp verdict_entries.cpp)
