cmake_minimum_required(VERSION 3.22)
project(nim LANGUAGES CXX)

find_package(satisfice 1 REQUIRED COMPONENTS app)

add_library(nim nim.cpp)
target_link_libraries(nim PUBLIC satisfice::satisfice)

add_executable(nim_match match.cpp)
target_link_libraries(nim_match PRIVATE nim)

add_executable(nim_app app.cpp)
target_link_libraries(nim_app PRIVATE nim satisfice::app)
