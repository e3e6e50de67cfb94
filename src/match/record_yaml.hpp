// The record format, as docs/formats/record.md describes it.
#pragma once

#include <string>
#include <string_view>

#include "io/yaml.hpp"
#include "satisfice/match.hpp"

namespace satisfice::internal {

/// The keys `game`, `parameters` and `tree`, which tournament results have too.
std::string game_yaml(const GameSpec& game);
Game read_stored_game(const io::YamlFields& file);

std::string record_yaml(const Record& record);

/// Reads decoded text, which messages call `name`, and checks every move. Throws InputError.
Record parse_record(std::string_view text, const std::string& name);

/// Throws InputError if the game goes on and it is not the turn of `player`.
void require_turn(const Position& position, int player);

}  // namespace satisfice::internal
