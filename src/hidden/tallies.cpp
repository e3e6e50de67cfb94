// Tables of how often each move was chosen.
#include "hidden/tallies.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "io/file_kinds.hpp"
#include "io/numbers.hpp"
#include "io/table.hpp"
#include "io/words.hpp"

namespace satisfice {
namespace {

using hidden::Extensive;

int player_named(const Extensive& game, const std::string& name) {
  const std::vector<std::string>& names = game.names_of_players;
  for (int player = 0; player < game.players(); ++player) {
    if (io::lower(names[player]) == io::lower(name)) return player;
  }
  for (int player = 0; player < game.players(); ++player) {
    if (name == std::to_string(player + 1)) return player;
  }
  throw InputError(io::unknown("player", name, names));
}

int action_of(const Extensive& game, const Tally& tally) {
  const int player = player_named(game, tally.player);
  const auto own_sets = std::ranges::count(game.sets, player, &Extensive::Set::player);
  std::vector<std::string> names;
  for (const Extensive::Set& set : game.sets) {
    if (set.player != player) continue;
    names.push_back(set.name);
    if (set.name != tally.set && (own_sets > 1 || !tally.set.empty())) continue;
    const auto first = game.names.begin() + set.first_action;
    const auto found = std::find(first, first + set.actions, tally.move);
    if (found == first + set.actions)
      throw InputError(io::unknown("move", tally.move, {first, first + set.actions}));
    return static_cast<int>(found - game.names.begin());
  }
  throw InputError(io::unknown("set", tally.set, names));
}

}  // namespace

std::vector<Tally> hidden::parse_tallies(std::string_view text, const std::string& name) {
  std::vector<Tally> tallies;
  for (const auto& [line, cells] :
       io::read_table(text, name, {{"player"}, {"set", true}, {"move"}, {"count"}})) {
    const std::string place = io::place(name, line);
    tallies.push_back({cells[0], cells[1], cells[2],
                       io::at_place(place + ": count",
                                    [&, &count = cells[3]] { return io::parse_number(count); }),
                       place});
  }
  return tallies;
}

std::vector<double> hidden::counts_by_action(const Extensive& game,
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
    return hidden::parse_tallies(text, path);
  });
}

}  // namespace satisfice
