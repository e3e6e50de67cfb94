#include "games/backgammon/rules.hpp"
#include "games/pig/rules.hpp"
#include "io/text.hpp"
#include "satisfice/rules.hpp"
#include "satisfice/search.hpp"
#include "support/files.hpp"

namespace satisfice::test {
namespace {

using games::Pig;

struct NotConst : Pig {
  double estimate(const State& state, int player);
};
struct PlayerMissing : Pig {
  static Range range(const State& state);
};
struct WrongText : Pig {
  static State parse_position(const std::string& text);
};
struct HalfOfAPair : Pig {
  static std::optional<double> temperature(const State& state);
};
struct NotStatic : Pig {
  const bool kTurnsOpenWithRoll = true;
};
struct OnlyData : Pig {
  double prior = 0;
};
struct OldWayToSaySo : Pig {
  static constexpr bool kTurnsOpenWithRoll = true;
};
struct WithIdleHooks : Pig {
  bool inferred = true;
  [[nodiscard]] GameFacts facts() const { return {.inferred_from_hooks = inferred}; }
  static double reward(const State& /*state*/, const Move& /*move*/, int /*player*/) { return 0; }
  static std::string sees(const State& /*state*/, int /*player*/) { return ""; }
};

}  // namespace

TEST_CASE("a hook with the right name and the wrong signature is noticed") {
  CHECK(internal::hook_with_wrong_signature<NotConst>() == "estimate");
  CHECK(internal::hook_with_wrong_signature<PlayerMissing>() == "range");
  CHECK(internal::hook_with_wrong_signature<WrongText>() == "parse_position");
  CHECK(internal::hook_with_wrong_signature<HalfOfAPair>() == "temperature");
  CHECK(internal::hook_with_wrong_signature<NotStatic>() == "kTurnsOpenWithRoll");
  CHECK(internal::hook_with_wrong_signature<OnlyData>().empty());
  CHECK(internal::hook_with_wrong_signature<games::Backgammon>().empty());
}

TEST_CASE("facts are inferred from the hooks, unless the game states them") {
  const Pig pig = *load_game("pig").rules<Pig>();
  const GameFacts inferred = internal::facts_of(WithIdleHooks{pig, true});
  CHECK((inferred.hidden && inferred.rewards));
  const GameFacts stated = internal::facts_of(WithIdleHooks{pig, false});
  CHECK_FALSE((stated.hidden || stated.rewards));
  const GameFacts old = internal::facts_of(OldWayToSaySo{pig});
  CHECK((old.horizon_before_roll && old.only_rolls_recur && old.orders_by_estimate));
  CHECK_FALSE(internal::facts_of(pig).horizon_before_roll);
}

TEST_CASE("the manual describes every hook") {
  const std::string manual = io::read_text(source_file("docs/library.md"));
#define SATISFICE_CHECK_MANUAL(name, signature, call) CHECK_THAT(manual, says(#name "("));
  SATISFICE_FOR_EACH_HOOK(SATISFICE_CHECK_MANUAL)
#undef SATISFICE_CHECK_MANUAL
}

}  // namespace satisfice::test
