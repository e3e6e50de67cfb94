#include "gui/view.hpp"

#include <fmt/format.h>

#include <utility>

#include "games/backgammon/notation.hpp"
#include "games/backgammon/partial_play.hpp"
#include "games/backgammon/view_board.hpp"
#include "games/backgammon/view_model.hpp"

namespace satisfice::gui {
namespace {

std::vector<int> dice_of(const Backgammon::State& state) {
  if (state.high == 0) return {};
  return state.high == state.low ? std::vector<int>(4, state.high)
                                 : std::vector<int>{state.high, state.low};
}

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
  const std::vector<Backgammon::Hop> hops = hops_of(*scene.before(), scene.moves.back());
  board.draw_frame(state.player);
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
  if (find_move(*scene.analysis, scene.spotlight) != nullptr) {
    Backgammon::State moving = state;
    for (const Backgammon::Hop hop : hops_of(scene.position(), scene.spotlight)) {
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
    labels.push_back(board.draw_arrow(state, chance.hop, colour, 1.5 + 5 * chance.probability));
  }
  for (std::size_t i = 0; i < labels.size(); ++i) {
    const auto hides = [&](Point other) { return Rect::around(other, 76, 38).contains(labels[i]); };
    if (std::none_of(labels.begin(), labels.begin() + i, hides)) {
      badge(ui, labels[i], percent_text(chances[i].probability), ui.theme.accent);
    }
  }
}

class BackgammonView : public View {
 public:
  Gesture draw(Ui& ui, Rect area, const Scene& scene) override {
    const Backgammon& rules = *scene.position().game().rules<Backgammon>();
    const Backgammon::State& state = *scene.position().state<Backgammon>();
    Rect footer = scene.preview ? Rect{} : area.cut_bottom(32, 8);
    const BackgammonBoard board(ui, area, rules, scene.near_seat);
    const bool just_played = scene.before() && scene.before()->turn() >= 0;
    const bool made_by_hand =
        just_played && confirmed_ && same_moment(*confirmed_, *scene.before());
    const bool rolling = !just_played && scene.arrival < 0.7;
    follow(scene, rules);

    Gesture gesture;
    if (just_played && scene.arrival < 1 && !made_by_hand) {
      draw_play(board, rules, scene);
    } else if (scene.may_move && !rolling) {
      gesture = draw_buttons(ui, footer, rules);
      draw_own_play(ui, board, scene, rules);
    } else {
      board.draw_frame(just_played ? state.player ^ 1 : state.player);
      board.draw_checkers(state);
      draw_roll(board, state, rules.setup().faces, state.high == 0 ? 1 : scene.arrival);
      if (scene.analysis != nullptr && state.high != 0 && !rolling)
        draw_policy_arrows(ui, board, rules, scene);
    }
    const Backgammon::State& counted = play_ ? play_->board() : state;
    const int white = rules.pips(counted.sides[0]);
    const int black = rules.pips(counted.sides[1]);
    ui.text(footer,
            footer.width > 160 ? fmt::format("Pips: White {}, Black {}", white, black)
                               : fmt::format("Pips: {} to {}", white, black),
            ui.note());
    return gesture;
  }

  [[nodiscard]] std::string prompt(const Position& /*position*/) const override {
    if (!play_ || !play_->finished()) return "Click a ringed checker, then where it should go.";
    return play_->hops().empty() ? "You cannot move." : "Confirm the play, or take it back.";
  }
  [[nodiscard]] std::string describe(const Position& position,
                                     const std::string& move) const override {
    return position.turn() == kChance ? fmt::format("roll {}-{}", move.front(), move.back()) : move;
  }
  [[nodiscard]] Colour colour(const Theme& theme, int seat) const override {
    return (seat == 0 ? theme.light_piece : theme.dark_piece).towards(theme.neutral, 0.2);
  }

 private:
  /// Keeps the play in hand for as long as it is the same person's same turn.
  void follow(const Scene& scene, const Backgammon& rules) {
    if (rolled_ && same_moment(*rolled_, scene.position())) return;
    play_.reset();
    rolled_.reset();
    lifted_.reset();
    if (!scene.may_move) return;
    rolled_ = scene.position();
    play_.emplace(rules, *rolled_->state<Backgammon>());
  }

  Gesture draw_buttons(Ui& ui, Rect& row, const Backgammon& rules) {
    const std::optional<Backgammon::Move> finished = play_->finished();
    const bool begun = !play_->hops().empty();
    const bool confirmed =
        button(ui, "move:confirm", row.cut_right(84, 6), finished && !begun ? "Pass" : "Confirm",
               enabled_if(finished.has_value(), Look::Primary), "Enter");
    if (button(ui, "take back", row.cut_right(84, 6), "Take back", enabled_if(begun),
               "Backspace") ||
        (begun && (ui.pressed("backspace") || ui.pressed("u")))) {
      play_->undo();
      lifted_.reset();
      hopped_ = -1;
      return {};
    }
    if (!finished || !(confirmed || ui.pressed("enter"))) return {};
    Gesture gesture{rules.name(*rolled_->state<Backgammon>(), *finished)};
    confirmed_ = std::exchange(rolled_, std::nullopt);
    return gesture;
  }

  void draw_own_play(Ui& ui, const BackgammonBoard& board, const Scene& scene,
                     const Backgammon& rules) {
    const Backgammon::State& state = play_->board();
    board.draw_frame(state.player);
    const double progress = play_->hops().empty() ? 1 : phase(ui.now() - hopped_, 0, 0.18);
    if (progress < 1) {
      board.draw_hop(before_hop_, play_->hops().back(), progress);
      ui.animate();
    } else {
      board.draw_checkers(state);
    }
    std::vector<int> dice = dice_of(*scene.position().state<Backgammon>());
    const std::size_t spent = dice.size() - play_->dice().size();
    if (spent == 1 && dice.front() == play_->dice().front()) std::swap(dice.front(), dice.back());
    board.draw_dice(state.player, dice, spent, 0);
    offer_hops(ui, board, rules);
    if (scene.analysis != nullptr && play_->hops().empty() && !lifted_) {
      draw_policy_arrows(ui, board, rules, scene);
    }
  }

  void offer_hops(Ui& ui, const BackgammonBoard& board, const Backgammon& rules) {
    const Backgammon::State state = play_->board();
    const std::vector<Backgammon::Hop> hops = play_->next_hops();
    for (int point = 0; point <= rules.bar(); ++point) {
      const Backgammon::Hop hop{lifted_.value_or(0), static_cast<std::uint8_t>(point)};
      const bool target = std::ranges::count(hops, hop) > 0;
      if (!target && std::ranges::count(hops, point, &Backgammon::Hop::from) == 0) continue;
      const Rect lane = board.lane(state.player, point);
      const Touch touch = ui.touch(
          (target ? "to:" : "from:") + games::point_text(point, rules.setup().points), lane);
      if (touch.hovered) ui.fill(lane, ui.theme.accent.faded(0.12), 6);
      const Point centre = target ? board.landing(state, point) : board.top(state, point);
      if (target || lifted_ == point)
        ui.disc(centre, board.radius(), ui.theme.accent.faded(target ? 0.35 : 0.6));
      if (target || !lifted_ || lifted_ == point)
        ui.ring(centre, board.radius() + 0.5, ui.theme.accent, 3.5);
      if (!touch.clicked) continue;
      if (target) {
        before_hop_ = state;
        hopped_ = ui.now();
        play_->make(hop);
      }
      lifted_ = target || lifted_ == point ? std::nullopt : std::optional(hop.to);
      return;
    }
  }

  std::optional<Position> rolled_;     ///< The position that `play_` began from.
  std::optional<Position> confirmed_;  ///< The last one that the person played from.
  std::optional<games::PartialPlay> play_;
  std::optional<std::uint8_t> lifted_;  ///< The point whose checker is about to move.
  Backgammon::State before_hop_;
  double hopped_ = -1;
};

}  // namespace

void add_backgammon_view(ViewRegistry& views) {
  views.push_back(view_of<Backgammon, BackgammonView>());
}

}  // namespace satisfice::gui
