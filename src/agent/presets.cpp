// Finding an agent: among the presets, in a file, or written inline.
#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "agent/agent_keys.hpp"
#include "agent/builtin_presets.hpp"
#include "agent/preset_file.hpp"
#include "io/file_kinds.hpp"
#include "io/folders.hpp"
#include "io/numbers.hpp"
#include "io/text.hpp"
#include "io/warnings.hpp"
#include "io/words.hpp"
#include "model/model.hpp"
#include "search/plan_cache.hpp"

namespace satisfice {
namespace {

using internal::AgentDraft;
using internal::Preset;
using internal::PresetSource;
using internal::read_preset;

bool is_yaml_file_name(const std::filesystem::path& path) {
  return io::ending_of(path) == ".yaml" || io::ending_of(path) == ".yml";
}

/// By name in lower case. Those among `files`, or with none the user's own, take the place of
/// built-in ones.
std::map<std::string, PresetSource> preset_sources(const io::Files* files) {
  std::map<std::string, PresetSource> sources;
  const auto add = [&](const std::filesystem::path& file, std::optional<std::string_view> text) {
    const std::string name = file.stem().string();
    if (is_yaml_file_name(file) && !name.starts_with('.'))
      sources[io::lower(name)] = {.name = name, .file = file, .text = text, .files = files};
  };
  for (const auto& [name, text] : internal::builtin_presets())
    add(fmt::format("configs/agents/{}.yaml", name), text);
  if (files != nullptr) {
    for (const auto& [name, bytes] : *files) add(name, bytes);
    return sources;
  }
  std::error_code no_folder;
  for (const auto& entry : std::filesystem::directory_iterator(io::agents_folder(), no_folder))
    add(entry.path(), std::nullopt);
  return sources;
}

/// One broken file is no reason to withhold the others.
std::optional<Preset> read_or_warn(PresetSource source, const Game& game) {
  source.for_listing = true;
  try {
    return read_preset(source, game);
  } catch (const InputError& error) {
    io::warn(fmt::format("the preset {} is left out: {}", source.name, error.what()));
    return std::nullopt;
  }
}

AgentDraft find_preset(const std::string& name, const Game& game, const io::Files* files);

/// A name such as "level2.4" gives the nearer level, with an alpha between the two.
std::optional<AgentDraft> between_levels(const std::string& name, const Game& game,
                                         const io::Files* files) {
  constexpr std::size_t kDigit = std::string_view("level").size();
  if (!io::lower(name).starts_with("level") || name.size() < kDigit + 3 || name[kDigit] < '1' ||
      name[kDigit] > '6' || name[kDigit + 1] != '.' ||
      name.find_first_not_of("0123456789", kDigit + 2) != std::string::npos)
    return std::nullopt;
  const double level = io::parse_number(name.substr(kDigit));
  if (level > 6) return std::nullopt;
  const auto whole = [&](double number) {
    return find_preset(fmt::format("level{:.0f}", number), game, files);
  };
  const double share = level - std::floor(level);
  const double below = whole(std::floor(level)).agent().mind.alpha;
  const double above = whole(std::ceil(level)).agent().mind.alpha;
  AgentDraft draft = whole(std::round(level));
  if (share > 0 && below > 0 && above > 0 && std::isfinite(below * above))
    draft.set("alpha", fmt::format("{:.3g}", below * std::pow(above / below, share)));
  draft.set("name", name);
  draft.set("rating", "");
  return draft;
}

AgentDraft find_preset(const std::string& name, const Game& game, const io::Files* files) {
  const std::map<std::string, PresetSource> sources = preset_sources(files);
  const bool is_given_file = files != nullptr && files->contains(name) && is_yaml_file_name(name);
  const std::string wanted = io::lower(is_given_file ? name.substr(0, name.rfind('.')) : name);
  if (const auto found = sources.find(wanted); found != sources.end()) {
    return read_preset(found->second, game).draft;
  }
  if (files == nullptr &&
      (is_yaml_file_name(name) || name.find('/') != std::string::npos || io::names_file(name))) {
    return read_preset({std::filesystem::path(name).stem().string(), name}, game).draft;
  }
  if (const auto draft = between_levels(name, game, files)) return *draft;
  std::vector<std::string> names;
  for (auto [key, source] : sources) {  // A preset may go by another name in this game.
    source.asked_as = io::lower(name);
    const std::optional<Preset> preset = read_or_warn(source, game);
    if (preset && io::lower(preset->draft.agent().name) == source.asked_as) return preset->draft;
    if (preset && preset->listed) names.push_back(source.name);
  }
  throw InputError(io::unknown("preset", name, names));
}

/// An agent should say what its moves will be recorded with.
Agent fitted_to(const Game& game, const AgentDraft& draft) {
  Agent agent = draft.agent();
  // Whatever a self-interested agent ignores counts again if a later key turns that off.
  if (game.facts().hidden) agent.mind = internal::planning_mind(game, agent.mind);
  return agent;
}

AgentDraft draft_of(const std::string& text, const Game& game, const io::Files* files) {
  if (text.find_first_of("=,") == std::string::npos || (files == nullptr && io::names_file(text)))
    return find_preset(text, game, files);
  std::vector<std::string> pieces = io::split(text, ',');
  AgentDraft draft(text, game);
  draft.set_files(files);
  if (pieces.front().find('=') == std::string::npos) {
    draft = find_preset(pieces.front(), game, files);
    draft.set("name", text);
    draft.set("description", "");  // These described the preset as it was.
    draft.set("rating", "");
    pieces.erase(pieces.begin());
  }
  io::at_place(fmt::format("player '{:.80}'", text), [&] {
    for (const auto& pair : io::key_values(pieces))
      io::at_place(pair.first + '=' + pair.second, [&] { draft.set(pair.first, pair.second); });
  });
  return draft;
}

Agent agent_of(const std::string& text, const Game& game, const io::Files* files) {
  const AgentDraft draft = draft_of(text, game, files);
  if (draft.lacks_learned_model() && internal::usually_has_estimate(game))
    internal::warn_of_no_estimate(game);
  return fitted_to(game, draft);
}

}  // namespace

Agent load_agent(const std::string& name_file_or_inline, const Game& game) {
  return agent_of(name_file_or_inline, game, nullptr);
}

Agent internal::load_agent_from(const io::Files& files, const std::string& text, const Game& game) {
  return agent_of(text, game, &files);
}

std::filesystem::path internal::add_preset(const std::string& name, std::string_view text) {
  const bool is_built_in = std::ranges::any_of(
      builtin_presets(), [&](const auto& preset) { return io::lower(name) == preset.name; });
  return io::write_without_replacing(
      io::agents_folder() / ((is_built_in ? "my-" : "") + name + ".yaml"), text);
}

std::string internal::preset_yaml(const Agent& agent, const Game& game) {
  io::YamlWriter out;
  out.open_map().pair("version", 1).text("only").list(std::vector{preset_key(game)});
  write_agent_keys(out, agent, game);
  return out.finish();
}

std::vector<Agent> presets(const Game& game) {
  std::vector<Agent> agents;
  for (const auto& [name, source] : preset_sources(nullptr)) {
    const std::optional<Preset> preset = read_or_warn(source, game);
    if (preset && preset->listed) agents.push_back(fitted_to(game, preset->draft));
  }
  return agents;
}

}  // namespace satisfice
