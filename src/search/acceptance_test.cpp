#include "search/acceptance_test.hpp"

#include <algorithm>
#include <cmath>

namespace satisfice::internal {
namespace {

/// The first look is coarse, as a share of the payoff range, since the leader is often clear.
constexpr double kCoarsestShare = 0.01;
/// A trial's slack is about 1 / alpha, so bounds about that wide decide most trials.
constexpr double kUsualSlack = 1.5;
constexpr double kTightening = 3;
/// Bounds finer than this share of the range cost as much as the exact value.
constexpr double kFinestShare = 1e-9;

}  // namespace

AcceptanceTest::AcceptanceTest(const FocusedNode& focus,
                               const std::vector<theory::Prospect>& prospects, std::uint64_t nodes)
    : focus_(focus), flipped_(focus.temperature < 0), solved_nodes_(nodes) {
  for (const auto& [prior, value] : prospects) {
    if (prior > 0) order_.push_back(candidates_.size());
    candidates_.push_back({oriented({value, value}, flipped_)});
  }
  find_leaders();
}

AcceptanceTest::AcceptanceTest(const FocusedNode& focus, const std::vector<double>& priors,
                               AnySearch& search)
    : search_(&search),
      focus_(focus),
      flipped_(focus.temperature < 0),
      nodes_before_(search.threads().nodes()),
      candidates_(priors.size()) {
  for (std::size_t move = 0; move < priors.size(); ++move) {
    if (priors[move] > 0) order_.push_back(move);
  }
  const std::vector<double> ordering_scores = search.ordering_scores();
  std::ranges::stable_sort(order_, [&](std::size_t a, std::size_t b) {
    if (ordering_scores[a] == ordering_scores[b]) return priors[a] > priors[b];
    return (ordering_scores[a] > ordering_scores[b]) != flipped_;
  });
  find_leaders();
}

std::uint64_t AcceptanceTest::nodes() const {
  return search_ == nullptr ? solved_nodes_ : 1 + search_->threads().nodes() - nodes_before_;
}

bool AcceptanceTest::accepts(std::size_t move, double slack) {
  Candidate& proposal = candidates_[move];
  while (true) {
    const Range rival = best_rival(move) - proposal.handicap;
    const bool ties_count = std::isinf(focus_.temperature) && std::isfinite(rival.low);
    const Range bar = rival - (ties_count ? focus_.tie_margin(rival.low) : slack);
    if (proposal.bounds.low >= bar.high) return true;
    if (proposal.bounds.high < bar.low) return false;
    if (proposal.tested_at < level_) {
      proposal.tested_at = level_;
      narrow(move, {bar.low - tolerance_, bar.high + tolerance_});
    } else {
      sharpen();
    }
    find_leaders();
  }
}

void AcceptanceTest::set_handicaps(std::vector<double> handicaps) {
  for (const std::size_t move : order_) candidates_[move].handicap = handicaps[move];
  find_leaders();
}

void AcceptanceTest::narrow(std::size_t move, Range window) {
  Range& bounds = candidates_[move].bounds;
  if (search_ == nullptr || SearchWindow{window, tolerance_}.is_satisfied_by(bounds)) return;
  const Range found = search_->bound(move, {oriented(window, flipped_), tolerance_});
  bounds = overlap(bounds, oriented(found, flipped_));
}

/// Moves on to the next level of precision, and bounds the aspiration to it.
void AcceptanceTest::sharpen() {
  const double usual = kUsualSlack / std::abs(focus_.temperature);
  const double width = focus_.range.width();
  // Rounding can leave a trial undecided even at tolerance 0. Then every value is found exactly.
  const bool last_resort = level_ >= 0 && tolerance_ == 0;
  tolerance_ = ++level_ == 0 ? std::max(std::min(usual, width), kCoarsestShare * width)
                             : std::min(usual, tolerance_ / kTightening);
  if (!(tolerance_ > kFinestShare * width) || std::isinf(tolerance_)) tolerance_ = 0;
  std::ranges::stable_sort(order_, [&](std::size_t a, std::size_t b) {
    return candidates_[a].bounds.low > candidates_[b].bounds.low;
  });
  double floor = best_.low;
  for (const std::size_t move : order_) {
    const double handicap = candidates_[move].handicap;
    // A rival is asked to fall clear of the leader, not merely to within the tolerance.
    const double bar = floor - handicap - (move == order_.front() ? 0 : tolerance_);
    narrow(move, {last_resort ? -kInfinity : bar, kInfinity});
    floor = std::max(floor, candidates_[move].bounds.low + handicap);
  }
}

void AcceptanceTest::find_leaders() {
  best_ = {-kInfinity, -kInfinity};
  second_highest_ = -kInfinity;
  for (const std::size_t move : order_) {
    const Range bounds = candidates_[move].bounds + candidates_[move].handicap;
    best_.low = std::max(best_.low, bounds.low);
    second_highest_ = std::max(second_highest_, std::min(bounds.high, best_.high));
    if (bounds.high > best_.high) {
      best_.high = bounds.high;
      highest_ = move;
    }
  }
}

/// The lower bound may be the move's own, which is harmless: it cannot fall short of itself.
Range AcceptanceTest::best_rival(std::size_t move) const {
  const double high = move == highest_ ? second_highest_ : best_.high;
  return {std::min(best_.low, high), high};
}

}  // namespace satisfice::internal
