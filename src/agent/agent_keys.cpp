#include "agent/agent_keys.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "io/numbers.hpp"
#include "io/words.hpp"

namespace satisfice::internal {
namespace {

constexpr int kMostAgentPlayouts = 100'000'000;

double parse_haste(std::string_view text) {
  const double haste = io::parse_number(text);
  if (haste < 0 || haste >= 1) {
    throw InputError(fmt::format("'{:.40}' is not from 0 to below 1", text));
  }
  return haste;
}

std::string mind_pairs(const Mind& mind) {
  std::string pairs = fmt::format("alpha: {}, beta: {}, gamma: {}, depth: {}, haste: {}",
                                  io::yaml_number(mind.alpha), io::yaml_number(mind.beta),
                                  io::yaml_number(mind.gamma),
                                  mind.depth == kUsualDepth ? "usual" : io::depth_text(mind.depth),
                                  io::yaml_number(mind.haste));
  if (mind.estimate.is_learned()) pairs += ", estimate: " + io::yaml_scalar(mind.estimate.text());
  if (mind.prior.is_learned()) pairs += ", prior: " + io::yaml_scalar(mind.prior.text());
  if (mind.habits) pairs += ", habits: true";
  return pairs;
}

}  // namespace

double parse_time(std::string_view text) {
  const double seconds = io::parse_number(text);
  if (seconds < 0) throw InputError(fmt::format("'{:.40}' is not 0 or more seconds", text));
  return seconds;
}

std::uint64_t parse_nodes(std::string_view text) {
  constexpr std::int64_t kMostNodes = 1'000'000'000'000'000;
  return io::lower(io::trim(text)).ends_with("inf") && io::parse_number(text) == kInfinity
             ? Budget::kAnyNodes
             : io::parse_whole(text, 0, kMostNodes);
}

std::string budget_pairs(const Budget& budget) {
  std::vector<std::string> pairs;
  if (budget.time != kInfinity) pairs.push_back("time: " + io::yaml_number(budget.time));
  if (budget.nodes != Budget::kAnyNodes) pairs.push_back(fmt::format("nodes: {}", budget.nodes));
  return fmt::format("{}", fmt::join(pairs, ", "));
}

const std::vector<std::string>& mind_keys() {
  static const std::vector<std::string> keys{"alpha", "beta",     "gamma",  "depth",
                                             "haste", "estimate", "habits", "prior"};
  return keys;
}

const std::vector<std::string>& agent_keys() {
  static const std::vector<std::string> keys{
      "name",     "description", "alpha",    "beta",   "gamma",       "depth",
      "haste",    "method",      "estimate", "habits", "learns_beta", "matches_alpha",
      "playouts", "time",        "nodes",    "prior",  "remembers"};
  return keys;
}

std::string AgentDraft::model_named(std::string_view value) const {
  const std::filesystem::path beside = folder_ / value;
  std::error_code ignored;
  return is_regular_file(beside, ignored) && !folder_.empty() ? beside.string()
                                                              : std::string(value);
}

void AgentDraft::set(std::string_view key, std::string_view value) {
  const std::string form = io::key_form(key);
  Mind& mind = agent_.mind;
  if (form == "name") {
    agent_.name = value;
  } else if (form == "description") {
    agent_.description = value;
  } else if (form == "alpha") {
    mind.alpha = io::parse_number(value);
  } else if (form == "beta") {
    mind.beta = io::parse_number(value);
    beta_set_ = true;
  } else if (form == "gamma") {
    mind.gamma = io::parse_number(value);
  } else if (form == "depth") {
    mind.depth = io::lower(io::trim(value)) == "usual" ? kUsualDepth : io::parse_depth(value);
  } else if (form == "haste") {
    mind.haste = parse_haste(value);
  } else if (form == "estimate") {
    if (game_) mind.estimate = Estimator::load(model_named(value), *game_);
  } else if (form == "prior") {
    if (game_) mind.prior = Prior::load(model_named(value), *game_);
  } else if (form == "remembers") {
    agent_.remembers = io::parse_flag(value);
  } else if (form == "habits") {
    mind.habits = io::parse_flag(value);
  } else if (form == "method") {
    agent_.method = parse_method(io::lower(io::trim(value)));
  } else if (form == "learns_beta") {
    agent_.learns_beta = io::parse_flag(value);
  } else if (form == "matches_alpha") {
    agent_.matches_alpha = io::parse_flag(value);
  } else if (form == "playouts") {
    agent_.playouts = static_cast<int>(io::parse_whole(value, 0, kMostAgentPlayouts));
  } else if (form == "time") {
    agent_.budget.time = parse_time(value);
  } else if (form == "nodes") {
    agent_.budget.nodes = parse_nodes(value);
  } else {
    throw InputError(io::unknown("key", key, agent_keys()));
  }
}

void AgentDraft::set(const io::YamlFields& fields) {
  for (const std::string& key : agent_keys()) {
    const auto value = fields.find(key);
    if (!value || (key == "description" && value->is_empty())) continue;
    value->parse([&](std::string_view text) { set(key, text); });
  }
}

AgentDraft AgentDraft::for_another_game() const {
  AgentDraft copy = *this;
  copy.game_.reset();
  return copy;
}

Agent AgentDraft::agent() const {
  Agent agent = agent_;
  if (!beta_set_) agent.mind.beta = 0 - agent.mind.alpha;
  return agent;
}

Agent read_agent(const io::YamlNode& map, const std::vector<std::string>& keys, const Game& game) {
  AgentDraft draft("", game);
  draft.set(io::YamlFields(map, keys));
  return draft.agent();
}

std::string mind_yaml(const Mind& mind) { return '{' + mind_pairs(mind) + '}'; }

std::string agent_yaml(const Agent& agent) {
  std::string pairs =
      fmt::format("name: {}, {}", io::yaml_scalar(agent.name), mind_pairs(agent.mind));
  if (agent.method != Method::Auto) pairs += fmt::format(", method: {}", method_name(agent.method));
  if (agent.learns_beta) pairs += ", learns_beta: true";
  if (agent.matches_alpha) pairs += ", matches_alpha: true";
  if (agent.remembers) pairs += ", remembers: true";
  if (agent.playouts > 0) pairs += fmt::format(", playouts: {}", agent.playouts);
  if (agent.budget.is_set()) pairs += ", " + budget_pairs(agent.budget);
  if (!agent.description.empty()) pairs += ", description: " + io::yaml_scalar(agent.description);
  return '{' + pairs + '}';
}

}  // namespace satisfice::internal
