#include "gui/model/preferences.hpp"

#include <fmt/format.h>

#include "io/text.hpp"
#include "io/yaml.hpp"

namespace satisfice::gui {
namespace {

constexpr int kPreferencesVersion = 2;
constexpr int kMostPixels = 16384;

double number_within(const io::YamlNode& node, double least, double most) {
  const double number = node.number();
  if (number < least || number > most) node.fail(fmt::format("must be from {} to {}", least, most));
  return number;
}

}  // namespace

Preferences load_preferences(const std::filesystem::path& file) {
  Preferences read;
  if (std::error_code unreadable; !std::filesystem::exists(file, unreadable)) return read;
  const io::YamlDocument document(file);
  document.require_version(kPreferencesVersion);
  const io::YamlFields fields(
      document.root(), {"version", "theme", "hints", "pace", "zoom", "width", "height", "lens",
                        "game", "parameters", "players", "sliders", "match"});
  if (const auto node = fields.find("version")) read.sliders = read.hints = node->text() == "1";
  if (const auto node = fields.find("sliders")) read.sliders = node->flag();
  read.match = fields.text("match");
  if (const auto node = fields.find("theme")) read.theme = node->text();
  if (const auto node = fields.find("hints")) read.hints = node->flag();
  if (const auto node = fields.find("pace")) read.pace = number_within(*node, 0, 10);
  if (const auto node = fields.find("zoom")) read.zoom = number_within(*node, 0.5, 3);
  if (const auto node = fields.find("width")) read.width = node->whole(0, kMostPixels);
  if (const auto node = fields.find("height")) read.height = node->whole(0, kMostPixels);
  if (const auto node = fields.find("lens")) read.lens = node->text();
  read.game = fields.text("game");
  if (const auto node = fields.find("parameters")) {
    for (const io::YamlNode& entry : node->entries()) {
      read.parameters[std::string(entry.key())] = entry.text_or_empty();
    }
  }
  if (const auto node = fields.find("players")) {
    for (const io::YamlNode& item : node->items()) read.players.emplace_back(item.text());
  }
  return read;
}

void save_preferences(const Preferences& preferences, const std::filesystem::path& file) {
  std::string text = fmt::format(
      "version: {}\ntheme: {}\nhints: {}\npace: {}\nzoom: {}\nwidth: {}\nheight: {}\nlens: {}\n"
      "game: {}\n",
      kPreferencesVersion, io::yaml_scalar(preferences.theme), preferences.hints, preferences.pace,
      preferences.zoom, preferences.width, preferences.height, io::yaml_scalar(preferences.lens),
      io::yaml_scalar(preferences.game));
  text += fmt::format("sliders: {}\n", preferences.sliders);
  if (!preferences.match.empty())
    text += fmt::format("match: {}\n", io::yaml_scalar(preferences.match));
  if (!preferences.parameters.empty()) text += "parameters:\n";
  for (const auto& [name, value] : preferences.parameters) {
    text += fmt::format("  {}: {}\n", io::yaml_scalar(name), io::yaml_scalar(value));
  }
  if (!preferences.players.empty()) text += "players:\n";
  for (const std::string& player : preferences.players) {
    text += fmt::format("  - {}\n", io::yaml_scalar(player));
  }
  io::write_atomically(file, text);
}

}  // namespace satisfice::gui
