// Positions that show what one slider does, from assets/experiments.yaml.
#pragma once

#include <string>
#include <vector>

namespace satisfice::gui {

struct Experiment {
  std::string title;
  std::string words;
  std::string slider;
  std::string game;
  std::vector<std::string> moves{};
  std::vector<std::string> players{};
};

/// Those whose games this program has. Throws InputError.
std::vector<Experiment> load_experiments();

}  // namespace satisfice::gui
