#include "io/table.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "io/csv.hpp"
#include "io/text.hpp"
#include "io/words.hpp"

namespace satisfice::io {
namespace {

constexpr std::size_t kMostTitleLines = 50;

struct TableHeader {
  std::size_t line = 0;
  char separator = ',';
  std::vector<std::string> names{};  ///< In lower case.
  std::string_view below{};          ///< The text after it.

  [[nodiscard]] std::size_t place_of(const TableColumn& column) const {
    return std::ranges::find(names, column.name) - names.begin();
  }
  [[nodiscard]] std::ptrdiff_t count_of(const std::vector<TableColumn>& columns) const {
    return std::ranges::count_if(
        columns, [&](const TableColumn& column) { return place_of(column) < names.size(); });
  }
};

std::vector<std::string> header_names(std::string_view line, char separator) {
  try {
    return CsvReader(lower(line), separator).next_row();
  } catch (const InputError&) {
    return {};  // A title may have stray quotes.
  }
}

/// The line, and the separator, that give most of the columns.
TableHeader likeliest_header(std::string_view text, const std::vector<TableColumn>& columns) {
  TableHeader best;
  for (std::size_t line = 1; line <= kMostTitleLines && !text.empty(); ++line) {
    const std::string_view row = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(text.size(), row.size() + 1));
    for (const char separator : {',', ';', '\t', '|'}) {
      TableHeader header{line, separator, header_names(row, separator), text};
      if (header.count_of(columns) > best.count_of(columns)) best = std::move(header);
    }
  }
  return best;
}

void require_columns(const TableHeader& header, const std::vector<TableColumn>& columns) {
  std::vector<std::string> wanted(columns.size());
  std::ranges::transform(columns, wanted.begin(), &TableColumn::name);
  if (header.count_of(columns) == 0)
    throw InputError(fmt::format("expected the header row {}", fmt::join(wanted, ",")));
  for (const std::string& name : wanted) {
    const auto count = std::ranges::count(header.names, name);
    if (count > 1) throw InputError(fmt::format("the column '{}' is repeated", name));
    if (count == 1) continue;
    const auto slip = suggestion(name, header.names);
    throw InputError(fmt::format("the header has no column '{}'{}", name,
                                 slip ? fmt::format("; is '{}' a slip for it?", *slip) : ""));
  }
}

std::vector<std::string> wanted_cells(std::vector<std::string> cells, const TableHeader& header,
                                      const std::vector<TableColumn>& columns) {
  if (cells.size() > header.names.size()) {
    throw InputError(
        fmt::format("the row has {} cells and the header {}; quote a cell that holds '{}'",
                    cells.size(), header.names.size(), header.separator));
  }
  cells.resize(header.names.size());
  std::vector<std::string> wanted;
  wanted.reserve(columns.size());
  for (const TableColumn& column : columns) {
    if (wanted.emplace_back(cells[header.place_of(column)]).empty() && !column.may_be_empty)
      throw InputError(fmt::format("the {} is missing", column.name));
  }
  return wanted;
}

}  // namespace

bool has_header(std::string_view text, const std::vector<TableColumn>& columns) {
  return likeliest_header(text, columns).count_of(columns) == std::ssize(columns);
}

std::vector<TableRow> read_table(std::string_view text, const std::string& name,
                                 const std::vector<TableColumn>& columns) {
  const TableHeader header = likeliest_header(text, columns);
  const std::string header_place = place(name, std::max<std::size_t>(header.line, 1));
  at_place(header_place, [&] { require_columns(header, columns); });
  std::vector<TableRow> rows;
  CsvReader reader(header.below, header.separator, header.line + 1);
  try {
    while (!reader.at_end()) {
      std::vector<std::string> cells = reader.next_row();
      // Files pasted together repeat their header.
      if (cells.empty() || std::ranges::equal(cells, header.names, {}, lower)) continue;
      rows.push_back({reader.line(), wanted_cells(std::move(cells), header, columns)});
    }
  } catch (const InputError& error) {
    throw InputError(fmt::format("{}: {}", place(name, reader.line()), error.what()));
  }
  if (rows.empty()) throw InputError(header_place + ": there are no moves below the header");
  return rows;
}

}  // namespace satisfice::io
