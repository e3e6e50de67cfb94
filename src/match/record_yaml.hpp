// The record format, as docs/formats/record.md describes it.
#pragma once

#include <string>
#include <string_view>

#include <span>
#include "io/yaml.hpp"
#include "satisfice/match.hpp"

namespace satisfice::internal {

/// How every record that we write begins.
inline constexpr std::string_view kRecordMark = "# A Satisfice match record";

/// `earlier` are the games of the same match that came before it.
std::string record_yaml(const Record& record, std::span<const Record> earlier = {});
std::string series_yaml(std::span<const Record> games);
/// The same without the count of steps, so that `step_line` can go on from its end.
std::string open_record_yaml(const Record& record, std::span<const Record> earlier = {});
std::string step_line(const Step& step);

/// Reads decoded text, which messages call `name`, and checks every move. Throws InputError.
std::vector<Record> parse_series(std::string_view text, const std::string& name);
/// The same for a record of one game.
Record parse_record(std::string_view text, const std::string& name);

/// Throws InputError if the game goes on and it is not the turn of `player`.
void require_turn(const Position& position, int player);

}  // namespace satisfice::internal
