# Writes `output`: the notices of the libraries that a program holds, as their licences ask. They
# are those in the folder `sources`, those that are only headers, and any files that follow.
function(satisfice_write_licences output sources)
  file(GLOB licences ${sources}/*/LICENSE* ${sources}/*/COPYING ${ARGN}
       /usr/share/doc/libeigen3-dev/copyright /usr/share/doc/nlohmann-json3-dev/copyright)
  file(WRITE ${output} "")
  foreach(file IN LISTS licences)
    cmake_path(GET file PARENT_PATH folder)
    cmake_path(GET folder FILENAME library)
    file(READ ${file} text)
    file(APPEND ${output} "==== ${library}\n\n${text}\n")
  endforeach()
endfunction()
