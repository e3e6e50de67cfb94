#include "match/position_text.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <optional>

#include "game/move_list.hpp"
#include "io/words.hpp"
#include "search/tree_queries.hpp"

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

PositionAndMoves PositionAndMoves::at(const Match& match, std::size_t steps) {
  std::size_t spelt = steps;
  while (spelt > 0 && !spells_whole(match.positions()[spelt])) --spelt;
  const Position& from = match.positions()[spelt];
  PositionAndMoves moment{spells_whole(from) ? from.text() : match.record().position};
  for (std::size_t i = spelt; i < steps; ++i) moment.moves.push_back(match.record().steps[i].move);
  return moment;
}

std::string PositionAndMoves::text() const {
  return std::string(io::trim(fmt::format("{} {}", position, fmt::join(moves, ","))));
}

PositionAndMoves PositionAndMoves::parse(const Game& game, std::string_view text) {
  text = io::trim(text);
  const std::string_view first = text.substr(0, text.find(' '));
  std::optional<InputError> first_error;
  for (const std::string_view notation : {text, first, std::string_view()}) {
    try {
      const Position start = game.position(notation);
      if (!notation.empty()) first_error.reset();  // What is wrong, if anything, is in the moves.
      return {std::string(notation), split_moves(start, text.substr(notation.size()))};
    } catch (const InputError& error) {
      const bool has_notation = !game.start().text().empty();
      if (!first_error || (notation.empty() && !has_notation)) first_error = error;
    }
  }
  throw InputError(first_error->what());
}

Position PositionAndMoves::reached_in(const Game& game) const {
  return after_line(game.position(position), moves);
}

}  // namespace satisfice::internal
