#include "gui/view.hpp"

#include "games/connect4/rules.hpp"

namespace satisfice::gui {
namespace {

using games::Connect4;

constexpr Colour kRack{0.14F, 0.33F, 0.66F};
// Far apart in lightness as well as in hue.
constexpr Colour kRedDisc{0.85F, 0.25F, 0.17F};
constexpr Colour kYellowDisc{0.98F, 0.82F, 0.27F};

class Connect4View : public View {
 public:
  void draw(Ui& ui, Rect area, Scene& scene) override {
    // The bars above the rack take what height is spare.
    const double spare =
        area.height / area.width * (Connect4::kColumns + 0.3) - Connect4::kRows - 0.7;
    const double bars = scene.showing_hints ? std::clamp(spare, 1.4, 2.4) : 0.6;
    Rect whole = area.fit(Connect4::kColumns + 0.3, Connect4::kRows + 0.7 + bars);
    unit_ = whole.width / (Connect4::kColumns + 0.3);
    const Rect above = whole.cut_top(bars * unit_).inset(0.15 * unit_, 0);
    const Rect numbers = whole.cut_bottom(0.4 * unit_).inset(0.15 * unit_, 0);
    ui.fill(whole, kRack, unit_ * 0.25);
    holes_ = whole.inset(0.15 * unit_);

    const Connect4::State& state = *scene.position().state<Connect4>();
    for (int column = 0; column < Connect4::kColumns; ++column) {
      ui.label(numbers.column(column, Connect4::kColumns).centre(), std::to_string(column + 1),
               ui.caption());
      draw_column(ui, scene, state, column, above.column(column, Connect4::kColumns));
    }
    draw_discs(ui, scene, state);
    if (state.won && scene.arrival == 1) ring_fours(ui, state);
  }

  [[nodiscard]] std::string prompt(const Position& /*position*/) const override {
    return "Click a column, or press its number.";
  }
  [[nodiscard]] std::string describe(const Position& /*position*/,
                                     const std::string& move) const override {
    return "column " + move;
  }
  [[nodiscard]] Colour colour(const Theme& /*theme*/, int seat) const override {
    return seat == 0 ? kRedDisc : kYellowDisc;
  }

 private:
  [[nodiscard]] Point hole(int column, double row) const {
    return holes_.at((column + 0.5) / Connect4::kColumns, 1 - (row + 0.5) / Connect4::kRows);
  }

  static int height(const Connect4::State& state, int column) {
    int row = 0;
    while (row < Connect4::kRows && Connect4::owner(state, column, row) >= 0) ++row;
    return row;
  }

  void draw_column(Ui& ui, Scene& scene, const Connect4::State& state, int column,
                   Rect above) const {
    const std::string name = std::to_string(column + 1);
    const Rect shaft = holes_.column(column, Connect4::kColumns);
    const int landing = height(state, column);
    const bool open = landing < Connect4::kRows;
    const Touch touch =
        open ? scene.offer(ui, {shaft.x, above.y, shaft.width, shaft.bottom() - above.y}, name)
             : Touch{};
    const bool lit = touch.hovered || scene.spotlight == name;
    if (lit) ui.fill(shaft, kWhite.faded(0.14), unit_ / 2);
    for (int row = 0; row < Connect4::kRows; ++row)
      ui.disc(hole(column, row), unit_ * 0.4, ui.theme.panel);
    const Colour own = colour(ui.theme, state.count & 1);
    if (lit) ui.disc(hole(column, landing), unit_ * 0.4, own.faded(0.45));
    if (open && scene.invited) ui.ring(hole(column, landing), unit_ * 0.1, ui.theme.accent, 2);

    if (const MoveValue* odds = scene.odds(name)) {
      above.cut_bottom(4);
      const double room = above.height - 18;
      const Rect bar =
          above.inset(unit_ * 0.22, 0).cut_bottom(std::max(1.0, room * odds->probability));
      ui.fill(bar, ui.theme.accent, 3);
      const double prior = above.bottom() - room * odds->prior;
      ui.line({bar.x - 3, prior}, {bar.right() + 3, prior}, ui.theme.neutral);
      ui.label({bar.centre().x, std::min(bar.y, prior) - 10}, percent_text(odds->probability),
               ui.body().bold());
    }
  }

  void draw_discs(Ui& ui, const Scene& scene, const Connect4::State& state) const {
    const int last = scene.moves.empty() ? -1 : std::stoi(scene.moves.back()) - 1;
    for (int column = 0; column < Connect4::kColumns; ++column) {
      const int count = height(state, column);
      for (int row = 0; row < count; ++row) {
        const bool latest = column == last && row == count - 1;
        const double fall = latest ? std::pow(phase(scene.arrival, 0, 0.7), 2) : 1;
        const Point centre = hole(column, Connect4::kRows).towards(hole(column, row), fall);
        const Colour own = colour(ui.theme, Connect4::owner(state, column, row));
        draw_piece(ui, centre, unit_ * 0.41, own);
        if (latest) ui.disc(centre, unit_ * 0.07, ink_on(own).faded(0.8));
      }
    }
  }

  void ring_fours(Ui& ui, const Connect4::State& state) const {
    const auto winners = [&](int column, int row) {
      return column < Connect4::kColumns && row >= 0 && row < Connect4::kRows &&
             Connect4::owner(state, column, row) == ((state.count & 1) ^ 1);
    };
    for (int cell = 0; cell < Connect4::kColumns * Connect4::kRows; ++cell) {
      const int column = cell / Connect4::kRows;
      const int row = cell % Connect4::kRows;
      for (const auto& [across, up] : {std::pair(1, 0), {0, 1}, {1, 1}, {1, -1}}) {
        int run = 0;
        while (run < 4 && winners(column + run * across, row + run * up)) ++run;
        for (int i = 0; i < run && run == 4; ++i) {
          ui.ring(hole(column + i * across, row + i * up), unit_ * 0.42, kWhite, unit_ * 0.07);
        }
      }
    }
  }

  Rect holes_;
  double unit_ = 0;
};

}  // namespace

void add_connect4_view(ViewRegistry& views) { views.push_back(view_of<Connect4, Connect4View>()); }

}  // namespace satisfice::gui
