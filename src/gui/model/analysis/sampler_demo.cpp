#include "gui/model/analysis/sampler_demo.hpp"

#include <algorithm>
#include <utility>

namespace satisfice::gui {

void SamplerDemo::ask(const std::optional<PositionAndMind>& question, Method method) {
  if (asked_ == question && method_ == method) return;
  asked_ = question;
  method_ = method;
  restart();
}

void SamplerDemo::restart() {
  cancel();
  forget();
  runs_ += asked_ ? 1 : 0;
  waiting_.clear();
  rejections_shown_ = 0;
  owed_ = 0;
  tally_ = {};
}

void SamplerDemo::order_more() {
  // Enough for a tenth of a second, so that a slow demonstration costs next to nothing.
  const auto batch = static_cast<std::size_t>(std::clamp(speed_ / 10, 2.0, 500.0));
  if (busy() || !error().empty() || waiting_.size() >= batch) return;
  start([this, question = *asked_, method = method_, run = runs_ - 1, batch](const Job& job) {
    SearchOptions options = job.options();
    options.method = method;
    // The seed is kept too, so that a batch which is interrupted counts no draw twice.
    auto& [search, seed] =
        job.kept<std::pair<std::optional<Search>, std::uint64_t>>(std::nullopt, run << 32);
    if (!search) search.emplace(question.position.game(), question.mind, options);
    for (std::size_t i = 0; i < batch; ++i) {
      Decision decision = search->decide(question.position, seed);
      ++seed;
      job.post([this, decision = std::move(decision)] { waiting_.push_back(decision); });
    }
  });
}

void SamplerDemo::show_next_trial() {
  auto& [trials, counts, draws, effort] = tally_;
  if (trials.size() == kTrialsKept) trials.pop_front();
  const Decision& decision = waiting_.front();
  if (rejections_shown_ < decision.rejected.size()) {
    trials.push_back({decision.rejected[rejections_shown_++], false});
    ++effort.proposals;
    ++effort.rejections;
    return;
  }
  trials.push_back({decision.move, true});
  ++counts[decision.move];
  ++draws;
  effort.method = decision.effort.method;
  effort.proposals += decision.effort.proposals - rejections_shown_;
  effort.rejections += decision.effort.rejections - rejections_shown_;
  rejections_shown_ = 0;
  waiting_.pop_front();
}

bool SamplerDemo::update(double now) {
  const double elapsed = std::min(0.1, now - std::exchange(clock_, now));
  if (!asked_ || tally_.draws == kMostDraws) return false;
  bool changed = false;
  if (!waiting_.empty()) owed_ += speed_ * elapsed;
  for (; owed_ >= 1 && !waiting_.empty() && tally_.draws < kMostDraws; owed_ -= 1) {
    show_next_trial();
    changed = true;
  }
  order_more();
  return changed;
}

double SamplerTally::share(const std::string& move) const {
  const auto found = counts.find(move);
  return found == counts.end() ? 0 : static_cast<double>(found->second) / draws;
}

double SamplerTally::distance(const Analysis& exact) const {
  double sum = 0;
  for (const MoveValue& move : exact.moves) sum += std::abs(share(move.move) - move.probability);
  return sum / 2;
}

}  // namespace satisfice::gui
