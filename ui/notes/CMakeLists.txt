target_sources(ontogauge_ui PRIVATE
    note_book.cpp note_commands.cpp note_entries.cpp note_list.cpp review_note_dialog.cpp)
