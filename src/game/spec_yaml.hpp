// The keys `game`, `parameters` and `tree`, by which stored files say what game they are of.
#pragma once

#include <string>

#include "io/yaml_writer.hpp"
#include "satisfice/game.hpp"

namespace satisfice::internal {

/// Into a map that is open.
void write_game_spec(io::YamlWriter& out, const GameSpec& game);
GameSpec read_game_spec(const io::YamlFields& file);
Game read_stored_game(const io::YamlFields& file);

}  // namespace satisfice::internal
