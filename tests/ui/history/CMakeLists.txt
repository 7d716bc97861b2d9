add_ui_test(history_panel ../shell/audit.cpp ../../engine/authoring/versions/scratch_repository.cpp)
target_link_libraries(history_panel_test PRIVATE QCustomPlotQt6::QCustomPlotQt6)
