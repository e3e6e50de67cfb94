#include "experiment/model.hpp"

#include <algorithm>

#include "io/lists.hpp"
#include "io/words.hpp"

namespace satisfice::experiment {

ModelType tree_model();
ModelType equilibrium_model();
ModelType hierarchy_model();
ModelType prospect_model();

const ModelType& model_named(const std::string& name) {
  static const std::vector<ModelType> types{tree_model(), equilibrium_model(), hierarchy_model(),
                                            prospect_model()};
  return types[io::place_among(io::mapped(types, &ModelType::name), "model", name)];
}

ModelParameter attitude(const std::string& name, double usual, ModelParameter::Fitted fitted) {
  return {name, Scale::Temperature, fitted, {0, -4, 4}, -kInfinity, kInfinity, usual};
}

std::vector<int> players_in(const Problem& problem, const std::vector<int>& situations) {
  std::vector<int> players;
  for (const int situation : situations) {
    const int player = problem.situations[situation].player;
    if (std::ranges::count(players, player) == 0) players.push_back(player);
  }
  return players;
}

}  // namespace satisfice::experiment
