#include "gui/model/review/review_cache.hpp"

#include <string>

#include "io/words.hpp"

namespace satisfice::gui {
namespace {

std::uint64_t hashed_on(std::uint64_t hash, const std::string& text) {
  return Random::scramble(io::checksum(text, hash) + text.size() + 1);
}

}  // namespace

Performance tally(const Match& match, const Review& review, const Participant& player,
                  Performance sum) {
  const std::vector<Step>& steps = match.record().steps;
  for (std::size_t step = 0; step + 1 < review.size() && step < steps.size(); ++step) {
    if (player.held_seat_at(step)) sum.add(review[step + 1], steps[step].player, player.seat);
  }
  return sum;
}

Reviewer& KeptReviewer::of(const Game& game, const Job& job) {
  if (!kept_ || !same_game(kept_->first, game))
    kept_.emplace(game, Reviewer(game, {.search = job.options()}));
  return kept_->second;
}

std::vector<std::uint64_t> ReviewCache::keys(const Match& match) {
  const std::lock_guard lock(mutex_);
  if (!last_game_ || !same_game(last_game_->first, match.game())) {
    const GameSpec& spec = match.game().spec();
    // Hashing a huge tree's text would hold up a frame, so it passes for a game never seen before.
    constexpr std::size_t kMostHashedBytes = std::size_t{1} << 20;
    const std::uint64_t source = spec.source.size() > kMostHashedBytes
                                     ? ++huge_trees_
                                     : std::hash<std::string>{}(spec.source);
    std::uint64_t hash = hashed_on(Random::scramble(source), spec.name);
    for (const auto& [name, value] : spec.parameters)
      hash = hashed_on(hashed_on(hash, name), value);
    last_game_.emplace(match.game(), hash);
  }
  std::vector<std::uint64_t> keys{hashed_on(last_game_->second, match.record().position)};
  for (const Step& step : match.record().steps) keys.push_back(hashed_on(keys.back(), step.move));
  return keys;
}

std::optional<JudgedPosition> ReviewCache::find(std::uint64_t key) {
  const std::lock_guard lock(mutex_);
  const auto found = verdicts_.find(key);
  return found == verdicts_.end() ? std::nullopt : std::optional(found->second);
}

Review ReviewCache::known(const Match& match) {
  Review review;
  for (const std::uint64_t key : keys(match)) {
    const std::optional<JudgedPosition> judged = find(key);
    if (!judged || judged->values.empty()) break;
    review.push_back(*judged);
  }
  return review;
}

Review ReviewCache::review(const Match& match, KeptReviewer& judge, const Job& job,
                           const std::function<void(const Review&)>& on_draft) {
  constexpr std::size_t kMostVerdicts = 200'000;  // About 40 MB.
  Review review;
  for (const std::uint64_t key : keys(match)) {
    job.check();
    const std::size_t i = review.size();
    const std::optional<JudgedPosition> cached = find(key);
    JudgedPosition& judged = review.emplace_back(cached.value_or(JudgedPosition{}));
    if (cached && !(on_draft && judged.values.empty())) continue;
    Reviewer& reviewer = judge.of(match.game(), job);
    if (!cached && i > 0)
      judged = {reviewer.judge(match.positions()[i - 1], match.record().steps[i - 1].move), {}};
    if (on_draft) judged.values = reviewer.values(match.positions()[i]);
    std::unique_lock lock(mutex_);
    if (verdicts_.size() >= kMostVerdicts) verdicts_.clear();
    if (JudgedPosition& stored = verdicts_[key]; stored.values.empty()) stored = judged;
    lock.unlock();
    if (on_draft) on_draft(review);
  }
  return review;
}

}  // namespace satisfice::gui
