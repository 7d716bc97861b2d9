target_sources(ontogauge_engine PRIVATE
    csv.cpp digest.cpp explanation_report.cpp html_findings.cpp html_report.cpp inferences.cpp json_report.cpp
    junit_report.cpp quoting.cpp report.cpp sarif_report.cpp save.cpp shacl_report.cpp shape_results.cpp
    text_report.cpp)
set_source_files_properties(sarif_report.cpp TARGET_DIRECTORY ontogauge_engine
    PROPERTIES COMPILE_DEFINITIONS ONTOGAUGE_VERSION="${PROJECT_VERSION}" SKIP_PRECOMPILE_HEADERS ON)

# Only these see Qt Gui, which lays out text and writes PDF with no display.
add_library(ontogauge_pdf OBJECT pdf_pages.cpp pdf_report.cpp)
target_include_directories(ontogauge_pdf PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(ontogauge_pdf PRIVATE Qt6::Gui tsl::robin_map)
target_sources(ontogauge_engine PRIVATE $<TARGET_OBJECTS:ontogauge_pdf>)
target_link_libraries(ontogauge_engine INTERFACE $<LINK_ONLY:Qt6::Gui>)
