add_library(ontogauge_options STATIC environment.cpp options.cpp)
target_link_libraries(ontogauge_options PUBLIC ontogauge_engine)
target_compile_definitions(ontogauge_options PRIVATE ONTOGAUGE_VERSION="${PROJECT_VERSION}")

add_executable(ontogauge-cli
    check_command.cpp cli_main.cpp console.cpp convert_command.cpp diff_command.cpp edit_commands.cpp
    explain_command.cpp infer_command.cpp interview_commands.cpp language_commands.cpp query_command.cpp)
target_link_libraries(ontogauge-cli PRIVATE ontogauge_options Qt6::Gui)
target_precompile_headers(ontogauge-cli PRIVATE <QCommandLineParser> <iostream> <map> <stop_token> <tsl/robin_map.h>)

add_executable(ontogauge gui_main.cpp)
target_link_libraries(ontogauge PRIVATE ontogauge_options ontogauge_ui)
