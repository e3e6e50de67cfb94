#include "theory/lottery_coins.hpp"

#include <cmath>

#include "support/catch.hpp"

namespace satisfice::theory {

TEST_CASE("a converted coin has the lottery chance of the new temperature, at the expected cost") {
  const double from = GENERATE(-3.0, -0.7, 0.0, 1e-12, 1.0, 2.6);
  const double to = GENERATE(-3.0, -1.0, 0.0, 1.0, 2.0, 3.3);
  CAPTURE(from, to);
  constexpr double kValue = 0.6;
  constexpr int kFlips = 20'000;
  Random random(7);
  const TemperatureConversion conversion(from, to);
  const double given = lottery_chance(from, kValue);
  int heads = 0;
  double used = 0;
  const auto coin = [&] {
    ++used;
    return random.uniform() < given;
  };
  for (int i = 0; i < kFlips; ++i) {
    heads += conversion.flip(coin, random) ? 1 : 0;
  }
  const double wanted = lottery_chance(to, kValue);
  CHECK(std::abs(heads - wanted * kFlips) < 4 * std::sqrt(wanted * (1 - wanted) * kFlips));
  CHECK(used / kFlips ==
        Approx(TemperatureConversion::expected_flips(from, to, kValue)).epsilon(0.1));
}

TEST_CASE("lottery chances stay probabilities at extreme temperatures") {
  const double t = GENERATE(1e-300, 1e-12, 1e6) * GENERATE(1, -1);
  CHECK(lottery_chance(t, 0) == 0);
  CHECK(lottery_chance(t, 1) == 1);
  CHECK((lottery_chance(t, 0.5) >= 0 && lottery_chance(t, 0.5) <= 1));
}

TEST_CASE("a wide product is the same by halves, as WebAssembly works it out") {
  Random random(1);
  for (int i = 0; i < 1000; ++i) {
    const std::uint64_t a = i == 0 ? UINT64_MAX : random.bits() >> i % 64;
    const std::uint64_t b = i == 0 ? UINT64_MAX : random.bits();
    CHECK(internal::multiply_by_halves(a, b).high == internal::multiply_wide(a, b).high);
  }
  CHECK(internal::multiply_by_halves(UINT64_MAX, UINT64_MAX).high == UINT64_MAX - 1);
}

}  // namespace satisfice::theory
