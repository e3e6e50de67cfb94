#include "games/tictactoe/grid.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <utility>

#include "io/numbers.hpp"
#include "io/words.hpp"

namespace satisfice::games {

std::string Grid::name(int cell) const {
  return static_cast<char>('a' + cell % columns) + std::to_string(cell / columns + 1);
}

std::optional<int> Grid::find(std::string_view cell_name) const {
  const std::string text = io::lower(cell_name);
  if (text.size() < 2) return std::nullopt;
  const int column = text[0] - 'a';
  const std::uint64_t row = io::digits_value(text.substr(1)).value_or(0);
  if (column < 0 || column >= columns || row < 1 || std::cmp_greater(row, rows))
    return std::nullopt;
  return static_cast<int>(row - 1) * columns + column;
}

std::vector<std::string> Grid::names_from_top() const {
  std::vector<std::string> names;
  for (int row = rows - 1; row >= 0; --row) {
    for (int column = 0; column < columns; ++column) names.push_back(name(row * columns + column));
  }
  return names;
}

std::vector<std::vector<int>> Grid::lines() const {
  std::vector<std::vector<int>> found;
  for (int cell = 0; cell < cells(); ++cell) {
    for (const auto& [up, right] : {std::pair{0, 1}, {1, 0}, {1, 1}, {1, -1}}) {
      const int last_row = cell / columns + up * (line - 1);
      const int last_column = cell % columns + right * (line - 1);
      if (last_row >= rows || last_column < 0 || last_column >= columns) continue;
      std::vector<int>& run = found.emplace_back();
      for (int step = 0; step < line; ++step) run.push_back(cell + step * (up * columns + right));
    }
  }
  return found;
}

std::string Grid::read_marks(std::string_view text) const {
  std::string letters = io::lower(io::trim(text));
  std::ranges::replace_if(
      letters, [](char letter) { return letter == '-' || letter == '_'; }, '.');
  if (std::ssize(letters) == cells() && letters.find('/') == std::string::npos) {
    for (int row = rows - 1; row > 0; --row) letters.insert(row * columns, "/");
  }
  const std::vector<std::string> given = io::split(letters, '/');
  if (std::ssize(given) != rows) {
    throw InputError(fmt::format("it has {} rows, but the board has {}; rows are separated by '/'",
                                 given.size(), rows));
  }
  std::string marks;
  for (int row = 0; row < rows; ++row) {
    if (given[row].find_first_not_of("xo.") != std::string::npos) {
      throw InputError(fmt::format("row {} from the top may hold only x, o and .", row + 1));
    }
    if (std::ssize(given[row]) != columns) {
      throw InputError(fmt::format("row {} from the top has {} cells, but the board has {} columns",
                                   row + 1, given[row].size(), columns));
    }
    marks.insert(0, given[row]);
  }
  return marks;
}

std::string Grid::text(const std::string& marks) const {
  std::string result;
  for (int row = rows - 1; row >= 0; --row) {
    result += marks.substr(row * columns, columns) + (row > 0 ? "/" : "");
  }
  return result;
}

std::string Grid::picture(const std::string& marks) const {
  std::string result;
  for (int row = rows - 1; row >= 0; --row) {
    result +=
        fmt::format("{:>2} {}\n", row + 1, fmt::join(marks.substr(row * columns, columns), " "));
  }
  result += "  ";
  for (int column = 0; column < columns; ++column) result += {' ', static_cast<char>('a' + column)};
  return result + '\n';
}

}  // namespace satisfice::games
