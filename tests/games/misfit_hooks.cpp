#include "games/backgammon/rules.hpp"
#include "games/pig/rules.hpp"
#include "satisfice/rules.hpp"
#include "support/catch.hpp"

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

}  // namespace

TEST_CASE("a hook with the right name and the wrong signature is noticed") {
  CHECK(internal::misfit_hook<NotConst>() == "estimate");
  CHECK(internal::misfit_hook<PlayerMissing>() == "range");
  CHECK(internal::misfit_hook<WrongText>() == "parse_position");
  CHECK(internal::misfit_hook<HalfOfAPair>() == "temperature");
  CHECK(internal::misfit_hook<NotStatic>() == "kTurnsOpenWithRoll");
  CHECK(internal::misfit_hook<OnlyData>().empty());
  CHECK(internal::misfit_hook<games::Backgammon>().empty());
}

}  // namespace satisfice::test
