// One preset, as it applies to one game.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

#include "agent/agent_keys.hpp"

namespace satisfice::internal {

/// A preset's text if it is built in, and otherwise its file.
struct PresetSource {
  std::string name;
  std::filesystem::path file;
  std::optional<std::string_view> text{};
  std::string asked_as{};            ///< In lower case. It may be a name that says the depth.
  bool for_listing = false;          ///< So it is no error if it needs a prior that the game lacks.
  const io::Files* files = nullptr;  ///< If there are any, the disk is not looked at.
};

struct Preset {
  AgentDraft draft;
  bool listed = true;  ///< For the game it was read for.
};

/// The key under `games` for this game and no other: its name, with the parameters that are not the
/// usual ones, or with a tree's title.
std::string preset_key(const Game& game);
/// Whether `key` is that one, however it is spelt.
bool is_own_key(std::string_view key, const Game& game);

/// Checks what it says of other games too. Throws InputError.
Preset read_preset(const PresetSource& source, const Game& game);

/// `load_agent`, with `files` in place of the disk and of the user's presets.
Agent load_agent_from(const io::Files& files, const std::string& text, const Game& game);

/// A preset that gives this agent, and is listed for this game alone.
std::string preset_yaml(const Agent& agent, const Game& game);
/// Makes `text` one of the user's presets, and returns its file. It gets another name sooner than
/// take a preset's place.
std::filesystem::path add_preset(const std::string& name, std::string_view text);

}  // namespace satisfice::internal
