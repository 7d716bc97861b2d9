target_sources(ontogauge_engine PRIVATE baseline.cpp comparison.cpp ledger.cpp review.cpp scope.cpp)
