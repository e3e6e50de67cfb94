#include "match/record_files.hpp"

#include "io/text.hpp"
#include "io/words.hpp"
#include "match/record_yaml.hpp"

namespace satisfice {

std::vector<Record> load_records(const std::filesystem::path& path) {
  const std::string text = io::read_text(path);
  const std::string extension = io::lower(path.extension().string());
  for (const RecordFormat& format : internal::builtin_record_formats()) {
    if (extension == format.extension || format.recognises(text)) return format.parse(text, path);
  }
  return {internal::parse_record(text, path)};
}

}  // namespace satisfice
