// Separated values, as spreadsheets read and write them.
#pragma once

#include <fmt/format.h>
#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "io/lists.hpp"
#include "io/numbers.hpp"

namespace satisfice::io {

/// Reads decoded text a row at a time. Cells are trimmed, and may be quoted as in RFC 4180.
class CsvReader {
 public:
  CsvReader(std::string_view text, char separator, std::size_t first_line = 1)
      : rest_(text), separator_(separator), next_line_(first_line) {}

  [[nodiscard]] bool at_end() const { return rest_.empty(); }
  /// Where the row last asked for begins.
  [[nodiscard]] std::size_t line() const { return line_; }

  /// That row as it is written.
  [[nodiscard]] std::string_view row_text() const { return row_text_; }

  /// The next row, without the empty cells at its end. Throws InputError with the cause alone.
  std::vector<std::string> next_row();

 private:
  std::string next_cell();
  std::string quoted_part();

  std::string_view rest_;
  std::string_view row_text_;
  char separator_;
  std::size_t next_line_;
  std::size_t line_ = 0;
};

/// A name as one cell. A spreadsheet shows it as text, even if it looks like a formula.
std::string csv_text(std::string_view text);

/// One line. Text is written as `csv_text` has it, a number in full, and a missing one as nothing.
template <class... Cells>
std::string csv_row(const Cells&... cells) {
  const auto written = []<class Cell>(const Cell& cell) {
    if constexpr (std::convertible_to<Cell, std::string_view>) {
      return csv_text(cell);
    } else if constexpr (std::integral<Cell>) {
      return fmt::to_string(cell);
    } else {
      const std::optional<double> number = cell;
      return number ? number_text(*number) : "";
    }
  };
  return joined(std::array{written(cells)...}, ",") + '\n';
}

}  // namespace satisfice::io
