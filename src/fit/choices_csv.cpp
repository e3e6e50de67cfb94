#include "fit/choices_csv.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "io/failures.hpp"
#include "io/file_kinds.hpp"
#include "io/lists.hpp"
#include "io/numbers.hpp"
#include "io/system.hpp"
#include "io/table.hpp"
#include "io/words.hpp"

namespace satisfice {
namespace {

using Need = io::TableColumn::Need;

std::vector<io::TableColumn> choice_columns(const Settings& renamed) {
  const std::vector<std::string> usual{"player", "position", "move"};
  std::vector<io::TableColumn> columns{{usual[0]}, {usual[1], Need::MayBeEmpty}, {usual[2]}};
  for (const auto& [column, name] : renamed)
    columns[io::place_among(usual, "column", column)].name = io::lower(io::trim(name));
  const std::string advice = "; `fit --model tree` reads it";
  columns.push_back({"count", Need::Unread, ", and each row counts once" + advice});
  for (const char* name : {"frequency", "weight"})
    columns.push_back({name, Need::Unread, ", and each row counts once"});
  for (const char* name : {"game", "subject", "group", "moves", "set"})
    columns.push_back({name, Need::Unread, advice});
  return columns;
}

class ChoiceChecker {
 public:
  ChoiceChecker(const Game& game, const std::string& name) : game_(game), name_(name) {}

  [[nodiscard]] bool is_cell_number(const io::TableRow& row) const {
    return !game_.facts().cells.empty() &&
           row.cells[2].find_first_not_of("0123456789") == std::string::npos;
  }

  /// `first_cell` is the number of the board's first cell.
  ChoiceRow check(const io::TableRow& row, int first_cell) {
    return io::at_place(io::place(name_, row.line), [&] {
      const Position& position = position_of(row.cells[1]);
      const std::vector<std::string>& cells = game_.facts().cells;
      const auto cell = [&] {
        return io::parse_whole(row.cells[2], first_cell, std::ssize(cells) - 1 + first_cell);
      };
      Observation seen{position, position.spell(is_cell_number(row) ? cells[cell() - first_cell]
                                                                    : row.cells[2])};
      if (position.turn() == kChance) throw InputError("it is chance's turn here, not a player's");
      seen.step = row.line;
      seen.source = name_;
      seen.setting = row.cells[1];
      return ChoiceRow{row.cells[0], std::move(seen)};
    });
  }

  bool is_sound(const io::TableRow& row, int first_cell) {
    return io::is_accepted([&] { check(row, first_cell); });
  }

  /// The numbering under which every move is legal, or else the one that gets further.
  int first_cell_of(const std::vector<io::TableRow>& rows) {
    const auto numbered =
        std::ranges::find_if(rows, [&](auto& row) { return is_cell_number(row); });
    if (numbered == rows.end()) return 0;
    const auto first_unsound = [&](int first_cell) {
      return std::ranges::find_if_not(rows, [&](auto& row) { return is_sound(row, first_cell); });
    };
    const auto from_zero = first_unsound(0);
    const auto from_one = first_unsound(1);
    if (from_zero != rows.end() || from_one != rows.end()) return from_one > from_zero ? 1 : 0;
    throw InputError(fmt::format(
        "{}: the cells could count from 0 or from 1, row by row from the top left; say which, with "
        "--cells-from 0 or --cells-from 1 (in Python, cells_from)",
        io::place(name_, numbered->line)));
  }

 private:
  const Position& position_of(const std::string& text) {
    if (const auto found = positions_.find(text); found != positions_.end()) return found->second;
    if (text.find("E+") != std::string::npos &&
        text.find_first_not_of("0123456789.,E+") == std::string::npos) {
      throw InputError(fmt::format(
          "a spreadsheet has rounded the position to {:.40}; format that column as text", text));
    }
    // A spreadsheet's apostrophe keeps a board like '--x------ from being a formula.
    const bool is_guarded = text.starts_with("'-");
    return positions_.emplace(text, game_.position(text.substr(is_guarded ? 1 : 0))).first->second;
  }

  const Game& game_;
  const std::string& name_;
  std::map<std::string, Position> positions_;
};

}  // namespace

bool is_choices_csv(const std::filesystem::path& path, const Settings& columns) {
  if (io::has_table_ending(path)) return true;
  // A pipe can be read only once.
  if (!io::holds_data(path) && !io::is_standard_stream(path)) return false;
  const WarningHandler left_to_the_reader;
  return io::read_text_as(io::FileKind::Matches, path, [&](const std::string& text) {
    return io::has_header(text, choice_columns(columns));
  });
}

std::vector<ChoiceRow> parse_choices_csv(std::string_view text, const std::string& name,
                                         const SubjectQuery& query) {
  const std::vector<io::TableColumn> columns = choice_columns(query.columns);
  if (!io::has_header(text, columns) && io::has_header(text, {{"move"}, {"count"}}))
    throw InputError(
        name +
        ": this is a table of counts, which is fitted as a whole, by `fit TABLE --model tree`");
  if (!query.game) {
    throw InputError(name +
                     ": a table of moves does not say what game it is; name it, as in "
                     "--game NAME --set KEY=VALUE");
  }
  ChoiceChecker checker(*query.game, name);
  const io::Table table = io::read_table(text, name, columns, [&](const io::TableRow& row) {
    return checker.is_sound(row, 0) || checker.is_sound(row, 1);
  });
  const int first_cell = query.cells_from ? *query.cells_from : checker.first_cell_of(table.rows);
  return io::mapped(table.rows, [&](const auto& row) { return checker.check(row, first_cell); });
}

}  // namespace satisfice
