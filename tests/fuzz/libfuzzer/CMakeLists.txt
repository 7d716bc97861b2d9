# The fuzzer, which `./dev fuzz` builds with clang. Only the parsers are compiled with sanitizers. What else they need
# comes from the ordinary build's layers, in ENGINE_BUILD.
cmake_minimum_required(VERSION 3.25)
project(OntogaugeFuzz LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
find_package(Qt6 6.4 REQUIRED COMPONENTS Core Gui Network)
find_package(PkgConfig REQUIRED)
pkg_check_modules(Libraries REQUIRED IMPORTED_TARGET expat gmpxx icu-i18n icu-uc re2 serd-0 sord-0 zlib)

get_filename_component(root ${PROJECT_SOURCE_DIR}/../../.. ABSOLUTE)
set(patterns
    engine/base/*.cpp engine/rdf/*.cpp engine/owl/syntax/*.cpp engine/owl/model/rdf_mapping.cpp
    engine/owl/load/document_start.cpp engine/owl/load/formats.cpp engine/owl/load/reader.cpp
    engine/authoring/drafts/manchester_completion.cpp engine/authoring/interview/sheet.cpp
    engine/authoring/interview/typed_values.cpp tests/fuzz/*_target*.cpp tests/fuzz/libfuzzer_entry.cpp)
list(TRANSFORM patterns PREPEND ${root}/)
file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${patterns})
set(layers authoring validation reasoner owl)
list(TRANSFORM layers REPLACE "(.+)" "${ENGINE_BUILD}/libontogauge_\\1.a")

add_executable(ontogauge-fuzz ${sources})
set(sanitizers -fsanitize=fuzzer,address,undefined -fno-sanitize=vptr -fno-sanitize-recover=all)
target_compile_options(ontogauge-fuzz PRIVATE -O1 -gline-tables-only -D_GLIBCXX_ASSERTIONS ${sanitizers})
target_link_options(ontogauge-fuzz PRIVATE ${sanitizers})
target_include_directories(ontogauge-fuzz PRIVATE ${root})
target_link_libraries(ontogauge-fuzz PRIVATE ${layers} Qt6::Core $<LINK_ONLY:Qt6::Gui> $<LINK_ONLY:Qt6::Network>
    PkgConfig::Libraries)
