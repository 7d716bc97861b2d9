target_sources(ontogauge_engine PRIVATE diagnostic.cpp large_vector.cpp locale.cpp parallel.cpp text.cpp)
