// A table with named columns, as people and spreadsheets save one.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace satisfice::io {

struct TableColumn {
  std::string name;  ///< In lower case.
  bool may_be_empty = false;
};

struct TableRow {
  std::size_t line = 0;
  std::vector<std::string> cells;  ///< In the order of the columns asked for.
};

/// Whether one of its first lines names them all.
bool has_header(std::string_view text, const std::vector<TableColumn>& columns);

/// The rows below the header. Other columns are not read. Throws InputError, naming `name` and a
/// line.
std::vector<TableRow> read_table(std::string_view text, const std::string& name,
                                 const std::vector<TableColumn>& columns);

}  // namespace satisfice::io
