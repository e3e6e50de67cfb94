add_executable(satisfice_fuzz main.cpp)
target_link_libraries(satisfice_fuzz PRIVATE satisfice_internal)
target_link_options(satisfice_fuzz PRIVATE -fsanitize=fuzzer)
