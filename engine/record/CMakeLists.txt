target_sources(ontogauge_engine PRIVATE records.cpp stable_ids.cpp)
