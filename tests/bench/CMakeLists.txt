add_executable(ontogauge-bench EXCLUDE_FROM_ALL
    bench_main.cpp data_rows.cpp demands.cpp diff_rows.cpp inside.cpp jsonld_writer.cpp plain_count.cpp processes.cpp query_bench.cpp
    query_rows.cpp shape_rows.cpp syntax_rows.cpp terminology.cpp)
target_link_libraries(ontogauge-bench PRIVATE ontogauge_engine)
target_compile_options(ontogauge-bench PRIVATE -O1)
target_compile_definitions(ontogauge-bench PRIVATE
    CLI_PROGRAM="$<TARGET_FILE:ontogauge-cli>" WINDOW_PROGRAM="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/ontogauge-window-bench"
    JENA_SCRIPT="${CMAKE_CURRENT_SOURCE_DIR}/jena" JSONLD_SCRIPT="${CMAKE_CURRENT_SOURCE_DIR}/jsonld-js"
    OXIGRAPH_SCRIPT="${CMAKE_CURRENT_SOURCE_DIR}/oxigraph"
    OWL_API_SCRIPT="${PROJECT_SOURCE_DIR}/tests/support/owl-api" PROJECT_ROOT="${PROJECT_SOURCE_DIR}")
target_precompile_headers(ontogauge-bench PRIVATE
    <algorithm> <chrono> <filesystem> <fstream> <functional> <map> <memory> <mutex> <random> <stop_token>
    <tsl/robin_map.h> <tsl/robin_set.h>)
add_dependencies(ontogauge-bench ontogauge-cli)

add_subdirectory(window)
