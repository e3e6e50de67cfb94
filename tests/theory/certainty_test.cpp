#include "theory/certainty_equivalent.hpp"

#include <numeric>

#include "satisfice/search.hpp"
#include "support/catch.hpp"

namespace satisfice::theory {

TEST_CASE("the certainty-equivalent runs from the minimum through the mean to the maximum") {
  const std::vector<Prospect> prospects{{1, 0}, {3, 1}, {0, 99}};
  CHECK(certainty_equivalent(prospects, -kInfinity) == 0);
  CHECK(certainty_equivalent(prospects, 0) == 0.75);
  CHECK(certainty_equivalent(prospects, kInfinity) == 1);
  CHECK(certainty_equivalent(prospects, 2) == Approx(std::log(0.25 + 0.75 * std::exp(2)) / 2));
  CHECK(policy(prospects, kInfinity) == std::vector<double>{0, 1, 0});
  CHECK(policy(prospects, 0) == std::vector<double>{0.25, 0.75, 0});
}

TEST_CASE("a tiny temperature keeps its first-order effect") {
  // F = mean + t variance / 2, to first order.
  const std::vector<Prospect> prospects{{1, -1}, {1, 1}};
  CHECK(certainty_equivalent(prospects, 1e-9) == Approx(0.5e-9).epsilon(1e-6));
}

TEST_CASE("nothing overflows at any temperature or payoff scale") {
  const double t = GENERATE(1e-12, 1e-3, 1.0, 1e6, kInfinity) * GENERATE(1, -1);
  const double scale = GENERATE(1e-300, 1e-12, 1.0, 1e12, 1.7e308);
  const std::vector<Prospect> prospects{{1, -scale}, {2, scale / 3}, {1e-30, scale}};
  const double value = certainty_equivalent(prospects, t);
  CHECK((value >= -scale && value <= scale));
  const std::vector<double> chances = policy(prospects, t);
  CHECK(std::accumulate(chances.begin(), chances.end(), 0.0) == Approx(1));
}

TEST_CASE("a running certainty-equivalent agrees with the whole one, and can be inverted") {
  const double t = GENERATE(1e-12, 0.3, 8.0);
  const std::vector<Prospect> prospects{{0.2, 0.1}, {0.5, 0.7}, {0.1, -0.4}, {0.2, 0.6}};
  RunningCertaintyEquivalent tally(t);
  for (int i = 0; i < 3; ++i) tally.add(prospects[i].prior, prospects[i].value);
  const double whole = certainty_equivalent(prospects, t);
  CHECK(tally.with(0.2, 0.6).value() == Approx(whole).margin(1e-14).epsilon(0));
  CHECK(tally.needed(0.2, whole) == Approx(0.6).margin(1e-12).epsilon(0));
}

}  // namespace satisfice::theory
