// The record format, as docs/formats/record.md describes it.
#pragma once

#include <string>
#include <string_view>

#include "satisfice/match.hpp"

namespace satisfice::internal {

std::string record_yaml(const Record& record);

/// Reads decoded text, which messages call `name`, and checks every move. Throws InputError.
Record parse_record(std::string_view text, const std::string& name);

/// Throws InputError if the game goes on and it is not the turn of `player`.
void require_turn(const Position& position, int player);

}  // namespace satisfice::internal
