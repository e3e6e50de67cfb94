#include "experiment/tables/table_reader.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "experiment/payoff_matrix.hpp"
#include "game/move_list.hpp"
#include "hidden/tallies.hpp"
#include "io/failures.hpp"
#include "io/numbers.hpp"
#include "io/text.hpp"
#include "io/warnings.hpp"
#include "io/words.hpp"

namespace satisfice::experiment {
namespace {

using io::TableRow;

/// A column with gaps is often saved with 2.0 for 2.
std::string without_decimals(const std::string& cell) {
  if (cell.find_first_of(".E") == std::string::npos ||
      cell.find_first_not_of("0123456789.E+") != std::string::npos)
    return cell;
  try {
    return std::to_string(io::parse_whole(cell, 0, 1'000'000));
  } catch (const InputError&) {
    return cell;
  }
}

class ChoiceReader {
 public:
  ChoiceReader(const TableLayout& layout, const std::filesystem::path& file,
               const ExperimentQuery& query, ProblemFinder& problems, DataBuilder& builder)
      : layout_(layout),
        file_(file.string()),
        folder_(query.folder.value_or(file.parent_path())),
        query_(query),
        problems_(problems),
        builder_(builder) {}

  void read() {
    const io::Table table =
        layout_.read(file_, !query_.is_design, [&](const TableRow& row) { return is_sound(row); });
    check_numbers(table);
    has_counts_ = is_filled(table, kCount);
    has_player_zero_ = std::ranges::any_of(
        table.rows, [](auto& row) { return without_decimals(row.cells[kPlayer]) == "0"; });
    places_.clear();
    players_are_seats_ = are_players_seats(table);
    // A table that is refused adds nothing, since the others in its folder may still be read.
    std::vector<Answer> answers;
    for (const TableRow& row : table.rows)
      answers.push_back(io::at_place(io::place(file_, row.line), [&] { return answer_of(row); }));
    std::vector<std::size_t> forced;
    for (std::size_t i = 0; i < answers.size(); ++i) {
      const auto& [place, move, count] = answers[i];
      const TableRow& row = table.rows[i];
      if (builder_.situation(place).actions == 1) {
        forced.push_back(row.line);
      } else {
        builder_.add_choice(place, move, count, row.cells[players_are_seats_ ? kSubject : kPlayer],
                            row.cells[kGroup]);
      }
    }
    if (!forced.empty()) {
      io::warn(fmt::format("{}: a forced move says nothing of its player, so it is left out ({})",
                           io::place(file_, forced[0]), io::counted(forced.size(), "row")));
    }
    warn_of_unused(table);
  }

 private:
  struct Answer {
    Place place;
    int move = 0;
    double count = 1;
  };

  static bool is_filled(const io::Table& table, Field field) {
    return std::ranges::any_of(table.rows, [&](auto& row) { return !row.cells[field].empty(); });
  }

  bool is_sound(const TableRow& row) {
    return std::ranges::any_of(std::array{true, false}, [&](bool as_seat) {
      players_are_seats_ = as_seat;
      return io::is_accepted([&] { answer_of(row); });
    });
  }

  void check_numbers(const io::Table& table) const {
    std::vector<std::size_t> cells{kCount};
    for (const GambleCells& gamble : layout_.gambles()) {
      for (const GambleCells::Outcome& outcome : gamble.outcomes) {
        cells.push_back(outcome.amount);
        if (outcome.chance) cells.push_back(*outcome.chance);
      }
    }
    io::check_number_spellings(table, file_, cells, cells.size() == 1 ? "count" : "number");
  }

  /// In a table of single choices with no subjects, `player` may name people instead.
  bool are_players_seats(const io::Table& table) {
    if (is_filled(table, kSubject) || !is_filled(table, kPlayer)) return true;
    const auto is_gamble_row = [&](const TableRow& row) { return is_gamble(row); };
    if (std::ranges::all_of(table.rows, is_gamble_row)) return false;
    if (has_counts_) return true;
    std::vector<std::size_t> others;
    for (const TableRow& row : table.rows) {
      const auto is_placed = [&](bool as_seat) {
        players_are_seats_ = as_seat;
        return io::is_accepted([&] { place_of(row); });
      };
      if (is_placed(true)) continue;
      if (!is_placed(false)) return true;  // The error is then told in terms of seats.
      others.push_back(row.line);
    }
    if (!others.empty() && 2 * others.size() < table.rows.size()) {
      io::warn(
          fmt::format("{}: this player is not the seat that moves, so the column 'player' is taken "
                      "to name people",
                      io::place(file_, others[0])));
    }
    return others.empty();
  }

  [[nodiscard]] bool is_gamble(const TableRow& row) const {
    if (layout_.gambles().empty()) return false;
    const auto is_stated = [](const std::string& cell) { return !cell.empty(); };
    return std::any_of(row.cells.begin() + kFields, row.cells.end() - 1, is_stated) ||
           is_stated(row.cells[kProblem]);
  }

  /// What the row calls its game or its problem.
  [[nodiscard]] const std::string& name_in(const TableRow& row) const {
    if (is_gamble(row) && !row.cells[kProblem].empty()) return row.cells[kProblem];
    const bool is_named_by_column = row.cells[kGame].empty() && (is_gamble(row) || !query_.game);
    return is_named_by_column ? row.cells.back() : row.cells[kGame];
  }

  Answer answer_of(const TableRow& row) {
    Answer answer{place_of(row)};
    const bool is_choice = is_gamble(row) ? !row.cells[kChoice].empty() : row.cells[kMove].empty();
    const std::string& move = row.cells[is_choice ? kChoice : kMove];
    if (has_counts_ || !row.cells[kCount].empty()) {
      if (row.cells[kCount].empty()) throw InputError("the count is missing");
      answer.count = io::at_place("count", [&] { return io::parse_number(row.cells[kCount]); });
      if (!(answer.count >= 0 && answer.count <= 1e15))
        throw InputError("a count is a number from 0 to 1e15");
    }
    const Problem& problem = builder_.problem(answer.place.problem);
    const auto priors = builder_.situation(answer.place).part_of(problem.priors);
    if (move.empty() && !query_.is_design) throw InputError("the move is missing");
    answer.move = move.empty() ? std::ranges::max_element(priors) - priors.begin()
                               : builder_.move_named(answer.place, move_meant(problem, move));
    if (answer.count > 0 && priors[answer.move] == 0)
      throw InputError("this move has a prior of 0, so no model would play it");
    return answer;
  }

  /// A table may spell a number in its own way, and may number the cells of a board.
  [[nodiscard]] std::string move_meant(const Problem& problem, const std::string& text) const {
    std::string move = without_decimals(text);
    if (move != text && std::ranges::count(problem.moves, text) > 0) return text;
    if (!problem.game || problem.game->facts().cells.empty() ||
        move.find_first_not_of("0123456789") != std::string::npos)
      return move;
    if (!query_.cells_from)
      throw InputError("the cells are numbered; say from what, with --cells-from 0 or 1");
    const std::vector<std::string>& cells = problem.game->facts().cells;
    const int first = *query_.cells_from;
    return cells[io::parse_whole(move, first, std::ssize(cells) - 1 + first) - first];
  }

  Place place_of(const TableRow& row) {
    if (is_gamble(row)) {
      const int problem = problems_.gambles(name_in(row), row, layout_, file_);
      return builder_.at_set(problem, builder_.problem(problem).form->sets[0]);
    }
    const std::array key{name_in(row), players_are_seats_ ? row.cells[kPlayer] : "",
                         row.cells[kPosition], row.cells[kMoves], row.cells[kSet]};
    if (const auto known = places_.find(key); known != places_.end()) return known->second;
    const auto& [game, seat, position, moves, set] = key;
    return places_[key] = locate(problems_.game(game, folder_), seat, position, moves, set);
  }

  Place locate(int number, const std::string& seat, const std::string& position,
               const std::string& moves, const std::string& set) {
    const Problem& problem = builder_.problem(number);
    const Game& game = *problem.game;
    const std::vector<std::string>& players = game.facts().players;
    std::optional<int> player;
    if (!seat.empty()) player = seat_named(players, without_decimals(seat));
    std::optional<Place> by_name;
    if (!set.empty()) by_name = builder_.at_set(number, set_named(problem.whole(), player, set));
    if (position.empty() && moves.empty()) {
      if (by_name) return *by_name;
      // An empty position is the start, unless the player moves elsewhere.
      const bool starts = (layout_.has(kPosition) || layout_.has(kMoves)) &&
                          player.value_or(game.start().turn()) == game.start().turn() &&
                          game.start().turn() != kChance;
      if (!starts) return builder_.at_set(number, only_set(problem, player));
    }
    internal::PositionAndMoves setting =
        io::at_place("position", [&] { return internal::PositionAndMoves::parse(game, position); });
    if (!moves.empty()) {
      const Position from = setting.reached_in(game);
      for (std::string& move :
           io::at_place("moves", [&] { return internal::split_moves(from, moves); }))
        setting.moves.push_back(std::move(move));
    }
    const Place place = builder_.after_moves(number, game, setting);
    const int turn = builder_.situation(place).player;
    if (player.value_or(turn) != turn)
      throw InputError(fmt::format("it is the turn of player {} here, not of {:.80}",
                                   problem.player_text(turn), seat));
    if (by_name && by_name->situation != place.situation)
      throw InputError(fmt::format("this position is not in the set '{:.80}'", set));
    return place;
  }

  /// Gambit often calls its players 0 and 1, so a number is a seat unless the table has a player 0.
  [[nodiscard]] int seat_named(const std::vector<std::string>& players,
                               const std::string& seat) const {
    try {
      return hidden::player_named(players, seat, !has_player_zero_);
    } catch (const InputError& error) {
      throw InputError(std::string(error.what()) +
                       " (the player is the seat, and a column 'subject' names people)");
    }
  }

  static const ExtensiveForm::Set& set_named(const ExtensiveForm& form, std::optional<int> player,
                                             const std::string& name) {
    if (player) return hidden::set_named(form, *player, name);
    std::vector<const ExtensiveForm::Set*> found;
    for (int seat = 0; seat < form.players(); ++seat)
      io::is_accepted([&] { found.push_back(&hidden::set_named(form, seat, name)); });
    if (found.size() == 1) return *found[0];
    throw InputError(fmt::format("{} a set '{:.80}'",
                                 found.empty()
                                     ? "no player has"
                                     : "the column 'player' must give the seat, since several have",
                                 name));
  }

  /// In a symmetric game, the seat does not matter.
  static const ExtensiveForm::Set& only_set(const Problem& problem, std::optional<int> player) {
    std::vector<const ExtensiveForm::Set*> sets;
    if (problem.form) {
      for (const ExtensiveForm::Set& set : problem.form->sets) {
        if (set.player != kChance && player.value_or(set.player) == set.player)
          sets.push_back(&set);
      }
      const std::optional<PayoffMatrix> matrix = PayoffMatrix::of(*problem.form);
      if (sets.size() == 1 || (matrix && matrix->is_symmetric())) return *sets[0];
    }
    throw InputError(fmt::format(
        "the row does not say where in '{:.80}' the choice was made; give {}its position, moves or "
        "set",
        problem.name, player ? "" : "the player's seat, or "));
  }

  void warn_of_unused(const io::Table& table) const {
    const auto any = [&](const auto& holds) { return std::ranges::any_of(table.rows, holds); };
    const auto warn_if = [&](Field field, const auto& is_unused) {
      if (any([&](const TableRow& row) { return !row.cells[field].empty() && is_unused(row); }))
        io::warn(
            fmt::format("{}: the column '{}' is not read here", file_, layout_.name_of(field)));
    };
    const auto of_gamble = [&](const TableRow& row) { return is_gamble(row); };
    for (const Field field : {kPosition, kMoves, kSet}) warn_if(field, of_gamble);
    if (players_are_seats_) warn_if(kPlayer, of_gamble);
    warn_if(kProblem, std::not_fn(of_gamble));
    warn_if(kGame, [&](auto& row) { return is_gamble(row) && !row.cells[kProblem].empty(); });
    warn_if(kMove, [&](auto& row) { return is_gamble(row) && !row.cells[kChoice].empty(); });
    warn_if(kChoice, [&](auto& row) { return !is_gamble(row) && !row.cells[kMove].empty(); });
    if (query_.game && !any([&](auto& row) { return !is_gamble(row) && name_in(row).empty(); }))
      io::warn(file_ + ": every row has a game of its own, so --game is not used");
  }

  const TableLayout& layout_;
  std::string file_;
  std::filesystem::path folder_;
  const ExperimentQuery& query_;
  ProblemFinder& problems_;
  DataBuilder& builder_;
  bool has_counts_ = false;
  bool has_player_zero_ = false;
  bool players_are_seats_ = true;
  std::map<std::array<std::string, 5>, Place> places_;
};

}  // namespace

void read_choices(const TableLayout& layout, const std::filesystem::path& file,
                  const ExperimentQuery& query, ProblemFinder& problems, DataBuilder& builder) {
  ChoiceReader(layout, file, query, problems, builder).read();
}

}  // namespace satisfice::experiment
