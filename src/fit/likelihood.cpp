#include "fit/likelihood.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

#include "game/any_rules.hpp"
#include "search/inspect.hpp"
#include "search/share_out.hpp"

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
    if (position.move_count() > 1)
      observed.push_back({position, position.spell(steps[i].move), steps[i].mind});
  }
  return observed;
}

Choices::Choices(std::span<const Observation> observed, std::optional<Estimator> estimate) {
  std::map<std::pair<const void*, std::string>, std::size_t> places;
  std::vector<std::vector<const Observation*>> seen_in;
  for (const Observation& seen : observed) {
    const Estimator own = estimate    ? *estimate
                          : seen.mind ? seen.mind->estimate
                                      : Estimator::learned(seen.position.game());
    const auto [place, is_new] = places.try_emplace(
        {internal::Access::state(seen.position), own.text()}, situations_.size());
    if (is_new) situations_.push_back({seen.position, own});
    seen_in.resize(situations_.size());
    seen_in[place->second].push_back(&seen);
  }
  for (std::size_t i = 0; i < situations_.size(); ++i) {
    const std::vector<Choice> moves = situations_[i].position.moves();
    for (const Observation* seen : seen_in[i]) {
      const auto found = std::ranges::find(moves, seen->move, &Choice::move);
      if (found == moves.end()) internal::refuse_move(seen->move, moves);
      situations_[i].played.push_back(found - moves.begin());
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
      Mind own = mind;
      own.estimate = situations_[i].estimate;
      if (!search || (searched != spec && *searched != *spec) ||
          search->mind().estimate != own.estimate)
        search.emplace(position.game(), own, each);
      searched = spec;
      terms[i] = term(i, search->solve(position));
    };
  });
  return std::accumulate(terms.begin(), terms.end(), 0.0);
}

// Values never fall as alpha rises, so those that agree at its two ends agree everywhere.
bool Choices::solve_for_every_alpha(const Mind& mind, const SearchOptions& options) {
  std::vector<std::vector<theory::Prospect>> solved(situations_.size());
  Mind end = mind;
  end.alpha = -kInfinity;
  sum(end, options, [&](std::size_t i, const Analysis& analysis) {
    for (const MoveValue& move : analysis.moves) solved[i].push_back({move.prior, move.value});
    return 0;
  });
  end.alpha = kInfinity;
  const double changed = sum(end, options, [&](std::size_t i, const Analysis& analysis) {
    const bool same = std::ranges::equal(analysis.moves, solved[i], {}, &MoveValue::value,
                                         &theory::Prospect::value);
    return same && analysis.temperature == kInfinity ? 0 : 1;
  });
  if (changed > 0) return false;
  solved_for_ = end;
  solved_ = std::move(solved);
  return true;
}

double Choices::log_likelihood(const Mind& mind, const SearchOptions& options) const {
  Mind any_alpha = mind;
  any_alpha.alpha = solved_for_.alpha;
  any_alpha.estimate = solved_for_.estimate;
  if (!solved_.empty() && any_alpha == solved_for_ && std::isfinite(mind.alpha)) {
    double total = 0;
    for (std::size_t i = 0; i < solved_.size(); ++i) {
      const double value = theory::certainty_equivalent(solved_[i], mind.alpha);
      for (const std::size_t move : situations_[i].played)
        total += std::log(solved_[i][move].prior) + mind.alpha * (solved_[i][move].value - value);
    }
    return total;
  }
  return sum(mind, options, [&](std::size_t i, const Analysis& analysis) {
    double total = 0;
    for (const std::size_t move : situations_[i].played)
      total += internal::log_probability(analysis, analysis.moves[move]);
    return total;
  });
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
