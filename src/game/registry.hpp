// What the registry needs from the rest of the library, and what games need from it.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "satisfice/game.hpp"

namespace satisfice::internal {

/// The games listed in games/CMakeLists.txt; the build generates this function.
std::vector<GameType> builtin_games();

/// The type registered under `name`, or null.
const GameType* find_game_type(const std::string& name);

/// Whether two games differ in incidental parameters at most.
bool is_same_game(const GameSpec& first, const GameSpec& second);

/// Whether they differ at most in those, and in where play begins.
bool has_same_rules(const GameSpec& first, const GameSpec& second);

/// The game's name, and the parameters that set it apart: "NAME KEY=VALUE".
std::string variant_name(const GameSpec& spec);

/// The reverse. Nothing if it is not of that form. Throws InputError for a bad parameter.
std::optional<GameSpec> parse_variant_name(std::string_view text);

/// The registered game of this name. It looks at no file. Throws InputError.
Game make_named_game(const std::string& name, const Settings& given);

/// The game in a .yaml or .efg file: a tree, or a variant of a named game.
Game load_game_file(const std::string& path, const Settings& settings);

/// The same, from what such a file holds.
Game load_game_text(std::string_view bytes);

/// The tree whose YAML text a record embeds.
Game restore_tree(const std::string& source);

/// A whole-number parameter that the registry has already checked.
template <class Number = int>
Number whole(const Settings& settings, const std::string& name) {
  return std::stoll(settings.at(name));
}

}  // namespace satisfice::internal
