target_sources(ontogauge_ui PRIVATE
    banner.cpp check_commands.cpp file_commands.cpp file_sets.cpp files_dialog.cpp import_finder.cpp main_window.cpp
    notes.cpp pages.cpp start_page.cpp status_bar.cpp store_dialog.cpp theme_commands.cpp)
