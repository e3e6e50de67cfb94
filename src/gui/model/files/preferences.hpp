// What the window remembers between runs.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "io/yaml.hpp"
#include "satisfice/match.hpp"

namespace satisfice::gui {

struct Preferences {
  std::string theme = "dark";
  bool hints = false;      ///< The live views are open.
  bool sliders = false;    ///< All of them show, and not only alpha.
  bool tutor = false;      ///< It stops a person before a mistake.
  bool alternates = true;  ///< Players change seats after each game.
  double pace = 0.8;       ///< Seconds a move.
  double zoom = 1;
  int width = 0;  ///< Of the window, in pixels; 0 until it has been opened.
  int height = 0;
  std::string tab = "Moves";
  std::string game{};  ///< A name or a file; "" for the first game.
  Settings parameters{};
  std::vector<std::string> players{};  ///< As `--player` takes them, or "person".
  std::string match{};                 ///< The record of the match in play, if it has one.
  std::vector<std::string> names{};  ///< Of the people who play, in order of seat. They may be "".
  /// Where the browser build is published, which the desktop's links lead to.
  std::string site = "http://localhost:8000/";
  bool operator==(const Preferences&) const = default;
};

std::filesystem::path preferences_file();

/// Throws InputError.
Preferences preferences_in(const io::YamlDocument& document);
/// The usual preferences if there is no such file. Throws InputError if it is damaged.
Preferences load_preferences(const std::filesystem::path& file);
void save_preferences(const Preferences& preferences, const std::filesystem::path& file);
/// Saves only what differs from `before`, so that what another window has changed stays changed.
void save_changes(const Preferences& before, Preferences after, const std::filesystem::path& file);

}  // namespace satisfice::gui
