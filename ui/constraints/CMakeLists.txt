target_sources(ontogauge_ui PRIVATE
    block_editor.cpp block_parts.cpp completing_field.cpp constraint_editor.cpp constraint_list.cpp
    constraints_commands.cpp constraints_page.cpp fixed_view.cpp gallery.cpp gallery_items.cpp manchester_field.cpp
    pattern_dialog.cpp picker.cpp preview_panel.cpp query_view.cpp suggestions.cpp value_blocks.cpp)
