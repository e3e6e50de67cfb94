#include "gui/view.hpp"

#include <fmt/format.h>

#include <numeric>

#include "games/ellsberg/attitude.hpp"
#include "games/ellsberg/view_belief.hpp"
#include "games/ellsberg/view_model.hpp"
#include "io/failures.hpp"
#include "io/lists.hpp"

namespace satisfice::gui {
namespace {

std::string colour_name(Ellsberg::Colour colour) {
  return colour == Ellsberg::Black ? "black" : "white";
}

/// Up to 100 balls, mixed, in the proportion of `black` to `balls`.
void draw_balls(Ui& ui, Rect area, int black, int balls) {
  const int count = std::min(balls, 100);
  const int across = static_cast<int>(std::ceil(std::sqrt(count)));
  const double pitch = area.width / across;
  std::vector<int> order(count);
  std::iota(order.begin(), order.end(), 0);
  std::ranges::sort(order, {}, [](int place) { return Random::scramble(place + 7); });
  const long dark = std::lround(1.0 * black * count / balls);
  for (int i = 0; i < count; ++i) {
    const int row = order[i] / across;
    const Point centre = area.at(0, 1) + Point{order[i] % across + 0.5, -row - 0.5} * pitch;
    draw_ball(ui, centre, pitch * 0.47, i < dark ? Ellsberg::Black : Ellsberg::White);
  }
}

/// Draws the glass, and returns the square inside it that holds the balls.
Rect draw_glass(Ui& ui, Rect area) {
  const Colour glass = ui.theme.frame;
  const Rect lip = area.cut_top(area.width * 0.06).inset(area.width * 0.16, 0);
  const Rect neck = area.cut_top(area.width * 0.06).inset(area.width * 0.22, -2);
  ui.fill(neck, glass);
  ui.fill(lip, glass.towards(ui.theme.text, 0.12), lip.height / 2);
  ui.fill(area, glass, area.width * 0.16);
  return area.inset(area.width * 0.085);
}

void draw_round_track(Ui& ui, Rect area, const std::vector<UrnRound>& rounds, int total) {
  const auto wins = std::ranges::count_if(rounds, &UrnRound::won);
  ui.text(area.cut_right(96), counted(wins, "bet") + " won", ui.body().bold().right());
  const double pitch = std::min(26.0, area.width / total);
  for (int i = 0; i < total; ++i) {
    const Point centre = area.cut_left(pitch).centre();
    const double radius = pitch * 0.4;
    if (i >= std::ssize(rounds) || !rounds[i].drawn) {
      ui.ring(centre, radius - 0.5, i + 1 == std::ssize(rounds) ? ui.theme.text : ui.theme.line,
              1.5);
      continue;
    }
    const Colour colour = rounds[i].won() ? ui.theme.accent : ui.theme.warning;
    ui.disc(centre, radius, colour);
    if (pitch > 16)
      draw_icon(ui, rounds[i].won() ? Icon::Tick : Icon::Cross, centre, ink_on(colour));
  }
}

void draw_last_round(Ui& ui, Rect area, const UrnRound& round, int number, int balls) {
  draw_balls(ui, area.cut_left(area.height, 14), round.black, balls);
  const Point ball = area.cut_right(36, 8).centre();
  draw_ball(ui, ball, 16, *round.drawn);
  area = area.band(70);
  ui.text(area.cut_top(20), fmt::format("Round {} was {}", number, round.won() ? "won" : "lost"),
          ui.body().bold().in(round.won() ? ui.theme.accent : ui.theme.warning));
  ui.paragraph(
      area,
      fmt::format(
          "That bet was on {}. A {} ball came out of the {} urn, which held {} black and {} white.",
          colour_name(round.winning), colour_name(*round.drawn),
          round.urn == Ellsberg::Known ? "known" : "unknown", round.black, balls - round.black),
      ui.note());
}

class EllsbergView : public View {
 public:
  void draw(Ui& ui, Rect area, Scene& scene) override {
    const Point least{std::clamp(area.width / 1.3, 360.0, 520.0),
                      std::clamp(area.height / 1.3, 400.0, 520.0)};
    const bool roomy = area.width >= least.x && area.height >= least.y;
    // Type looks best at its own size, so the table is shrunk only when it does not fit.
    ui.zoomed(area, roomy ? Point{area.width, area.height} : least, [&](Rect canvas) {
      draw_table(ui, Rect::around(canvas.centre(), std::min(canvas.width, 640.0), canvas.height),
                 scene);
    });
  }

  [[nodiscard]] std::string prompt(const Position& position) const override {
    return position.turn() == Ellsberg::kBettor ? "Click the urn you will bet on."
                                                : "Choose how to fill the unknown urn.";
  }
  [[nodiscard]] std::string chance_words(const Position& position,
                                         const std::string& /*mover*/) const override {
    return position.state<Ellsberg>()->phase == Ellsberg::Phase::Draw ? "A ball is drawn"
                                                                      : "A colour is picked";
  }
  [[nodiscard]] std::string describe(const Position& position,
                                     const std::string& move) const override {
    switch (position.state<Ellsberg>()->phase) {
      case Ellsberg::Phase::Announce: return move + " will win";
      case Ellsberg::Phase::Bet: return move + " urn";
      case Ellsberg::Phase::Fill: return move + " black";
      default: return move + " ball";
    }
  }
  [[nodiscard]] bool conceals(const Position& before) const override {
    return before.turn() == Ellsberg::kHost;
  }
  [[nodiscard]] std::string outcome(const Position& end,
                                    const std::vector<std::string>& names) const override {
    return fmt::format("{} won {} of {}", names[Ellsberg::kBettor],
                       short_text(end.payoffs()[Ellsberg::kBettor]),
                       counted(end.game().rules<Ellsberg>()->rounds, "bet"));
  }
  [[nodiscard]] std::optional<PlayerSummary> summary(const Match& match, int seat) const override {
    if (seat != Ellsberg::kBettor) return std::nullopt;
    const games::Attitude attitude = games::attitude_of(match);
    return PlayerSummary{attitude.headline(), attitude.text()};
  }
  [[nodiscard]] std::string tab_title() const override { return "Belief"; }
  void draw_tab(Ui& ui, Rect area, const Scene& scene) override {
    draw_urn_beliefs(ui, area, *scene.position().game().rules<Ellsberg>(), scene.mind);
  }

 private:
  void draw_table(Ui& ui, Rect area, Scene& scene) {
    const Ellsberg& rules = *scene.position().game().rules<Ellsberg>();
    std::vector<UrnRound> rounds = urn_rounds(scene.positions, scene.moves);
    // A round stays on the table until its ball is out.
    const bool drawing = scene.arrival < 1 && scene.before() &&
                         scene.before()->state<Ellsberg>()->phase == Ellsberg::Phase::Draw;
    if (drawing && !rounds.back().drawn) rounds.pop_back();
    draw_round_track(ui, area.cut_top(26, 6), rounds, rules.rounds);

    const bool announced =
        drawing || scene.position().state<Ellsberg>()->phase != Ellsberg::Phase::Announce;
    if (!announced) rounds.emplace_back();
    const UrnRound& round = rounds.back();
    const std::string banner =
        announced
            ? fmt::format("Round {}: the bet is on {}", rounds.size(), colour_name(round.winning))
            : fmt::format("Round {}: which colour will win?", rounds.size());
    const Rect title = area.cut_top(34, 4);
    const double half = ui.width_of(banner, ui.heading()) / 2;
    ui.label(title.centre() + Point{announced ? 13.0 : 0, 0}, banner, ui.heading());
    if (announced) draw_ball(ui, title.centre() - Point{half + 4, 0}, 10, round.winning);

    draw_footer(ui, area.cut_bottom(92, 10), scene, rounds, drawing);
    for (const Ellsberg::Urn urn : {Ellsberg::Known, Ellsberg::Unknown})
      draw_urn(ui, area.column(urn, 2, 10), scene, round, urn, drawing);
  }

  void draw_urn(Ui& ui, Rect area, Scene& scene, const UrnRound& round, Ellsberg::Urn urn,
                bool drawing) const {
    const Ellsberg& rules = *scene.position().game().rules<Ellsberg>();
    const std::string name = urn == Ellsberg::Known ? "known" : "unknown";
    const bool offered = scene.may_move && scene.position().turn() == Ellsberg::kBettor && !drawing;
    const Touch touch = offered ? scene.offer(ui, area, name) : Touch{};
    const bool lit = touch.hovered || round.urn == urn || scene.spotlight == name;
    ui.fill(area, ui.theme.board, 10);
    if (offered || lit) ui.outline(area, ui.theme.accent.faded(lit ? 1 : 0.35), 10, lit ? 2 : 1);
    area = area.inset(14, 10);

    Rect odds_row = area.cut_bottom(16, 2);
    if (const MoveValue* odds = drawing ? nullptr : scene.odds(name)) {
      ui.text(odds_row.cut_right(40, 2), percent_text(odds->probability), ui.body().bold().right());
      meter(ui, odds_row.band(6), odds->probability, ui.theme.accent, odds->prior);
    }
    const bool filling = scene.invited && scene.position().turn() == Ellsberg::kHost;
    std::optional<int> black;
    if (urn == Ellsberg::Known) black = rules.known;
    if (urn == Ellsberg::Unknown && filling) black = filling_of(rules);
    if (round.urn == urn && round.drawn) black = round.black;
    ui.text(
        area.cut_bottom(18),
        black ? fmt::format("{} black, {} white", *black, rules.balls - *black) : "any mix at all",
        ui.note().centred());
    ui.text(area.cut_bottom(20, 6), capitalised(name), ui.body().bold().centred());

    const Rect glass = area.fit(1, 1.32);
    const Rect inside =
        draw_glass(ui, {glass.x, glass.y + glass.width * 0.2, glass.width, glass.width * 1.12});
    if (black) draw_balls(ui, inside, *black, rules.balls);
    if (!black) ui.label(inside.centre(), "?", {ui.theme.muted, 52, true});
    if (round.urn == urn && round.drawn) {
      const double risen = drawing ? eased(phase(scene.arrival, 0, 0.6)) : 1;
      const double radius = glass.width * (0.04 + 0.05 * risen);
      draw_ball(ui, inside.centre().towards({glass.centre().x, glass.y + radius}, risen), radius,
                *round.drawn);
    }
  }

  void draw_footer(Ui& ui, Rect area, Scene& scene, const std::vector<UrnRound>& rounds,
                   bool drawing) {
    const Ellsberg& rules = *scene.position().game().rules<Ellsberg>();
    const bool hosting = scene.position().turn() == Ellsberg::kHost;
    area = well(ui, area, 12, 10);
    if (hosting && scene.may_move && (scene.invited || !scene.showing_hints))
      return draw_filler(ui, area, scene, rules);
    if (hosting && scene.analysis != nullptr) {
      const auto fillings = io::mapped(scene.analysis->moves, &MoveValue::probability);
      ui.text(area.cut_top(12), "How the host is likely to fill it", ui.caption().centred());
      area.height += 6;
      return draw_fillings(ui, area, fillings);
    }
    const int finished = std::ssize(rounds) - (drawing || !rounds.back().drawn ? 1 : 0);
    if (finished > 0) return draw_last_round(ui, area, rounds[finished - 1], finished, rules.balls);
    area = area.band(34);
    ui.paragraph(area,
                 "The host fills the unknown urn after the bet, and shows it only after the draw.",
                 ui.note().centred());
  }

  [[nodiscard]] int filling_of(const Ellsberg& rules) const {
    return std::lround(filling_share_ * rules.balls);
  }

  void draw_filler(Ui& ui, Rect area, Scene& scene, const Ellsberg& rules) {
    const bool filled = button(ui, "move:fill", area.cut_right(96, 14).band(34), "Fill the urn",
                               ButtonStyle::Primary);
    area = area.band(50);
    Rect row = area.cut_top(24);
    if (const auto typed =
            ui.field("filling value", row.cut_left(54, 8), std::to_string(filling_of(rules)))) {
      scene.complaint = io::refusal_of([&] {
        filling_share_ = static_cast<double>(io::parse_whole(*typed, 0, rules.balls)) / rules.balls;
      });
    }
    ui.text(row, "black balls", ui.body().bold());
    filling_share_ =
        slider(ui, "filling", area, filling_share_, 0, ui.theme.accent).value_or(filling_share_);
    if (!filled) return;
    scene.move_made = std::to_string(filling_of(rules));
    filling_share_ = 0.5;  // Left where it is, the slider would give the filling away.
  }

  double filling_share_ = 0.5;
};

}  // namespace

void add_ellsberg_view(ViewRegistry& views) { views.push_back(view_of<Ellsberg, EllsbergView>()); }

}  // namespace satisfice::gui
