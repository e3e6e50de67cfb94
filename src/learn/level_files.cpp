// A level's preset has one line for each game, and calibrating a game rewrites only its own.
#include <fmt/format.h>

#include "agent/builtin_presets.hpp"
#include "agent/preset_file.hpp"
#include "io/numbers.hpp"
#include "io/text.hpp"
#include "io/words.hpp"
#include "satisfice/learn.hpp"

namespace satisfice {
namespace {

/// By name and not by checksum, so that the levels follow a model that goes on learning.
std::string estimate_name(Estimator estimate, const Game& game,
                          const std::filesystem::path& folder) {
  if (estimate == Estimator::learned(game)) return "learned";
  std::string text = estimate.text();
  if (!estimate.is_learned()) return text;
  return std::filesystem::proximate(text.substr(0, text.rfind('@')), folder);
}

std::string level_entry(const Mind& mind, const std::string& estimate) {
  return fmt::format("{{alpha: {}, gamma: {}, depth: {}, haste: {}, estimate: {}, habits: {}}}",
                     io::yaml_number(mind.alpha), io::yaml_number(mind.gamma),
                     mind.depth == kUsualDepth ? "usual" : io::depth_text(mind.depth),
                     io::yaml_number(mind.haste), io::yaml_scalar(estimate), mind.habits);
}

/// A new file begins as the shipped preset, so that it can stand in for that in every other game.
std::string present_text(const std::filesystem::path& file) {
  if (std::error_code ignored; exists(file, ignored)) return io::read_text(file);
  for (const auto& [name, text] : internal::builtin_presets()) {
    if (name == file.stem().string()) return std::string(text);
  }
  return "version: 1\n";
}

std::string with_entry(std::string text, const std::string& key, const std::string& entry) {
  constexpr std::string_view kGames = "\ngames:\n";
  const std::string start = "  " + io::yaml_scalar(key) + ": ";
  if (!text.ends_with('\n')) text += '\n';
  if (text.find(kGames) == std::string::npos) text += kGames.substr(1);
  const std::size_t games = text.find(kGames);
  if (const std::size_t old = text.find('\n' + start, games); old != std::string::npos)
    return text.replace(old + 1, text.find('\n', old + 1) - old - 1, start + entry);
  return text.insert(games + kGames.size(), start + entry + '\n');
}

}  // namespace

void save_levels(const Game& game, const std::vector<Level>& levels,
                 const std::filesystem::path& folder) {
  const std::string key = game.facts().kind.empty() ? game.spec().name : game.facts().kind;
  std::error_code shows_on_writing;
  create_directories(folder, shows_on_writing);
  std::vector<std::pair<std::filesystem::path, std::string>> files;
  for (const Level& level : levels) {
    const Mind& mind = level.agent.mind;
    const std::filesystem::path file = folder / (level.agent.name + ".yaml");
    const std::string entry = level_entry(mind, estimate_name(mind.estimate, game, folder));
    const std::string text = with_entry(present_text(file), key, entry);
    io::at_place(file.string() + " is left alone, since this game's line cannot be put in it", [&] {
      if (internal::read_preset({level.agent.name, file, text}, game).draft.agent().mind != mind)
        throw InputError("it sets other keys that would change the level");
    });
    files.emplace_back(file, text);
  }
  for (const auto& [file, text] : files) io::write_atomically(file, text);
}

}  // namespace satisfice
