# The installed library. It holds the whole engine, and shows only what ontogauge/check.h declares.
add_library(ontogauge_api SHARED check.cpp)
target_link_libraries(ontogauge_api PRIVATE ontogauge_engine)
target_link_options(ontogauge_api PRIVATE LINKER:--exclude-libs,ALL LINKER:--no-undefined)
target_compile_features(ontogauge_api INTERFACE cxx_std_17)
# The structs may grow with each release, so programs are then compiled again.
set_target_properties(ontogauge_api PROPERTIES
    OUTPUT_NAME ontogauge EXPORT_NAME engine CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON
    SOVERSION ${PROJECT_VERSION_MAJOR}.${PROJECT_VERSION_MINOR})
