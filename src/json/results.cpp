#include "json/results.hpp"

#include <array>
#include <cmath>

#include "io/lists.hpp"
#include "io/numbers.hpp"
#include "match/scoring.hpp"
#include "search/tree_queries.hpp"

namespace satisfice {
namespace {

void add_outcomes(Json& json, const Outcomes& outcomes) {
  json["wins"] = outcomes.wins;
  json["draws"] = outcomes.draws;
  json["losses"] = outcomes.losses;
  json["mean_payoff"] = json_number(outcomes.mean_payoff());
}

}  // namespace

std::string json_text(const Json& json) {
  return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

Json json_number(double number) {
  if (std::isinf(number)) return io::number_text(number);
  return number == 0 ? 0.0 : number;
}

static Json json_of_depth(int depth) { return depth == kFullDepth ? Json("full") : Json(depth); }

static Json json_of_move(const MoveValue& move) {
  return {{"move", move.move},
          {"prior", move.prior},
          {"value", json_number(move.value)},
          {"probability", move.probability}};
}

Json json_of(const Mind& mind) {
  return {{"alpha", json_number(mind.alpha)},
          {"beta", json_number(mind.beta)},
          {"gamma", json_number(mind.gamma)},
          {"depth", json_of_depth(mind.depth)},
          {"haste", mind.haste},
          {"estimate", mind.estimate.text()},
          {"habits", mind.habits},
          {"prior", mind.prior.text()},
          {"self_interested", mind.self_interested},
          {"filter", json_number(mind.filter)},
          {"per_stake", mind.per_stake}};
}

Json json_of(const Bounded& figure) {
  return {{"estimate", json_number(figure.estimate)},
          {"low", json_number(figure.low)},
          {"high", json_number(figure.high)}};
}

Json json_of(const Analysis& analysis, const Position& position, const Mind& mind,
             bool value_only) {
  Json json{{"value", json_number(analysis.value)},
            {"nodes", analysis.nodes},
            {"player", position.game().facts().players[analysis.player]},
            {"mind", json_of(mind)}};
  if (value_only) return json;
  json["expected"] = json_number(analysis.expected);
  json["bits"] = analysis.bits;
  json["moves"] = io::mapped(analysis.moves, json_of_move);
  return json;
}

Json json_of(const Sample& sample, const Mind& mind, std::uint64_t seed) {
  Json moves = Json::array();
  for (const auto& [move, count] : sample.moves)
    moves.push_back({{"move", move}, {"count", count}});
  return {{"nodes", sample.effort.nodes},
          {"proposals", sample.effort.proposals},
          {"rejections", sample.effort.rejections},
          {"method", method_name(sample.effort.method)},
          {"seed", seed},
          {"mind", json_of(mind)},
          {"moves", moves}};
}

Json json_of(const Match& match) {
  const Record& record = match.record();
  Json json{{"payoffs", io::mapped(match.payoffs(), json_number)},
            {"moves", io::mapped(record.steps, &Step::move)},
            {"finished", match.finished()},
            {"seed", record.seed},
            {"note", record.note},
            {"players", io::mapped(record.seats, &Seat::name)}};
  if (const std::optional<int> winner = match.winner()) json["winner"] = *winner + 1;
  if (record.result) json["points"] = record.result->points;
  if (record.result && !record.result->how.empty()) json["ended_by"] = record.result->how;
  if (record.series) {
    json["number"] = record.series->game;
    json["match_length"] = record.series->length;
    json["score_before"] = record.series->score;
    json["score"] = internal::score_after(record);
  }
  return json;
}

Json json_of(const std::vector<Record>& records) {
  Json games = Json::array();
  for (const Record& record : records) {
    games.push_back(json_of(Match(record)));
    if (!record.started.empty()) games.back()["started"] = record.started;
  }
  Json json = games.front();
  if (games.size() > 1) json["games"] = games;
  if (const Json& last = games.back(); last.contains("score")) {
    json["match"] = {{"length", last["match_length"]},
                     {"score", last["score"]},
                     {"date", last.value("started", "").substr(0, 10)}};
  }
  return json;
}

static Json json_of_sets(const std::vector<SetPolicy>& policies, const Game& game) {
  return io::mapped(policies, [&](const SetPolicy& set) {
    return Json{{"player", game.facts().players[set.player]},
                {"set", set.name},
                {"moves", io::mapped(set.moves, json_of_move)}};
  });
}

Json json_of(const Equilibrium& found, const Game& game) {
  const Json sets = json_of_sets(found.sets, game);
  const Json alphas = io::mapped(found.alphas, json_number);
  return {{"alphas", alphas},     {"payoffs", found.payoffs},         {"residual", found.residual},
          {"forks", found.forks}, {"left_branch", found.left_branch}, {"sets", sets}};
}

Json json_of(const NashEquilibrium& found, const Game& game) {
  Json sets = json_of_sets(found.sets, game);
  for (std::size_t set = 0; set < sets.size(); ++set) {
    sets[set]["reachable"] = static_cast<bool>(found.reachable[set]);
    for (std::size_t move = 0; move < found.sets[set].moves.size(); ++move)
      sets[set]["moves"][move]["exact_probability"] = found.exact_probabilities[set][move];
  }
  return {{"payoffs", found.payoffs},         {"exact_payoffs", found.exact_payoffs},
          {"component", found.component + 1}, {"subgame_perfect", found.subgame_perfect},
          {"logit_limit", found.logit_limit}, {"sets", sets}};
}

Json json_of(const NashEquilibria& found, const Game& game) {
  return {{"equilibria", json_of_each(found.equilibria, game)},
          {"only_pure", found.only_pure},
          {"components", found.components},
          {"perfect_inside", json_of_each(found.perfect_inside, game)},
          {"logit", found.logit ? json_of(*found.logit, game) : Json()},
          {"logit_component", found.logit_component ? Json(*found.logit_component + 1) : Json()}};
}

Json json_of(const EquilibriumFit& found, const Game& game) {
  return {{"alpha", json_of(found.alpha)},
          {"moves", found.moves},
          {"log_likelihood", found.log_likelihood},
          {"random_log_likelihood", found.random_log_likelihood},
          {"equilibrium", json_of(found.equilibrium, game)}};
}

const char* grade_name(Grade grade) {
  return std::array{"fine", "mistake", "blunder"}[static_cast<int>(grade)];
}

Json json_of(const PlayerReview& player) {
  Json worst = Json::array();
  for (const CostlyMove& move : player.worst) {
    worst.push_back({{"file", move.file},
                     {"game", move.game},
                     {"step", move.step},
                     {"position", move.position},
                     {"roll", move.roll},
                     {"move", move.move},
                     {"best", move.judgement.best},
                     {"loss", move.judgement.loss},
                     {"grade", grade_name(move.judgement.grade)}});
    if (player.has_cube) worst.back()["mark"] = mark_name(move.judgement);
  }
  const Performance& sum = player.performance;
  Json json{{"player", player.name},
            {"game", player.game},
            {"moves", sum.moves},
            {"loss", json_number(sum.mean_loss())},
            {"total_loss", json_number(sum.total_loss)},
            {"luck", json_number(sum.luck)},
            {"mistakes", sum.mistakes},
            {"blunders", sum.blunders},
            {"judge", json_of(player.judge)},
            {"assumption", player.assumption},
            {"worst", worst}};
  if (!player.has_cube) return json;
  json["pr"] = {
      {"checkers", sum.checker_rating()}, {"cube", sum.cube_rating()}, {"overall", sum.rating()}};
  json["grade"] = sum.grade();
  json["doubtful"] = sum.doubtful;
  json["decisions"] = sum.decisions;
  json["cube_decisions"] = sum.cube_decisions;
  json["cube_loss"] = sum.cube_loss;
  return json;
}

Json json_of(const Rollout& rollout) {
  return {{"moves", rollout.line},
          {"value", rollout.value},
          {"low", rollout.low},
          {"high", rollout.high}};
}

const char* mark_name(const Judgement& judgement) {
  if (judgement.grade == Grade::Fine) return judgement.is_doubtful ? "doubtful" : "";
  return judgement.grade == Grade::Mistake ? "bad" : "very bad";
}

Json json_of(const LearningPoint& point) {
  return {{"games", point.games},
          {"seconds", point.seconds},
          {"depth", json_of_depth(point.depth)},
          {"trial_games", point.trial_games},
          {"score", point.trial_games > 0 ? json_of(point.score) : Json()},
          {"mean_payoff", point.mean_payoff}};
}

Json json_of(const LearnedPrior& learned) {
  return {{"prior", learned.prior.text()},
          {"moves", learned.moves},
          {"people", learned.people},
          {"left_out", learned.people_left_out ? "people" : "moves"},
          {"held_out_per_move", learned.held_out},
          {"random_per_move", learned.random},
          {"standard_error", json_number(learned.gain.standard_error)},
          {"ridge", learned.ridge}};
}

Json json_of(const Learned& learned) {
  return {{"estimate", learned.estimate.text()},
          {"rival", learned.rival.text()},
          {"seed", learned.seed},
          {"games", learned.result.games},
          {"resumed_at", learned.resumed_at},
          {"curve", json_of_each(learned.curve)},
          {"result", json_of(learned.result)}};
}

Json json_of(const Level& level, const Game& game) {
  return {{"name", level.agent.name},
          {"mind", json_of(Search(game, level.agent.mind).mind())},
          {"score", level.score ? json_of(*level.score) : Json()},
          {"mean_payoff", json_number(level.mean_payoff)}};
}

Json json_of(const Agent& agent, const Game& game) {
  return {{"name", agent.name},
          {"description", agent.description},
          {"mind", json_of(Search(game, agent.mind).mind())}};
}

Json json_of(const GameType& type) {
  Json parameters = Json::object();
  for (const Parameter& parameter : type.parameters) parameters[parameter.name] = parameter.usual;
  return {{"name", type.name}, {"title", type.title}, {"parameters", parameters}};
}

Json json_of(const Game& game) {
  return {{"name", game.spec().name},
          {"parameters", game.spec().parameters},
          {"players", game.facts().players},
          {"presets", json_of_each(presets(game), game)}};
}

Json json_of(const Standings& standings, const Tournament& tournament, bool timing) {
  Json pairs = Json::array();
  for (std::size_t i = 0; i < standings.pairs.size(); ++i) {
    Json pair{{"a", tournament.players[tournament.pairs[i].a].name},
              {"b", tournament.players[tournament.pairs[i].b].name}};
    add_outcomes(pair, standings.pairs[i].outcomes);
    pair["score"] = json_of(standings.pairs[i].score);
    pair["elo"] = json_of(standings.pairs[i].elo);
    pairs.push_back(std::move(pair));
  }
  Json players = Json::array();
  for (std::size_t i = 0; i < standings.players.size(); ++i) {
    const Mind mind = internal::with_depth_resolved(tournament.players[i].mind, tournament.game);
    Json player{{"name", tournament.players[i].name}, {"mind", json_of(mind)}};
    add_outcomes(player, standings.players[i].outcomes);
    player["elo"] = json_of(standings.players[i].elo);
    if (timing) player["seconds_a_move"] = standings.players[i].outcomes.seconds_a_move();
    players.push_back(std::move(player));
  }
  return {{"game", tournament.game.spec().name},
          {"seed", tournament.seed},
          {"planned", tournament.total_games()},
          {"played", standings.played},
          {"unfinished", standings.unfinished},
          {"pairs", pairs},
          {"players", players}};
}

Json json_of(const Estimate& estimate) {
  return {{"estimate", estimate.best ? json_number(*estimate.best) : Json()},
          {"low", json_number(estimate.low)},
          {"high", json_number(estimate.high)},
          {"bounded", estimate.bounded()},
          {"text", estimate.text()}};
}

Json json_of(const FittedPlayer& player) {
  const Fit& fit = player.fit;
  Json json{{"player", player.subject->name},
            {"games", player.subject->games},
            {"alpha", json_of(fit.alpha)}};
  for (const auto& [name, member] : kOtherParameters) {
    if (fit.*member) json[name] = json_of(*(fit.*member));
  }
  json["mind"] = json_of(fit.mind);
  json["moves"] = fit.moves;
  json["log_likelihood"] = fit.log_likelihood;
  json["random_log_likelihood"] = fit.random_log_likelihood;
  json["prior_log_likelihood"] = json_number(io::sum(fit.log_priors));
  if (!player.held_out.empty())
    json["held_out_log_likelihood"] = json_number(io::sum(player.held_out));
  json["nearest_level"] = player.level ? Json(player.level->level.name) : Json();
  if (player.level) json["nearest_level_alpha"] = json_number(player.level->alpha);
  return json;
}

Json json_of(const std::vector<FittedPlayer>& players, const std::vector<Rival>& rivals) {
  Json json = players.size() == 1 ? json_of(players[0]) : Json::object();
  for (const FittedPlayer& player : players) json["players"].push_back(json_of(player));
  for (const Rival& rival : rivals) {
    json["versus"].push_back({{"model", rival.name},
                              {"held_out_per_move", json_number(rival.held_out_per_move())},
                              {"difference", json_number(rival.difference.mean)},
                              {"standard_error", json_number(rival.difference.standard_error)},
                              {"error_over", rival.difference.by_people ? "players" : "moves"}});
  }
  return json;
}

}  // namespace satisfice
