#include "gui/model/style/theme.hpp"

#include <algorithm>
#include <cmath>
#include <string>
#include <utility>
#include <vector>

#include "io/folders.hpp"
#include "io/lists.hpp"
#include "io/numbers.hpp"
#include "io/yaml.hpp"

namespace satisfice::gui {
namespace {

Colour parse_colour(std::string_view text) {
  if (text.size() != 7 || text[0] != '#' || !io::digits_value(text.substr(1), 16))
    throw InputError("a colour is written \"#rrggbb\", in quotes");
  const auto part = [&](int at) { return *io::digits_value(text.substr(at, 2), 16) / 255.0F; };
  return {part(1), part(3), part(5)};
}

}  // namespace

Colour Colour::towards(const Colour& other, double share) const {
  const auto mix = [&](float from, float to) {
    return static_cast<float>(from + (to - from) * share);
  };
  return {mix(red, other.red), mix(green, other.green), mix(blue, other.blue),
          mix(opacity, other.opacity)};
}

double Colour::luminance() const {
  const auto linear = [](double part) {
    return part <= 0.04045 ? part / 12.92 : std::pow((part + 0.055) / 1.055, 2.4);
  };
  return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue);
}

double contrast(const Colour& one, const Colour& other) {
  const double ratio = (one.luminance() + 0.05) / (other.luminance() + 0.05);
  return std::max(ratio, 1 / ratio);
}

Colour ink_on(const Colour& ground) {
  constexpr Colour kInk{0.05F, 0.07F, 0.1F};
  return contrast(ground, kInk) > contrast(ground, kWhite) ? kInk : kWhite;
}

Colour Theme::player(int seat) const {
  if (seat < 0) return neutral;
  const Colour hue = seat % 3 == 0 ? first : seat % 3 == 1 ? second : third;
  return hue.towards(text, seat / 3 % 2 * 0.5);
}

Colour Theme::temperature(double value) const {
  // Most of the change comes between 0 and 10, where play changes most.
  const double strength = 1 - 2 / (2 + std::abs(value));
  return neutral.towards(value < 0 ? warning : accent, strength);
}

Theme load_theme(const std::filesystem::path& file) {
  Theme theme;
  const std::vector<std::pair<std::string, Colour*>> parts{{"backdrop", &theme.backdrop},
                                                           {"panel", &theme.panel},
                                                           {"raised", &theme.raised},
                                                           {"line", &theme.line},
                                                           {"text", &theme.text},
                                                           {"muted", &theme.muted},
                                                           {"accent", &theme.accent},
                                                           {"warning", &theme.warning},
                                                           {"neutral", &theme.neutral},
                                                           {"first", &theme.first},
                                                           {"second", &theme.second},
                                                           {"third", &theme.third},
                                                           {"board", &theme.board},
                                                           {"frame", &theme.frame},
                                                           {"light_point", &theme.light_point},
                                                           {"dark_point", &theme.dark_point},
                                                           {"light_piece", &theme.light_piece},
                                                           {"dark_piece", &theme.dark_piece}};
  const auto keys = io::mapped(parts, [](const auto& part) { return part.first; });

  const io::YamlDocument document(file);
  const io::YamlFields fields(document.root(), keys);
  for (const auto& [key, colour] : parts) *colour = fields.at(key).parse(parse_colour);
  return theme;
}

Theme find_theme(const std::string& name) {
  const std::string file = io::safe_file_name(name) + ".yaml";
  const std::filesystem::path own = io::config_folder() / "themes" / file;
  if (std::error_code unreadable; std::filesystem::exists(own, unreadable)) return load_theme(own);
  if (const auto shipped = io::find_resource("assets/themes/" + file)) return load_theme(*shipped);
  throw InputError("there is no theme " + file + " in assets/themes or " +
                   own.parent_path().string());
}

}  // namespace satisfice::gui
