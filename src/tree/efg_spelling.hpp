// Text and numbers as Gambit's parser will take them.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "tree/tree.hpp"

namespace satisfice::tree {

/// In quotes.
std::string efg_string(std::string_view text);

/// The nearest that Gambit allows as the name of a player, an action, a node or an outcome.
std::string efg_label(std::string_view name);

/// Gambit computes in rationals, and wants a sum of exactly 1.
std::vector<std::string> exact_probabilities(const std::vector<Move>& moves);

}  // namespace satisfice::tree
