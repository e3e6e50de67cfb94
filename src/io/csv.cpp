#include "io/csv.hpp"

#include <algorithm>
#include <array>

#include "io/words.hpp"

namespace satisfice::io {

std::vector<std::string> CsvReader::next_row() {
  line_ = next_line_;
  row_text_ = rest_;
  std::vector<std::string> cells{next_cell()};
  while (rest_.starts_with(separator_)) {
    rest_.remove_prefix(1);
    cells.push_back(next_cell());
  }
  row_text_.remove_suffix(rest_.size());
  if (!rest_.empty()) rest_.remove_prefix(1);
  ++next_line_;
  while (!cells.empty() && cells.back().empty()) cells.pop_back();
  return cells;
}

std::string CsvReader::next_cell() {
  while (rest_.starts_with(' ')) rest_.remove_prefix(1);
  if (rest_.starts_with("=\"")) rest_.remove_prefix(1);  // ="0123" keeps a spreadsheet's hands off.
  const bool quoted = rest_.starts_with('"');
  const std::string inside = quoted ? quoted_part() : "";
  const std::array ends{separator_, '\n'};
  const std::string_view bare = rest_.substr(0, rest_.find_first_of(ends.data(), 0, ends.size()));
  rest_.remove_prefix(bare.size());
  if (quoted && !trim(bare).empty()) throw InputError("a cell goes on after its closing quote");
  return std::string(trim(quoted ? inside : bare));
}

std::string CsvReader::quoted_part() {
  std::string text;
  while (true) {
    const std::size_t close = rest_.find('"', 1);
    if (close == std::string_view::npos) throw InputError("a quote opens here and is never closed");
    text += rest_.substr(1, close - 1);
    rest_.remove_prefix(close + 1);
    if (!rest_.starts_with('"')) break;
    text += '"';
  }
  next_line_ += std::ranges::count(text, '\n');
  return text;
}

std::string csv_text(std::string_view text) {
  std::string cell = text.find_first_of("=+-@\t\r") == 0 ? "'" : "";
  for (const char letter : text) cell.append(letter == '"' ? 2 : 1, letter);
  return cell.find_first_of(",;\t\"\r\n") == std::string::npos ? cell : '"' + cell + '"';
}

}  // namespace satisfice::io
