#include "match/record_files.hpp"

#include "io/text.hpp"
#include "io/words.hpp"
#include "match/record_yaml.hpp"

namespace satisfice {

RecordFile load_record_file(const std::filesystem::path& path) {
  const std::string text = io::read_text(path);
  const std::string extension = io::lower(path.extension().string());
  for (const RecordFormat& format : internal::builtin_record_formats()) {
    if (extension == format.extension || format.recognises(text))
      return {format.parse(text, path), true};
  }
  return {{internal::parse_record(text, path)}};
}

std::vector<Record> load_records(const std::filesystem::path& path) {
  return load_record_file(path).records;
}

}  // namespace satisfice
