#pragma once

#include <fmt/format.h>

#include <algorithm>

#include "games/backgammon/rules.hpp"
#include "match/scoring.hpp"

namespace satisfice::games {

class BackgammonScoring final : public internal::Scoring {
 public:
  [[nodiscard]] Record::Series standing(const Position& position) const override {
    const Cube& cube = position.state<Backgammon>()->cube;
    return {.length = cube.length, .score = {cube.score(0), cube.score(1)}};
  }

  [[nodiscard]] Record::Result result(const Position& end) const override {
    const Backgammon::State& state = *end.state<Backgammon>();
    const int points = end.game().rules<Backgammon>()->points_won(state);
    return {state.player ^ 1, static_cast<double>(points), points,
            state.cube.phase == Cube::Phase::Dropped ? "dropped cube" : ""};
  }

  [[nodiscard]] std::vector<internal::Concession> concessions(const Position& position,
                                                              int loser) const override {
    const Backgammon::State& state = *position.state<Backgammon>();
    const bool may_lose_more =
        state.sides[loser][Backgammon::kOff] == 0 && state.cube.gammons_count();
    std::vector<internal::Concession> all;
    for (const char* name : {"a single game", "a gammon", "a backgammon"}) {
      const int points = state.cube.value() * static_cast<int>(all.size() + 1);
      all.push_back({name,
                     {loser ^ 1, static_cast<double>(points), points, "resignation"},
                     payoff_of_points(state.cube, loser ^ 1, points)});
      if (!may_lose_more) break;
    }
    return all;
  }

  [[nodiscard]] Settings settings_after(const Position& last,
                                        const std::vector<int>& score) const override {
    const Cube& cube = last.state<Backgammon>()->cube;
    Settings settings = last.game().spec().parameters;
    settings["match"] = std::to_string(cube.length);
    settings["score"] = fmt::format("{}-{}", score[0], score[1]);
    settings["crawford"] = fmt::to_string(std::min(cube.away[0], cube.away[1]) > 1);
    return settings;
  }
};

}  // namespace satisfice::games
