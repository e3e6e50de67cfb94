// A table with named columns, as people and spreadsheets save one.
#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace satisfice::io {

struct TableColumn {
  /// `Unread` is a column that would be a mistake to pass over in silence.
  enum class Need { Filled, MayBeEmpty, MayBeAbsent, Unread };

  std::string name;  ///< In lower case.
  Need need = Need::Filled;
  std::string note{};  ///< Ends the warning about one that is unread.
};

struct TableRow {
  std::size_t line = 0;
  std::vector<std::string> cells;  ///< In the order of the columns asked for.
};

struct Table {
  std::vector<TableRow> rows{};
  char separator = ',';
};

/// Whether a line is one of the data, where it could also be a title or a part of a long cell.
using IsData = std::function<bool(const TableRow&)>;

/// Whether one of its first lines names the columns.
bool has_header(std::string_view text, const std::vector<TableColumn>& columns);

struct HeaderRow {
  std::size_t line = 0;  ///< 0 if there is none.
  std::vector<std::string> names{};
  char separator = ',';
  std::string_view above{};  ///< The text before it, and after it.
  std::string_view below{};
};

/// The first of these lines that has `enough` known names, or failing that the one with most.
HeaderRow find_header(
    std::string_view text, std::size_t most_lines, std::ptrdiff_t enough,
    const std::function<std::ptrdiff_t(const std::vector<std::string>&)>& count_known);

/// Other columns are not read. A line that may be data and is not taken draws a warning. Throws
/// InputError, naming `name` and a line.
Table read_table(std::string_view text, const std::string& name,
                 const std::vector<TableColumn>& columns, const IsData& is_data);

/// A number like 1.410 is 1410 in much of the world. Unless another in these cells shows that
/// points mark decimals, it draws a warning where commas separate cells, and otherwise an
/// InputError. A percentage in the first of them, which holds counts, draws a warning too.
void check_number_spellings(const Table& table, const std::string& name,
                            const std::vector<std::size_t>& cells, std::string_view noun);

}  // namespace satisfice::io
