// The keys that describe an agent, alike in presets, inline players and records.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "io/yaml.hpp"
#include "satisfice/match.hpp"

namespace satisfice::internal {

/// alpha, beta, gamma, depth and haste.
const std::vector<std::string>& mind_keys();
/// Those, and all the others.
const std::vector<std::string>& agent_keys();

/// An agent put together from layers of keys, of which the last wins.
class AgentDraft {
 public:
  explicit AgentDraft(std::string name) : agent_{std::move(name)} {}

  /// Throws InputError.
  void set(std::string_view key, std::string_view value);
  /// Takes every agent key that `fields` has.
  void set(const io::YamlFields& fields);

  /// Beta is -alpha unless some layer has set it.
  [[nodiscard]] Agent agent() const;

 private:
  Agent agent_;
  bool beta_set_ = false;
};

/// The agent in a map that has only these keys.
Agent read_agent(const io::YamlNode& map, const std::vector<std::string>& keys);

/// One-line YAML maps that AgentDraft reads back exactly.
std::string mind_yaml(const Mind& mind);
std::string agent_yaml(const Agent& agent);

}  // namespace satisfice::internal
