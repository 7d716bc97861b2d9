target_sources(ontogauge_ui PRIVATE
    answer_book.cpp answer_form.cpp interview_page.cpp interview_setup.cpp quick_fix.cpp sheet_commands.cpp
    suggestion_dialog.cpp value_field.cpp waiver_dialog.cpp waiver_form.cpp)
