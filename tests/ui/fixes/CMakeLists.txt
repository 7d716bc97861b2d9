add_ui_test(mending)
