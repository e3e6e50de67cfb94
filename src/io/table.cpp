#include "io/table.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <optional>

#include "io/csv.hpp"
#include "io/text.hpp"
#include "io/warnings.hpp"
#include "io/words.hpp"

namespace satisfice::io {
namespace {

using Need = TableColumn::Need;
using Cells = std::vector<std::string>;

constexpr std::array kSeparators{',', ';', '\t', '|'};

/// One line by itself, in which a quote that does not close is only a mark.
Cells cells_of_line(std::string_view line, char separator) {
  try {
    return CsvReader(line, separator).next_row();
  } catch (const InputError&) {
    return split(line, separator);
  }
}

bool is_among(const Cells& names, const TableColumn& column) {
  return std::ranges::find(names, column.name, lower) != names.end();
}

bool lacks(const Cells& names, const TableColumn& column) {
  return column.need < Need::MayBeAbsent && !is_among(names, column);
}

bool is_header(const Cells& names, const std::vector<TableColumn>& columns) {
  return std::ranges::none_of(columns, [&](const TableColumn& one) { return lacks(names, one); });
}

HeaderRow likeliest_header(std::string_view text, const std::vector<TableColumn>& columns,
                           std::size_t most_lines) {
  const auto count_lacking = [&](const Cells& names) {
    return std::ranges::count_if(columns, [&](const auto& one) { return lacks(names, one); });
  };
  const std::ptrdiff_t needed = count_lacking({});
  return find_header(text, most_lines, needed,
                     [&](const Cells& names) { return needed - count_lacking(names); });
}

class TableReader {
 public:
  TableReader(std::string_view text, const std::string& name,
              const std::vector<TableColumn>& columns, const IsData& is_data)
      : name_(name),
        columns_(columns),
        is_data_(is_data),
        header_(likeliest_header(text, columns, SIZE_MAX)) {}

  Table read() && {
    const std::string header_place = place(name_, std::max<std::size_t>(header_.line, 1));
    at_place(header_place, [&] { check_header(); });
    read_above_header();
    CsvReader reader(header_.below, header_.separator, header_.line + 1);
    try {
      while (!reader.at_end()) take_row(reader);
    } catch (const InputError& error) {
      throw InputError(fmt::format("{}: {}", place(name_, reader.line()), error.what()));
    }
    if (rows_.empty()) throw InputError(header_place + ": there are no moves below the header");
    return {std::move(rows_), header_.separator};
  }

 private:
  void check_header() {
    places_.clear();
    for (const TableColumn& column : columns_)
      places_.push_back(std::ranges::find(header_.names, column.name, lower) -
                        header_.names.begin());
    Cells wanted;
    for (const TableColumn& column : columns_) {
      if (column.need != Need::Unread) wanted.push_back(column.name);
    }
    if (header_.line == 0)
      throw InputError(fmt::format("expected the header row {}", fmt::join(wanted, ",")));
    for (const TableColumn& column : columns_) {
      if (column.need == Need::Unread) {
        if (is_among(header_.names, column) && std::ranges::count(wanted, column.name) == 0) {
          warn(fmt::format("{}: the column '{}' is not read here{}", place(name_, header_.line),
                           column.name, column.note));
        }
      } else if (std::ranges::count(header_.names, column.name, lower) > 1) {
        throw InputError(fmt::format("the column '{}' is repeated", column.name));
      } else if (lacks(header_.names, column)) {
        const auto slip = suggestion(column.name, header_.names);
        throw InputError(fmt::format("the header has no column '{}'{}", column.name,
                                     slip ? fmt::format("; is '{}' a slip for it?", *slip) : ""));
      }
    }
  }

  [[nodiscard]] TableRow row_of(const Cells& cells, std::size_t line) const {
    TableRow row{line, {}};
    row.cells.reserve(places_.size());
    for (const std::size_t at : places_)
      row.cells.push_back(at < std::min(cells.size(), header_.names.size()) ? cells[at] : "");
    return row;
  }

  /// What is wrong with these cells as a row, if anything.
  [[nodiscard]] std::optional<std::string> fault_of(const Cells& cells) const {
    if (cells.size() > header_.names.size()) {
      return fmt::format("the row has {} cells and the header {}; quote a cell that holds '{}'",
                         cells.size(), header_.names.size(), header_.separator);
    }
    const TableRow row = row_of(cells, 0);
    for (std::size_t i = 0; i < columns_.size(); ++i) {
      if (row.cells[i].empty() && columns_[i].need == Need::Filled)
        return fmt::format("the {} is missing", columns_[i].name);
    }
    return std::nullopt;
  }

  /// Sorting a sheet moves its header in among the rows.
  void read_above_header() {
    std::size_t line = 0;
    for (const std::string_view text : lines_of(header_.above)) {
      const Cells cells = cells_of_line(text, header_.separator);
      const TableRow row = row_of(cells, ++line);
      if (!fault_of(cells) && is_data_(row)) {
        rows_.push_back(row);
      } else if (std::ssize(cells) - std::ranges::count(cells, "") > 1) {
        warn(place(name_, line) +
             ": this line is above the header and is not a sound row, so it is taken for a title");
      }
    }
  }

  /// A lone quote, such as a ditto mark, opens a cell that swallows the rows up to the next one.
  void check_long_row(std::string_view text, std::size_t first_line) const {
    std::size_t line = first_line;
    int shaped_as_rows = 0;
    int of_data = 0;
    for (const std::string_view part : lines_of(text)) {
      const Cells cells = cells_of_line(part, header_.separator);
      if (!fault_of(cells)) {
        ++shaped_as_rows;
        of_data += is_data_(row_of(cells, line)) ? 1 : 0;
      }
      ++line;
    }
    const std::string cause = fmt::format("a quote opens here and closes on line {}", line - 1);
    if (of_data > 1) {
      throw InputError(cause +
                       ", which would make one row of several; write out any ditto marks, or "
                       "remove the quotes");
    }
    if (shaped_as_rows > 1)
      warn(fmt::format("{}: {}, so those lines are one row", place(name_, first_line), cause));
  }

  void take_row(CsvReader& reader) {
    const Cells cells = reader.next_row();
    if (cells.empty()) return;
    // Files that are joined bring their own headers, perhaps in another order.
    if (is_header(cells, columns_)) {
      header_ = {reader.line(), cells, header_.separator};
      return check_header();
    }
    if (reader.row_text().find('\n') != std::string_view::npos)
      check_long_row(reader.row_text(), reader.line());
    if (const std::optional<std::string> fault = fault_of(cells)) throw InputError(*fault);
    const TableRow& row = rows_.emplace_back(row_of(cells, reader.line()));
    for (std::size_t i = 0; i < columns_.size(); ++i) {
      constexpr std::array kDittoMarks{"\"", "\"\"", "''", "〃", "”", "“", "″", "-\"-"};
      if (columns_[i].need != Need::Unread && std::ranges::count(kDittoMarks, row.cells[i]) > 0)
        throw InputError(fmt::format("the {} is a ditto mark; write it out", columns_[i].name));
    }
  }

  const std::string& name_;
  const std::vector<TableColumn>& columns_;
  const IsData& is_data_;
  HeaderRow header_;
  std::vector<std::size_t> places_;  // Of the columns, in that header.
  std::vector<TableRow> rows_;
};

/// Like 1.410, which is 1410 in much of the world.
bool may_mark_thousands(std::string_view number) {
  const std::size_t point = number.find('.');
  return point >= 1 && point <= 3 && number.size() == point + 4 && number[0] != '0' &&
         number.find_first_not_of("0123456789.") == std::string_view::npos;
}

}  // namespace

bool has_header(std::string_view text, const std::vector<TableColumn>& columns) {
  constexpr std::size_t kMostTitleLines = 50;
  return is_header(likeliest_header(text, columns, kMostTitleLines).names, columns);
}

HeaderRow find_header(std::string_view text, std::size_t most_lines, std::ptrdiff_t enough,
                      const std::function<std::ptrdiff_t(const Cells&)>& count_known) {
  HeaderRow best;
  std::ptrdiff_t most_known = 0;
  std::string_view rest = text;
  for (std::size_t line = 1; line <= most_lines && !rest.empty() && most_known < enough; ++line) {
    const std::string_view above = text.substr(0, text.size() - rest.size());
    const std::string_view row = rest.substr(0, rest.find('\n'));
    rest.remove_prefix(std::min(rest.size(), row.size() + 1));
    for (const char separator : kSeparators) {
      Cells names = cells_of_line(row, separator);
      if (const std::ptrdiff_t known = count_known(names); known > most_known) {
        most_known = known;
        best = {line, std::move(names), separator, above, rest};
      }
    }
  }
  return best;
}

Table read_table(std::string_view text, const std::string& name,
                 const std::vector<TableColumn>& columns, const IsData& is_data) {
  return TableReader(text, name, columns, is_data).read();
}

void check_number_spellings(const Table& table, const std::string& name,
                            const std::vector<std::size_t>& cells, std::string_view noun) {
  const auto is_share = [&](const TableRow& row) { return row.cells[cells[0]].ends_with('%'); };
  if (const auto row = std::ranges::find_if(table.rows, is_share); row != table.rows.end()) {
    warn(fmt::format("{}: the count {:.40} is read as that share of one choice",
                     place(name, row->line), row->cells[cells[0]]));
  }
  std::string doubt;
  for (const TableRow& row : table.rows) {
    for (const std::size_t cell : cells) {
      const std::string& number = row.cells[cell];
      if (number.find('.') == std::string::npos) continue;
      if (!may_mark_thousands(number.substr(number.starts_with('-') ? 1 : 0))) return;
      if (!doubt.empty()) continue;
      doubt = fmt::format(
          "{}: the {} {} is ambiguous, since a point may mark thousands; write thousands with no "
          "separator, or a decimal with a fourth place",
          place(name, row.line), noun, number);
    }
  }
  if (doubt.empty()) return;
  // Where commas separate cells they do not mark decimals, so points do.
  if (table.separator != ',') throw InputError(doubt);
  warn(doubt + ". It is read as a decimal");
}

}  // namespace satisfice::io
