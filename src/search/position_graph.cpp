#include "search/position_graph.hpp"

#include <fmt/format.h>

#include <map>

#include "search/converged_values.hpp"

namespace satisfice::internal {
namespace {

/// Some 700 MB, and a few seconds to find out.
constexpr std::size_t kMostStops = 1'600'000;
constexpr std::size_t kMostEdges = 40'000'000;

class Mapper {
 public:
  Mapper(AnyWalk& walk, const Planner& planner, const ConvergedValues* known)
      : walk_(walk), planner_(planner), known_(known) {}

  PositionGraph map(Progress* progress) && {
    follow(1, 0);  // Finds the first stops. The way to them is the search's to value.
    graph_.nodes.clear();
    graph_.edges.clear();
    for (std::size_t stop = 0; stop < graph_.stops.size(); ++stop) {
      if (is_too_large(stop)) refuse_size();
      throw_if_cancelled(progress);
      begin_run();
      walk_.go_to(stop);
      add_node();
      if (progress != nullptr) progress->nodes += graph_.edges.size() - run_.first_edge;
    }
    begin_run();
    return std::move(graph_);
  }

 private:
  /// Every stop that has been found must be mapped, so those done so far foretell the total.
  [[nodiscard]] bool is_too_large(std::size_t mapped) const {
    constexpr std::size_t kFairSample = 1000;
    const std::size_t edges = graph_.edges.size();
    const std::size_t foretold = mapped < kFairSample ? 0 : edges * graph_.stops.size() / mapped;
    return graph_.stops.size() > kMostStops || edges > kMostEdges || foretold > kMostEdges * 3 / 2;
  }

  [[noreturn]] static void refuse_size() {
    throw InputError(fmt::format(
        "depth full: play can loop, and the game is too large for value iteration, which takes up "
        "to {:g} million positions and {} million moves; give a number of moves",
        kMostStops / 1e6, kMostEdges / 1'000'000));
  }

  void begin_run() {
    run_ = {static_cast<std::uint32_t>(graph_.nodes.size()),
            static_cast<std::uint32_t>(graph_.edges.size())};
    graph_.runs.push_back(run_);
  }

  std::uint32_t add_node() {
    const int turn = walk_.turn();
    const std::size_t moves = walk_.list_moves();
    double mass = 0;
    for (std::size_t move = 0; move < moves; ++move) mass += walk_.prior(move, planner_.modifiers);
    const std::size_t first = waiting_.size();
    for (std::size_t move = 0; move < moves; ++move) {
      const double prior = walk_.prior(move, planner_.modifiers) / mass;
      const double reward = walk_.reward(move, planner_.player);
      walk_.enter(move);
      const PositionGraph::Edge edge = follow(prior, reward);
      walk_.leave();
      if (prior > 0) waiting_.push_back(edge);
    }
    const double usual = temperature_on(planner_.mind, turn, planner_.player);
    graph_.nodes.push_back({walk_.temperature().value_or(usual),
                            static_cast<std::uint32_t>(waiting_.size() - first), turn != kChance});
    graph_.edges.insert(graph_.edges.end(), waiting_.begin() + first, waiting_.end());
    waiting_.resize(first);
    return graph_.nodes.size() - 1 - run_.first_node;
  }

  /// The edge that leads to where the walk now is.
  PositionGraph::Edge follow(double prior, double reward) {
    if (walk_.turn() == kOver)
      return {PositionGraph::kEnd, terms(prior, reward + walk_.payoff(planner_.player))};
    if (!walk_.is_stop()) return {PositionGraph::kInRun | add_node(), terms(prior, reward)};
    const std::string_view key = walk_.key();
    if (const auto value = known_ != nullptr ? known_->find(key) : std::nullopt)
      return {PositionGraph::kEnd, terms(prior, reward + *value)};
    if (const auto stop = graph_.stops.find(key)) return {*stop, terms(prior, reward)};
    walk_.bookmark();
    graph_.ranges.push_back(walk_.range(planner_.player));
    return {graph_.stops.add(key), terms(prior, reward)};
  }

  std::uint32_t terms(double prior, double reward) {
    const PositionGraph::Terms wanted{prior, reward};
    if (!graph_.terms.empty() && graph_.terms[last_terms_] == wanted) return last_terms_;
    const auto [found, is_new] = numbers_.try_emplace({prior, reward}, graph_.terms.size());
    if (is_new) graph_.terms.push_back(wanted);
    return last_terms_ = found->second;
  }

  AnyWalk& walk_;
  const Planner& planner_;
  const ConvergedValues* known_;
  PositionGraph graph_;
  PositionGraph::Run run_;
  std::vector<PositionGraph::Edge> waiting_;  // Those of the nodes that are still open.
  std::map<std::pair<double, double>, std::uint32_t> numbers_;
  std::uint32_t last_terms_ = 0;
};

}  // namespace

std::size_t KeyIndex::slot_for(std::string_view key) const {
  for (std::size_t slot = std::hash<std::string_view>{}(key);; ++slot) {
    slot &= slots_.size() - 1;
    if (slots_[slot] == 0 || keys_.compare((slots_[slot] - 1) * key.size(), key.size(), key) == 0)
      return slot;
  }
}

std::optional<std::uint32_t> KeyIndex::find(std::string_view key) const {
  const std::uint32_t entry = slots_[slot_for(key)];
  return entry == 0 ? std::nullopt : std::optional(entry - 1);
}

std::uint32_t KeyIndex::add(std::string_view key) {
  if (2 * count_ >= slots_.size()) {
    slots_.assign(4 * slots_.size(), 0);
    for (std::uint32_t i = 0; i < count_; ++i)
      slots_[slot_for(std::string_view(keys_).substr(i * key.size(), key.size()))] = i + 1;
  }
  keys_ += key;
  slots_[slot_for(key)] = count_ + 1;
  return count_++;
}

PositionGraph map_positions(AnyWalk& walk, const Planner& planner, const ConvergedValues* known,
                            Progress* progress) {
  return Mapper(walk, planner, known).map(progress);
}

}  // namespace satisfice::internal
