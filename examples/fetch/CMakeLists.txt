# The Nim example again, with the library built from a git URL in place of an installed one:
#   cmake -S examples/fetch -B fetched -DSATISFICE_URL=... && cmake --build fetched
cmake_minimum_required(VERSION 3.22)
project(nim LANGUAGES CXX)

set(SATISFICE_URL "" CACHE STRING "The git URL of Satisfice")
set(SATISFICE_TAG main CACHE STRING "The commit, tag or branch to build")

include(FetchContent)
FetchContent_Declare(satisfice GIT_REPOSITORY ${SATISFICE_URL} GIT_TAG ${SATISFICE_TAG})
FetchContent_MakeAvailable(satisfice)

add_executable(nim_match ../nim/nim.cpp ../nim/match.cpp)
target_link_libraries(nim_match PRIVATE satisfice::satisfice)
