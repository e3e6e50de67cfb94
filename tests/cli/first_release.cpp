// tests/samples/release-1 was written by the first release, and outputs.txt is what it printed.
#include "io/words.hpp"
#include "support/program.hpp"

namespace satisfice::test {
namespace {

void check_contains(const nlohmann::json& now, const nlohmann::json& then) {
  if (then.is_object()) {
    for (const auto& entry : then.items()) {
      INFO(entry.key());
      check_contains(now.at(entry.key()), entry.value());
    }
  } else if (then.is_array()) {
    REQUIRE(now.size() == then.size());
    for (std::size_t i = 0; i < then.size(); ++i) check_contains(now[i], then[i]);
  } else if (then.is_number_float()) {
    CHECK(now.get<double>() == Approx(then.get<double>()).epsilon(1e-12).margin(1e-12));
  } else {
    CHECK(now == then);
  }
}

}  // namespace

TEST_CASE_METHOD(Shell, "the first release's commands and files give what they gave", "[shell]") {
  std::filesystem::copy(source_file("tests/samples/release-1"), scratch.path());
  const std::vector<std::string> lines = io::split(io::trim(read("outputs.txt")), '\n');
  REQUIRE(lines.size() == 24);
  for (std::size_t i = 0; i < lines.size(); i += 2) {
    INFO(lines[i]);
    check_contains(json(lines[i]), nlohmann::json::parse(lines[i + 1]));
  }
  CHECK(json("tournament tictactoe --player alpha=2 --player alpha=inf --games 6 --results "
             "results.yaml")["played"] == 6);
  CHECK(json("solve pig --agent perfect-to-depth-12")["mind"]["depth"] == 12);
}

TEST_CASE_METHOD(Shell,
                 "an old record's agent is fitted under the rule of thumb that it played with",
                 "[shell]") {
  const std::string fit =
      "fit " + source_file("tests/samples/release-1/backgammon-lite.yaml") + " --seat 1";
  const nlohmann::json fitted = json(fit);
  CHECK(fitted["mind"]["estimate"] == "rule-of-thumb");
  CHECK(fitted["log_likelihood"].get<double>() == Approx(-4.64365281));
  CHECK(json(fit + " --estimate learned")["log_likelihood"].get<double>() != Approx(-4.64365281));
}

}  // namespace satisfice::test
