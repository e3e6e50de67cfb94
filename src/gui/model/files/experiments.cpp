#include "gui/model/files/experiments.hpp"

#include "game/registry.hpp"
#include "io/folders.hpp"
#include "io/yaml.hpp"

namespace satisfice::gui {

std::vector<Experiment> load_experiments() {
  const auto file = io::find_resource("assets/experiments.yaml");
  if (!file) return {};
  const io::YamlDocument document(*file);
  std::vector<Experiment> all;
  for (const io::YamlNode& item :
       io::YamlFields(document.root(), {"experiments"}).at("experiments").items()) {
    const io::YamlFields fields(item, {"title", "words", "slider", "game", "moves", "players"});
    Experiment one{fields.text("title"), fields.text("words"), fields.text("slider"),
                   fields.text("game")};
    for (const io::YamlNode& move : fields.at("moves").items()) one.moves.emplace_back(move.text());
    for (const io::YamlNode& player : fields.at("players").items())
      one.players.emplace_back(player.text());
    if (internal::find_game_type(one.game) != nullptr) all.push_back(one);
  }
  return all;
}

}  // namespace satisfice::gui
