#include "c/foreign_game.hpp"
#include "c/interface/objects.hpp"
#include "game/registry.hpp"
#include "io/numbers.hpp"
#include "io/text.hpp"
#include "io/words.hpp"
#include "io/yaml.hpp"

namespace satisfice::c {
namespace {

/// None for NULL, or for blank text.
std::optional<io::YamlDocument> document_of(const char* text, const char* name) {
  if (text == nullptr || io::trim(text).empty()) return std::nullopt;
  return io::YamlDocument(io::decode_text(required_text(text, name)), name);
}

Settings read_settings(const char* text) {
  Settings settings;
  if (const auto document = document_of(text, "settings")) {
    for (const io::YamlNode& value : document->root().entries())
      settings.emplace(value.key(), value.text());
  }
  return settings;
}

GameFacts read_facts(const char* text) {
  const std::map<std::string, bool GameFacts::*> flags{
      {"loops", &GameFacts::loops},
      {"iterates_quickly", &GameFacts::iterates_quickly},
      {"hidden", &GameFacts::hidden},
      {"rewards", &GameFacts::rewards},
      {"inferred_from_hooks", &GameFacts::inferred_from_hooks},
      {"horizon_before_roll", &GameFacts::horizon_before_roll},
      {"only_rolls_recur", &GameFacts::only_rolls_recur},
      {"orders_by_estimate", &GameFacts::orders_by_estimate}};
  const std::map<std::string, int GameFacts::*> depths{
      {"usual_depth", &GameFacts::usual_depth}, {"deepest_depth", &GameFacts::deepest_depth}};
  GameFacts facts;
  const auto document = document_of(text, "facts");
  if (!document) return facts;
  std::vector<std::string> keys{"players", "kind"};
  for (const auto& [key, member] : depths) keys.push_back(key);
  for (const auto& [key, member] : flags) keys.push_back(key);
  const io::YamlFields fields(document->root(), keys);

  for (const auto& [key, member] : depths) {
    if (const auto value = fields.find(key)) facts.*member = value->parse(io::parse_depth);
  }
  for (const auto& [key, member] : flags) {
    if (const auto value = fields.find(key)) facts.*member = value->flag();
  }
  if (fields.find("players")) facts.players = fields.texts("players");
  facts.kind = fields.text("kind");
  return facts;
}

Game game_of_rules(const satisfice_rules& rules, const char* name, const char* facts) {
  internal::ForeignGame game{rules};
  game.on_failure = [](const char* message) { throw Refusal(SATISFICE_RULES_FAILED, message); };
  try {
    game.facts = read_facts(facts);
    game.name = required_text(name, "name");
    if (game.name.empty() || game.name.find_first_of(" \t\n=,") != std::string::npos)
      throw InputError("name: a game's name is one word");
    // It would be given that game's presets and models.
    if (game.name == "tree" || internal::find_game_type(game.name) != nullptr)
      throw InputError(fmt::format("name: there is already a game called '{}'", game.name));
  } catch (...) {
    if (rules.destroy != nullptr) rules.destroy(rules.self);
    throw;
  }
  return internal::make_foreign_game(std::move(game));
}

}  // namespace
}  // namespace satisfice::c

using namespace satisfice;
using namespace satisfice::c;

satisfice_status satisfice_game_named(const char* name, const char* settings,
                                      satisfice_game** game) {
  return hand_out(game, [&] {
    return std::make_shared<satisfice_game>(
        internal::make_named_game(required_text(name, "name"), read_settings(settings)));
  });
}

satisfice_status satisfice_game_from_text(const void* bytes, size_t size, satisfice_game** game) {
  return hand_out(game, [&] {
    return std::make_shared<satisfice_game>(internal::load_game_text(required_bytes(bytes, size)));
  });
}

satisfice_status satisfice_game_from_rules(const satisfice_rules* rules, const char* name,
                                           const char* facts, satisfice_game** game) {
  return hand_out(game, [&] {
    return std::make_shared<satisfice_game>(game_of_rules(sized(rules, "rules"), name, facts));
  });
}
