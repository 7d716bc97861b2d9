add_ui_test(mending ../shell/audit.cpp)
