# Writes OUTPUT, a source file that holds the bytes of every file in FOLDER. They are arrays, since
# MSVC takes no string literal over 64 KB.
file(GLOB files ${FOLDER}/*.model)
set(text "#include \"model/model_file.hpp\"\n\n")
string(APPEND text "std::vector<std::string_view> satisfice::internal::builtin_models() {\n")
string(APPEND text "  std::vector<std::string_view> models;\n")
foreach(file IN LISTS files)
  file(READ ${file} bytes HEX)
  string(REGEX REPLACE "(..)" "0x\\1," bytes "${bytes}")
  string(APPEND text "  {\n    static constexpr unsigned char kBytes[] = {${bytes}};\n")
  string(APPEND text "    models.emplace_back(reinterpret_cast<const char*>(kBytes), sizeof kBytes);\n  }\n")
endforeach()
file(WRITE ${OUTPUT} "${text}  return models;\n}\n")
