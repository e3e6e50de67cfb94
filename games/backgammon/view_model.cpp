#include "games/backgammon/view_model.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

#include "games/backgammon/notation.hpp"
#include "gui/model/review/review_cache.hpp"
#include "io/words.hpp"
#include "model/model.hpp"

namespace satisfice::gui {

std::vector<HopChance> hop_chances(const Backgammon& rules, const Analysis& analysis) {
  std::map<std::string, double> by_name;
  for (const MoveValue& play : analysis.moves) {
    const std::vector<std::string> words = io::split(play.move, ' ');
    for (const std::string& hop : std::set(words.begin(), words.end()))
      by_name[hop] += play.probability;
  }
  std::vector<HopChance> chances;
  for (const auto& [name, probability] : by_name) {
    for (const Backgammon::Hop hop : games::hops_of(rules, name))
      chances.push_back({hop, probability});
  }
  std::ranges::stable_sort(chances, std::greater{}, &HopChance::probability);
  return chances;
}

double chances_from_equity(const Position& position, double equity) {
  // While gammons are in the air, equity grows faster than chances do. docs/review.md has the fit.
  constexpr double kSlope = 1.8;
  const Backgammon& rules = *position.game().rules<Backgammon>();
  const auto& sides = position.state<Backgammon>()->sides;
  const bool contact = rules.in_contact(*position.state<Backgammon>());
  const bool gammonless = sides[0][Backgammon::kOff] > 0 && sides[1][Backgammon::kOff] > 0;
  return contact && !gammonless ? 1 / (1 + std::exp(-kSlope * equity))
                                : std::clamp((1 + equity) / 2, 0.0, 1.0);
}

std::optional<games::Chances> cubeless_chances(const Position& position) {
  const Game& game = position.game();
  const internal::Model* model = internal::Models::find(Estimator::learned(game), game);
  if (model == nullptr) return std::nullopt;
  Features features;
  game.rules<Backgammon>()->features(*position.state<Backgammon>(), features);
  return game.rules<Backgammon>()->chances(*position.state<Backgammon>(),
                                           model->evaluate(features));
}

void LiveCubeDecision::ask(const Position& deciding) {
  follow_afresh({deciding}, [](const Job& job, const PositionInput& input) {
    return job.kept<KeptReviewer>().of(input.position.game(), job).cube_outlooks(input.position);
  });
}

std::string cube_verdict(const std::vector<Outlook>& outlooks) {
  const double waiting = outlooks[0].value;
  const bool takes = outlooks[1].value < outlooks[2].value;
  const char* offer = std::min(outlooks[1].value, outlooks[2].value) > waiting ? "Double"
                      : takes                                                  ? "No double"
                              : "Too good to double";
  return std::string(offer) + (takes ? ", take" : ", drop");
}

void LiveRollout::ask(const Position& position, int games) {
  follow_afresh({{position}, games}, [](const Job& job, const auto& inputs) {
    return roll_out(inputs.first.position, {.games = inputs.second, .search = job.options()});
  });
}

}  // namespace satisfice::gui
