add_ui_test(query_page ../shell/audit.cpp)
