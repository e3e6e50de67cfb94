#include "c/foreign_game.hpp"
#include "satisfice/search.hpp"
#include "support/catch.hpp"

namespace satisfice::test {
namespace {

/// Take one or two; whoever takes the last wins. It counts its states, as a language would.
struct CountedNim {
  struct State {
    int left;
    int player;
  };
  std::atomic<int> alive{0};
  std::atomic<int> most_alive{0};
  bool destroyed = false;

  static CountedNim& of(void* self) { return *static_cast<CountedNim*>(self); }
  static State at(void* state) { return *static_cast<State*>(state); }
  static satisfice_failure give(void* self, State state, void** out) {
    of(self).most_alive = std::max<int>(of(self).most_alive, ++of(self).alive);
    *out = new State(state);
    return nullptr;
  }
  template <class Value>
  static satisfice_failure give(Value* out, std::type_identity_t<Value> value) {
    *out = value;
    return nullptr;
  }

  satisfice_rules table() {
    satisfice_rules rules{};
    rules.self = this;
    rules.destroy = [](void* self) { of(self).destroyed = true; };
    rules.release = [](void* self, void* s) {
      --of(self).alive;
      delete static_cast<State*>(s);
    };
    rules.equal = [](void*, void* a, void* b, int* out) {
      return give(out, at(a).left == at(b).left && at(a).player == at(b).player);
    };
    rules.hash = [](void*, void* s, std::uint64_t* out) { return give(out, at(s).left / 3); };
    rules.start = [](void* self, void** out) { return give(self, {61, 0}, out); };
    rules.turn = [](void*, void* s, int* out) {
      return give(out, at(s).left > 0 ? at(s).player : kOver);
    };
    rules.moves = [](void*, void* s, satisfice_answer* out) -> satisfice_failure {
      for (int take = 1; take <= std::min(at(s).left, 2); ++take) out->add_move(out, take);
      return nullptr;
    };
    rules.after = [](void* self, void* s, satisfice_move take, void** out) {
      return give(self, {at(s).left - static_cast<int>(take), 1 - at(s).player}, out);
    };
    rules.payoff = [](void*, void* s, int player, double* out) {
      return give(out, player == at(s).player ? -1 : 1);
    };
    rules.name = [](void*, void*, satisfice_move take, satisfice_answer* out) -> satisfice_failure {
      out->add_text(out, take == 1 ? "one" : "two", 3);
      return nullptr;
    };
    return rules;
  }
};

}  // namespace

TEST_CASE("a game from a table of C functions is solved, and its states are freed") {
  CountedNim nim;
  {
    const Game game = internal::make_foreign_game({nim.table()});
    // Sixty moves deep, it ends only if equal states are known again, though their hashes collide.
    const Analysis analysis =
        Search(game, {kInfinity, -kInfinity}, {.threads = 2}).solve(game.start());
    CHECK(analysis.moves.at(0).probability == 1);
    CHECK(nim.alive == 0);
    CHECK_FALSE(nim.destroyed);
  }
  CHECK(nim.destroyed);
}

TEST_CASE("a search that may keep few states keeps few, and gives the same value") {
  CountedNim nim;
  const Game game = internal::make_foreign_game({nim.table()});
  const auto value_with = [&](std::size_t bytes) {
    nim.most_alive = 0;
    return Search(game, {3, -2}, {Method::Exact, 1, bytes}).solve(game.start().after("one")).value;
  };
  const double value = value_with(1 << 20);
  const int unlimited = nim.most_alive;
  CHECK(value_with(8 << 10) == value);
  CHECK(nim.most_alive < unlimited);
}

TEST_CASE("a table's failures, its gaps and another game's position are refused") {
  CountedNim nim;
  satisfice_rules table = nim.table();
  const Game other = internal::make_foreign_game({table});
  table.payoff = [](void*, void*, int, double*) { return "no payoff today"; };
  const Game game = internal::make_foreign_game({table});
  CHECK_THROWS_WITH(Search(game, {}).solve(game.start()), "no payoff today");
  CHECK_THROWS_WITH(Search(other, {}).solve(game.start()), says("belongs to another game"));
  table.after = nullptr;
  CHECK_THROWS_WITH(internal::make_foreign_game({table}), says("no 'after'"));
}

}  // namespace satisfice::test
