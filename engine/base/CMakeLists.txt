target_sources(ontogauge_engine PRIVATE diagnostic.cpp large_vector.cpp parallel.cpp text.cpp)
