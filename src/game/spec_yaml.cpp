#include "game/spec_yaml.hpp"

#include "io/words.hpp"

namespace satisfice::internal {

void write_game_spec(io::YamlWriter& out, const GameSpec& game) {
  out.pair("game", game.name);
  if (!game.parameters.empty()) {
    out.text("parameters").open_map();
    for (const auto& [key, value] : game.parameters) {
      const bool is_number = !value.empty() && (value[0] != '0' || value.size() == 1) &&
                             value.find_first_not_of("0123456789") == std::string::npos;
      is_number ? out.text(key).plain(value) : out.pair(key, value);
    }
    out.close();
  }
  out.pair_if_any("tree", game.source);
}

GameSpec read_game_spec(const io::YamlFields& file) {
  const io::YamlNode name = file.at("game");
  const auto parameters = file.find("parameters");
  if (io::lower(name.text()) == "tree") {
    if (parameters) parameters->fail("a tree has none");
    return {.name = "tree", .source = std::string(file.at("tree").text())};
  }
  if (file.find("tree")) name.fail("expected 'tree', since the file embeds one");
  return {std::string(name.text()), file.settings("parameters")};
}

Game read_stored_game(const io::YamlFields& file) {
  const GameSpec spec = read_game_spec(file);
  return file.at(spec.name == "tree" ? "tree" : "game").blame([&] { return restore_game(spec); });
}

}  // namespace satisfice::internal
