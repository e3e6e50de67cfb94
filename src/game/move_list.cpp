#include "game/move_list.hpp"

#include <fmt/format.h>

#include <utility>

#include "game/any_rules.hpp"
#include "io/lists.hpp"
#include "io/words.hpp"

namespace satisfice::internal {
namespace {

struct Reading {
  Position position;
  std::string_view rest;
  std::string move;  ///< Tried from here.
  bool listed = false;
  std::vector<std::string> untried{};
};

/// The moves with a comma in their name that `rest` begins with.
std::vector<std::string> names_with_commas(const Position& position, std::string_view rest) {
  std::vector<std::string> names;
  if (rest.find(',') == std::string_view::npos || position.move_count() > kMostListedMoves)
    return names;
  for (const Choice& choice : position.moves()) {
    if (choice.move.find(',') == std::string::npos || !rest.starts_with(choice.move)) continue;
    const std::string_view after = io::trim(rest.substr(choice.move.size()));
    if (after.empty() || after.starts_with(',')) names.push_back(choice.move);
  }
  return names;
}

Reading read_from(Position position, std::string_view rest) {
  rest = io::trim(rest);
  return {std::move(position), rest, std::string(io::trim(rest.substr(0, rest.find(','))))};
}

}  // namespace

std::vector<std::string> split_moves(const Position& start, std::string_view text) {
  if (io::trim(text).empty()) return {};
  std::vector<Reading> path{read_from(start, text)};
  std::string furthest_fault;
  std::size_t unread_there = text.size() + 1;
  while (!path.empty()) {
    try {
      const Reading& last = path.back();
      Position next = last.position.after(last.move);
      const std::string_view after = io::trim(last.rest.substr(last.move.size()));
      if (after.empty()) break;
      path.push_back(read_from(std::move(next), after.substr(1)));
    } catch (const InputError& error) {
      if (path.back().rest.size() < unread_there) {
        unread_there = path.back().rest.size();
        furthest_fault = fmt::format("move {}: {}", path.size(), error.what());
      }
      for (; !path.empty(); path.pop_back()) {
        Reading& last = path.back();
        if (!std::exchange(last.listed, true))
          last.untried = names_with_commas(last.position, last.rest);
        if (last.untried.empty()) continue;
        last.move = last.untried.back();
        last.untried.pop_back();
        break;
      }
    }
  }
  if (path.empty()) throw InputError(furthest_fault);
  return io::mapped(path, &Reading::move);
}

}  // namespace satisfice::internal
