target_sources(ontogauge_ui PRIVATE
    change_dialog.cpp diff_view.cpp edit_banner.cpp edit_commands.cpp edit_queue.cpp edit_session.cpp edit_step.cpp
    questions.cpp saver.cpp)
