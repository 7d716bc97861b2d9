target_sources(ontogauge_ui PRIVATE
    diagram_export.cpp diagram_input.cpp diagram_layout.cpp diagram_painter.cpp diagram_view.cpp exclusion_dialog.cpp
    hierarchy_commands.cpp hierarchy_page.cpp overlap_panel.cpp repair_guard.cpp)
