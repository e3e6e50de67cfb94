#include "fit/choices.hpp"

#include <algorithm>
#include <map>

#include "game/any_rules.hpp"
#include "search/tree_queries.hpp"

namespace satisfice {

Chooser holder_of(const Record& record, int seat) {
  const auto drawn_here = [&](const Step& step) { return step.player == seat && step.mind; };
  return record.seats[seat].agent && std::ranges::any_of(record.steps, drawn_here)
             ? Chooser::Sampler
             : Chooser::Other;
}

std::vector<Observation> observations(const Match& match, int seat, Chooser chooser) {
  const std::vector<Step>& steps = match.record().steps;
  const bool by_sampler = chooser == Chooser::Sampler;
  std::vector<Observation> observed;
  for (std::size_t i = match.record().copied_steps; i < steps.size(); ++i) {
    const Position& position = match.positions()[i];
    if (position.turn() != seat || steps[i].mind.has_value() != by_sampler) continue;
    // People seldom even think of doubling, so a uniform prior would misread their cube decisions.
    if (position.move_count() > 1 && !internal::is_cube_decision(position))
      observed.push_back({position, position.spell(steps[i].move), steps[i].mind, i + 1});
  }
  return observed;
}

Choices::Choices(std::span<const Observation> observed, std::optional<Estimator> estimate,
                 std::optional<Prior> prior) {
  std::map<std::pair<const void*, std::string>, std::size_t> places;
  std::vector<std::vector<std::size_t>> seen_in;
  for (const Observation& seen : observed) {
    const Situation own{seen.position,
                        estimate    ? *estimate
                        : seen.mind ? seen.mind->estimate
                                    : Estimator::learned(seen.position.game()),
                        prior.value_or(seen.mind ? seen.mind->prior : Prior())};
    const auto [place, is_new] = places.try_emplace(
        {internal::Access::state(seen.position), own.estimate.text() + own.prior.text()},
        situations_.size());
    if (is_new) situations_.push_back(own);
    seen_in.resize(situations_.size());
    seen_in[place->second].push_back(picks_.size());
    picks_.push_back({place->second});
  }
  for (std::size_t i = 0; i < situations_.size(); ++i) {
    const std::vector<Choice> moves = situations_[i].position.moves();
    for (const std::size_t k : seen_in[i]) {
      const auto found = std::ranges::find(moves, observed[k].move, &Choice::move);
      if (found == moves.end()) internal::refuse_move(observed[k].move, moves);
      picks_[k].move = found - moves.begin();
    }
  }
}

int Choices::reading_depth(int leisure) const {
  int depth = kFullDepth;
  std::vector<GameSpec> seen;
  for (const Situation& situation : situations_) {
    const Game& game = situation.position.game();
    if (std::ranges::find(seen, game.spec()) != seen.end()) continue;
    seen.push_back(game.spec());
    depth = std::min(depth, internal::reading_depth(game, situation.estimate, leisure));
  }
  return depth;
}

}  // namespace satisfice
