// Tables of how often each move was chosen.
#include "hidden/tallies.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <span>

#include "io/file_kinds.hpp"
#include "io/numbers.hpp"
#include "io/table.hpp"
#include "io/unicode.hpp"
#include "io/warnings.hpp"
#include "io/words.hpp"

namespace satisfice {
namespace {

using hidden::ExtensiveForm;

int player_named(const ExtensiveForm& game, const std::string& name) {
  const std::vector<std::string>& names = game.names_of_players;
  if (const auto exact = std::ranges::find(names, name); exact != names.end())
    return static_cast<int>(exact - names.begin());
  for (int player = 0; player < game.players(); ++player) {
    if (io::loose_name(names[player]) == io::loose_name(name)) return player;
  }
  for (int player = 0; player < game.players(); ++player) {
    if (name == std::to_string(player + 1)) return player;
  }
  throw InputError(io::unknown("player", name, names));
}

/// Where `name` is among `names`, as it is spelt or else in another spelling that looks the same.
std::size_t place_among(std::span<const std::string> names, const std::string& name) {
  const auto exact = std::ranges::find(names, name);
  return (exact != names.end()
              ? exact
              : std::ranges::find(names, io::canonical_name(name), io::canonical_name)) -
         names.begin();
}

const ExtensiveForm::Set& set_of(const ExtensiveForm& game, const Tally& tally) {
  const int player = player_named(game, tally.player);
  std::vector<const ExtensiveForm::Set*> own;
  std::vector<std::string> names;
  for (const ExtensiveForm::Set& set : game.sets) {
    if (set.player == player) names.push_back(own.emplace_back(&set)->name);
  }
  if (const std::size_t found = place_among(names, tally.set); found < own.size())
    return *own[found];
  for (const ExtensiveForm::Set* set : own) {
    // A set of one node also goes by the moves that lead to it.
    const std::string line = fmt::format("{}", fmt::join(game.moves_to(set->nodes[0]), ", "));
    if (tally.set.empty() ? own.size() == 1
                          : set->nodes.size() == 1 && tally.set == (line.empty() ? "start" : line))
      return *set;
  }
  if (!tally.set.empty()) throw InputError(io::unknown("set", tally.set, names));
  throw InputError(fmt::format("'{:.80}' has {} sets, so the column 'set' must say which: {:.200}",
                               tally.player, own.size(),
                               fmt::format("{}", fmt::join(names, ", "))));
}

int action_of(const ExtensiveForm& game, const Tally& tally) {
  const ExtensiveForm::Set& set = set_of(game, tally);
  const auto moves = std::span(game.names).subspan(set.first_action, set.actions);
  const std::size_t found = place_among(moves, tally.move);
  if (found == moves.size())
    throw InputError(io::unknown("move", tally.move, {moves.begin(), moves.end()}));
  return set.first_action + static_cast<int>(found);
}

/// Like 1.410, which is 1410 in much of the world.
bool may_mark_thousands(std::string_view number) {
  const std::size_t point = number.find('.');
  return point >= 1 && point <= 3 && number.size() == point + 4 && number[0] != '0' &&
         number.find_first_not_of("0123456789.") == std::string_view::npos;
}

/// A point with anything but three digits after it shows that points mark decimals in this table.
void check_count_spellings(const io::Table& table, const std::string& name) {
  const auto find = [&](const auto& is_it) {
    return std::ranges::find_if(table.rows, [&](auto& row) { return is_it(row.cells[3]); });
  };
  const auto none = table.rows.end();
  if (const auto row = find([](auto& count) { return count.ends_with('%'); }); row != none) {
    io::warn(fmt::format("{}: the count {:.40} is read as that share of one choice",
                         io::place(name, row->line), row->cells[3]));
  }
  const auto row = find(may_mark_thousands);
  const auto shows_decimals = [](const std::string& count) {
    return count.find('.') != std::string::npos && !may_mark_thousands(count);
  };
  if (row == none || find(shows_decimals) != none) return;
  const std::string doubt = fmt::format(
      "{}: the count {} is ambiguous, since a point may mark thousands; write thousands with no "
      "separator, or a decimal with a fourth place",
      io::place(name, row->line), row->cells[3]);
  // Where commas separate cells they do not mark decimals, so points do.
  if (table.separator != ',') throw InputError(doubt);
  io::warn(doubt + ". It is read as a decimal");
}

}  // namespace

std::vector<Tally> hidden::parse_tallies(std::string_view text, const std::string& name) {
  const io::Table table = io::read_table(
      text, name, {{"player"}, {"set", io::TableColumn::Need::MayBeAbsent}, {"move"}, {"count"}},
      [](const io::TableRow& row) {
        return row.cells[3].find_first_not_of("0123456789.,%/e") == std::string::npos;
      });
  check_count_spellings(table, name);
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
  for (const Tally& tally : tallies) {
    io::at_place(tally.place.empty() ? "a tally" : tally.place, [&] {
      if (!(tally.count >= 0) || std::isinf(tally.count))
        throw InputError("a count is a finite number, 0 or more");
      counts[action_of(game, tally)] += tally.count;
    });
  }
  return counts;
}

std::vector<Tally> load_tallies(const std::filesystem::path& path) {
  return io::read_text_as(io::FileKind::Moves, path, [&](const std::string& text) {
    return hidden::parse_tallies(text, path.string());
  });
}

}  // namespace satisfice
