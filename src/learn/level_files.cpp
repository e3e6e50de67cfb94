// A level's preset has an entry for each game, and calibrating a game changes only its own.
#include "learn/level_files.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <span>

#include "agent/builtin_presets.hpp"
#include "agent/preset_file.hpp"
#include "io/folders.hpp"
#include "io/numbers.hpp"
#include "io/system.hpp"
#include "io/text.hpp"
#include "io/words.hpp"
#include "learn/in_memory.hpp"
#include "model/model_file.hpp"

namespace satisfice {
namespace {

/// Where a level's preset is, or is to be.
struct LevelFile {
  std::filesystem::path path;
  const io::Files* files = nullptr;  ///< With none, it is on the disk.

  /// A new file begins as the shipped preset, so that it can stand in for that in every other game.
  [[nodiscard]] std::string present_text() const {
    if (files != nullptr && files->contains(path.string()))
      return io::decode_text(files->at(path.string()));
    if (files == nullptr && io::holds_data(path)) return io::read_text(path);
    for (const auto& [name, text] : internal::builtin_presets()) {
      if (name == path.stem().string()) return std::string(text);
    }
    return "version: 1\n";
  }
};

/// By name and not by checksum, so that the levels follow a model that goes on learning.
std::string estimate_name(Estimator estimate, const Game& game) {
  if (estimate == Estimator::learned(game)) return "learned";
  const std::string text = estimate.text();
  return text.substr(0, text.rfind('@'));
}

/// The same, for a model that is in `folder`. It is copied there if need be, so that the folder can
/// be moved.
std::string name_within(const std::filesystem::path& folder, Estimator estimate, const Game& game) {
  std::string name = estimate_name(estimate, game);
  if (internal::Models::is_word(name)) return name;
  const std::filesystem::path wanted = folder / std::filesystem::path(name).filename();
  const std::string bytes = internal::model_bytes(*internal::Models::find(estimate, game));
  return io::write_without_replacing(wanted, bytes).filename().string();
}

/// Writes a preset again in our layout, whatever its own was, with every key and comment.
class PresetRewriter {
 public:
  PresetRewriter(const io::YamlDocument& preset, const Game& game, const Settings& level)
      : preset_(preset), game_(game), level_(level), comments_(preset.comments()) {}

  std::string rewrite() && {
    out_.open_map();
    for (const auto& [key, entry] : preset_.root().pairs()) {
      write_key(key);
      io::same_key(entry.key(), "games") ? write_games(entry.pairs()) : void(out_.copy(entry));
    }
    if (!preset_.root().peek("games")) {
      out_.text("games");
      write_games({});
    }
    for (const io::YamlComment& comment : comments_) out_.comment(comment.text);
    return out_.finish();
  }

 private:
  void write_key(const io::YamlNode& key) {
    for (; !comments_.empty() && comments_[0].line <= key.line(); comments_ = comments_.subspan(1))
      out_.comment(comments_[0].text);
    out_.text(key.text());
  }

  void write_games(const std::vector<std::pair<io::YamlNode, io::YamlNode>>& entries) {
    out_.open_map();
    bool has_own = false;
    for (const auto& [key, entry] : entries) {
      write_key(key);
      const bool is_own = internal::is_own_key(entry.key(), game_);
      is_own ? write_level(entry.entries()) : void(out_.copy(entry));
      has_own |= is_own;
    }
    if (!has_own) {
      out_.text(internal::preset_key(game_));
      write_level({});
    }
    out_.close();
  }

  /// Keys that are not the mind's, such as a description, stay.
  void write_level(const std::vector<io::YamlNode>& earlier) {
    const std::vector<std::string>& keys = internal::agent_keys(internal::KeyGroup::Mind);
    out_.open_map(io::Layout::Flow);
    for (const std::string& key : keys) {
      if (level_.contains(key)) out_.text(key).plain(level_.at(key));
    }
    for (const io::YamlNode& value : earlier) {
      const std::string key = io::key_form(value.key());
      if (key != "stakes" && key != "rating" && std::ranges::count(keys, key) == 0)
        out_.text(key).copy(value);
    }
    if (level_.contains("rating")) out_.pair("rating", level_.at("rating"));
    out_.close();
  }

  const io::YamlDocument& preset_;
  const Game& game_;
  const Settings& level_;
  std::span<const io::YamlComment> comments_;
  io::YamlWriter out_;
};

std::string with_level(const Game& game, const Mind& mind, const std::string& estimate,
                       const LevelFile& place) {
  const std::filesystem::path& file = place.path;
  const auto agent_in = [&](const std::string& text) {
    return internal::read_preset({.name = "", .file = file, .text = text, .files = place.files},
                                 game)
        .draft.agent();
  };
  const std::string present = place.present_text();
  agent_in(present);  // Its own faults come first.
  const io::YamlDocument preset(present, file.string());
  Settings level{{"alpha", io::yaml_number(mind.alpha)},
                 {"gamma", io::yaml_number(mind.gamma)},
                 {"depth", mind.depth == kUsualDepth ? "usual" : io::depth_text(mind.depth)},
                 {"haste", io::yaml_number(mind.haste)},
                 {"estimate", estimate},
                 {"habits", fmt::to_string(mind.habits)}};
  std::string text = PresetRewriter(preset, game, level).rewrite();
  // Other keys are stated only against the file's. Beta, for one, then stops following alpha.
  const Agent inherited = agent_in(text);
  const Agent wanted{.name = "", .mind = mind};
  for (const std::string& key : internal::agent_keys(internal::KeyGroup::Mind)) {
    if (internal::key_text(inherited, key) != internal::key_text(wanted, key))
      level.try_emplace(key, internal::key_text(wanted, key));
  }
  if (!inherited.rating.empty()) level["rating"] = "";
  text = PresetRewriter(preset, game, level).rewrite();
  if (agent_in(text).mind == mind) return text;
  throw InputError(fmt::format(
      "{}: its entry for '{}' would change the level, so the file is left alone; delete that entry",
      file.string(), game.facts().kind.empty() ? game.spec().name : game.facts().kind));
}

}  // namespace

void internal::require_room_for_levels(const Game& game, const std::filesystem::path& folder) {
  if (io::is_standard_stream(folder) || !io::create_folders(folder))
    throw InputError(fmt::format("'{}' cannot be made a folder for six files", folder.string()));
  for (int level = 1; level <= 6; ++level)
    with_level(game, {}, "rule-of-thumb", {folder / fmt::format("level{}.yaml", level)});
}

void save_levels(const Game& game, const std::vector<Level>& levels,
                 const std::filesystem::path& folder) {
  io::create_folders(folder);
  std::vector<std::pair<std::filesystem::path, std::string>> files;
  for (const Level& level : levels) {
    const std::filesystem::path file = folder / (level.agent.name + ".yaml");
    const Mind& mind = level.agent.mind;
    files.emplace_back(file,
                       with_level(game, mind, name_within(folder, mind.estimate, game), {file}));
  }
  for (const auto& [file, text] : files) io::write_atomically(file, text);
}

void internal::save_levels_into(io::Files& files, const Game& game,
                                const std::vector<Level>& levels) {
  io::Files changed = files;
  for (const Level& level : levels) {
    const std::string name = level.agent.name + ".yaml";
    const Mind& mind = level.agent.mind;
    changed[name] = with_level(game, mind, estimate_name(mind.estimate, game), {name, &files});
  }
  files = std::move(changed);
}

}  // namespace satisfice
