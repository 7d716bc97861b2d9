target_sources(ontogauge_ui PRIVATE
    bar.cpp controller.cpp file_dialogs.cpp file_watcher.cpp icons.cpp job_runner.cpp offers.cpp page.h query_state.cpp
    readable.cpp report_exports.cpp strings.cpp subject.cpp tab_order.cpp term_index.cpp theme.cpp widgets.cpp)
