add_ui_test(term_editing ../shell/audit.cpp)
