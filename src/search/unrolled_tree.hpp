// A tree written out once, priors and estimates included, to be valued under many temperatures.
#pragma once

#include <cstdint>
#include <vector>

#include "../theory/certainty_equivalent.hpp"
#include "satisfice/search.hpp"

namespace satisfice::internal {

/// What may differ from the mind that it was unrolled for, besides alpha. A subtree that depends on
/// none of it is kept as a number.
struct FreeParameters {
  bool beta = false;
  bool gamma = false;
  bool haste = false;
  bool all = false;  ///< Every node is kept.
};

struct UnrolledTree {
  static constexpr std::int32_t kNoNode = -1;
  enum class Role : std::uint8_t { Alpha, Beta, Gamma, Fixed };

  /// It is worth `amount`, discounted `delay` times by haste, plus the value of its node.
  struct Edge {
    double prior = 0;
    double amount = 0;
    std::int32_t node = kNoNode;
    std::int32_t delay = 0;
  };
  struct Node {
    std::uint32_t end = 0;  ///< Of its edges, which follow those of the node before.
    Role role = Role::Fixed;
    double temperature = 0;  ///< If it is fixed.
  };

  std::vector<Edge> edges;
  std::vector<Node> nodes;  ///< Children first, and the root last.

  [[nodiscard]] static double temperature(const Node& node, const Mind& mind);
  /// Each node's value. It fills in the root's moves too.
  std::vector<double> solve(const Mind& mind, std::vector<theory::Prospect>& prospects) const;
};

}  // namespace satisfice::internal
