// Every result as JSON, with the keys that docs/command-line.md lists.
#pragma once

#include <cstdint>
#include <nlohmann/json.hpp>
#include <string>
#include <vector>

#include "fit/fitted_players.hpp"
#include "io/lists.hpp"
#include "satisfice/equilibrium.hpp"
#include "satisfice/learn.hpp"
#include "satisfice/review.hpp"

namespace satisfice {

using Json = nlohmann::ordered_json;

/// One line.
std::string json_text(const Json& json);
/// JSON has no infinities, so they are the strings "inf" and "-inf".
Json json_number(double number);
const char* grade_name(Grade grade);
/// As backgammon players say it: "doubtful", "bad", "very bad", or "".
const char* mark_name(const Judgement& judgement);
Json json_of(const Rollout& rollout);

Json json_of(const GameType& type);
/// With its presets.
Json json_of(const Game& game);
Json json_of(const Agent& agent, const Game& game);
Json json_of(const Mind& mind);

Json json_of(const Analysis& analysis, const Position& position, const Mind& mind, bool value_only);
Json json_of(const Sample& sample, const Mind& mind, std::uint64_t seed);
Json json_of(const Equilibrium& found, const Game& game);
Json json_of(const NashEquilibrium& found, const Game& game);
Json json_of(const NashEquilibria& found, const Game& game);

Json json_of(const Match& match);
/// The games of one file: the first, with all of them and the score if there are several.
Json json_of(const std::vector<Record>& records);
Json json_of(const PlayerReview& player);
Json json_of(const Bounded& figure);
/// Times differ from run to run, so it has them only with `timing`.
Json json_of(const Standings& standings, const Tournament& tournament, bool timing);

Json json_of(const Estimate& estimate);
Json json_of(const FittedPlayer& player);
Json json_of(const std::vector<FittedPlayer>& players, const std::vector<Rival>& rivals);
Json json_of(const EquilibriumFit& found, const Game& game);

Json json_of(const LearningPoint& point);
Json json_of(const Learned& learned);
Json json_of(const LearnedPrior& learned);
Json json_of(const Level& level, const Game& game);

template <class Item, class... Context>
Json json_of_each(const std::vector<Item>& items, const Context&... context) {
  return io::mapped(items, [&](const Item& item) { return json_of(item, context...); });
}

}  // namespace satisfice
