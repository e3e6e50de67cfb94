#include <algorithm>
#include <cmath>
#include <numeric>

#include "io/lists.hpp"
#include "search/sampler.hpp"

namespace satisfice::internal {
namespace {

/// A prior that all but rules out the best move would keep a sharp agent waiting. Past this many
/// trials for each move, proposals are uniform and the prior moves into the acceptance test. Any
/// accepted trial is an exact draw, so the switch biases nothing.
constexpr std::uint64_t kPatiencePerMove = 64;

class ValueSampler {
 public:
  ValueSampler(std::vector<double> priors, MoveNamer name, std::optional<AcceptanceTest> test,
               Method method, const Progress* progress)
      : name_(std::move(name)),
        method_(method),
        progress_(progress),
        sharpness_(test ? std::abs(test->temperature()) : 0),
        priors_(std::move(priors)),
        cumulative_(priors_.size()),
        test_(std::move(test)) {
    std::partial_sum(priors_.begin(), priors_.end(), cumulative_.begin());
  }

  Draws operator()(const DrawRequest& request) {
    Draws draws{.moves = {}, .effort = {method_}, .rejected = {}};
    std::vector<std::uint64_t> counts(priors_.size());
    for (std::uint64_t k = 0; k < request.count; ++k) {
      throw_if_cancelled(progress_);
      ++counts[draw(request.random.fork(k), draws, request.rejections_to_name)];
    }
    for (std::size_t move = 0; move < counts.size(); ++move) {
      if (counts[move] > 0) draws.moves.push_back({name_(move), counts[move]});
    }
    draws.effort.nodes = method_ == Method::Coin ? draws.effort.proposals
                         : test_                 ? test_->nodes()
                                                 : 1;
    return draws;
  }

 private:
  std::size_t draw(Random random, Draws& draws, std::size_t rejections_to_name) {
    const Random whole_draw = random;
    for (std::uint64_t trial = 0; trial < kPatiencePerMove * priors_.size(); ++trial) {
      if (method_ == Method::Coin) random = whole_draw.fork(trial);  // As coins do in a tree.
      const std::size_t proposal = propose(cumulative_, random);
      if (try_move(proposal, random, draws, rejections_to_name)) return proposal;
    }
    return std::isinf(sharpness_) ? draw_among_ties(random, draws)
                                  : draw_uniformly(random, draws, rejections_to_name);
  }

  static std::size_t propose(const std::vector<double>& cumulative, Random& random) {
    const double target = random.uniform() * cumulative.back();
    return std::ranges::lower_bound(cumulative, target) - cumulative.begin();
  }

  /// u < exp(alpha (V - aspiration)) exactly when V is within -log(u) / alpha of the aspiration.
  bool try_move(std::size_t move, Random& random, Draws& draws, std::size_t rejections_to_name) {
    ++draws.effort.proposals;
    if (!test_ || test_->accepts(move, -std::log(random.uniform()) / sharpness_)) return true;
    ++draws.effort.rejections;
    if (draws.rejected.size() < rejections_to_name) draws.rejected.push_back(name_(move));
    return false;
  }

  std::size_t draw_uniformly(Random& random, Draws& draws, std::size_t rejections_to_name) {
    test_->set_handicaps(
        io::mapped(priors_, [&](double prior) { return std::log(prior) / sharpness_; }));
    std::size_t move = 0;
    do {
      move = random.below(priors_.size());
    } while (priors_[move] <= 0 || !try_move(move, random, draws, rejections_to_name));
    test_->set_handicaps(std::vector<double>(priors_.size()));
    return move;
  }

  /// At infinity a rejected move is always rejected, so the prior over the rest is the policy.
  std::size_t draw_among_ties(Random& random, Draws& draws) {
    std::vector<double> cumulative(priors_.size());
    double total = 0;
    for (std::size_t move = 0; move < priors_.size(); ++move) {
      if (priors_[move] > 0 && test_->accepts(move, 0)) total += priors_[move];
      cumulative[move] = total;
    }
    ++draws.effort.proposals;
    return propose(cumulative, random);
  }

  MoveNamer name_;
  Method method_;
  const Progress* progress_;
  double sharpness_;
  std::vector<double> priors_;
  std::vector<double> cumulative_;
  std::optional<AcceptanceTest> test_;
};

}  // namespace

Sampler sampler_by_values(AnySearch& search, const FocusedNode& focus, Method method) {
  std::vector<double> priors = search.priors();
  std::optional<AcceptanceTest> test;
  // With no horizon to look to, or no reason to, the policy is the prior.
  if (!focus.leaf_value && focus.temperature != 0) {
    std::uint64_t nodes = 0;
    if (method == Method::Exact) {
      const std::vector<theory::Prospect> prospects = search.solve(nodes);
      test.emplace(focus, prospects, nodes);
    } else {
      test.emplace(focus, priors, search);
    }
  }
  const auto name = [&search](std::size_t move) { return search.name(move); };
  return ValueSampler(std::move(priors), name, std::move(test), method, search.options().progress);
}

Sampler sampler_by_values(std::vector<double> priors, MoveNamer name,
                          std::optional<AcceptanceTest> test, Method method,
                          const Progress* progress) {
  return ValueSampler(std::move(priors), std::move(name), std::move(test), method, progress);
}

}  // namespace satisfice::internal
