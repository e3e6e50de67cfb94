#include "gui/view.hpp"

#include <fmt/format.h>

#include <utility>

#include "games/backgammon/notation.hpp"
#include "games/backgammon/view_hand.hpp"
#include "games/backgammon/view_model.hpp"
#include "games/backgammon/view_panel.hpp"

namespace satisfice::gui {
namespace {

void draw_roll(const BackgammonBoard& board, const Backgammon::State& state, int faces,
               double arrival) {
  const double rolling = 1 - phase(arrival, 0, 0.7);
  if (rolling == 0) return board.draw_dice(state.player, dice_of(state), 0, 0);
  const int tick = static_cast<int>(arrival * 14);
  board.draw_dice(state.player, {1 + tick % faces, 1 + (tick / 2 + 1) % faces}, 0,
                  0.3 * rolling * std::sin(arrival * 16));
}

/// Shows the last play being made, hop by hop.
void draw_play(const BackgammonBoard& board, const Backgammon& rules, const Scene& scene) {
  Backgammon::State state = *scene.before()->state<Backgammon>();
  const std::vector<Backgammon::Hop> hops = games::hops_of(rules, scene.moves.back());
  board.draw_dice(state.player, dice_of(state), 0, 0);
  if (hops.empty()) return board.draw_checkers(state);
  const double made = scene.arrival * hops.size();
  const auto moving = static_cast<std::size_t>(made);
  for (std::size_t i = 0; i < moving; ++i) rules.hop(state, hops[i]);
  board.draw_hop(state, hops[moving], made - moving);
}

void draw_policy_arrows(Ui& ui, const BackgammonBoard& board, const Backgammon& rules,
                        const Scene& scene) {
  const Backgammon::State& state = *scene.position().state<Backgammon>();
  if (scene.odds(scene.spotlight) != nullptr) {
    Backgammon::State moving = state;
    for (const Backgammon::Hop hop : games::hops_of(rules, scene.spotlight)) {
      board.draw_arrow(moving, hop, ui.theme.accent, 5);
      rules.hop(moving, hop);
    }
    return;
  }
  constexpr std::size_t kMostArrows = 5;
  std::vector<HopChance> chances = hop_chances(rules, *scene.analysis);
  std::erase_if(chances, [](const HopChance& chance) { return chance.probability < 0.05; });
  chances.resize(std::min(chances.size(), kMostArrows));
  std::vector<Point> labels;
  for (const HopChance& chance : chances) {
    const Colour colour = ui.theme.accent.faded(0.45 + 0.5 * chance.probability);
    labels.push_back(board.clear_of_dice(
        board.draw_arrow(state, chance.hop, colour, 1.5 + 5 * chance.probability)));
  }
  for (std::size_t i = 0; i < labels.size(); ++i) {
    const auto hides = [&](Point other) { return Rect::around(other, 76, 38).contains(labels[i]); };
    if (std::none_of(labels.begin(), labels.begin() + i, hides)) {
      badge(ui, labels[i], percent_text(chances[i].probability), ui.theme.accent);
      ui.explain("hop:" + std::to_string(i + 1), Rect::around(labels[i], 44, 20),
                 "How often the agent's play would move a checker this way");
    }
  }
}

/// The step of the last play made, if there has been one.
std::optional<std::size_t> last_play(const Scene& scene) {
  for (std::size_t step = scene.moves.size(); step-- > 0;) {
    if (scene.positions[step].state<Backgammon>()->high != 0) return step;
  }
  return std::nullopt;
}

/// Its dice, dimmed; an outline where each checker stood; and a dot on each that moved.
void draw_traces(Ui& ui, const BackgammonBoard& board, const Backgammon& rules, const Scene& scene,
                 std::size_t step) {
  const Backgammon::State& before = *scene.positions[step].state<Backgammon>();
  const Backgammon::Side& was = before.sides[before.player];
  const Backgammon::Side& now = scene.position().state<Backgammon>()->sides[before.player];
  board.draw_dice(before.player, {before.high, before.low}, 0, 0, 0.7);
  for (int point = 0; point <= rules.bar(); ++point) {
    const int count = std::max(was[point], now[point]);
    for (int i = std::min(was[point], now[point]); i < count; ++i) {
      const Point centre = board.slot(before.player, point, i, count);
      if (i < now[point]) ui.disc(centre, board.radius() * 0.22, ui.theme.third);
      if (i >= now[point]) ui.ring(centre, board.radius() * 0.8, ui.theme.third.faded(0.8), 1.5);
    }
  }
}

void draw_score(Ui& ui, Rect row, const Scene& scene) {
  const games::Cube& cube = scene.position().state<Backgammon>()->cube;
  const int near = scene.near_seat;
  ui.text(row,
          fmt::format("{} {}–{} {}, playing to {}{}", scene.names[near], cube.score(near),
                      cube.score(near ^ 1), scene.names[near ^ 1], cube.length,
                      cube.is_crawford_game ? ". Crawford game" : ""),
          ui.body().bold().centred());
}

/// Cuts them from the right of `row`.
void offer_cube_moves(Ui& ui, Rect& row, Scene& scene) {
  const bool is_offered =
      scene.position().state<Backgammon>()->cube.phase == games::Cube::Phase::Offered;
  const double width = scene.analysis != nullptr ? 112 : 84;
  const std::string plays_on = is_offered ? "take" : "roll";
  const std::string other = is_offered ? "drop" : "double";
  scene.offer_button(ui, row.cut_right(width, 6), plays_on, capitalised(plays_on),
                     ButtonStyle::Primary);
  scene.offer_button(ui, row.cut_right(width, 6), other, capitalised(other));
  if (!is_offered && ui.pressed("enter")) scene.move_made = plays_on;
}

class BackgammonView : public View {
 public:
  explicit BackgammonView(bool has_cube) : has_cube_(has_cube) {}

  void draw(Ui& ui, Rect area, Scene& scene) override {
    const Backgammon& rules = *scene.position().game().rules<Backgammon>();
    const Backgammon::State& state = *scene.position().state<Backgammon>();
    Rect footer = scene.preview ? Rect{} : area.cut_bottom(34, 8);
    if (state.cube.length > 0 && !scene.preview) draw_score(ui, area.cut_top(20, 4), scene);
    const BackgammonBoard board(ui, area, rules, scene.near_seat);
    const bool just_played = scene.before() && scene.before()->state<Backgammon>()->high != 0;
    const bool made_by_hand =
        just_played && confirmed_ && same_moment(*confirmed_, *scene.before());
    const bool rolling = !just_played && scene.arrival < 0.7;
    follow(scene, rules);

    board.draw_frame();
    board.draw_cube(state);
    const std::optional<std::size_t> last = last_play(scene);
    if (just_played && scene.arrival < 1 && !made_by_hand) {
      draw_play(board, rules, scene);
    } else {
      if (scene.may_move && !rolling && hand_) {
        hand_->draw(ui, board, scene.invited);
        if (scene.invited || hand_->begun() || hand_->play().finished())
          scene.move_made = hand_->draw_buttons(ui, footer);
      } else {
        board.draw_checkers(state);
        draw_roll(board, state, rules.setup().faces, state.high == 0 ? 1 : scene.arrival);
      }
      if (scene.may_move && Backgammon::is_cube_decision(state))
        offer_cube_moves(ui, footer, scene);
      if (last) draw_traces(ui, board, rules, scene, *last);
      if (scene.analysis != nullptr && state.high != 0 && !rolling && !(hand_ && hand_->begun()))
        draw_policy_arrows(ui, board, rules, scene);
    }
    if (!scene.preview) draw_footer(ui, footer, scene, last);
    if (scene.move_made) confirmed_ = std::exchange(rolled_, std::nullopt);
  }

  [[nodiscard]] std::string prompt(const Position& position) const override {
    const games::Cube& cube = position.state<Backgammon>()->cube;
    if (cube.phase == games::Cube::Phase::Deciding) return "Roll, or double the stakes first.";
    if (cube.phase == games::Cube::Phase::Offered)
      return fmt::format("Take, and play on for {}; or drop, and lose {}.", 2 * cube.value(),
                         cube.value());
    if (!hand_ || !hand_->play().finished())
      return "Drag a ringed checker, or click it and then its point.";
    return hand_->begun() ? "Confirm the play, or take it back." : "You cannot move.";
  }
  [[nodiscard]] std::string chance_words(const Position& /*position*/,
                                         const std::string& mover) const override {
    return mover + " to roll";
  }
  [[nodiscard]] std::string describe(const Position& position,
                                     const std::string& move) const override {
    if (position.turn() == kChance) return fmt::format("roll {}-{}", move.front(), move.back());
    if (position.state<Backgammon>()->high == 0) return move == "roll" ? "no double" : move;
    return games::short_play(*position.game().rules<Backgammon>(), *position.state<Backgammon>(),
                             move);
  }
  [[nodiscard]] Colour colour(const Theme& theme, int seat) const override {
    return (seat == 0 ? theme.light_piece : theme.dark_piece).towards(theme.neutral, 0.2);
  }
  [[nodiscard]] std::string outcome(const Position& end,
                                    const std::vector<std::string>& names) const override {
    const Backgammon::State& state = *end.state<Backgammon>();
    const int multiple = end.game().rules<Backgammon>()->multiple_lost(state, state.player);
    return wins_words(names[state.player ^ 1]) +
           std::array{"", " a gammon", " a backgammon"}[multiple - 1];
  }
  [[nodiscard]] std::optional<double> winning_chances(const Position& position,
                                                      double value) const override {
    return has_cube_ ? std::nullopt : std::optional(chances_from_equity(position, value));
  }
  [[nodiscard]] std::unique_ptr<Editor> editor(const Position& from) const override {
    return make_checkers_editor(from);
  }
  [[nodiscard]] std::string foreign_ending() const override { return ".mat"; }
  [[nodiscard]] std::string tab_title() const override { return has_cube_ ? "Cube" : "Rollout"; }
  void draw_tab(Ui& ui, Rect area, const Scene& scene) override {
    panel_.draw(ui, area, scene, *this);
  }

 private:
  /// Keeps the play in hand for as long as it is the same person's same turn.
  void follow(const Scene& scene, const Backgammon& rules) {
    if (rolled_ && same_moment(*rolled_, scene.position())) return;
    hand_.reset();
    rolled_.reset();
    if (!scene.may_move || scene.position().state<Backgammon>()->high == 0) return;
    rolled_ = scene.position();
    hand_.emplace(rules, *rolled_->state<Backgammon>());
  }

  void draw_footer(Ui& ui, Rect area, const Scene& scene, std::optional<std::size_t> last) const {
    const Backgammon& rules = *scene.position().game().rules<Backgammon>();
    if (last) {
      const Position& before = scene.positions[*last];
      const Backgammon::State& rolled = *before.state<Backgammon>();
      ui.text(area.cut_top(17),
              fmt::format("{} rolled {}-{}: {}, by {}'s numbers", scene.names[rolled.player],
                          rolled.high, rolled.low, describe(before, scene.moves[*last]),
                          rolled.player == 0 ? "White" : "Black"),
              ui.note().in(ui.theme.text));
    }
    const auto& sides =
        (hand_ ? hand_->play().board() : *scene.position().state<Backgammon>()).sides;
    ui.text(area,
            fmt::format("Pips: White {}, Black {}", rules.pips(sides[0]), rules.pips(sides[1])),
            ui.note());
  }

  bool has_cube_;
  BackgammonPanel panel_;
  std::optional<Position> rolled_;     ///< The position that `hand_` began from.
  std::optional<Position> confirmed_;  ///< The last one that the person played from.
  std::optional<BackgammonHand> hand_;
};

}  // namespace

void add_backgammon_view(ViewRegistry& views) {
  views.emplace_back([](const Game& game) -> std::unique_ptr<View> {
    if (game.rules<Backgammon>() == nullptr) return nullptr;
    return std::make_unique<BackgammonView>(game.facts().has_cube);
  });
}

}  // namespace satisfice::gui
