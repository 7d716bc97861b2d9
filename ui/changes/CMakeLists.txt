target_sources(ontogauge_ui PRIVATE
    change_chart.cpp change_list.cpp change_summary.cpp change_view.cpp changes_commands.cpp changes_page.cpp
    comparer.cpp comparison_notice.cpp consequence_entries.cpp difference_panel.cpp entry_parts.cpp old_version.cpp
    revision_dialog.cpp term_entries.cpp)
