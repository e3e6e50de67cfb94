#include "game/spec_yaml.hpp"

#include <fmt/format.h>

#include "io/words.hpp"

namespace satisfice::internal {

std::string game_yaml(const GameSpec& game) {
  std::string text = fmt::format("game: {}\n", io::yaml_scalar(game.name));
  if (!game.parameters.empty()) text += "parameters:\n";
  for (const auto& [key, value] : game.parameters) {
    text += fmt::format("  {}: {}\n", io::yaml_scalar(key), io::yaml_number_or_text(value));
  }
  if (!game.source.empty()) text += "tree: " + io::yaml_block(game.source);
  return text;
}

GameSpec read_game_spec(const io::YamlFields& file) {
  const io::YamlNode name = file.at("game");
  const auto parameters = file.find("parameters");
  if (io::lower(name.text()) == "tree") {
    if (parameters) parameters->fail("a tree has none");
    return {.name = "tree", .source = std::string(file.at("tree").text())};
  }
  if (file.find("tree")) name.fail("expected 'tree', since the file embeds one");
  GameSpec spec{std::string(name.text())};
  for (const io::YamlNode& value :
       parameters ? parameters->entries() : std::vector<io::YamlNode>{}) {
    spec.parameters[std::string(value.key())] = value.text_or_empty();
  }
  return spec;
}

Game read_stored_game(const io::YamlFields& file) {
  const GameSpec spec = read_game_spec(file);
  return file.at(spec.name == "tree" ? "tree" : "game").blame([&] { return restore_game(spec); });
}

}  // namespace satisfice::internal
