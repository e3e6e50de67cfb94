#pragma once

#include <cstddef>
#include <functional>
#include <vector>

#include "satisfice/match.hpp"

namespace satisfice::internal {

/// Lets chance and `players`, one for each seat, move until the game ends or the match has
/// `most_steps` steps. Calls `on_step` after each. Throws Cancelled.
void play_out(Match& match, const std::vector<Player*>& players, std::size_t most_steps,
              const Progress* progress, const std::function<void(const Step&)>& on_step);

}  // namespace satisfice::internal
