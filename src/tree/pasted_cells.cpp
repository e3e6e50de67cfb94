// Payoffs as people type them, or copy them from a spreadsheet.
#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "io/csv.hpp"
#include "io/failures.hpp"
#include "io/numbers.hpp"
#include "io/text.hpp"
#include "io/words.hpp"
#include "tree/editing.hpp"

namespace satisfice::tree {
namespace {

using Cells = std::vector<std::vector<std::string>>;

Cells cells_in(std::string_view block) {
  const std::string text = io::decode_text(std::string(block));
  Cells cells;
  for (io::CsvReader reader(text, '\t'); !reader.at_end();) {
    if (std::vector<std::string> row = reader.next_row(); !row.empty()) cells.push_back(row);
  }
  if (cells.empty()) throw InputError("there are no cells on the clipboard");
  return cells;
}

bool holds_word(const std::string& cell) {
  return !io::is_accepted([&] { parse_payoffs(cell, 2); });
}

/// Takes off a first row and a first column of names, and returns them by player. An empty corner
/// says that there are both, even if the names are numbers.
std::vector<std::vector<std::string>> take_names(Cells& cells) {
  const auto starts_with_word = [](const auto& row) { return holds_word(row.front()); };
  const bool has_corner = cells[0][0].empty();
  const bool has_top = has_corner || std::ranges::all_of(cells[0], holds_word);
  const bool has_side =
      has_corner || std::all_of(cells.begin() + (has_top ? 1 : 0), cells.end(), starts_with_word);
  std::vector<std::vector<std::string>> names(2);
  if (has_top) {
    names[1] = cells.front();
    cells.erase(cells.begin());
  }
  if (cells.empty()) throw InputError("the clipboard has no row of payoffs");
  if (has_top && has_side && names[1].size() >= cells[0].size()) names[1].erase(names[1].begin());
  for (std::size_t row = 0; has_side && row < cells.size(); ++row) {
    names[0].push_back(cells[row].front());
    cells[row].erase(cells[row].begin());
  }
  return names;
}

void name_moves(Tree& matrix, NodeId node, const std::vector<std::string>& names) {
  if (std::set(names.begin(), names.end()).size() < names.size())
    throw InputError("two of a player's strategies have the same name");
  // By way of names that nobody has, since the new ones may be the old in another order.
  for (std::size_t i = 0; i < names.size(); ++i)
    rename_move(matrix, node, i, fmt::format("\x7f{}", i));
  for (std::size_t i = 0; i < names.size(); ++i) rename_move(matrix, node, i, names[i]);
}

}  // namespace

std::vector<double> parse_payoffs(std::string_view text, std::size_t players) {
  std::string plain(io::trim(text));
  for (std::size_t at = 0; (at = plain.find("−", at)) != std::string::npos;)
    plain.replace(at, std::string_view("−").size(), "-");
  const auto is_in = [&](char open, char close) {
    return plain.starts_with(open) && plain.ends_with(close);
  };
  // An accountant's (5) is -5, so brackets count only round several numbers.
  if ((is_in('(', ')') || is_in('[', ']')) && plain.find_first_of(";, ") != std::string::npos)
    plain = io::trim(plain.substr(1, plain.size() - 2));
  const auto has = [&](char mark) { return plain.find(mark) != std::string::npos; };
  const char separator = has(';') ? ';' : has(',') && players > 1 ? ',' : ' ';
  std::vector<double> payoffs;
  for (const std::string& piece : io::split(plain, separator)) {
    if (!piece.empty() || separator != ' ') payoffs.push_back(parse_payoff(piece));
  }
  if (payoffs.size() == 1 && players == 2) payoffs.push_back(0 - payoffs[0]);
  if (payoffs.size() == players) return payoffs;
  throw InputError(fmt::format("'{:.40}' is not {}", text, io::counted(players, "number")));
}

void paste_cells(Tree& matrix, std::string_view block, std::optional<int> player) {
  Cells cells = cells_in(block);
  const std::vector<std::vector<std::string>> names = take_names(cells);
  const std::size_t columns = names[1].empty() ? cells[0].size() : names[1].size();
  for (std::size_t row = 0; row < cells.size(); ++row) {
    if (cells[row].size() == columns && columns > 0) continue;
    throw InputError(fmt::format("row {} has {}, and not {}", row + 1,
                                 io::counted(cells[row].size(), "cell"),
                                 std::max<std::size_t>(1, columns)));
  }
  new_matrix(cells.size(), columns);  // It refuses one that is too large.

  const auto resize = [&](const Path& path, std::size_t count, bool shrink) {
    const auto size = [&] { return matrix.nodes[node_at(matrix, path)].moves.size(); };
    while (size() > count) remove_move(matrix, node_at(matrix, path), count);
    while (size() < count && !shrink) add_move(matrix, node_at(matrix, path));
  };
  for (const bool shrink : {true, false}) {
    resize({}, cells.size(), shrink);
    resize({0}, columns, shrink);
  }
  name_moves(matrix, matrix.root(), names[0]);
  name_moves(matrix, node_at(matrix, {0}), names[1]);
  for (std::size_t row = 0; row < cells.size(); ++row) {
    for (std::size_t column = 0; column < columns; ++column) {
      const std::vector<double> read =
          io::at_place(fmt::format("row {}, column {}", row + 1, column + 1),
                       [&] { return parse_payoffs(cells[row][column], player ? 1 : 2); });
      std::vector<double>& payoffs = matrix.nodes[node_at(matrix, {row, column})].payoffs;
      std::ranges::copy(read, payoffs.begin() + player.value_or(0));
    }
  }
}

}  // namespace satisfice::tree
