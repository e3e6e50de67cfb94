// How a payoff or a probability is read as a fraction.
#include "nash/fraction.hpp"
#include "satisfice/random.hpp"
#include "support/catch.hpp"

namespace satisfice::test {

using nash::Fraction;

TEST_CASE("a number is read as the fraction that was typed") {
  CHECK(Fraction::meant_by(0.1).text() == "1/10");
  CHECK(Fraction::meant_by(-1.0 / 3).text() == "-1/3");
  CHECK(Fraction::meant_by(0.333).text() == "333/1000");
  CHECK(Fraction::meant_by(0).text() == "0");
  CHECK(Fraction::meant_by(1e20).text() == "100000000000000000000");
  CHECK(Fraction::meant_by(2.5e-15).text() == "1/400000000000000");
  CHECK(Fraction::meant_by(1234567.891).text() == "1234567891/1000");
  CHECK(Fraction::meant_by(1.0000000000000002).text() == "5000000000000001/5000000000000000");
  for (int above = 1; above < 60; ++above) {
    for (int below = 1; below < 60; ++below)
      REQUIRE(Fraction::meant_by(1.0 * above / below) == Fraction(above, below));
  }
}

TEST_CASE("a fraction gives back the number that it was read from") {
  Random random(1);
  for (int i = 0; i < 300; ++i) {
    const double number = std::ldexp(random.uniform() - 0.5, 6 * i - 900);
    REQUIRE(Fraction::meant_by(number).number() == number);
  }
}

}  // namespace satisfice::test
