#include "gui/view.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include "gui/views/views.hpp"
#include "tree/tree_game.hpp"

namespace satisfice::gui {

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
