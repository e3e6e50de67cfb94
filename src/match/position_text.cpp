#include "match/position_text.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <optional>

#include "game/move_list.hpp"
#include "io/words.hpp"

namespace satisfice::internal {
namespace {

/// A notation may leave out a roll, and then it does not spell the position after one.
bool spells_whole(const Position& position) {
  const std::string text = position.text();
  try {
    return !text.empty() &&
           (position.game().position(text).turn() == kChance) == (position.turn() == kChance);
  } catch (const InputError&) {
    return false;
  }
}

}  // namespace

PositionAndMoves setting_at(const Match& match, std::size_t steps) {
  std::size_t spelt = steps;
  while (spelt > 0 && !spells_whole(match.positions()[spelt])) --spelt;
  const Position& from = match.positions()[spelt];
  PositionAndMoves setting{spells_whole(from) ? from.text() : match.record().position};
  for (std::size_t i = spelt; i < steps; ++i) setting.moves.push_back(match.record().steps[i].move);
  return setting;
}

std::string setting_text(const PositionAndMoves& setting) {
  return std::string(
      io::trim(fmt::format("{} {}", setting.position, fmt::join(setting.moves, ","))));
}

PositionAndMoves parse_setting(const Game& game, std::string_view text) {
  text = io::trim(text);
  const std::string_view first = text.substr(0, text.find(' '));
  std::optional<InputError> first_error;
  for (const std::string_view position : {text, first, std::string_view()}) {
    try {
      const Position start = game.position(position);
      if (!position.empty()) first_error.reset();  // What is wrong, if anything, is in the moves.
      const std::string_view moves = io::trim(text.substr(position.size()));
      return {std::string(position),
              moves.empty() ? std::vector<std::string>{} : split_moves(start, moves)};
    } catch (const InputError& error) {
      const bool has_notation = !game.start().text().empty();
      if (!first_error || (position.empty() && !has_notation)) first_error = error;
    }
  }
  throw InputError(first_error->what());
}

Position position_of(const Game& game, const PositionAndMoves& setting) {
  Position position = game.position(setting.position);
  for (const std::string& move : setting.moves) position = position.after(move);
  return position;
}

}  // namespace satisfice::internal
