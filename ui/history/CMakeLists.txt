target_sources(ontogauge_ui PRIVATE history_chart.cpp history_drawing.cpp history_loader.cpp history_panel.cpp history_view.cpp)
