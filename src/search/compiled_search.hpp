// The three methods, compiled against one game's own types.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "../game/any_rules.hpp"
#include "../game/naming.hpp"
#include "any_search.hpp"
#include "backward_induction.hpp"
#include "coin_sampler.hpp"
#include "pruned_search.hpp"
#include "tree_unroller.hpp"

namespace satisfice::internal {

template <Rules R>
class CompiledSearch final : public AnySearch {
 public:
  using Node = typename PlanningTree<R>::Node;

  /// With `limits`, the search is to the full depth of a game that loops.
  CompiledSearch(std::shared_ptr<const R> rules, const GameFacts& facts, const Mind& mind,
                 const SearchOptions& options, MindModels models, ConvergedValuesCache* limits)
      : rules_(std::move(rules)),
        table_(options.table_bytes),
        threads_(table_, options),
        options_(options),
        converged_(limits),
        tree_(*rules_, facts, mind, 0, models),
        focus_(tree_.root(rules_->start())) {}

  FocusedNode look_at(const void* state, int player,
                      const std::vector<std::string>& line) override {
    const R& rules = tree_.rules();
    if (player != tree_.player()) converged_values_.reset();
    tree_.plan_for(player);
    focus_ = tree_.root(*static_cast<const StateOf<R>*>(state));
    for (const std::string& move : line) {
      if (focus_.turn == kOver) refuse_move(move, {});
      focus_ = tree_.child(focus_, find_move(rules, focus_.state, move));
    }
    if (converged_ != nullptr && focus_.turn != kOver) use_converged_values();
    FocusedNode focus;
    if (tree_.is_leaf(focus_)) focus.leaf_value = tree_.leaf_value(focus_);
    if (focus_.turn == kOver) return focus;
    focus.temperature = tree_.temperature(focus_);
    focus.range = tree_.range(focus_);
    focus.move_count = count_moves(rules, focus_.state, scratch_);
    if (offers::temperature(rules)) focus.own_temperature = sharpest_temperature_of(rules);
    return focus;
  }

  std::vector<double> priors() override {
    moves_ = list_moves(tree_.rules(), focus_.state);
    std::vector<double> weights;
    weights.reserve(moves_.size());
    for (const auto& move : moves_) weights.push_back(tree_.prior(focus_, move));
    const auto dropped = tree_.filtered_out(focus_, moves_);
    for (std::size_t i = 0; i < dropped.size(); ++i) weights[i] *= dropped[i] ? 0 : 1;
    return weights;
  }

  [[nodiscard]] std::string name(std::size_t move) const override {
    return tree_.rules().name(focus_.state, moves_[move]);
  }

  std::vector<theory::Prospect> solve(std::uint64_t& nodes) override {
    std::vector<theory::Prospect> prospects = solve_with(table_, threads_, nodes);
    if (!tree_.has_filter()) return prospects;
    const auto dropped = tree_.filtered_out(focus_, list_moves(tree_.rules(), focus_.state));
    for (std::size_t i = 0; i < dropped.size(); ++i) {
      if (dropped[i]) prospects.insert(prospects.begin() + i, {0, *dropped[i]});
    }
    return prospects;
  }

  Range bound(std::optional<std::size_t> move, SearchWindow wanted) override {
    return threads_.race([&](SearchWorker& worker) {
      PrunedSearch<R> pruner(tree_, table_, worker);
      return move ? pruner.bound(focus_, moves_[*move], wanted) : pruner.bound(focus_, wanted);
    });
  }

  std::vector<double> ordering_scores() override {
    return threads_.race([&](SearchWorker& worker) {
      MoveOrder<R> order(tree_, worker);
      std::vector<double> found;
      found.reserve(moves_.size());
      for (const auto& move : moves_) found.push_back(order.ordering_score(focus_, move));
      return found;
    });
  }

  std::unique_ptr<AnyCoinSampler> coins(SearchWorker& worker) const override {
    return std::make_unique<CoinSampler<R>>(tree_, focus_, worker);
  }

  void random_path(Random& random, RandomPath& path) override {
    constexpr std::size_t kLongestPath = 200'000;
    path.levels.clear();
    path.total = 0;
    Node node = focus_;
    while (!tree_.is_leaf(node)) {
      if (path.levels.size() == kLongestPath) refuse_endless_line();
      const auto moves = static_cast<double>(count_moves(tree_.rules(), node.state, scratch_));
      path.levels.push_back({tree_.temperature(node), moves, node.turn == kChance});
      const MoveOf<R> move = tree_.draw(node, random, scratch_);
      path.total += tree_.reward(node, move);
      node = tree_.child(node, move);
    }
    path.total += tree_.leaf_value(node);
    path.met_horizon = node.turn != kOver;
  }

  bool solves_within(std::uint64_t nodes) override {
    TableOf<R> table(options_.table_bytes);
    SearchThreads pilot(table, {.progress = options_.progress});
    WorkLimit limit = threads_.limit();
    const bool is_limited = limit.nodes != UINT64_MAX;
    limit.nodes = std::min(nodes, limit.nodes - std::min(limit.nodes, threads_.nodes()));
    pilot.set_limit(limit);
    bool solved = true;
    try {
      solve_with(table, pilot, nodes);
    } catch (const OverBudget&) {
      solved = false;
    }
    if (is_limited) threads_.count(pilot.nodes());
    if (!solved && pilot.nodes() <= limit.nodes) throw OverBudget{};  // It ran out of time.
    threads_.check();
    return solved;
  }

  std::optional<UnrolledTree> unroll(FreeParameters free, std::size_t most_edges) override {
    if (converged_ != nullptr || tree_.has_filter()) return std::nullopt;
    return threads_.race([&](SearchWorker& worker) {
      return TreeUnroller<R>(tree_, worker, free, most_edges).unroll(focus_);
    });
  }

  void set_depth(int depth) override { tree_.set_depth(depth); }

  SearchThreads& threads() override { return threads_; }
  [[nodiscard]] const SearchOptions& options() const override { return options_; }

 private:
  void use_converged_values() {
    CompiledWalk<R> from_start(tree_.rules(), tree_.facts(), tree_.rules().start());
    CompiledWalk<R> from_focus(tree_.rules(), tree_.facts(), focus_.state);
    converged_values_ = converged_->covering(
        from_start, from_focus,
        {tree_.mind(), tree_.player(), tree_.discount_factor(), tree_.modifiers()},
        options_.progress, converged_values_);
    tree_.use_converged_values(*converged_values_, focus_);
  }

  std::vector<theory::Prospect> solve_with(TableOf<R>& table, SearchThreads& threads,
                                           std::uint64_t& nodes) const {
    std::atomic<std::uint64_t> credited{0};
    auto [prospects, uncredited] = threads.race([&](SearchWorker& worker) {
      BackwardInduction<R> solver(tree_, table, worker, credited);
      auto found = solver.prospects(focus_);
      return std::pair(std::move(found), solver.uncredited());
    });
    nodes += 1 + credited + uncredited;
    return std::move(prospects);
  }

  std::shared_ptr<const R> rules_;
  TableOf<R> table_;
  SearchThreads threads_;
  SearchOptions options_;
  ConvergedValuesCache* converged_;
  std::shared_ptr<const ConvergedValues> converged_values_;
  PlanningTree<R> tree_;
  Node focus_;
  std::vector<MoveOf<R>> moves_;
  std::vector<MoveOf<R>> scratch_;
};

}  // namespace satisfice::internal
