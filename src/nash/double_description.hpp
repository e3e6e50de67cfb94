// The extreme rays of a cone, by the double description method (Motzkin and colleagues, 1953).
// Unlike pivoting, it meets each ray once, however many constraints pass through it.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "nash/fraction.hpp"
#include "nash/work_limit.hpp"

namespace satisfice::nash {

/// The points whose product with each equation is 0, and with each inequality is 0 or more.
struct Cone {
  std::size_t dimension = 0;
  std::vector<Vector> equations{};
  std::vector<Vector> inequalities{};  ///< They must leave no whole line in it.
  /// For further inequalities, too many to list: one that this point breaks, if there is any.
  std::function<std::optional<Vector>(const Vector&)> separate{};
};

/// Each in lowest terms. Throws InputError and Cancelled.
std::vector<Vector> extreme_rays(const Cone& cone, WorkLimit& work);

}  // namespace satisfice::nash
