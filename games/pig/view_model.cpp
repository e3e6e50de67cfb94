#include "games/pig/view_model.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "gui/model/analysis/live_analysis.hpp"

namespace satisfice::gui {

void RollCurve::ask(const PositionAndMind& question) {
  const Game game = question.position.game();
  const Pig::State& state = *question.position.state<Pig>();
  const std::string scores =
      fmt::format("{}/{}/", state.scores[state.player], state.scores[state.player ^ 1]);

  const int largest = std::min(kLargestPot, game.rules<Pig>()->goal - state.scores[state.player]);
  follow({scores, question.mind}, [=](const Job& job, const auto& inputs) {
    Search search(game, inputs.second, job.options());
    std::vector<double> rolling;
    for (int pot = 0; pot <= largest; ++pot) {
      const Analysis analysis = search.solve(game.position(scores + std::to_string(pot)));
      rolling.push_back(find_move(analysis, "roll")->probability);
    }
    return rolling;
  });
}

std::optional<int> RollCurve::holds_at() const {
  const auto found =
      std::ranges::find_if(result_, [](double chance) { return chance < 0.5 - 1e-9; });
  return found == result_.end() ? std::nullopt : std::optional<int>(found - result_.begin());
}

}  // namespace satisfice::gui
