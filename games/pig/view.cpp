#include "gui/view.hpp"

#include <fmt/format.h>

#include "games/pig/view_model.hpp"
#include "gui/kit/plot.hpp"

namespace satisfice::gui {
namespace {

void draw_pig_score(Ui& ui, Rect area, const Scene& scene, const Pig::State& state, int seat) {
  const double goal = scene.position().game().rules<Pig>()->goal;
  const Colour colour = ui.theme.player(seat);
  const bool on_turn = state.player == seat && !scene.position().over();
  well(ui, area);
  if (on_turn) ui.outline(area, colour, 8, 2);
  area = area.inset(14, 10);
  const Rect track = area.cut_bottom(8, 6);
  ui.text(area.cut_top(18),
          scene.preview ? scene.position().game().facts().players[seat] : scene.names[seat],
          ui.body().bold());
  ui.text(area, std::to_string(state.scores[seat]), {ui.theme.text, 30, true});
  ui.text(area.moved({0, 6}), fmt::format("of {}", goal), ui.note().right());

  meter(ui, track, state.scores[seat] / goal, colour);
  const double at_stake = on_turn ? std::min(1.0, (state.scores[seat] + state.pot) / goal) : 0;
  ui.fill({track.x, track.y, track.width * at_stake, track.height}, colour.faded(0.45), 3);
}

/// The faces of the latest run of rolls, which a hold ends and the next roll replaces.
std::vector<int> latest_faces(const Scene& scene) {
  std::vector<int> faces;
  for (std::size_t i = scene.moves.size(); i-- > 0 && scene.moves[i] != "hold";) {
    if (scene.moves[i] == "roll") continue;
    if (scene.moves[i] == "1" && i + 1 < scene.moves.size()) break;
    faces.insert(faces.begin(), std::stoi(scene.moves[i]));
  }
  return faces;
}

void draw_pig_table(Ui& ui, Rect area, const Scene& scene, const Pig::State& state, bool tumbling) {
  const std::vector<int> faces = latest_faces(scene);
  const bool bust = !faces.empty() && faces.back() == 1 && !tumbling;
  area = area.band(std::min(area.height, 130.0));
  Rect earlier = area.cut_bottom(22, 8);
  const int shown = std::min<int>(std::ssize(faces) - 1, earlier.width / 27);
  earlier = Rect::around(earlier.centre(), shown * 27.0 - 5, 22);
  for (int i = std::ssize(faces) - 1 - shown; i < std::ssize(faces) - 1; ++i) {
    draw_die(ui, earlier.cut_left(22, 5), faces[i], ui.theme.light_piece.faded(bust ? 0.4 : 1));
  }

  const double size = std::min(area.height, 84.0);
  const Rect die = Rect::around(area.centre() - Point{size / 2 + 16, 0}, size, size);
  if (tumbling) {
    const double hop = std::abs(std::sin(scene.arrival * 9)) * (1 - scene.arrival) * 16;
    draw_die(ui, die.moved({0, -hop}), 1 + static_cast<int>(scene.arrival * 40) * 5 % 6,
             ui.theme.light_piece);
  } else if (faces.empty() || state.rolling != 0) {
    draw_die(ui, die, 0, ui.theme.frame);
  } else {
    draw_die(ui, die, faces.back(), bust ? ui.theme.warning : ui.theme.light_piece);
  }
  Rect pot{area.centre().x + 16, die.centre().y - 36, 150, 72};
  ui.text(pot.cut_bottom(18), bust ? "a 1: the pot is lost" : "in the pot", ui.note());
  ui.text(pot, std::to_string(state.pot), {ui.theme.text, 52, true});
}

class PigView : public View {
 public:
  void draw(Ui& ui, Rect area, Scene& scene) override {
    area = Rect::around(area.centre(), std::min(area.width, 620.0), std::min(area.height, 600.0));
    const bool tumbling =
        scene.before() && scene.before()->turn() == kChance && scene.arrival < 0.7;
    const Pig::State& state = *(tumbling ? *scene.before() : scene.position()).state<Pig>();
    const Rect scores = area.cut_top(88, 10);
    for (int seat = 0; seat < 2; ++seat)
      draw_pig_score(ui, scores.column(seat, 2, 10), scene, state, seat);
    if (scene.showing_hints)
      draw_roll_curve(ui, area.cut_bottom(area.height * 0.42, 12), scene, state);

    const Rect buttons =
        Rect::around(area.cut_bottom(38, 8).centre(), std::min(area.width, 340.0), 38);
    draw_pig_table(ui, area, scene, state, tumbling);
    scene.may_move &= !tumbling;
    scene.offer_button(ui, buttons.column(0, 2, 10), "roll", "Roll", ButtonStyle::Primary);
    scene.offer_button(ui, buttons.column(1, 2, 10), "hold", "Hold");
  }

  [[nodiscard]] std::string prompt(const Position& /*position*/) const override {
    return "Roll for more, or hold and bank the pot.";
  }
  [[nodiscard]] std::string chance_words(const Position& /*position*/,
                                         const std::string& mover) const override {
    return mover + " to roll";
  }
  [[nodiscard]] std::string describe(const Position& position,
                                     const std::string& move) const override {
    return position.turn() == kChance ? "a " + move : move;
  }

 private:
  void draw_roll_curve(Ui& ui, Rect area, const Scene& scene, const Pig::State& state) {
    if (!scene.position().over()) curve_.ask({scene.position(), scene.mind});
    const std::vector<double>& rolling = curve_.result();
    if (rolling.size() < 2) return;
    const Rect title = area.cut_top(20, 4);
    const std::optional<int> limit = curve_.holds_at();
    ui.text(title, limit ? fmt::format("The agent holds at {}", *limit) : "The agent rolls on",
            ui.body().bold());
    ui.text(title, "how often it rolls, by pot", ui.caption().right());

    const Plot plot(ui, area, {0, 0}, {rolling.size() - 1.0, 1});
    for (const double level : {0.0, 0.5, 1.0}) plot.mark_level(level, percent_text(level));
    std::vector<Point> curve;
    for (std::size_t pot = 0; pot < rolling.size(); ++pot) {
      if (pot % (rolling.size() > 20 ? 10 : 2) == 0) plot.mark_across(pot, std::to_string(pot));
      curve.push_back({static_cast<double>(pot), rolling[pot]});
    }
    plot.curve(curve, ui.theme.accent);
    if (state.pot < curve.size()) plot.dot(curve[state.pot], ui.theme.text);
  }

  RollCurve curve_;
};

}  // namespace

void add_pig_view(ViewRegistry& views) { views.push_back(view_of<Pig, PigView>()); }

}  // namespace satisfice::gui
