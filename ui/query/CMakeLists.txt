target_sources(ontogauge_ui PRIVATE
    expected_terms.cpp highlighting.cpp query_commands.cpp query_drafts.cpp query_editor.cpp query_layout.cpp
    query_page.cpp query_runner.cpp result_commands.cpp result_model.cpp result_panel.cpp save_dialog.cpp
    saved_list.cpp)
