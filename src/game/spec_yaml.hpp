// The keys `game`, `parameters` and `tree`, by which stored files say what game they are of.
#pragma once

#include <string>

#include "io/yaml.hpp"
#include "satisfice/game.hpp"

namespace satisfice::internal {

std::string game_yaml(const GameSpec& game);
GameSpec read_game_spec(const io::YamlFields& file);
Game read_stored_game(const io::YamlFields& file);

}  // namespace satisfice::internal
