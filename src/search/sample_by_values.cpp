#include <algorithm>
#include <cmath>
#include <numeric>

#include <memory>
#include "search/judge.hpp"
#include "search/sampler.hpp"

namespace satisfice::internal {
namespace {

/// A prior that all but rules out the best move would keep a sharp agent waiting. Past this many
/// trials for each move, proposals are uniform and the prior moves into the acceptance test. Any
/// accepted trial is an exact draw, so the switch biases nothing.
constexpr std::uint64_t kPatiencePerMove = 64;

class ValueSampler {
 public:
  ValueSampler(AnySearch& search, const Focus& focus, Method method)
      : search_(search), sharpness_(std::abs(focus.temperature)), priors_(search.priors()) {
    cumulative_.resize(priors_.size());
    std::partial_sum(priors_.begin(), priors_.end(), cumulative_.begin());
    // With no horizon to look to, or no reason to, the policy is the prior.
    if (!focus.leaf_value && sharpness_ > 0) judge_.emplace(search, focus, method, priors_);
  }

  std::size_t draw(Random random, Draws& draws, std::size_t rejections_to_name) {
    for (std::uint64_t trial = 0; trial < kPatiencePerMove * priors_.size(); ++trial) {
      const std::size_t proposal = propose(cumulative_, random);
      if (try_move(proposal, random, draws, rejections_to_name)) return proposal;
    }
    return std::isinf(sharpness_) ? draw_among_ties(random, draws)
                                  : draw_uniformly(random, draws, rejections_to_name);
  }

  [[nodiscard]] std::size_t move_count() const { return priors_.size(); }
  [[nodiscard]] std::uint64_t nodes() const { return judge_ ? judge_->nodes() : 1; }

 private:
  static std::size_t propose(const std::vector<double>& cumulative, Random& random) {
    const double target = random.uniform() * cumulative.back();
    return std::ranges::lower_bound(cumulative, target) - cumulative.begin();
  }

  /// u < exp(alpha (V - aspiration)) exactly when V is within -log(u) / alpha of the aspiration.
  bool try_move(std::size_t move, Random& random, Draws& draws, std::size_t rejections_to_name) {
    ++draws.effort.proposals;
    if (!judge_ || judge_->accepts(move, -std::log(random.uniform()) / sharpness_)) return true;
    ++draws.effort.rejections;
    if (draws.rejected.size() < rejections_to_name) draws.rejected.push_back(search_.name(move));
    return false;
  }

  std::size_t draw_uniformly(Random& random, Draws& draws, std::size_t rejections_to_name) {
    std::vector<double> handicaps;
    handicaps.reserve(priors_.size());
    for (const double prior : priors_) handicaps.push_back(std::log(prior) / sharpness_);
    judge_->set_handicaps(handicaps);
    std::size_t move = 0;
    do {
      move = random.below(priors_.size());
    } while (priors_[move] <= 0 || !try_move(move, random, draws, rejections_to_name));
    judge_->set_handicaps(std::vector<double>(priors_.size()));
    return move;
  }

  /// At infinity a rejected move is always rejected, so the prior over the rest is the policy.
  std::size_t draw_among_ties(Random& random, Draws& draws) {
    std::vector<double> cumulative(priors_.size());
    double total = 0;
    for (std::size_t move = 0; move < priors_.size(); ++move) {
      if (priors_[move] > 0 && judge_->accepts(move, 0)) total += priors_[move];
      cumulative[move] = total;
    }
    ++draws.effort.proposals;
    return propose(cumulative, random);
  }

  AnySearch& search_;
  double sharpness_;
  std::vector<double> priors_;
  std::vector<double> cumulative_;
  std::optional<Judge> judge_;
};

Draws draw_all(ValueSampler& sampler, AnySearch& search, const DrawRequest& request) {
  const Progress* progress = search.options().progress;
  Draws draws;
  std::vector<std::uint64_t> counts(sampler.move_count());
  for (std::uint64_t k = 0; k < request.count; ++k) {
    if (progress != nullptr && progress->cancelled) throw Cancelled();
    ++counts[sampler.draw(request.random.fork(k), draws, request.rejections_to_name)];
  }
  for (std::size_t move = 0; move < counts.size(); ++move) {
    if (counts[move] > 0) draws.moves.push_back({search.name(move), counts[move]});
  }
  draws.effort.nodes = sampler.nodes();
  return draws;
}

}  // namespace

Sampler sampler_by_values(AnySearch& search, const Focus& focus, Method method) {
  return [&search, method, sampler = std::make_shared<ValueSampler>(search, focus, method)](
             const DrawRequest& request) {
    Draws draws = draw_all(*sampler, search, request);
    draws.effort.method = method;
    return draws;
  };
}

}  // namespace satisfice::internal
