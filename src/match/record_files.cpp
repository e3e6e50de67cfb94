#include "match/record_files.hpp"

#include "io/file_kinds.hpp"
#include "io/words.hpp"
#include "match/record_yaml.hpp"

namespace satisfice {

RecordFile load_record_file(const std::filesystem::path& path) {
  const std::string extension = io::lower(path.extension().string());
  return io::read_text_as(io::FileKind::Matches, path, [&](const std::string& text) -> RecordFile {
    for (const RecordFormat& format : internal::builtin_record_formats()) {
      if (extension == format.extension || format.recognises(text))
        return {format.parse(text, path), true};
    }
    return {{internal::parse_record(text, path)}};
  });
}

std::vector<Record> load_records(const std::filesystem::path& path) {
  return load_record_file(path).records;
}

}  // namespace satisfice
