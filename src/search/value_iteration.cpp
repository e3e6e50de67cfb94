// A certainty-equivalent never falls when a move's value rises. So whatever the estimate at a
// horizon, the values under it lie between those backed up from the bottom of the payoff range and
// those from the top. Where the two meet, that is the limit.
#include <algorithm>
#include <cmath>
#include <span>

#include "io/lists.hpp"
#include "search/position_graph.hpp"
#include "theory/certainty_equivalent.hpp"

namespace satisfice::internal {
namespace {

/// As a share of the payoff range.
constexpr double kSettled = 1e-11;

/// Calls `settle` with each set of stops that can all reach each other, after every set that it
/// leads to (Tarjan, 1972). Within a set, stops mostly come after those that they lead to.
template <class Settle>
void for_each_loop(const PositionGraph& graph, const Settle& settle) {
  constexpr std::uint32_t kDone = ~0U;
  struct Frame {
    std::uint32_t stop, next_edge, entered_at, finished_before;
  };
  std::vector<std::uint32_t> earliest(graph.stops.size());  // Reached from each; 0 if unseen.
  std::vector<Frame> path;
  std::vector<std::uint32_t> finished;
  std::uint32_t clock = 0;
  const auto enter = [&](std::uint32_t stop) {
    path.push_back({stop, graph.runs[stop].first_edge, earliest[stop] = ++clock,
                    static_cast<std::uint32_t>(finished.size())});
  };
  for (std::uint32_t root = 0; root < earliest.size(); ++root) {
    if (earliest[root] == 0) enter(root);
    while (!path.empty()) {
      Frame& frame = path.back();
      if (frame.next_edge < graph.runs[frame.stop + 1].first_edge) {
        const std::uint32_t to = graph.edges[frame.next_edge].to;
        if (to < PositionGraph::kInRun && earliest[to] == 0) {
          enter(to);
          continue;
        }
        if (to < PositionGraph::kInRun)
          earliest[frame.stop] = std::min(earliest[frame.stop], earliest[to]);
        ++frame.next_edge;
        continue;
      }
      finished.push_back(frame.stop);
      if (earliest[frame.stop] == frame.entered_at) {
        const std::span<std::uint32_t> loop = std::span(finished).subspan(frame.finished_before);
        settle(loop);
        for (const std::uint32_t stop : loop) earliest[stop] = kDone;
        finished.resize(frame.finished_before);
      }
      path.pop_back();
    }
  }
}

class ValueIteration {
 public:
  ValueIteration(const PositionGraph& graph, double discount_factor, Progress* progress)
      : graph_(graph),
        discount_factor_(discount_factor),
        progress_(progress),
        bounds_(graph.ranges) {
    double widest = 0;
    for (Range& range : bounds_) {
      if (discount_factor < 1) range = {std::min(range.low, 0.0), std::max(range.high, 0.0)};
      widest = std::max(widest, range.width());
    }
    tolerance_ = kSettled * widest;
  }

  std::vector<double> values() && {
    for_each_loop(graph_, [this](std::span<const std::uint32_t> loop) { settle(loop); });
    return io::mapped(bounds_, &Range::low);
  }

 private:
  void settle(std::span<const std::uint32_t> loop) {
    std::size_t edges = 0;
    for (const std::uint32_t stop : loop)
      edges += graph_.runs[stop + 1].first_edge - graph_.runs[stop].first_edge;
    // The gaps must halve within this many sweeps. A small loop can afford to be slow.
    const std::size_t allowance = std::max<std::size_t>(40, 1'000'000 / edges);
    double last_halved = kInfinity;
    for (std::size_t idle_sweeps = 0;; ++idle_sweeps) {
      throw_if_cancelled(progress_);
      if (progress_ != nullptr) progress_->nodes += edges;
      double widest = 0;
      double total = 0;
      for (const std::uint32_t stop : loop) {
        bounds_[stop] = back_up(stop);
        widest = std::max(widest, bounds_[stop].width());
        total += bounds_[stop].width();
      }
      if (widest <= tolerance_ && std::isfinite(widest)) break;
      if (total < last_halved / 2) {
        last_halved = total;
        idle_sweeps = 0;
      }
      if (idle_sweeps > allowance) refuse_unsettled();
    }
    for (const std::uint32_t stop : loop)
      bounds_[stop].low = bounds_[stop].high = bounds_[stop].low + bounds_[stop].width() / 2;
  }

  [[noreturn]] static void refuse_unsettled() {
    throw InputError(
        "depth full: the values do not settle, since this mind expects play to loop for ever or "
        "nearly so; give a number of moves");
  }

  Range back_up(std::uint32_t stop) {
    const PositionGraph::Edge* edge = &graph_.edges[graph_.runs[stop].first_edge];
    run_.clear();
    for (auto i = graph_.runs[stop].first_node; i < graph_.runs[stop + 1].first_node; ++i) {
      const PositionGraph::Node& node = graph_.nodes[i];
      const Range found = certainty_equivalents({edge, node.edges}, node.temperature);
      const double kept = node.is_players ? discount_factor_ : 1;
      run_.push_back({kept * found.low, kept * found.high});
      edge += node.edges;
    }
    return run_.back();
  }

  [[nodiscard]] Range value_of(PositionGraph::Edge edge) const {
    const double reward = graph_.terms[edge.terms].reward;
    if (edge.to < PositionGraph::kInRun) return bounds_[edge.to] + reward;
    return edge.to == PositionGraph::kEnd ? Range{reward, reward}
                                          : run_[edge.to - PositionGraph::kInRun] + reward;
  }

  /// The limits of temperature are spelt out, as nearly all the time is spent here.
  [[nodiscard]] Range certainty_equivalents(std::span<const PositionGraph::Edge> edges,
                                            double t) const {
    if (t == 0) {
      Range mean;
      for (const PositionGraph::Edge edge : edges) {
        const double prior = graph_.terms[edge.terms].prior;
        const Range value = value_of(edge);
        mean = {mean.low + prior * value.low, mean.high + prior * value.high};
      }
      return mean;
    }
    const double sign = t > 0 ? 1 : -1;
    if (std::isinf(t)) {
      Range best{-kInfinity, -kInfinity};
      for (const PositionGraph::Edge edge : edges) {
        const Range value = value_of(edge);
        best = {std::max(best.low, sign * value.low), std::max(best.high, sign * value.high)};
      }
      return {sign * best.low, sign * best.high};
    }
    theory::RunningCertaintyEquivalent low(sign * t);
    theory::RunningCertaintyEquivalent high(sign * t);
    for (const PositionGraph::Edge edge : edges) {
      const Range value = value_of(edge);
      low.add(graph_.terms[edge.terms].prior, sign * value.low);
      high.add(graph_.terms[edge.terms].prior, sign * value.high);
    }
    return {sign * low.value(), sign * high.value()};
  }

  const PositionGraph& graph_;
  double discount_factor_;
  Progress* progress_;
  double tolerance_ = 0;
  std::vector<Range> bounds_;
  std::vector<Range> run_;
};

}  // namespace

std::vector<double> iterate_values(const PositionGraph& graph, double discount_factor,
                                   Progress* progress) {
  return ValueIteration(graph, discount_factor, progress).values();
}

}  // namespace satisfice::internal
