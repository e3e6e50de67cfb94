#include "search/unrolled_tree.hpp"

#include <array>

namespace satisfice::internal {

double UnrolledTree::temperature(const Node& node, const Mind& mind) {
  return std::array{mind.alpha, mind.beta, mind.gamma,
                    node.temperature}[static_cast<int>(node.role)];
}

std::vector<double> UnrolledTree::solve(const Mind& mind,
                                        std::vector<theory::Prospect>& prospects) const {
  std::vector<double> values;
  values.reserve(nodes.size());
  std::vector<double> discounts{1};
  std::uint32_t next = 0;
  for (const Node& node : nodes) {
    prospects.clear();
    for (; next < node.end; ++next) {
      const Edge& edge = edges[next];
      while (std::ssize(discounts) <= edge.delay)
        discounts.push_back(discounts.back() * (1 - mind.haste));
      theory::Prospect& prospect = prospects.emplace_back();
      prospect.prior = edge.prior;
      prospect.value =
          edge.amount * discounts[edge.delay] + (edge.node == kNoNode ? 0 : values[edge.node]);
    }
    values.push_back(theory::certainty_equivalent(prospects, temperature(node, mind)));
  }
  return values;
}

}  // namespace satisfice::internal
