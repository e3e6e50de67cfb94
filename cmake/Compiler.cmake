# Flags for the project's own code, and the way targets find their sources.

# Code that includes our headers gets the needed flags too.
# Fused multiply-adds round differently, and a seed must draw the same move on x86-64 and ARM.
if(MSVC)
  set(satisfice_needed_flags /fp:precise /utf-8 /Zc:preprocessor /bigobj)
  add_compile_options(/W3 /wd5030 $<$<BOOL:${SATISFICE_WERROR}>:/WX>)  # 5030 is for GCC's attributes.
else()
  set(satisfice_needed_flags -ffp-contract=off)
  add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -fno-math-errno
                      $<$<BOOL:${SATISFICE_WERROR}>:-Werror>)
  add_compile_options($<$<CONFIG:Release>:-O2>)  # -O3 only compiles more slowly.
endif()
if(MINGW AND CMAKE_CXX_COMPILER_ID STREQUAL GNU)
  # GCC assumes which registers an inline function spares, though the linker may take another copy.
  list(APPEND satisfice_needed_flags -fno-ipa-ra)
endif()
add_compile_options(${satisfice_needed_flags})
if(WIN32)
  add_compile_definitions(NOMINMAX WIN32_LEAN_AND_MEAN _CRT_SECURE_NO_WARNINGS)
endif()
if(MINGW)
  # GCC does not align the stack for AVX there.
  add_compile_options(-Wa,-muse-unaligned-vector-move -Wa,-mbig-obj)
  add_link_options(-static $<$<CONFIG:Release>:-s>)  # So that it needs only Windows's own DLLs.
endif()
if(EMSCRIPTEN)
  add_compile_options(-pthread -msimd128 -fwasm-exceptions)
  add_link_options(-fwasm-exceptions $<$<CONFIG:Release>:-O2> -sSTACK_SIZE=4MB -sALLOW_MEMORY_GROWTH
                   -Wno-version-check)
  # Growing memory slows only JavaScript's own reads of it, which are few.
  set(satisfice_web_threads -pthread -Wno-pthreads-mem-growth)
endif()
if(SATISFICE_SANITIZE)
  add_compile_options(-fsanitize=${SATISFICE_SANITIZE} -fno-sanitize-recover=all)
  add_link_options(-fsanitize=${SATISFICE_SANITIZE})
endif()

# Sets `result` to the .cpp files in the folders that follow, subfolders included.
function(satisfice_sources result)
  list(TRANSFORM ARGN APPEND /*.cpp OUTPUT_VARIABLE patterns)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${patterns})
  set(${result} ${sources} PARENT_SCOPE)
endfunction()

# For code that is never hot: optimising it fully would only slow the build.
function(satisfice_optimise_lightly target)
  target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O1>)
endfunction()

# In a unity build, compiles each folder of the target as one unit. A game's rules are then inlined
# into its search, and its speed does not depend on which other games there are.
function(satisfice_unite_by_folder target)
  set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
  get_target_property(sources ${target} SOURCES)
  foreach(source IN LISTS sources)
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(GET folder FILENAME group)
    set_source_files_properties(${source} TARGET_DIRECTORY ${target} PROPERTIES UNITY_GROUP ${group})
  endforeach()
endfunction()
