#include "gui/view.hpp"

#include <fmt/format.h>

#include "games/poker/rules.hpp"

namespace satisfice::gui {
namespace {

using games::Poker;

constexpr Colour kRedSuit{0.76F, 0.16F, 0.16F};

void draw_card(Ui& ui, Point centre, std::optional<Poker::Move> face) {
  const Rect card = Rect::around(centre, 66, 92);
  ui.fill(card.moved({0, 3}), kBlack.faded(0.25), 8);
  ui.fill(card, kWhite, 8);
  if (!face) {
    ui.fill(card.inset(5), ui.theme.frame, 5);
    return ui.outline(card.inset(12), kWhite.faded(0.4), 3);
  }
  const Colour ink = *face == Poker::Queen ? kRedSuit : kBlack.towards(kWhite, 0.12);
  ui.label(centre, Poker::name({}, *face), TextStyle{ink, 40, true});
  ui.label(card.at(0, 0) + Point{11, 13}, Poker::name({}, *face), TextStyle{ink, 12, true});
}

void draw_chips(Ui& ui, Point foot, int count, Colour colour) {
  for (int chip = 0; chip < count; ++chip) {
    const Rect side = Rect::around(foot - Point{0, 4.0 * chip}, 30, 9);
    ui.fill(side, colour, 4.5);
    ui.outline(side, kBlack.faded(0.35), 4.5);
  }
  ui.label(foot + Point{0, 18}, counted(count, "chip"), ui.note().in(ui.theme.text));
}

/// The moves that both players have seen.
std::string public_part(const Poker::State& state) {
  const std::string seen = Poker::sees(state, 0);
  return seen.substr(std::min(seen.size(), seen.find(' ')));
}

class PokerView : public View {
 public:
  void draw(Ui& ui, Rect area, Scene& scene) override {
    const Poker::State& state = *scene.position().state<Poker>();
    const Rect buttons = scene.preview ? Rect{} : area.cut_bottom(40, 10);
    ui.zoomed(area, {460, 400}, [&](Rect canvas) {
      const Rect table = Rect::around(canvas.centre(), std::min(canvas.width, 620.0) - 8, 392);
      ui.fill(table, ui.theme.frame, 150);
      ui.fill(table.inset(10), ui.theme.board.towards(ui.theme.accent, 0.16), 140);
      for (int seat = 0; seat < 2; ++seat) {
        const double way = seat == scene.near_seat ? 1 : -1;
        const Point hand = table.centre() + Point{0, way * 122};
        const bool face_up = scene.viewer.value_or(seat) == seat;
        if (state.dealt > seat)
          draw_card(ui, hand, face_up ? std::optional(state.cards[seat]) : std::nullopt);
        draw_chips(ui, hand + Point{92, 8}, state.staked[seat], ui.theme.player(seat));
        if (!scene.preview)
          ui.text(Rect::around(hand - Point{106, 0}, 110, 20), scene.names[seat],
                  ui.body().bold().right());
      }
      if (state.dealt > Poker::kBoard) draw_card(ui, table.centre(), state.cards[Poker::kBoard]);
      ui.label(table.centre() + Point{112, 0},
               fmt::format("Pot {}", state.staked[0] + state.staked[1]), ui.heading());
      if (state.length > 0 && state.shown[state.length - 1] >= Poker::kRanks) {
        const int last = (state.acted + 1) % 2;
        badge(ui, table.centre() + Point{-112, last == scene.near_seat ? 46.0 : -46.0},
              capitalised(Poker::name(state, state.shown[state.length - 1])), ui.theme.player(last),
              14);
      }
    });
    scene.offer_buttons(ui, buttons, [&](const std::string& move) {
      const int seat = scene.position().turn();
      const int paid =
          scene.position().after(move).state<Poker>()->staked[seat] - state.staked[seat];
      return capitalised(move) + (paid > 0 ? fmt::format(" {}", paid) : "");
    });
  }

  [[nodiscard]] bool pays_in_chips() const override { return true; }
  [[nodiscard]] std::string prompt(const Position& position) const override {
    return position.state<Poker>()->bets == 0 ? "Check, or bet." : "There is a bet to answer.";
  }
  [[nodiscard]] std::string chance_words(const Position& /*position*/,
                                         const std::string& /*mover*/) const override {
    return "A card is dealt";
  }
  [[nodiscard]] std::string describe(const Position& position,
                                     const std::string& move) const override {
    if (position.turn() != kChance) return move;
    return std::array{"first card: ", "second card: ", "board: "}[position.state<Poker>()->dealt] +
           move;
  }
  [[nodiscard]] std::string outcome(const Position& end,
                                    const std::vector<std::string>& names) const override {
    const int winner = winner_of(end.payoffs());
    return winner < 0 ? "The pot is shared"
                      : wins_words(names[winner]) + ' ' +
                            counted(std::lround(end.payoffs()[winner]), "chip");
  }

  /// Its last decision and its next ones, for each card that it might hold.
  [[nodiscard]] std::vector<SetGroup> plan_groups(const Scene& scene, const Plan& plan,
                                                  int seat) const override {
    std::vector<SetGroup> found;
    const auto add = [&](const std::string& title, const std::string& betting) {
      SetGroup group{title};
      for (const std::string card : {"J", "Q", "K"}) {
        for (const SetPolicy& set : plan.sets) {
          if (set.player == seat && set.name == card + betting) group.sets.emplace_back(card, &set);
        }
      }
      if (!group.sets.empty()) found.push_back(std::move(group));
    };
    const Position& now = scene.position();
    for (std::size_t step = scene.moves.size();
         step-- > 0 && found.empty() && now.turn() != seat;) {
      if (scene.positions[step].turn() == seat)
        add("When it chose to " + scene.moves[step],
            public_part(*scene.positions[step].state<Poker>()));
    }
    const std::string betting = public_part(*now.state<Poker>());
    if (now.state<Poker>()->dealt < 2 || now.turn() == seat) add("Now", betting);
    if (now.turn() == 1 - seat) {
      for (const Choice& choice : now.moves())
        add("After a " + choice.move, betting + ' ' + choice.move);
    }
    return found;
  }
  [[nodiscard]] std::string secret_in(const std::vector<std::string>& moves,
                                      int player) const override {
    return moves[1 - player];
  }
};

}  // namespace

void add_poker_view(ViewRegistry& views) { views.push_back(view_of<Poker, PokerView>()); }

}  // namespace satisfice::gui
