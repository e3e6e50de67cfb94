#include "io/numbers.hpp"
#include "io/words.hpp"
#include "support/awkward.hpp"
#include "support/catch.hpp"

namespace satisfice::test {

TEST_CASE("numbers are read as people write them") {
  for (const char* quarter : {"0.25", ".25", "+0.25", "1/4", " 1 / 4 ", "25%", "25 %", "2.5E-1"}) {
    CHECK(io::parse_number(quarter) == 0.25);
  }
  for (const std::string infinity : {"inf", ".inf", ".Inf", "INF", "Infinity", "∞"}) {
    CHECK(io::parse_number(infinity) == kInfinity);
    CHECK(io::parse_number("-" + infinity) == -kInfinity);
  }
  CHECK(io::parse_number("−3\u00a0") == -3);
  CHECK(io::parse_number("5e-324") == std::numeric_limits<double>::denorm_min());
  CHECK(io::parse_whole("10^12", 0, INT64_MAX) == 1'000'000'000'000);
  CHECK(io::parse_unsigned("18446744073709551615") == UINT64_MAX);
  CHECK(io::parse_depth("Full") == kFullDepth);
  CHECK(io::parse_flag("Yes"));
  CHECK_FALSE(io::parse_flag("OFF"));
}

TEST_CASE("what is not a number is refused with the cause") {
  CHECK_THROWS_WITH(io::parse_number("0,5"), says("ambiguous"));
  CHECK_THROWS_WITH(io::parse_number("1/0"), says("divides by zero"));
  for (const char* text : {"1e999", "1e-999"})
    CHECK_THROWS_WITH(io::parse_number(text), says("out of range"));
  for (const char* text : {"nan", ".nan", "inf/inf", "", "--1", "-+1", "+ 1", "1x", "0x10"}) {
    CHECK_THROWS_WITH(io::parse_number(text), says("not a number"));
  }
  CHECK_THROWS_WITH(io::parse_whole("2.5", 0, 9), says("whole number from 0 to 9"));
  CHECK_THROWS_AS(io::parse_unsigned("-1"), InputError);
  CHECK_THROWS_WITH(io::parse_flag("maybe"), says("neither true nor false"));
}

TEST_CASE("a number's text reads back to the last bit") {
  Random random(1);
  for (int i = 0; i < 1000; ++i) {
    const double number = awkward_temperature(random);
    REQUIRE(io::parse_number(io::number_text(number)) == number);
  }
}

TEST_CASE("an unknown word gets a suggestion only if one is near") {
  CHECK(io::unknown("key", "alhpa", {"alpha", "beta"}) ==
        "unknown key 'alhpa'; did you mean 'alpha'?");
  CHECK(io::unknown("key", "speed", {"alpha", "beta"}) ==
        "unknown key 'speed'; choose from alpha, beta");
}

}  // namespace satisfice::test
