# add_layer(NAME [FOLDER...]) makes the library ontogauge_NAME from the sources in engine/NAME, on top of the layer that
# was added last. A folder may include only the folders before it, which the `layers` test checks.
#
# A layer's include path is a folder in the build tree with links to just that layer and those below it, so an include
# that runs upwards does not compile.
function(add_layer name)
    set(root ${CMAKE_CURRENT_SOURCE_DIR}/${name})
    set(patterns ${root}/*.cpp)
    if(ARGN)
        list(TRANSFORM ARGN REPLACE "(.+)" "${root}/\\1/*.cpp" OUTPUT_VARIABLE patterns)
    endif()
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${patterns})
    list(REMOVE_ITEM sources ${root}/api/check.cpp)
    add_library(ontogauge_${name} STATIC ${sources})
    if(layers)
        list(GET layers -1 below)
        target_link_libraries(ontogauge_${name} PUBLIC ontogauge_${below})
    endif()
    list(APPEND layers ${name})
    set(layers ${layers} PARENT_SCOPE)

    set(visible ${CMAKE_CURRENT_BINARY_DIR}/visible-to-${name})
    file(MAKE_DIRECTORY ${visible}/engine)
    foreach(layer ${layers})
        file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR}/${layer} ${visible}/engine/${layer} SYMBOLIC)
    endforeach()
    target_include_directories(ontogauge_${name} PRIVATE ${visible})
    target_precompile_headers(ontogauge_${name} PRIVATE
        <algorithm> <deque> <functional> <map> <memory> <mutex> <optional> <ranges> <set> <span> <stop_token> <string>
        <vector> <tsl/robin_map.h> <tsl/robin_set.h>)
endfunction()

add_layer(base)
add_layer(rdf datatypes graph syntax query)
add_layer(owl model syntax load)
add_layer(reasoner builtin konclude proofs)
add_layer(validation records packs constraints check explain remote review diff)
add_layer(authoring drafts edit terms hierarchy fixes queries update interview versions notes)
add_layer(output article report changes export api)

# What the window, the programs and the tests link: every layer, and the project's root as the include path.
add_library(ontogauge_engine INTERFACE)
target_include_directories(ontogauge_engine INTERFACE ${PROJECT_SOURCE_DIR})
target_link_libraries(ontogauge_engine INTERFACE ontogauge_output)

pkg_check_modules(Zlib REQUIRED IMPORTED_TARGET GLOBAL zlib)
pkg_check_modules(XlsxWriter REQUIRED IMPORTED_TARGET GLOBAL xlsxwriter)
pkg_check_modules(RdfLibraries REQUIRED IMPORTED_TARGET GLOBAL expat gmpxx icu-i18n icu-uc RapidJSON re2 serd-0 sord-0)
target_link_libraries(ontogauge_base PUBLIC Qt6::Core Threads::Threads tsl::robin_map
    PRIVATE PkgConfig::XlsxWriter PkgConfig::Zlib)
target_link_libraries(ontogauge_rdf PRIVATE PkgConfig::RdfLibraries)
target_link_libraries(ontogauge_validation PRIVATE Qt6::Network)
# Qt Gui lays out text and writes PDF, with no display.
target_link_libraries(ontogauge_output PRIVATE Qt6::Gui)
set_source_files_properties(authoring/versions/history_cache.cpp output/report/sarif_report.cpp
    PROPERTIES COMPILE_DEFINITIONS ONTOGAUGE_VERSION="${PROJECT_VERSION}" SKIP_PRECOMPILE_HEADERS ON)

find_program(LRELEASE lrelease HINTS ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS} REQUIRED)
foreach(name ontogauge_de ontogauge_fr)
    add_custom_command(OUTPUT ${name}.qm DEPENDS ${PROJECT_SOURCE_DIR}/translations/${name}.ts VERBATIM
        COMMAND ${LRELEASE} -silent ${PROJECT_SOURCE_DIR}/translations/${name}.ts -qm ${name}.qm)
    list(APPEND catalogues ${CMAKE_CURRENT_BINARY_DIR}/${name}.qm)
endforeach()
qt_add_resources(ontogauge_base translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR}
    OPTIONS --no-compress FILES ${catalogues})

set(resources ${PROJECT_SOURCE_DIR}/resources)
file(GLOB patterns CONFIGURE_DEPENDS ${resources}/patterns/*.ttl)
qt_add_resources(ontogauge_validation patterns PREFIX /patterns BASE ${resources}/patterns FILES ${patterns})
file(GLOB queries CONFIGURE_DEPENDS ${resources}/queries/*.rq)
qt_add_resources(ontogauge_validation queries PREFIX /queries BASE ${resources}/queries FILES ${queries})
qt_add_resources(ontogauge_output page PREFIX /report BASE ${resources}/report
    FILES ${resources}/report/article.css ${resources}/report/report.css ${resources}/report/report.js)

add_subdirectory(output/api)
