// Which games a tournament has.
#pragma once

#include <vector>

#include "satisfice/tournament.hpp"

namespace satisfice {

/// Throws InputError unless its game is for two, and its pairs are of its own players.
void require_sound(const Tournament& tournament);

/// Throws InputError unless its pairs are those of a round robin or a sweep.
void require_known_shape(const Tournament& tournament);

/// The games of the shard that are not among `played`, in the order in which they are begun.
std::vector<GameResult> games_to_play(const Tournament& tournament, Shard shard,
                                      const std::vector<GameResult>& played);

}  // namespace satisfice
