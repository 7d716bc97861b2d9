find_package(Qt6 REQUIRED COMPONENTS Test)
# Qt Test's own definitions differ from folder to folder, and g++ would refuse the shared precompiled header.
set_target_properties(Qt6::Test PROPERTIES INTERFACE_COMPILE_DEFINITIONS QT_TESTLIB_LIB)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/bin)
# Test code gains nothing from optimising, and compiles in half the time without.
add_compile_options(-O0)

add_library(ontogauge_test_support STATIC
    support/catalogues.cpp support/files.cpp support/programs.cpp support/reviews.cpp support/web_server.cpp)
target_link_libraries(ontogauge_test_support PUBLIC ontogauge_engine Qt6::Network Qt6::Test)
target_compile_definitions(ontogauge_test_support PRIVATE
    PROJECT_ROOT="${PROJECT_SOURCE_DIR}" PROGRAMS="${PROJECT_BINARY_DIR}/bin")

add_library(ontogauge_test_desk STATIC support/desk.cpp support/modeller.cpp)
target_link_libraries(ontogauge_test_desk PUBLIC ontogauge_test_support ontogauge_ui)

# <QtTest> brings in the widgets where they are linked, so each kind of test has a precompiled header of its own.
foreach(kind support desk)
    add_library(ontogauge_test_${kind}_headers OBJECT support/precompiled.cpp)
    target_link_libraries(ontogauge_test_${kind}_headers PRIVATE ontogauge_test_${kind})
    target_precompile_headers(ontogauge_test_${kind}_headers PRIVATE
        <QtTest> <random> <span> <stop_token> <tsl/robin_map.h>)
endforeach()

function(add_test_program kind path)
    cmake_path(GET path FILENAME name)
    add_executable(${name}_test ${path}_test.cpp ${ARGN})
    set_target_properties(${name}_test PROPERTIES AUTOMOC ON AUTOGEN_ORIGIN_DEPENDS OFF POSITION_INDEPENDENT_CODE OFF)
    target_link_libraries(${name}_test PRIVATE ontogauge_test_${kind})
    target_precompile_headers(${name}_test REUSE_FROM ontogauge_test_${kind}_headers)
    add_test(NAME ${name} COMMAND ${name}_test)
    # A program in which nothing but set-up and clean-up passed shows as skipped.
    set_tests_properties(${name} PROPERTIES TIMEOUT 900 ENVIRONMENT_MODIFICATION "LANGUAGE=set:en;LC_ALL=set:C.UTF-8"
        SKIP_REGULAR_EXPRESSION "Totals: [012] passed, 0 failed, [1-9][0-9]* skipped")
endfunction()

# What `./dev sanitize` runs.
add_custom_target(engine_tests)

# add_engine_test([FOLDER/]NAME [SOURCE...]) builds NAME_test.cpp into a Qt Test program and registers it with CTest.
function(add_engine_test path)
    cmake_path(GET path FILENAME name)
    add_test_program(support ${path} ${ARGN})
    if(CMAKE_CURRENT_SOURCE_DIR MATCHES "/tests/(engine|fuzz)")
        set_tests_properties(${name} PROPERTIES LABELS engine)
        add_dependencies(engine_tests ${name}_test)
    endif()
endfunction()

# add_ui_test(NAME [SOURCE...]) is add_engine_test for a program that drives the window, with support/desk.h.
function(add_ui_test name)
    add_test_program(desk ${name} ${ARGN})
    set_tests_properties(${name} PROPERTIES ENVIRONMENT QT_QPA_PLATFORM=offscreen)
endfunction()

add_subdirectory(engine/base)
add_subdirectory(engine/rdf)
add_subdirectory(engine/owl)
add_subdirectory(engine/reasoner)
add_subdirectory(engine/validation)
add_subdirectory(engine/authoring)
add_subdirectory(fuzz)
add_subdirectory(ui/editing)
add_subdirectory(ui/fixes)
add_subdirectory(ui/terms)
add_subdirectory(ui/interview)
add_subdirectory(ui/notes)
add_subdirectory(ui/constraints)
add_subdirectory(ui/hierarchy)
add_subdirectory(ui/query)
add_subdirectory(ui/history)
add_subdirectory(ui/review)
add_subdirectory(ui/changes)
add_subdirectory(ui/shell)
add_subdirectory(app)
add_subdirectory(released)
add_subdirectory(bench)
