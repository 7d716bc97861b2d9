add_library(ontogauge_engine STATIC)
target_include_directories(ontogauge_engine PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(ontogauge_engine PUBLIC Qt6::Core Threads::Threads tsl::robin_map)
target_precompile_headers(ontogauge_engine PRIVATE
    <algorithm> <functional> <map> <memory> <mutex> <optional> <span> <stop_token> <string> <vector>
    <tsl/robin_map.h> <tsl/robin_set.h>)

set(patterns ${PROJECT_SOURCE_DIR}/resources/patterns)
qt_add_resources(ontogauge_engine patterns PREFIX /patterns BASE ${patterns}
    FILES ${patterns}/quality.ttl ${patterns}/subclass.ttl ${patterns}/subclass-partition.ttl)

# A folder includes only those above it.
add_subdirectory(base)
add_subdirectory(xsd)
add_subdirectory(rdf)
add_subdirectory(io)
add_subdirectory(io/owl_syntax)
add_subdirectory(sources)
add_subdirectory(record)
add_subdirectory(owl)
add_subdirectory(pattern)
add_subdirectory(quality)
add_subdirectory(reason)
add_subdirectory(constraint)
add_subdirectory(check)
add_subdirectory(dl)
add_subdirectory(explain)
add_subdirectory(draft)
add_subdirectory(review)
add_subdirectory(hierarchy)
add_subdirectory(report)
add_subdirectory(edit)
add_subdirectory(interview)
