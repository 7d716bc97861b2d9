target_sources(ontogauge_ui PRIVATE
    block_editor.cpp block_parts.cpp constraint_editor.cpp constraint_list.cpp constraints_commands.cpp
    constraints_drafts.cpp constraints_origins.cpp constraints_page.cpp draft_step.cpp fixed_view.cpp gallery.cpp
    gallery_items.cpp pattern_dialog.cpp preview_panel.cpp query_view.cpp value_blocks.cpp)
