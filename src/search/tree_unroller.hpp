#pragma once

#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

#include "../game/naming.hpp"
#include "planning_tree.hpp"
#include "search_threads.hpp"
#include "unrolled_tree.hpp"

namespace satisfice::internal {

/// If haste is free, the tree must have some, so that it tells apart paths of different lengths.
template <Rules R>
class TreeUnroller {
 public:
  using Node = typename PlanningTree<R>::Node;
  using Edge = UnrolledTree::Edge;
  using Role = UnrolledTree::Role;

  TreeUnroller(const PlanningTree<R>& tree, SearchWorker& worker, FreeParameters free,
               std::size_t most_edges)
      : tree_(tree), worker_(worker), free_(free), most_edges_(most_edges) {}

  std::optional<UnrolledTree> unroll(const Node& root) && {
    try {
      expand(root, true);
    } catch (const TooLarge&) {
      return std::nullopt;
    }
    unrolled_.edges.shrink_to_fit();
    return std::move(unrolled_);
  }

 private:
  struct TooLarge {};

  Edge edge_to(const Node& node) {
    worker_.visit();
    if (tree_.is_leaf(node)) {
      if (!free_.haste) return {.amount = tree_.leaf_value(node)};
      return {.amount = tree_.leaf_value(node) / node.discount, .delay = tree_.delay(node)};
    }
    if (!tree_.can_recur(node)) return expand(node, false);
    const Node image = tree_.canonical(node);
    std::string key(bytes_of(key_of(tree_.rules(), image.state)));
    key += bytes_of(tree_.context(image));
    if (const auto known = known_.find(key); known != known_.end()) return known->second;
    const Edge edge = expand(image, false);
    known_.emplace(std::move(key), edge);
    return edge;
  }

  Edge expand(const Node& node, bool is_root) {
    if (worker_.is_stack_low())
      return worker_.on_large_stack([=, this] { return expand(node, is_root); });
    std::vector<Edge> edges;
    const Role role = role_of(node);
    bool varies = is_root || free_.all || role != Role::Fixed;
    for (const MoveOf<R>& move : list_moves(tree_.rules(), node.state)) {
      Edge& edge = edges.emplace_back(edge_to(tree_.child(node, move)));
      edge.prior = tree_.prior(node, move);
      edge.amount += tree_.reward(node, move);
      varies = varies || edge.node != UnrolledTree::kNoNode || edge.delay > 0;
    }
    if (!varies) {
      std::vector<theory::Prospect> prospects;
      prospects.reserve(edges.size());
      for (const Edge& edge : edges) prospects.push_back({edge.prior, edge.amount});
      return {.amount = theory::certainty_equivalent(prospects, tree_.temperature(node))};
    }
    unrolled_.edges.insert(unrolled_.edges.end(), edges.begin(), edges.end());
    if (unrolled_.edges.size() > most_edges_) throw TooLarge{};
    unrolled_.nodes.push_back(
        {static_cast<std::uint32_t>(unrolled_.edges.size()), role, tree_.temperature(node)});
    return {.node = static_cast<std::int32_t>(unrolled_.nodes.size() - 1)};
  }

  [[nodiscard]] Role role_of(const Node& node) const {
    if (temperature_of(tree_.rules(), node.state)) return Role::Fixed;
    if (node.turn == kChance) return free_.gamma ? Role::Gamma : Role::Fixed;
    if (node.turn == tree_.player()) return Role::Alpha;
    return free_.beta ? Role::Beta : Role::Fixed;
  }

  const PlanningTree<R>& tree_;
  SearchWorker& worker_;
  FreeParameters free_;
  std::size_t most_edges_;
  UnrolledTree unrolled_;
  std::unordered_map<std::string, Edge> known_;
};

}  // namespace satisfice::internal
