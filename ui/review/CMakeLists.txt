target_sources(ontogauge_ui PRIVATE
    chart_data.cpp chart_drawing.cpp chart_export.cpp chart_panel.cpp chart_table.cpp chart_view.cpp
    finding_commands.cpp headline.cpp
    review_page.cpp violation_list.cpp violation_model.cpp violation_panel.cpp violation_table.cpp)
