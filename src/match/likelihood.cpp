#include "match/likelihood.hpp"

#include <algorithm>
#include <cmath>

#include "search/inspect.hpp"

namespace satisfice {

std::vector<Observation> observations(const Match& match, int seat) {
  std::vector<Observation> observed;
  const std::vector<Step>& steps = match.record().steps;
  for (std::size_t i = 0; i < steps.size(); ++i) {
    const Position& position = match.positions()[i];
    if (position.turn() == seat && position.move_count() > 1) {
      observed.push_back({position, position.spell(steps[i].move)});
    }
  }
  return observed;
}

double log_probability(const Analysis& analysis, const std::string& move) {
  const auto found = std::ranges::find(analysis.moves, move, &MoveValue::move);
  if (found == analysis.moves.end()) throw InputError("'" + move + "' is not a move here");
  if (found->probability > 1e-300 || std::isinf(analysis.temperature)) {
    return std::log(found->probability);
  }
  return std::log(found->prior) + analysis.temperature * (found->value - analysis.value);
}

std::vector<Analysis> analyses(std::span<const Observation> observed, const Mind& mind,
                               const SearchOptions& options) {
  std::vector<Analysis> solved;
  solved.reserve(observed.size());
  std::optional<Search> search;
  const GameSpec* searched = nullptr;
  for (const auto& [position, move] : observed) {
    const GameSpec& spec = position.game().spec();
    if (searched != &spec && (searched == nullptr || *searched != spec)) {
      search.emplace(position.game(), mind, options);
    }
    searched = &spec;
    solved.push_back(search->solve(position));
  }
  return solved;
}

double log_likelihood(std::span<const Observation> observed, const Mind& mind,
                      const SearchOptions& options) {
  const std::vector<Analysis> solved = analyses(observed, mind, options);
  double total = 0;
  for (std::size_t i = 0; i < solved.size(); ++i)
    total += log_probability(solved[i], observed[i].move);
  return total;
}

TemperatureScale::TemperatureScale(const Position& position) {
  const Range range = internal::payoff_range(position, position.mover());
  half_range_ = range.high > range.low ? range.high / 2 - range.low / 2 : 1;
}

double TemperatureScale::temperature(double mark) const { return std::sinh(mark) / half_range_; }

double TemperatureScale::mark(double temperature) const {
  return std::clamp(std::asinh(temperature * half_range_), -kEnd, kEnd);
}

}  // namespace satisfice
