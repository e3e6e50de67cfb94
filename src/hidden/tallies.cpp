// Tables of how often each move was chosen.
#include "hidden/tallies.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <span>

#include "io/file_kinds.hpp"
#include "io/lists.hpp"
#include "io/numbers.hpp"
#include "io/table.hpp"
#include "io/unicode.hpp"
#include "io/warnings.hpp"
#include "io/words.hpp"

namespace satisfice {
namespace {

using hidden::ExtensiveForm;

std::optional<int> seat_numbered(const std::vector<std::string>& names, const std::string& number) {
  for (int player = 0; player < std::ssize(names); ++player) {
    if (number == std::to_string(player + 1)) return player;
  }
  return std::nullopt;
}

/// Names come first, but a table of players 1 and 2 means seats though the game has a 0 and a 1.
bool numbers_seats(const std::vector<std::string>& names, const std::vector<Tally>& tallies) {
  const auto is_seat = [&](const Tally& tally) {
    return seat_numbered(names, tally.player).has_value();
  };
  const auto is_name = [&](const Tally& tally) {
    return io::find_name(names, tally.player).has_value();
  };
  return std::ranges::all_of(tallies, is_seat) && !std::ranges::all_of(tallies, is_name);
}

int action_of(const ExtensiveForm& game, const Tally& tally, bool by_seat) {
  const int player = hidden::player_named(game.names_of_players, tally.player, by_seat);
  const ExtensiveForm::Set& set = hidden::set_named(game, player, tally.set);
  const auto moves = set.part_of(game.names);
  return set.first_action + io::require_name(moves, "move", tally.move);
}

}  // namespace

int hidden::player_named(const std::vector<std::string>& names, const std::string& name,
                         bool seats_first) {
  const std::optional<int> seat = seat_numbered(names, name);
  const std::optional<int> named = io::find_name(names, name);
  if (seat && (seats_first || !named)) return *seat;
  if (named) return *named;
  throw InputError(io::unknown("player", name, names));
}

const ExtensiveForm::Set& hidden::set_named(const ExtensiveForm& game, int player,
                                            const std::string& name) {
  std::vector<const ExtensiveForm::Set*> own;
  std::vector<std::string> names;
  for (const ExtensiveForm::Set& set : game.sets) {
    if (set.player == player) names.push_back(own.emplace_back(&set)->name);
  }
  // Letter case counts, since it may be all that tells one player's set from another's.
  const std::optional<int> found = io::find_name(names, name);
  if (found && io::canonical_name(names[*found]) == io::canonical_name(name)) return *own[*found];
  for (const ExtensiveForm::Set* set : own) {
    // A set of one node also goes by the moves that lead to it.
    if (name.empty() ? own.size() == 1
                     : set->nodes.size() == 1 && name == game.line_to(set->nodes[0]))
      return *set;
  }
  if (!name.empty()) throw InputError(io::unknown("set", name, names));
  throw InputError(fmt::format("'{:.80}' has {} sets, so the column 'set' must say which: {:.200}",
                               game.names_of_players[player], own.size(), io::joined(names, ", ")));
}

std::vector<Tally> hidden::parse_tallies(std::string_view text, const std::string& name) {
  const io::Table table = io::read_table(
      text, name, {{"player"}, {"set", io::TableColumn::Need::MayBeAbsent}, {"move"}, {"count"}},
      [](const io::TableRow& row) {
        return row.cells[3].find_first_not_of("0123456789.,%/e") == std::string::npos;
      });
  io::check_number_spellings(table, name, {3}, "count");
  std::vector<Tally> tallies;
  for (const io::TableRow& row : table.rows) {
    const std::string place = io::place(name, row.line);
    const double count =
        io::at_place(place + ": count", [&] { return io::parse_number(row.cells[3]); });
    tallies.push_back({row.cells[0], row.cells[1], row.cells[2], count, place});
  }
  return tallies;
}

std::vector<double> hidden::counts_by_action(const ExtensiveForm& game,
                                             const std::vector<Tally>& tallies) {
  std::vector<double> counts(game.names.size());
  const bool by_seat = numbers_seats(game.names_of_players, tallies);
  for (const Tally& tally : tallies) {
    io::at_place(tally.place.empty() ? "a tally" : tally.place, [&] {
      if (!(tally.count >= 0) || std::isinf(tally.count))
        throw InputError("a count is a finite number, 0 or more");
      counts[action_of(game, tally, by_seat)] += tally.count;
    });
  }
  return counts;
}

void hidden::warn_of_numbered_players(const ExtensiveForm& game,
                                      const std::vector<Tally>& tallies) {
  const std::vector<std::string>& names = game.names_of_players;
  const auto one = std::ranges::find(names, "1");
  const auto tally = std::ranges::find(tallies, "1", &Tally::player);
  if (one == names.end() || one == names.begin() || tally == tallies.end() ||
      std::ranges::count(tallies, names[0], &Tally::player) > 0 || numbers_seats(names, tallies))
    return;
  io::warn(
      fmt::format("{}: the player 1 is taken for the one of that name, in seat {}; `fit --model "
                  "equilibrium` takes it for a seat",
                  tally->place.empty() ? "a tally" : tally->place, one - names.begin() + 1));
}

std::vector<Tally> load_tallies(const std::filesystem::path& path) {
  return io::read_text_as(io::FileKind::Moves, path, [&](const std::string& text) {
    return hidden::parse_tallies(text, path.string());
  });
}

}  // namespace satisfice
