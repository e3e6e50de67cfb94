#include "gui/model/files/preferences.hpp"

#include <fmt/format.h>

#include "io/folders.hpp"
#include "io/lists.hpp"
#include "io/text.hpp"
#include "io/yaml_writer.hpp"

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

std::filesystem::path preferences_file() { return io::config_folder() / "window.yaml"; }

Preferences load_preferences(const std::filesystem::path& file) {
  std::error_code unreadable;
  return exists(file, unreadable) ? preferences_in(io::YamlDocument(file)) : Preferences{};
}

Preferences preferences_in(const io::YamlDocument& document) {
  Preferences read;
  document.require_version(kPreferencesVersion);
  const io::YamlFields fields(
      document.root(),
      {"version", "theme", "hints", "pace", "zoom", "width", "height", "lens", "game", "parameters",
       "players", "sliders", "match", "site", "names", "tutor", "alternates"});
  if (const auto node = fields.find("version")) read.sliders = read.hints = node->text() == "1";
  if (const auto node = fields.find("sliders")) read.sliders = node->flag();
  if (const auto node = fields.find("site")) read.site = node->text_or_empty();
  if (const auto node = fields.find("tutor")) read.tutor = node->flag();
  if (const auto node = fields.find("alternates")) read.alternates = node->flag();
  read.match = fields.text("match");
  if (const auto node = fields.find("theme")) read.theme = node->text();
  if (const auto node = fields.find("hints")) read.hints = node->flag();
  if (const auto node = fields.find("pace")) read.pace = number_within(*node, 0, 10);
  if (const auto node = fields.find("zoom")) read.zoom = number_within(*node, 0.5, 3);
  if (const auto node = fields.find("width")) read.width = node->whole(0, kMostPixels);
  if (const auto node = fields.find("height")) read.height = node->whole(0, kMostPixels);
  if (const auto node = fields.find("lens")) read.tab = node->text();
  read.game = fields.text("game");
  read.parameters = fields.settings("parameters");
  read.players = fields.texts("players");
  read.names = io::mapped(fields.items("names"), &io::YamlNode::text_or_empty);
  return read;
}

void save_preferences(const Preferences& preferences, const std::filesystem::path& file) {
  io::YamlWriter out;
  out.open_map().pair("version", kPreferencesVersion).pair("theme", preferences.theme);
  out.pair("hints", preferences.hints).pair("pace", preferences.pace);
  out.text("zoom").plain(fmt::to_string(preferences.zoom));
  out.pair("width", preferences.width).pair("height", preferences.height);
  out.pair("lens", preferences.tab).pair("game", preferences.game);
  out.pair("sliders", preferences.sliders);
  if (preferences.tutor) out.pair("tutor", true);
  if (!preferences.alternates) out.pair("alternates", false);
  if (!preferences.match.empty()) out.pair("match", preferences.match);
  if (preferences.site != Preferences().site) out.pair("site", preferences.site);
  out.pair_if_any("names", preferences.names);
  out.pair_if_any("parameters", preferences.parameters, io::Layout::Block);
  out.pair_if_any("players", preferences.players, io::Layout::Block);
  io::write_atomically(file, out.finish());
}

void save_changes(const Preferences& before, Preferences after, const std::filesystem::path& file) {
  if (std::error_code unreadable; exists(file, unreadable)) {
    const Preferences stored = load_preferences(file);
    const auto unless_changed = [&](auto... members) {
      if (std::tie(after.*members...) == std::tie(before.*members...))
        ((after.*members = stored.*members), ...);
    };
    using P = Preferences;
    [&](auto... members) { (unless_changed(members), ...); }(
        &P::theme, &P::hints, &P::sliders, &P::pace, &P::zoom, &P::tab, &P::match, &P::site,
        &P::names, &P::tutor, &P::alternates);
    unless_changed(&P::width, &P::height);
    unless_changed(&P::game, &P::parameters, &P::players);
  }
  save_preferences(after, file);
}

}  // namespace satisfice::gui
