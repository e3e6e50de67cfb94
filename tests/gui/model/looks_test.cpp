// Scales, words and colours.
#include <array>

#include "gui/model/style/scales.hpp"
#include "gui/model/style/theme.hpp"
#include "gui/model/style/wording.hpp"
#include "gui/support.hpp"
#include "io/words.hpp"

namespace satisfice::gui {
namespace {

using Rgb = std::array<double, 3>;

/// What someone without red cones, or without green ones, sees: linear light, by the usual
/// projection that merges the two channels.
Rgb seen_by_dichromat(const Colour& colour, bool lacks_red) {
  const auto linear = [](float part) { return Colour{part, part, part}.luminance(); };
  const double red_share = lacks_red ? 0.112 : 0.293;
  const double merged = red_share * linear(colour.red) + (1 - red_share) * linear(colour.green);
  return {merged, merged, linear(colour.blue)};
}

double apparent_distance(const Colour& one, const Colour& other, bool lacks_red) {
  double sum = 0;
  for (int part = 0; part < 3; ++part) {
    sum += std::pow(std::cbrt(seen_by_dichromat(one, lacks_red)[part]) -
                        std::cbrt(seen_by_dichromat(other, lacks_red)[part]),
                    2);
  }
  return std::sqrt(sum);
}

TEST_CASE("a temperature slider reaches 0 and both infinities, and only rises") {
  const TemperatureScale scale;
  CHECK(scale.at(0) == -kInfinity);
  CHECK(scale.at(0.5) == 0);
  CHECK(scale.at(1) == kInfinity);
  for (int pixel = 1; pixel <= 200; ++pixel) {
    const double share = pixel / 200.0;
    CHECK(scale.at(share) >= scale.at(share - 0.005));
    CHECK(scale.share_of(scale.at(share)) == Approx(share).margin(0.016));
  }
}

TEST_CASE("the depth slider stops at 0 and the usual depth, and at full only within reach") {
  for (const GameType& type : game_types()) {
    const GameFacts facts = load_game(type.name).facts();
    const std::vector<int> stops = depth_stops(facts);
    CHECK(stops.front() == 0);
    CHECK(std::ranges::count(stops, facts.usual_depth) == 1);
    CHECK((stops.back() == kFullDepth) == (!facts.loops || facts.iterates_quickly));
  }
}

TEST_CASE("the layout always has room, from a phone to 4K") {
  for (const auto& [width, height] :
       {std::pair(1024, 700), {1366, 660}, {1920, 1080}, {3840, 2160}, {1100, 2000}, {320, 480}}) {
    for (const double density : {1.0, 2.0, 2.625}) {
      for (const double zoom : {0.875, 1.0, 3.0}) {
        const double scale = display_scale(width, height, density, zoom);
        CHECK(std::min(width, height) / scale >= kShortSide);
        CHECK(std::max(width, height) / scale >= kLongSide);
      }
    }
  }
  CHECK(display_scale(3840, 2160, 2, 1) == 2 * display_scale(1920, 1080, 1, 1));
  CHECK(display_scale(1366, 650, 1, 1) == 1);
  CHECK(display_scale(1170, 1992, 3, 1) == 3);
  CHECK(1920 / display_scale(1920, 1080, 1, 3) >= kWideWidth);  // Larger type keeps the columns.
}

TEST_CASE("axes are ruled at round numbers, at any scale") {
  CHECK(round_levels(-0.3, 1, 3) == std::vector{0.0, 0.5, 1.0});
  CHECK(round_levels(0, 4e300, 2).size() == 3);
  CHECK(round_levels(1, 1, 4).empty());
}

TEST_CASE("numbers in words") {
  CHECK(short_text(-kInfinity) == "−∞");
  CHECK(short_text(1500) == "1500");
  CHECK(value_text(-0.001) == "0.00");
  CHECK(value_text(-0.256) == "−0.26");
  CHECK(loss_text(0.256) == "0.26");
  CHECK(loss_text(0.0012) == "0.001");
  CHECK(loss_text(0.256, "−") == "−0.26");
  CHECK(loss_text(3e-9) == "<0.0001");
  CHECK(loss_text(3e-9, "−") == "<0.0001");
  CHECK(percent_text(0) == "0%");
  CHECK(percent_text(1e-9) == "<1%");
  CHECK(percent_text(0.999) == ">99%");
  CHECK(count_text(1234567) == "1,234,567");
  CHECK(title_text("level3") == "Level 3");
  CHECK(change_text({4, -4}, {kInfinity, -4}) == "α 4 → ∞");
}

TEST_CASE("each landmark on the map is named as the rule it marks") {
  for (const DecisionRule& rule : decision_rules()) {
    CHECK_THAT(io::lower(rule_words({rule.alpha, rule.beta})), says(rule.name));
  }
}

TEST_CASE("both themes are legible, and their paired colours stay apart for the colour-blind") {
  for (const std::string name : {"dark", "light"}) {
    INFO(name);
    const Theme theme = load_theme(test::source_file("assets/themes/" + name + ".yaml"));
    for (const Colour& ground : {theme.panel, theme.raised, theme.board}) {
      CHECK(contrast(theme.text, ground) >= 7);
      CHECK(contrast(theme.muted, ground) >= 4.5);
    }
    CHECK(contrast(theme.accent, theme.panel) >= 4.5);
    CHECK(contrast(theme.warning, theme.panel) >= 4.5);
    for (const bool lacks_red : {false, true}) {
      CHECK(apparent_distance(theme.first, theme.second, lacks_red) > 0.2);
      CHECK(apparent_distance(theme.accent, theme.warning, lacks_red) > 0.2);
    }
  }
}

TEST_CASE("a theme with a bad colour is refused with its place") {
  const test::Scratch scratch;
  CHECK_THROWS_WITH(load_theme(scratch.write("mine.yaml", "\nbackdrop: teal\n")),
                    says("mine.yaml:2") && says("#rrggbb"));
}

}  // namespace
}  // namespace satisfice::gui
