# Lays out BUILD/site, from the page's own files and the compiled engine.
set(site ${BUILD}/site)
file(GLOB stale ${site}/*)
file(REMOVE_RECURSE ${stale} ${site}/none)  # The folder stays, as a server may be in it.
file(GLOB pages ${CMAKE_CURRENT_LIST_DIR}/site/*)
list(FILTER pages EXCLUDE REGEX "[.]d[.]ts$")
file(COPY ${pages} ${BUILD}/engine.js ${PROJECT}/assets/satisfice.svg ${PROJECT}/assets/satisfice.png
     DESTINATION ${site})
# The page unpacks it, since a plain host compresses nothing.
execute_process(COMMAND gzip -9 --no-name --stdout ${BUILD}/engine.wasm
                OUTPUT_FILE ${site}/engine.wasm.gz COMMAND_ERROR_IS_FATAL ANY)
file(SIZE ${BUILD}/engine.wasm engine_bytes)

include(${PROJECT}/cmake/Licences.cmake)
satisfice_write_licences(${site}/licences.txt ${SOURCES} /usr/share/doc/fonts-inter/copyright)

# Any change gives another version, and so makes browsers replace their offline copy.
file(GLOB files RELATIVE ${site} ${site}/*)
set(version "")
foreach(file IN LISTS files)
  file(SHA1 ${site}/${file} checksum)
  string(SHA1 version "${version}${checksum}")
endforeach()
foreach(file index.html service-worker.js)
  configure_file(${CMAKE_CURRENT_LIST_DIR}/site/${file} ${site}/${file} @ONLY)
endforeach()
