#include "agent/agent_keys.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <functional>

#include "io/numbers.hpp"
#include "io/text.hpp"
#include "io/words.hpp"
#include "model/model.hpp"
#include "search/plan_cache.hpp"

namespace satisfice::internal {
namespace {

double parse_haste(std::string_view text) {
  const double haste = io::parse_number(text);
  if (haste < 0 || haste >= 1)
    throw InputError(fmt::format("'{:.40}' is not from 0 to below 1", text));
  return haste;
}

double parse_filter(std::string_view text) {
  const double margin = io::parse_number(text);
  if (margin < 0) throw InputError(fmt::format("'{:.40}' is not 0 or more", text));
  return margin;
}

std::uint64_t parse_nodes(std::string_view text) {
  constexpr std::int64_t kMostNodes = 1'000'000'000'000'000;
  return io::lower(io::trim(text)).ends_with("inf") && io::parse_number(text) == kInfinity
             ? Budget::kAnyNodes
             : io::parse_whole(text, 0, kMostNodes);
}

int parse_playouts(std::string_view text) {
  return static_cast<int>(io::parse_whole(text, 0, 100'000'000));
}

int parse_horizon(std::string_view text) {
  return io::lower(io::trim(text)) == "usual" ? kUsualDepth : io::parse_depth(text);
}

std::string horizon_text(int depth) {
  return depth == kUsualDepth ? "usual" : io::depth_text(depth);
}

bool parse_self_interest(std::string_view text, const Game* game) {
  if (io::same_key(text, "auto")) return game != nullptr && has_mixed_motives(*game);
  return io::parse_flag(text);
}

struct AgentKey {
  /// `Always` is written even at its default, and `Text` and `Model` may need quotes.
  enum class Form { Always, Word, Text, Model };

  std::string name;
  KeyGroup group;
  Form form;
  std::function<void(Agent&, std::string_view, const Game*)> read;
  std::function<std::string(const Agent&)> text;

  [[nodiscard]] bool is_in(KeyGroup wanted) const {
    return wanted == KeyGroup::All || wanted == group;
  }
  [[nodiscard]] bool is_written_for(const Agent& agent) const {
    return form == Form::Always || name == "name" || text(agent) != text(Agent{});
  }
};

/// The part of an agent that has members of type `Part`.
template <class Part, class Whole>
auto& part_of(Whole& agent) {
  if constexpr (std::same_as<Part, Mind>) {
    return agent.mind;
  } else if constexpr (std::same_as<Part, Budget>) {
    return agent.budget;
  } else {
    return agent;
  }
}

template <class Part, class Value, class Parse, class Spell>
AgentKey agent_key(const char* name, Value Part::*member, AgentKey::Form form, Parse parse,
                   Spell spell) {
  const auto read = [=](Agent& agent, std::string_view text, [[maybe_unused]] const Game* game) {
    if constexpr (std::derived_from<Value, ModelName>) {
      if (game != nullptr) part_of<Part>(agent).*member = parse(std::string(text), *game);
    } else if constexpr (std::invocable<Parse, std::string_view, const Game*>) {
      part_of<Part>(agent).*member = parse(text, game);
    } else {
      part_of<Part>(agent).*member = parse(text);
    }
  };
  const KeyGroup group = std::same_as<Part, Mind>     ? KeyGroup::Mind
                         : std::same_as<Part, Budget> ? KeyGroup::Budget
                                                      : KeyGroup::All;
  return {name, group, form, read, [=](const Agent& agent) {
            return std::string(std::invoke(spell, part_of<Part>(agent).*member));
          }};
}

/// Every key, in the order in which they are written. docs/formats/preset.md says what they mean.
const std::vector<AgentKey>& key_table() {
  using Form = AgentKey::Form;
  const auto printed = [](const auto& value) { return fmt::to_string(value); };
  const auto parse_any_case = [](std::string_view text) {
    return parse_method(io::lower(io::trim(text)));
  };
  static const std::vector<AgentKey> table{
      agent_key("name", &Agent::name, Form::Text, printed, printed),
      agent_key("alpha", &Mind::alpha, Form::Always, io::parse_number, io::yaml_number),
      agent_key("beta", &Mind::beta, Form::Always, io::parse_number, io::yaml_number),
      agent_key("gamma", &Mind::gamma, Form::Always, io::parse_number, io::yaml_number),
      agent_key("depth", &Mind::depth, Form::Always, parse_horizon, horizon_text),
      agent_key("haste", &Mind::haste, Form::Always, parse_haste, io::yaml_number),
      agent_key("estimate", &Mind::estimate, Form::Model, Estimator::load, &Estimator::text),
      agent_key("prior", &Mind::prior, Form::Model, Prior::load, &Prior::text),
      agent_key("habits", &Mind::habits, Form::Word, io::parse_flag, printed),
      agent_key("self_interested", &Mind::self_interested, Form::Word, parse_self_interest,
                printed),
      agent_key("filter", &Mind::filter, Form::Word, parse_filter, io::yaml_number),
      agent_key("per_stake", &Mind::per_stake, Form::Word, io::parse_flag, printed),
      agent_key("method", &Agent::method, Form::Word, parse_any_case, method_name),
      agent_key("learns_beta", &Agent::learns_beta, Form::Word, io::parse_flag, printed),
      agent_key("matches_alpha", &Agent::matches_alpha, Form::Word, io::parse_flag, printed),
      agent_key("remembers", &Agent::remembers, Form::Word, io::parse_flag, printed),
      agent_key("playouts", &Agent::playouts, Form::Word, parse_playouts, printed),
      agent_key("time", &Budget::time, Form::Word, parse_time, io::yaml_number),
      agent_key("nodes", &Budget::nodes, Form::Word, parse_nodes, printed),
      agent_key("rating", &Agent::rating, Form::Text, printed, printed),
      agent_key("description", &Agent::description, Form::Text, printed, printed),
  };
  return table;
}

/// A shipped model goes by its word, and so follows an upgrade.
std::string lasting_text(const AgentKey& key, const Agent& agent, const Game& game) {
  const bool ships = key.name == "estimate" && agent.mind.estimate == Estimator::learned(game);
  return ships ? "learned" : key.text(agent);
}

void write_key(io::YamlWriter& out, const AgentKey& key, const std::string& value) {
  out.text(key.name);
  key.form < AgentKey::Form::Text ? out.plain(value) : out.text(value);
}

}  // namespace

double parse_time(std::string_view text) {
  const double seconds = io::parse_number(text);
  if (seconds < 0) throw InputError(fmt::format("'{:.40}' is not 0 or more seconds", text));
  return seconds;
}

const std::vector<std::string>& agent_keys(KeyGroup group) {
  static const auto names = [] {
    std::array<std::vector<std::string>, 3> by_group;
    for (const AgentKey& key : key_table()) {
      for (int i = 0; i < std::ssize(by_group); ++i) {
        if (key.is_in(static_cast<KeyGroup>(i))) by_group[i].push_back(key.name);
      }
    }
    return by_group;
  }();
  return names[static_cast<int>(group)];
}

std::string key_text(const Agent& agent, std::string_view key) {
  return std::ranges::find(key_table(), key, &AgentKey::name)->text(agent);
}

bool AgentDraft::has_beside(std::string_view name) const {
  return files_ != nullptr ? files_->contains(name)
                           : !folder_.empty() && io::holds_data(folder_ / name);
}

std::string AgentDraft::model_text(std::string_view name) const {
  const bool is_beside = has_beside(name);
  if (files_ != nullptr && (is_beside || !Models::is_word(name)))
    return Models::remember(*files_, std::string(name));
  return is_beside ? (folder_ / name).string() : std::string(name);
}

void AgentDraft::set(std::string_view key, std::string_view value) {
  const auto found = std::ranges::find(key_table(), io::key_form(key), &AgentKey::name);
  if (found == key_table().end()) throw InputError(io::unknown("key", key, agent_keys()));
  const bool names_model = found->form == AgentKey::Form::Model && game_;
  found->read(agent_, names_model ? model_text(value) : value, game_ ? &*game_ : nullptr);
  beta_set_ |= found->name == "beta";
  lacks_learned_model_ &= found->name != "estimate";
}

void AgentDraft::set(const io::YamlFields& fields) {
  for (const std::string& key : agent_keys()) {
    const auto value = fields.find(key);
    if (!value || (key == "description" && value->is_empty())) continue;
    const bool lacks_model = key == "estimate" && game_ && io::same_key(value->text(), "learned") &&
                             !has_beside(value->text()) && !Estimator::learned(*game_).is_learned();
    value->parse([&](std::string_view text) { set(key, lacks_model ? "rule-of-thumb" : text); });
    lacks_learned_model_ |= lacks_model;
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

Agent read_agent(const io::YamlNode& map, const Game& game, KeyGroup group) {
  AgentDraft draft("", game);
  draft.set(io::YamlFields(map, agent_keys(group)));
  return draft.agent();
}

void write_agent(io::YamlWriter& out, const Agent& agent, KeyGroup group) {
  out.open_map(io::Layout::Flow);
  for (const AgentKey& key : key_table()) {
    if (key.is_in(group) && key.is_written_for(agent)) write_key(out, key, key.text(agent));
  }
  out.close();
}

void write_agent_keys(io::YamlWriter& out, const Agent& agent, const Game& game) {
  for (const AgentKey& key : key_table()) {
    if (key.is_written_for(agent)) write_key(out, key, lasting_text(key, agent, game));
  }
}

std::string inline_agent_text(const Agent& agent, const Game& game) {
  std::vector<std::string> pairs;
  for (const AgentKey& key : key_table()) {
    if (key.is_written_for(agent)) pairs.push_back(key.name + '=' + lasting_text(key, agent, game));
  }
  return fmt::format("{}", fmt::join(pairs, ","));
}

}  // namespace satisfice::internal
