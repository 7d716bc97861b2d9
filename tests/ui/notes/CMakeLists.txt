add_ui_test(notes_window ../shell/audit.cpp)
