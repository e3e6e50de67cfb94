#include "match/preset_file.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "io/folders.hpp"
#include "io/numbers.hpp"
#include "io/text.hpp"
#include "io/words.hpp"
#include "search/inspect.hpp"

namespace satisfice::internal {
namespace {

constexpr int kPresetVersion = 1;

/// In the order in which entries apply, so that the closer wins.
enum class Closeness { Other, Name, Kind };

/// How `name`, written at `place`, bears on `game`. A preset may name a game that only some other
/// program registers, so an unknown name is refused only if it looks like a slip.
Closeness closeness(const io::YamlNode& place, std::string_view name, const Game& game) {
  const std::string small = io::lower(io::trim(name));
  if (small == io::lower(game.spec().name)) return Closeness::Name;
  if (!small.empty() && small == io::lower(game.facts().kind)) return Closeness::Kind;
  std::vector<std::string> known{"tree", io::lower(game.spec().name)};
  for (const GameType& type : game_types()) {
    known.push_back(io::lower(type.name));
    for (const std::string& kind : type.kinds) known.push_back(io::lower(kind));
  }
  if (std::ranges::count(known, small) > 0) return Closeness::Other;
  if (io::suggestion(small, known)) place.fail(io::unknown("game", name, known));
  for (const GameType& type : game_types()) {
    if (io::same_key(small, type.title))
      place.fail(fmt::format("unknown game '{}'; did you mean '{}'?", name, type.name));
  }
  if (io::find_resource(fmt::format("configs/games/{}.yaml", io::safe_file_name(small))))
    place.fail(fmt::format("'{}' is a variant; name its game or its kind, which list shows", name));
  return Closeness::Other;
}

double parse_stakes(std::string_view text) {
  const double stakes = io::parse_number(text);
  if (stakes <= 0 || std::isinf(stakes))
    throw InputError(fmt::format("'{:.40}' is not a finite number above 0", text));
  return stakes;
}

/// The widest span of any player's payoffs.
double stakes_of(const Game& game) {
  const Position start = game.start();
  double stakes = 0;
  for (int player = 0; player < game.players(); ++player)
    stakes = std::max(stakes, payoff_range(start, player).width());
  return stakes;
}

std::vector<std::string> layer_keys(const std::vector<std::string>& more = {}) {
  std::vector<std::string> keys = agent_keys();
  keys.emplace_back("stakes");
  keys.insert(keys.end(), more.begin(), more.end());
  return keys;
}

void apply_layer(AgentDraft& draft, const io::YamlFields& layer, const Game& game) {
  draft.set(layer);
  const auto stakes = layer.find("stakes");
  if (!stakes) return;
  const double written_for = stakes->parse(parse_stakes);
  const double actual = stakes_of(game);
  if (actual == 0) return;
  for (const char* key : {"alpha", "beta", "gamma"}) {
    if (const auto temperature = layer.find(key))
      draft.set(key, io::number_text(temperature->parse(io::parse_number) * written_for / actual));
  }
}

void apply_games(AgentDraft& draft, const io::YamlNode& games, const Game& game) {
  std::multimap<Closeness, io::YamlNode> in_order;
  for (const io::YamlNode& entry : games.entries())
    in_order.emplace(closeness(entry, entry.key(), game), entry);
  for (const auto& [bearing, entry] : in_order) {
    AgentDraft only_checked = draft;
    apply_layer(bearing == Closeness::Other ? only_checked : draft,
                io::YamlFields(entry, layer_keys()), game);
  }
}

void apply_horizon_words(AgentDraft& draft, const io::YamlNode& words, const Game& game) {
  const std::vector<std::string> keys{"name", "description"};
  const io::YamlFields fields(words, keys);
  const int depth = with_depth_resolved(draft.agent().mind, game).depth;
  for (const std::string& key : keys) {
    const auto pattern = fields.find(key);
    if (!pattern) continue;
    constexpr std::string_view kBlank = "{depth}";
    std::string text(pattern->text());
    for (auto at = text.find(kBlank); at != std::string::npos; at = text.find(kBlank, at))
      text.replace(at, kBlank.size(), std::to_string(depth));
    if (depth != kFullDepth) draft.set(key, text);
  }
}

}  // namespace

Preset read_preset(const PresetSource& source, const Game& game) {
  const io::YamlDocument document =
      source.text ? io::YamlDocument(io::decode_text(std::string(*source.text)), source.file)
                  : io::YamlDocument(source.file);
  document.require_version(kPresetVersion);
  const io::YamlFields fields(document.root(),
                              layer_keys({"version", "only", "games", "with_horizon"}));
  Preset preset{AgentDraft(source.name)};
  apply_layer(preset.draft, fields, game);
  if (const auto only = fields.find("only")) {
    preset.listed = false;
    for (const io::YamlNode& name : only->is_list() ? only->items() : std::vector{*only}) {
      preset.listed |= closeness(name, name.text(), game) != Closeness::Other;
    }
  }
  if (const auto games = fields.find("games")) apply_games(preset.draft, *games, game);
  if (const auto words = fields.find("with_horizon"))
    apply_horizon_words(preset.draft, *words, game);
  return preset;
}

}  // namespace satisfice::internal
