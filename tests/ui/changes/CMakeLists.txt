add_ui_test(changes_page)
