target_sources(ontogauge_engine PRIVATE diagnostic.cpp parallel.cpp text.cpp)
