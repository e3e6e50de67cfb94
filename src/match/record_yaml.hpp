// The record format, as docs/formats/record.md describes it.
#pragma once

#include <string>
#include <string_view>

#include "io/yaml.hpp"
#include "satisfice/match.hpp"

namespace satisfice::internal {

/// How every record that we write begins.
inline constexpr std::string_view kRecordMark = "# A Satisfice match record";

std::string record_yaml(const Record& record);
/// The same without the count of steps, so that `step_line` can go on from its end.
std::string open_record_yaml(const Record& record);
std::string step_line(const Step& step);

/// Reads decoded text, which messages call `name`, and checks every move. Throws InputError.
Record parse_record(std::string_view text, const std::string& name);

/// Throws InputError if the game goes on and it is not the turn of `player`.
void require_turn(const Position& position, int player);

}  // namespace satisfice::internal
