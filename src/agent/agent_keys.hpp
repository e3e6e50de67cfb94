// The keys that describe an agent, alike in presets, inline players and records.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "io/yaml.hpp"
#include "satisfice/match.hpp"

namespace satisfice::internal {

/// A budget's limits, of which "inf" is none. They throw InputError.
double parse_time(std::string_view text);
std::uint64_t parse_nodes(std::string_view text);
/// Those that are set, for a YAML map.
std::string budget_pairs(const Budget& budget);

inline bool reads_whole_positions(const Agent& agent) {
  return agent.playouts > 0 || agent.learns_beta || agent.matches_alpha;
}

/// Those of a Mind.
const std::vector<std::string>& mind_keys();
/// Those, and all the others.
const std::vector<std::string>& agent_keys();

/// An agent put together from layers of keys, of which the last wins.
class AgentDraft {
 public:
  /// A model's path counts from `folder`.
  AgentDraft(std::string name, const Game& game, std::filesystem::path folder = {})
      : agent_{std::move(name)}, game_(game), folder_(std::move(folder)) {}

  /// A copy for checking what a preset says of another game, whose models would not suit this one.
  [[nodiscard]] AgentDraft for_another_game() const;
  void set_folder(std::filesystem::path folder) { folder_ = std::move(folder); }

  /// Throws InputError.
  void set(std::string_view key, std::string_view value);
  /// Takes every agent key that `fields` has.
  void set(const io::YamlFields& fields);

  /// Beta is -alpha unless some layer has set it.
  [[nodiscard]] Agent agent() const;

 private:
  [[nodiscard]] std::string model_named(std::string_view value) const;

  Agent agent_;
  std::optional<Game> game_;
  std::filesystem::path folder_;
  bool beta_set_ = false;
};

/// The agent in a map that has only these keys.
Agent read_agent(const io::YamlNode& map, const std::vector<std::string>& keys, const Game& game);

/// One-line YAML maps that AgentDraft reads back exactly.
std::string mind_yaml(const Mind& mind);
std::string agent_yaml(const Agent& agent);

}  // namespace satisfice::internal
