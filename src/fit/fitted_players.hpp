// What `fit` reports of several players, and of other models tried on them.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "io/lists.hpp"
#include "satisfice/fit.hpp"

namespace satisfice {

/// Those that may be fitted besides alpha.
inline constexpr std::array<std::pair<const char*, std::optional<Estimate> Fit::*>, 5>
    kOtherParameters{{{"beta", &Fit::beta},
                      {"gamma", &Fit::gamma},
                      {"depth", &Fit::depth},
                      {"haste", &Fit::haste},
                      {"lapse", &Fit::lapse}}};

struct FittedPlayer {
  const Subject* subject;
  Fit fit;
  std::vector<double> held_out{};  ///< Each move's log-probability, if there were folds.
  std::optional<NearestLevel> level{};
};

/// Another model, on the same players' held-out moves.
struct Rival {
  std::string name;
  std::vector<std::vector<double>> held_out{};
  Difference difference{};  ///< Its own, less the first model's.

  [[nodiscard]] double held_out_per_move() const {
    return io::sum(held_out, [](auto& logs) { return io::sum(logs); }) /
           io::sum(held_out, [](auto& logs) { return logs.size(); });
  }
};

}  // namespace satisfice
