target_sources(ontogauge_ui PRIVATE
    appearance_commands.cpp banner.cpp check_commands.cpp file_commands.cpp file_sets.cpp files_dialog.cpp
    help_commands.cpp import_finder.cpp main_window.cpp notes.cpp pages.cpp settings_dialog.cpp source_dialog.cpp
    start_page.cpp status_bar.cpp store_dialog.cpp workbench.cpp)
