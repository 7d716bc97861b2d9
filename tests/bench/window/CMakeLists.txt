add_executable(ontogauge-window-bench EXCLUDE_FROM_ALL window_bench.cpp)
target_link_libraries(ontogauge-window-bench PRIVATE ontogauge_ui)
