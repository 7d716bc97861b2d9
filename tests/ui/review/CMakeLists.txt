add_ui_test(review_page)
add_ui_test(findings)
add_ui_test(missing_imports)
target_link_libraries(missing_imports_test PRIVATE $<LINK_ONLY:Qt6::Network>)
