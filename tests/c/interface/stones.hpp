// What the tests of the C interface share: a game of C functions, and handles that free themselves.
#pragma once

#include <algorithm>
#include <atomic>
#include <cstring>
#include <string>
#include <utility>

#include "satisfice.h"
#include "support/catch.hpp"

#define CHECK_OK(call)                       \
  do {                                       \
    const satisfice_status outcome = (call); \
    INFO(#call ": " << satisfice_message()); \
    REQUIRE(outcome == SATISFICE_OK);        \
  } while (false)

#define CHECK_REFUSED(call, wanted, message)        \
  do {                                              \
    INFO(#call);                                    \
    CHECK((call) == (wanted));                      \
    CHECK_THAT(satisfice_message(), says(message)); \
  } while (false)

namespace satisfice::test {

template <class Kind>
class Handle {
 public:
  Handle() = default;
  Handle(Handle&& other) noexcept : handle_(std::exchange(other.handle_, nullptr)) {}
  ~Handle() { satisfice_free(handle_); }
  operator Kind*() const { return handle_; }
  /// Where a function is to put the next handle.
  Kind** out() {
    satisfice_free(std::exchange(handle_, nullptr));
    return &handle_;
  }

 private:
  Kind* handle_ = nullptr;
};

template <class Struct>
Struct blank() {
  Struct value{};
  value.size = sizeof value;
  return value;
}

/// Take one to three stones, and whoever takes the last wins. Any call can be made to fail.
struct Stones {
  struct State {
    int left;
    int player;
  };
  int stones = 10;
  std::atomic<long> calls_to_failure{-1};
  std::atomic<int> alive{0};
  std::atomic<int> destroyed{0};

  static Stones& of(void* self) { return *static_cast<Stones*>(self); }
  static State& at(void* state) { return *static_cast<State*>(state); }

  template <class Work>
  static satisfice_failure unless_failing(void* self, const Work& work) {
    if (of(self).calls_to_failure-- == 0) return "the stones are stuck";
    work();
    return nullptr;
  }

  /// With states that the library keeps.
  satisfice_rules plain() {
    auto rules = blank<satisfice_rules>();
    rules.state_size = sizeof(State);
    rules.self = this;
    rules.destroy = [](void* self) { ++of(self).destroyed; };
    rules.start = [](void* self, void** out) {
      return unless_failing(self, [&] { give(self, {of(self).stones, 0}, out); });
    };
    rules.turn = [](void* self, void* s, int* out) {
      return unless_failing(self, [&] { *out = at(s).left > 0 ? at(s).player : SATISFICE_OVER; });
    };
    rules.moves = [](void* self, void* s, satisfice_answer* out) {
      return unless_failing(self, [&] {
        for (int take = 1; take <= std::min(at(s).left, 3); ++take) out->add_move(out, take);
      });
    };
    rules.after = [](void* self, void* s, satisfice_move take, void** out) {
      return unless_failing(self, [&] {
        give(self, {at(s).left - static_cast<int>(take), 1 - at(s).player}, out);
      });
    };
    rules.payoff = [](void* self, void* s, int player, double* out) {
      return unless_failing(self, [&] { *out = player == at(s).player ? -1 : 1; });
    };
    rules.features = [](void* self, void* s, satisfice_answer* out) {
      return unless_failing(self, [&] {
        for (int rest = 0; rest < 8; ++rest)
          out->add_number(out, at(s).left % 4 + 4 * at(s).player == rest ? 1 : 0);
      });
    };
    return rules;
  }

  /// With states that it keeps itself, and counts.
  satisfice_rules counted() {
    satisfice_rules rules = plain();
    rules.state_size = 0;
    rules.release = [](void* self, void* s) {
      --of(self).alive;
      delete &at(s);
    };
    rules.equal = [](void* self, void* a, void* b, int* out) {
      return unless_failing(self, [&] { *out = std::memcmp(a, b, sizeof(State)) == 0 ? 1 : 0; });
    };
    rules.hash = [](void* self, void* s, std::uint64_t* out) {
      return unless_failing(self, [&] { *out = at(s).left; });
    };
    return rules;
  }

  static void give(void* self, State state, void** out) {
    if (*out == nullptr) {
      ++of(self).alive;
      *out = new State;
    }
    at(*out) = state;
  }
};

/// A game, its start and an agent.
struct Table {
  Handle<satisfice_game> game;
  Handle<satisfice_position> start;
  Handle<satisfice_agent> agent;
  Handle<satisfice_task> task;

  Table(const char* name, const char* player) {
    CHECK_OK(satisfice_game_named(name, nullptr, game.out()));
    seat(player);
  }
  Table(const satisfice_rules& rules, const char* player, const char* facts = nullptr) {
    CHECK_OK(satisfice_game_from_rules(&rules, "stones", facts, game.out()));
    seat(player);
  }

  void seat(const char* player) {
    CHECK_OK(satisfice_position_start(game, start.out()));
    CHECK_OK(satisfice_agent_load(game, player, nullptr, agent.out()));
  }

  satisfice_result result() {
    auto found = blank<satisfice_result>();
    CHECK_OK(satisfice_task_poll(task, 600, &found));
    return found;
  }
};

}  // namespace satisfice::test
