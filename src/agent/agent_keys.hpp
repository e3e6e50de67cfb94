// The keys that describe an agent, alike in presets, inline players, options and records.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "io/files.hpp"
#include "io/yaml_writer.hpp"
#include "satisfice/match.hpp"

namespace satisfice::internal {

/// A record's step holds a mind and a budget without the rest of the agent.
enum class KeyGroup { All, Mind, Budget };

const std::vector<std::string>& agent_keys(KeyGroup group = KeyGroup::All);

/// What `agent` has for one of those keys.
std::string key_text(const Agent& agent, std::string_view key);

/// The value of the key `time`, in seconds. Throws InputError.
double parse_time(std::string_view text);

inline bool adapts(const Agent& agent) { return agent.learns_beta || agent.matches_alpha; }

inline bool reads_whole_positions(const Agent& agent) {
  return agent.playouts > 0 || adapts(agent);
}

/// An agent put together from layers of keys, of which the last wins.
class AgentDraft {
 public:
  /// A model's path counts from `folder`.
  AgentDraft(std::string name, const Game& game, std::filesystem::path folder = {})
      : agent_{std::move(name)}, game_(game), folder_(std::move(folder)) {}
  /// One to adjust. A beta that is -alpha goes on following alpha. Only models need the game.
  AgentDraft(Agent agent, std::optional<Game> game)
      : agent_(std::move(agent)),
        game_(std::move(game)),
        beta_set_(agent_.mind.beta != -agent_.mind.alpha) {}

  /// A copy for checking what a preset says of another game, whose models would not suit this one.
  [[nodiscard]] AgentDraft for_another_game() const;
  void set_folder(std::filesystem::path folder) { folder_ = std::move(folder); }
  /// Models then come from these, and never from the disk. They must outlive the calls of `set`.
  void set_files(const io::Files* files) { files_ = files; }

  /// Throws InputError.
  void set(std::string_view key, std::string_view value);
  /// Takes every agent key that `fields` has. Files serve many games, so `estimate: learned` draws
  /// no warning where no model ships; `lacks_learned_model` says so.
  void set(const io::YamlFields& fields);
  [[nodiscard]] bool lacks_learned_model() const { return lacks_learned_model_; }

  /// Beta is -alpha unless some layer has set it.
  [[nodiscard]] Agent agent() const;

 private:
  [[nodiscard]] bool has_beside(std::string_view name) const;
  [[nodiscard]] std::string model_text(std::string_view name) const;

  Agent agent_;
  std::optional<Game> game_;
  std::filesystem::path folder_;
  const io::Files* files_ = nullptr;
  bool beta_set_ = false;
  bool lacks_learned_model_ = false;
};

/// The agent in a map that has only this group's keys.
Agent read_agent(const io::YamlNode& map, const Game& game, KeyGroup group = KeyGroup::All);
/// A map on one line, which reads back exactly.
void write_agent(io::YamlWriter& out, const Agent& agent, KeyGroup group = KeyGroup::All);
/// Into a map that is open, as a preset has them.
void write_agent_keys(io::YamlWriter& out, const Agent& agent, const Game& game);
/// Like "alpha=3,beta=-3", for `load_agent`.
std::string inline_agent_text(const Agent& agent, const Game& game);

}  // namespace satisfice::internal
