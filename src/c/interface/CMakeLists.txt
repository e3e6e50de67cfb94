# The C interface: a shared library, or for WebAssembly the engine of the npm package.
satisfice_sources(sources .)
if(EMSCRIPTEN)
  add_executable(satisfice_c EXCLUDE_FROM_ALL ${sources})
else()
  add_library(satisfice_c SHARED ${sources})
  add_library(satisfice::c ALIAS satisfice_c)
  set_target_properties(satisfice_c PROPERTIES EXPORT_NAME c SOVERSION ${PROJECT_VERSION_MAJOR}
    LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR} ARCHIVE_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
endif()
target_include_directories(satisfice_c PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
target_compile_definitions(satisfice_c PRIVATE SATISFICE_EXPORTS SATISFICE_VERSION="${PROJECT_VERSION}")
satisfice_optimise_lightly(satisfice_c)

# It should need none of our libraries where it runs. Debian's archives of them are missing or cannot
# go into a shared library, so it compiles the sources of those same packages.
set(has_own_libraries ${SATISFICE_SOURCES})
if(SATISFICE_C_ALONE AND NOT SATISFICE_SOURCES)
  set(SATISFICE_SOURCES ${PROJECT_BINARY_DIR}/sources)
  set(failure "they are not this system's own packages")
  if(EXISTS ${SATISFICE_SOURCES}/yaml-cpp OR "${fmt_DIR};${hwy_DIR};${yaml-cpp_DIR}" MATCHES "^(/usr/lib[^;]*;?)+$")
    execute_process(RESULT_VARIABLE failure COMMAND ${PROJECT_SOURCE_DIR}/cmake/get-sources
                    ${SATISFICE_SOURCES} fmtlib highway utf8proc yaml-cpp)
  endif()
  if(failure)
    message(WARNING "The C library will need fmt, Highway, utf8proc and yaml-cpp where it runs, as "
      "their sources could not be had. See docs/c.md, or give -DSATISFICE_C_ALONE=OFF.")
  else()
    set(CMAKE_POSITION_INDEPENDENT_CODE ON)
    include(${PROJECT_SOURCE_DIR}/cmake/SourceLibraries.cmake)
    set(has_own_libraries ON)
    # They come first, so the linker then finds no need of the system's.
    target_link_libraries(satisfice_c PRIVATE $<TARGET_FILE:satisfice> fmtlib_from_source
      highway_from_source yaml-cpp_from_source utf8proc_from_source)
    target_link_options(satisfice_c PRIVATE LINKER:--as-needed)
  endif()
endif()
target_link_libraries(satisfice_c PRIVATE satisfice_internal)
if(has_own_libraries)
  include(${PROJECT_SOURCE_DIR}/cmake/Licences.cmake)
  satisfice_write_licences(${PROJECT_BINARY_DIR}/licences.txt ${SATISFICE_SOURCES})
endif()

if(EMSCRIPTEN)
  # It has no threads, so it runs on any page, with no special headers.
  file(STRINGS ${PROJECT_SOURCE_DIR}/include/satisfice.h exports REGEX "^SATISFICE_API ")
  list(TRANSFORM exports REPLACE "^[^(]* (satisfice_[a-z_]+)[(].*" "_\\1")
  list(FILTER exports INCLUDE REGEX "^_satisfice_")
  list(JOIN exports "," exports)
  target_link_options(satisfice_c PRIVATE --no-entry -sEXPORTED_FUNCTIONS=${exports},_malloc,_free
    -sEXPORTED_RUNTIME_METHODS=HEAPU8,addFunction,wasmTable -sALLOW_TABLE_GROWTH -sEXPORT_ES6
    -sENVIRONMENT=web,worker,node -sDYNAMIC_EXECUTION=0)
elseif(WIN32)
  set_target_properties(satisfice_c PROPERTIES PREFIX "")
elseif(APPLE)
  target_link_options(satisfice_c PRIVATE "LINKER:-exported_symbol,_satisfice_*")
else()
  target_link_options(satisfice_c PRIVATE LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/exports.map)
endif()
