target_sources(ontogauge_ui PRIVATE fix_buttons.cpp mender.cpp repair_dialog.cpp)
