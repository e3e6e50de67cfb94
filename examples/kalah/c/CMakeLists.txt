cmake_minimum_required(VERSION 3.22)
project(kalah LANGUAGES C)

find_package(satisfice_c REQUIRED)

add_executable(kalah kalah.c)
target_link_libraries(kalah PRIVATE satisfice::c $<$<BOOL:${UNIX}>:m>)
