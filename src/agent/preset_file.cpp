#include "agent/preset_file.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "agent/builtin_presets.hpp"
#include "game/registry.hpp"
#include "io/file_kinds.hpp"
#include "io/folders.hpp"
#include "io/numbers.hpp"
#include "io/words.hpp"
#include "search/plan_cache.hpp"
#include "search/tree_queries.hpp"
#include "tree/formats.hpp"
#include "tree/tree_game.hpp"

namespace satisfice::internal {
namespace {

constexpr int kPresetVersion = 1;

/// In the order in which entries apply, so that the closer wins.
enum class Closeness { Other, Name, Kind, Variant };

/// How `name`, written at `place`, bears on `game`. A preset may name a game that only some other
/// program registers, so an unknown name is refused only if it looks like a slip.
Closeness closeness(const io::YamlNode& place, std::string_view name, const Game& game) {
  const std::string small = io::lower(io::trim(name));
  if (small == io::lower(game.spec().name)) return Closeness::Name;
  if (place.blame([&] { return is_own_key(name, game); })) return Closeness::Variant;
  if (small.starts_with("tree ") || parse_variant_name(name)) return Closeness::Other;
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
  if (std::ranges::count(builtin_variants(), io::safe_file_name(small)) > 0)
    place.fail(fmt::format("'{}' is a variant; name its game and its parameters, as NAME KEY=VALUE",
                           name));
  return Closeness::Other;
}

double parse_stakes(std::string_view text) {
  const double stakes = io::parse_number(text);
  if (stakes <= 0 || std::isinf(stakes))
    throw InputError(fmt::format("'{:.40}' is not a finite number above 0", text));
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
  const double actual = widest_span(game);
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
    AgentDraft only_checked = draft.for_another_game();
    apply_layer(bearing == Closeness::Other ? only_checked : draft,
                io::YamlFields(entry, layer_keys()), game);
  }
}

constexpr std::string_view kDepthBlank = "{depth}";

/// The depth in a name like "perfect-to-depth-12", if `pattern` can give that name.
std::optional<std::string> depth_in_name(std::string_view name, std::string_view pattern) {
  const std::size_t blank = pattern.find(kDepthBlank);
  if (blank == std::string_view::npos) return std::nullopt;
  const std::string_view after = pattern.substr(blank + kDepthBlank.size());
  if (name.size() <= blank + after.size() || !name.starts_with(pattern.substr(0, blank)) ||
      !name.ends_with(after))
    return std::nullopt;
  return std::string(name.substr(blank, name.size() - blank - after.size()));
}

void apply_horizon_words(AgentDraft& draft, const io::YamlNode& words, const PresetSource& source,
                         const Game& game) {
  const std::vector<std::string> keys{"name", "description"};
  const io::YamlFields fields(words, keys);
  if (const auto named = depth_in_name(source.asked_as, io::lower(fields.text("name"))))
    draft.set("depth", *named);
  const int depth = with_depth_resolved(draft.agent().mind, game).depth;
  for (const std::string& key : keys) {
    const auto pattern = fields.find(key);
    if (!pattern) continue;
    std::string text(pattern->text());
    for (auto at = text.find(kDepthBlank); at != std::string::npos; at = text.find(kDepthBlank, at))
      text.replace(at, kDepthBlank.size(), std::to_string(depth));
    if (depth != kFullDepth) draft.set(key, text);
  }
}

Preset parse_preset(std::string_view text, const PresetSource& source, const Game& game) {
  const io::YamlDocument document(text, source.file.string());
  document.require_version(kPresetVersion);
  const io::YamlFields fields(document.root(),
                              layer_keys({"version", "only", "games", "with_horizon"}));
  Preset preset{AgentDraft(source.name, game, source.file.parent_path())};
  preset.draft.set_files(source.files);
  if (source.for_listing && io::same_key(fields.text("prior"), "human") &&
      !Prior::human(game).is_learned())
    return {preset.draft, false};
  apply_layer(preset.draft, fields, game);
  if (const auto only = fields.find("only")) {
    preset.listed = false;
    for (const io::YamlNode& name : only->is_list() ? only->items() : std::vector{*only}) {
      preset.listed |= closeness(name, name.text(), game) != Closeness::Other;
    }
  }
  if (const auto games = fields.find("games")) apply_games(preset.draft, *games, game);
  if (const auto words = fields.find("with_horizon"))
    apply_horizon_words(preset.draft, *words, source, game);
  if (game.facts().hidden) {
    const Agent agent = preset.draft.agent();
    if (has_learned_model(agent.mind) || reads_whole_positions(agent)) preset.listed = false;
  }
  preset.draft.set_folder({});
  return preset;
}

}  // namespace

std::string preset_key(const Game& game) {
  const tree::Tree* tree = tree::tree_of(game);
  if (tree == nullptr) return variant_name(game.spec());
  if (!io::trim(tree->title).empty()) return fmt::format("tree {}", io::trim(tree->title));
  return fmt::format("tree {:08x}", io::checksum(tree::write_yaml(*tree)) >> 32);
}

bool is_own_key(std::string_view key, const Game& game) {
  if (const std::optional<GameSpec> variant = parse_variant_name(key))
    return is_same_game(*variant, game.spec());
  // A tree's key is costly to make, and few keys are of its form.
  const std::string small = io::lower(io::trim(key));
  return (game.spec().name != "tree" || small.starts_with("tree ")) &&
         small == io::lower(preset_key(game));
}

Preset read_preset(const PresetSource& source, const Game& game) {
  const auto parse = [&](std::string_view text) { return parse_preset(text, source, game); };
  return source.text
             ? parse(io::at_place(source.file.string(),
                                  [&] { return io::decode_text(std::string(*source.text)); }))
             : io::read_text_as(io::FileKind::Preset, source.file, parse);
}

}  // namespace satisfice::internal
