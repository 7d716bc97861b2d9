target_sources(ontogauge_engine PRIVATE baseline.cpp comparison.cpp review.cpp scope.cpp)
