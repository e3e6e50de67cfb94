#include "c/foreign_game.hpp"
#include "c/interface/objects.hpp"
#include "game/require_player.hpp"

using namespace satisfice;
using namespace satisfice::c;

/// `make` calls the rules, so it runs outside the lock, and two threads may both run it.
template <class Value, class Make>
const Value& satisfice_position::once(std::optional<Value>& kept, const Make& make) {
  if (const std::scoped_lock lock(mutex_); kept) return *kept;
  Value made = make();
  const std::scoped_lock lock(mutex_);
  if (!kept) kept = std::move(made);
  return *kept;
}

const char* satisfice_position::keep(std::string text) {
  const std::scoped_lock lock(mutex_);
  return texts_.insert(std::move(text)).first->c_str();
}

const std::vector<Choice>& satisfice_position::moves() {
  return once(moves_, [&] { return position.moves(); });
}

satisfice_move satisfice_position::number_of(const std::string& move) {
  const auto& numbers = once(numbers_, [&] { return internal::foreign_move_numbers(position); });
  const auto found = numbers.find(move);
  return found == numbers.end() ? 0 : found->second;
}

satisfice_status satisfice_position_start(satisfice_game* game, satisfice_position** position) {
  return satisfice_position_from_text(game, "", position);
}

satisfice_status satisfice_position_from_text(satisfice_game* game, const char* text,
                                              satisfice_position** position) {
  return hand_out(position, [&] {
    const satisfice_position::History history{required_text(text, "text")};
    return std::make_shared<satisfice_position>(object_of(game)->game.position(history.start),
                                                history);
  });
}

satisfice_status satisfice_position_from_state(satisfice_game* game, satisfice_state state,
                                               satisfice_position** position) {
  return hand_out(position, [&] {
    return std::make_shared<satisfice_position>(
        internal::foreign_position(object_of(game)->game, state), std::nullopt);
  });
}

satisfice_status satisfice_position_after(satisfice_position* position, const char* move,
                                          satisfice_position** next) {
  return hand_out(next, [&] {
    const auto from = object_of(position);
    auto history = from->history;
    if (history) history->moves.push_back(required_text(move, "move"));
    return std::make_shared<satisfice_position>(from->position.after(required_text(move, "move")),
                                                std::move(history));
  });
}

satisfice_status satisfice_position_describe(satisfice_position* position,
                                             satisfice_position_info* info) {
  return guarded([&] {
    const auto object = object_of(position);
    const Position& own = object->position;
    sized(info, "info") = {.size = sizeof *info,
                           .text = object->keep(own.text()),
                           .picture = object->keep(own.picture()),
                           .state = internal::foreign_state_of(own),
                           .move_count = own.over() ? 0 : own.move_count(),
                           .turn = own.turn(),
                           .players = own.game().players()};
  });
}

satisfice_status satisfice_position_move(satisfice_position* position, size_t index,
                                         satisfice_move_info* move) {
  return guarded([&] {
    const auto object = object_of(position);
    require_index(index, object->moves().size());
    const auto& [name, prior] = object->moves()[index];
    sized(move, "move") = {sizeof *move, name.c_str(), object->number_of(name), prior, 0, 0};
  });
}

satisfice_status satisfice_position_draw(satisfice_position* position, uint64_t seed,
                                         satisfice_move_info* move) {
  return guarded([&] {
    const auto object = object_of(position);
    Random random(seed_or_any(seed));
    const std::string name = object->position.draw(random);
    sized(move, "move") = {sizeof *move, object->keep(name), object->number_of(name), 0, 0, 0};
  });
}

satisfice_status satisfice_position_payoff(satisfice_position* position, int player,
                                           double* payoff) {
  return guarded([&] {
    const auto object = object_of(position);
    internal::require_player(object->position.game(), player);
    required(payoff, "payoff") = object->position.payoffs()[player];
  });
}
