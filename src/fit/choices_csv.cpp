#include "fit/choices_csv.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "io/csv.hpp"
#include "io/file_kinds.hpp"
#include "io/text.hpp"
#include "io/words.hpp"

namespace satisfice {
namespace {

/// What the file calls the player, the position and the move, in lower case.
using ColumnNames = std::array<std::string, 3>;

ColumnNames column_names(const Settings& renamed) {
  const std::vector<std::string> usual{"player", "position", "move"};
  ColumnNames names{usual[0], usual[1], usual[2]};
  for (const auto& [column, name] : renamed) {
    const auto found = std::ranges::find(usual, io::lower(column));
    if (found == usual.end()) throw InputError(io::unknown("column", column, usual));
    names[found - usual.begin()] = io::lower(io::trim(name));
  }
  return names;
}

constexpr std::size_t kMostTitleLines = 50;

struct ChoicesHeader {
  ColumnNames wanted;
  std::size_t line = 0;
  char separator = ',';
  std::vector<std::string> names{};  ///< In lower case.
  std::string_view below{};          ///< The text after it.

  [[nodiscard]] std::size_t column(std::string_view name) const {
    return std::ranges::find(names, name) - names.begin();
  }
  [[nodiscard]] std::ptrdiff_t columns_found() const {
    return std::ranges::count_if(
        wanted, [&](const std::string& name) { return column(name) < names.size(); });
  }
};

std::vector<std::string> header_names(std::string_view line, char separator) {
  try {
    return io::CsvReader(io::lower(line), separator).next_row();
  } catch (const InputError&) {
    return {};  // A title may have stray quotes.
  }
}

/// The line, and the separator, that give most of the three columns.
ChoicesHeader likeliest_header(std::string_view text, const Settings& columns) {
  ChoicesHeader best{column_names(columns)};
  for (std::size_t line = 1; line <= kMostTitleLines && !text.empty(); ++line) {
    const std::string_view row = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(text.size(), row.size() + 1));
    for (const char separator : {',', ';', '\t', '|'}) {
      ChoicesHeader header{best.wanted, line, separator, header_names(row, separator), text};
      if (header.columns_found() > best.columns_found()) best = std::move(header);
    }
  }
  return best;
}

void require_choice_columns(const ChoicesHeader& header) {
  if (header.columns_found() == 0)
    throw InputError(fmt::format("expected the header row {}; --columns gives other names",
                                 fmt::join(header.wanted, ",")));
  for (const std::string_view name : header.wanted) {
    const auto count = std::ranges::count(header.names, name);
    if (count > 1) throw InputError(fmt::format("the column '{}' is repeated", name));
    if (count == 1) continue;
    const auto slip = io::suggestion(name, header.names);
    throw InputError(fmt::format("the header has no column '{}'{}", name,
                                 slip ? fmt::format("; is '{}' a slip for it?", *slip) : ""));
  }
}

/// Files pasted together repeat their header.
bool repeats_header(const std::vector<std::string>& cells, const ChoicesHeader& header) {
  return std::ranges::equal(cells, header.names, {}, io::lower);
}

ChoiceRow choice_in(std::vector<std::string> cells, const ChoicesHeader& header, std::size_t line) {
  if (cells.size() > header.names.size()) {
    throw InputError(
        fmt::format("the row has {} cells and the header {}; quote a cell that holds '{}'",
                    cells.size(), header.names.size(), header.separator));
  }
  cells.resize(header.names.size());
  const auto cell = [&](int which) { return cells[header.column(header.wanted[which])]; };
  for (const int which : {0, 2}) {
    if (cell(which).empty())
      throw InputError(fmt::format("the {} is missing", header.wanted[which]));
  }
  return {line, cell(0), cell(1), cell(2)};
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
    return likeliest_header(text, columns).columns_found() == std::ssize(ColumnNames());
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
  const ChoicesHeader header = likeliest_header(text, columns);
  const std::string header_place = io::place(name, std::max<std::size_t>(header.line, 1));
  io::at_place(header_place, [&] { require_choice_columns(header); });
  std::vector<ChoiceRow> rows;
  io::CsvReader reader(header.below, header.separator, header.line + 1);
  try {
    while (!reader.at_end()) {
      std::vector<std::string> cells = reader.next_row();
      if (cells.empty() || repeats_header(cells, header)) continue;
      rows.push_back(choice_in(std::move(cells), header, reader.line()));
    }
  } catch (const InputError& error) {
    throw InputError(fmt::format("{}: {}", io::place(name, reader.line()), error.what()));
  }
  if (rows.empty()) throw InputError(header_place + ": there are no moves below the header");
  return rows;
}

}  // namespace satisfice
