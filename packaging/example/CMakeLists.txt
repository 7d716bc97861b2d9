cmake_minimum_required(VERSION 3.16)
project(CheckFiles LANGUAGES CXX)

find_package(Ontogauge 0.1 REQUIRED)
add_executable(check_files check_files.cpp)
target_link_libraries(check_files PRIVATE Ontogauge::engine)
