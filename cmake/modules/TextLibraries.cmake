# yaml-cpp and utf8proc, as satisfice::text_libraries. The installed package reads this too.
find_package(yaml-cpp REQUIRED CONFIG)
find_path(utf8proc_INCLUDE_DIR utf8proc.h REQUIRED)
find_library(utf8proc_LIBRARY utf8proc REQUIRED)

if(NOT TARGET satisfice::text_libraries)
  add_library(satisfice::text_libraries INTERFACE IMPORTED)
  target_include_directories(satisfice::text_libraries INTERFACE ${utf8proc_INCLUDE_DIR})
  target_link_libraries(satisfice::text_libraries INTERFACE ${utf8proc_LIBRARY})
  # Its target has a namespace from 0.8 on.
  if(TARGET yaml-cpp::yaml-cpp)
    target_link_libraries(satisfice::text_libraries INTERFACE yaml-cpp::yaml-cpp)
  else()
    target_link_libraries(satisfice::text_libraries INTERFACE yaml-cpp)
  endif()
endif()
