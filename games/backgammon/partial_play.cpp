#include "games/backgammon/partial_play.hpp"

#include <algorithm>
#include <utility>

#include "games/backgammon/plays.hpp"

namespace satisfice::games {

std::vector<int> dice_of(const Backgammon::State& state) {
  if (state.high == 0) return {};
  return state.high == state.low ? std::vector<int>(4, state.high)
                                 : std::vector<int>{state.high, state.low};
}

PartialPlay::PartialPlay(const Backgammon& rules, const Backgammon::State& rolled)
    : rules_(&rules) {
  rules.moves(rolled, plays_);
  for (const Backgammon::Move& play : plays_) results_.push_back(rules.after(rolled, play).sides);
  stages_.push_back({rolled, dice_of(rolled)});
}

std::vector<PartialPlay::Hop> PartialPlay::next_hops() const {
  std::vector<Hop> found;
  for (const auto& [hop, stage] : continuations(stages_.back())) {
    if (std::ranges::count(found, hop) == 0 && leads_to_a_play(stage)) found.push_back(hop);
  }
  return found;
}

std::map<int, std::vector<PartialPlay::Hop>> PartialPlay::routes(int from) const {
  struct Way {
    std::vector<Hop> hops;
    Stage stage;
  };
  const auto on_bar = [&](const Way& way) {
    return way.stage.board.sides[board().player ^ 1][rules_->bar()];
  };
  std::map<int, std::vector<Hop>> found;
  for (std::vector<Way> ways{{{}, stages_.back()}}; !ways.empty();) {
    std::ranges::stable_sort(ways, {}, on_bar);
    std::vector<Way> longer;
    for (const Way& way : ways) {
      for (Continuation& next : continuations(way.stage)) {
        const int here = way.hops.empty() ? from : way.hops.back().to;
        if (next.hop.from != here || !leads_to_a_play(next.stage)) continue;
        longer.push_back({way.hops, std::move(next.stage)});
        longer.back().hops.push_back(next.hop);
        found.try_emplace(next.hop.to, longer.back().hops);
      }
    }
    ways = std::move(longer);
  }
  return found;
}

bool PartialPlay::make(Hop hop) {
  for (Continuation& next : continuations(stages_.back())) {
    if (next.hop != hop || !leads_to_a_play(next.stage)) continue;
    stages_.push_back(std::move(next.stage));
    hops_.push_back(hop);
    return true;
  }
  return false;
}

void PartialPlay::undo() {
  if (hops_.empty()) return;
  hops_.pop_back();
  stages_.pop_back();
}

std::optional<Backgammon::Move> PartialPlay::finished() const {
  return continuations(stages_.back()).empty() ? play_reaching(stages_.back()) : std::nullopt;
}

/// The lower die comes first: when either would bear a checker off, the higher is worth keeping.
std::vector<PartialPlay::Continuation> PartialPlay::continuations(const Stage& stage) const {
  std::vector<Continuation> found;
  const Mobility mobility(*rules_, stage.board);
  for (std::size_t i = stage.dice.size(); i-- > 0;) {
    const int die = stage.dice[i];
    if (i > 0 && stage.dice[i - 1] == die) continue;
    Mobility::for_each(mobility.sources(die), [&](int from) {
      Continuation next{Mobility::hop(from, die), stage};
      rules_->hop(next.stage.board, next.hop);
      next.stage.dice.erase(next.stage.dice.begin() + static_cast<std::ptrdiff_t>(i));
      found.push_back(std::move(next));
    });
  }
  return found;
}

bool PartialPlay::leads_to_a_play(const Stage& stage) const {
  const std::vector<Continuation> onward = continuations(stage);
  if (onward.empty()) return play_reaching(stage).has_value();
  return std::ranges::any_of(onward, [&](const auto& next) { return leads_to_a_play(next.stage); });
}

std::optional<Backgammon::Move> PartialPlay::play_reaching(const Stage& stage) const {
  const auto found = std::ranges::find(results_, stage.board.sides);
  if (found == results_.end()) return std::nullopt;
  return plays_[found - results_.begin()];
}

}  // namespace satisfice::games
