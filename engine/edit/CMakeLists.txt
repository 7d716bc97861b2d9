pkg_check_modules(SORD REQUIRED sord-0)
# Linked by path, as its include folder is for one file only.
target_link_libraries(ontogauge_engine PRIVATE ${SORD_LINK_LIBRARIES})
target_sources(ontogauge_engine PRIVATE
    constraint_census.cpp disk_files.cpp document.cpp editor.cpp origins.cpp plan.cpp recovery.cpp shapes.cpp
    statement_store.cpp turtle_layout.cpp turtle_rewriter.cpp turtle_speller.cpp turtle_text.cpp workspace.cpp)
set_source_files_properties(statement_store.cpp TARGET_DIRECTORY ontogauge_engine
    PROPERTIES INCLUDE_DIRECTORIES "${SORD_INCLUDE_DIRS}")
