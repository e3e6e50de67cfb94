#include "gui/model/analysis/sampler_demo.hpp"

#include <algorithm>
#include <utility>

namespace satisfice::gui {

void SamplerDemo::ask(const PositionAndMind& question, Method method) {
  if (asked_ == question && method_ == method) return;
  asked_ = question;
  method_ = method;
  restart();
}

void SamplerDemo::stop() {
  if (!asked_) return;
  asked_.reset();
  restart();
}

void SamplerDemo::restart() {
  task_.cancel();
  task_.forget();
  ++runs_;
  waiting_.clear();
  rejections_shown_ = 0;
  owed_ = 0;
  trials_.clear();
  counts_.clear();
  draws_ = 0;
  effort_ = {};
}

void SamplerDemo::order_more() {
  // Enough for a tenth of a second, so that a slow demonstration costs next to nothing.
  const auto batch = static_cast<std::size_t>(std::clamp(speed_ / 10, 2.0, 500.0));
  if (task_.busy() || !error().empty() || waiting_.size() >= batch) return;
  task_.start([this, question = *asked_, method = method_, run = runs_ - 1, batch](const Job& job) {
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
  if (trials_.size() == kTrialsKept) trials_.pop_front();
  const Decision& decision = waiting_.front();
  if (rejections_shown_ < decision.rejected.size()) {
    trials_.push_back({decision.rejected[rejections_shown_++], false});
    ++effort_.proposals;
    ++effort_.rejections;
    return;
  }
  trials_.push_back({decision.move, true});
  ++counts_[decision.move];
  ++draws_;
  effort_.method = decision.effort.method;
  effort_.proposals += decision.effort.proposals - rejections_shown_;
  effort_.rejections += decision.effort.rejections - rejections_shown_;
  effort_.nodes += decision.effort.nodes;
  rejections_shown_ = 0;
  waiting_.pop_front();
}

bool SamplerDemo::update(double now) {
  const double elapsed = std::min(0.1, now - std::exchange(clock_, now));
  if (!asked_ || draws_ == kMostDraws) return false;
  bool changed = false;
  if (!waiting_.empty()) owed_ += speed_ * elapsed;
  for (; owed_ >= 1 && !waiting_.empty() && draws_ < kMostDraws; owed_ -= 1) {
    show_next_trial();
    changed = true;
  }
  order_more();
  return changed;
}

double SamplerDemo::share(const std::string& move) const {
  const auto found = counts_.find(move);
  return found == counts_.end() ? 0 : static_cast<double>(found->second) / draws_;
}

double SamplerDemo::distance(const Analysis& exact) const {
  double sum = 0;
  for (const MoveValue& move : exact.moves) sum += std::abs(share(move.move) - move.probability);
  return sum / 2;
}

}  // namespace satisfice::gui
