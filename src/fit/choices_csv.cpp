#include "fit/choices_csv.hpp"

#include <algorithm>

#include "io/file_kinds.hpp"
#include "io/table.hpp"
#include "io/words.hpp"

namespace satisfice {
namespace {

std::vector<io::TableColumn> choice_columns(const Settings& renamed) {
  const std::vector<std::string> usual{"player", "position", "move"};
  std::vector<io::TableColumn> columns{{usual[0]}, {usual[1], true}, {usual[2]}};
  for (const auto& [column, name] : renamed) {
    const auto found = std::ranges::find(usual, io::lower(column));
    if (found == usual.end()) throw InputError(io::unknown("column", column, usual));
    columns[found - usual.begin()].name = io::lower(io::trim(name));
  }
  return columns;
}

}  // namespace

bool is_choices_csv(const std::filesystem::path& path, const Settings& columns) {
  const std::string extension = io::lower(path.extension().string());
  if (extension == ".csv" || extension == ".tsv") return true;
  // A pipe can be read only once.
  std::error_code ignored;
  if (!is_regular_file(path, ignored)) return false;
  const WarningHandler left_to_the_reader;
  return io::read_text_as(io::FileKind::Matches, path, [&](const std::string& text) {
    return io::has_header(text, choice_columns(columns));
  });
}

std::vector<ChoiceRow> load_choices_csv(const std::filesystem::path& path,
                                        const Settings& columns) {
  return io::read_text_as(io::FileKind::Moves, path, [&](const std::string& text) {
    return parse_choices_csv(text, path, columns);
  });
}

std::vector<ChoiceRow> parse_choices_csv(std::string_view text, const std::string& name,
                                         const Settings& columns) {
  const std::vector<io::TableColumn> wanted = choice_columns(columns);
  const std::vector<io::TableColumn> of_counts{{"set"}, {"count"}};
  if (!io::has_header(text, wanted) && io::has_header(text, of_counts))
    throw InputError(name + ": this is a table of counts, which only `fit --equilibrium` reads");
  std::vector<ChoiceRow> rows;
  for (const auto& [line, cells] : io::read_table(text, name, wanted))
    rows.push_back({line, cells[0], cells[1], cells[2]});
  return rows;
}

}  // namespace satisfice
