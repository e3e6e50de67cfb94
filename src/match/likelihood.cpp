#include "match/likelihood.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

#include "game/any_rules.hpp"
#include "match/share_out.hpp"
#include "search/inspect.hpp"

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
  for (std::size_t i = 0; i < steps.size(); ++i) {
    const Position& position = match.positions()[i];
    if (position.turn() != seat || steps[i].mind.has_value() != by_sampler) continue;
    if (position.move_count() > 1)
      observed.push_back({position, position.spell(steps[i].move), steps[i].mind});
  }
  return observed;
}

double log_probability(const Analysis& analysis, const MoveValue& move) {
  if (move.probability > 1e-300 || std::isinf(analysis.temperature)) {
    return std::log(move.probability);
  }
  return std::log(move.prior) + analysis.temperature * (move.value - analysis.value);
}

Choices::Choices(std::span<const Observation> observed) {
  std::map<const void*, std::vector<const Observation*>> by_state;
  for (const Observation& seen : observed) {
    auto& same = by_state[internal::Access::state(seen.position)];
    if (same.empty()) situations_.push_back({seen.position});
    same.push_back(&seen);
  }
  for (auto& [position, played] : situations_) {
    const std::vector<Choice> moves = position.moves();
    for (const Observation* seen : by_state[internal::Access::state(position)]) {
      const auto found = std::ranges::find(moves, seen->move, &Choice::move);
      if (found == moves.end()) internal::refuse_move(seen->move, moves);
      played.push_back(found - moves.begin());
    }
  }
}

double Choices::sum(const Mind& mind, const SearchOptions& options,
                    const std::function<double(std::size_t, const Analysis&)>& term) const {
  const int sharers = static_cast<int>(
      std::clamp<std::size_t>(situations_.size(), 1, std::max(options.threads, 1)));
  SearchOptions each = options;
  each.threads /= sharers;
  each.table_bytes /= sharers;
  std::vector<double> terms(situations_.size());
  internal::share_out(situations_.size(), sharers, [&] {
    return [&, search = std::optional<Search>(),
            searched = static_cast<const GameSpec*>(nullptr)](std::size_t i) mutable {
      const Position& position = situations_[i].position;
      const GameSpec* spec = &position.game().spec();
      if (!search || (searched != spec && *searched != *spec))
        search.emplace(position.game(), mind, each);
      searched = spec;
      terms[i] = term(i, search->solve(position));
    };
  });
  return std::accumulate(terms.begin(), terms.end(), 0.0);
}

double Choices::log_likelihood(const Mind& mind, const SearchOptions& options) const {
  return sum(mind, options, [&](std::size_t i, const Analysis& analysis) {
    double total = 0;
    for (const std::size_t move : situations_[i].played)
      total += log_probability(analysis, analysis.moves[move]);
    return total;
  });
}

int Choices::reading_depth() const {
  int depth = kFullDepth;
  std::vector<GameSpec> seen;
  for (const Situation& situation : situations_) {
    const Game& game = situation.position.game();
    if (std::ranges::find(seen, game.spec()) != seen.end()) continue;
    seen.push_back(game.spec());
    depth = std::min(depth, internal::reading_depth(game));
  }
  return depth;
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
