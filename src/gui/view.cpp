#include "gui/view.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "tree/tree_game.hpp"

namespace satisfice::gui {

void Scene::add_move(const std::string& move) {
  positions.push_back(position().after(move));
  moves.push_back(move);
}

Touch Scene::offer(Ui& ui, Rect area, const std::string& move) {
  const Touch touch = may_move ? ui.touch("move:" + move, area) : Touch{};
  if (touch.clicked) move_made = move;
  return touch;
}

void Scene::offer_button(Ui& ui, Rect area, const std::string& move, const std::string& words,
                         ButtonStyle style) {
  const std::string percent =
      odds(move) != nullptr ? "   " + percent_text(odds(move)->probability) : "";
  if (button(ui, "move:" + move, area, words + percent, enabled_if(may_move, style)))
    move_made = move;
  if (move == spotlight) ui.outline(area, ui.theme.accent, 6, 2);
}

void Scene::offer_buttons(Ui& ui, Rect area,
                          const std::function<std::string(const std::string&)>& words) {
  if (!may_move) return;
  const std::vector<Choice> choices = position().moves();
  const int count = static_cast<int>(choices.size());
  const Point size{std::clamp(area.width - 10, 90.0 * count, 140.0 * count), 36};
  area.cut_left(std::max(0.0, (area.width - size.x) / 2));
  ui.pan("choices", area, size, [&](Rect row) {
    for (int i = 0; i < count; ++i) {
      const std::string& move = choices[i].move;
      offer_button(ui, row.column(i, count, 6), move, words(move));
    }
  });
}

std::optional<double> View::winning_chances(const Position& position, double value) const {
  const Game& game = position.game();
  if (game.players() != 2 || tree::tree_of(game) != nullptr) return std::nullopt;
  const Range stakes = internal::payoff_range(game.start(), 0);
  if (stakes.low != -1 || stakes.high != 1) return std::nullopt;
  return std::clamp((1 + value) / 2, 0.0, 1.0);
}

std::vector<SetGroup> View::plan_groups(const Scene& /*scene*/, const Plan& plan, int seat) const {
  SetGroup all{""};
  for (const SetPolicy& set : plan.sets) {
    if (set.player == seat) all.sets.emplace_back(set.name, &set);
  }
  return {all};
}

std::string View::secret_in(const std::vector<std::string>& moves, int /*player*/) const {
  return fmt::format("{}", fmt::join(moves, ", "));
}

std::unique_ptr<View> make_view(const Game& game) {
  for (const ViewMaker& maker : builtin_views()) {
    if (std::unique_ptr<View> view = maker(game)) return view;
  }
  return tree::tree_of(game) != nullptr ? make_tree_view() : make_text_view();
}

}  // namespace satisfice::gui
