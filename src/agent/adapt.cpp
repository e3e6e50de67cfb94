#include "agent/adapt.hpp"

#include <algorithm>
#include <cmath>

#include <boost/math/interpolators/cardinal_cubic_b_spline.hpp>
#include <numeric>
#include "search/tree_queries.hpp"
#include "theory/certainty_equivalent.hpp"

namespace satisfice {
namespace {

/// The prior's standard deviation in marks: a factor of about four in temperature.
constexpr double kPriorSpread = 1.5;
/// The chance allowed for a move that no temperature explains, such as a slip of the hand or a plan
/// beyond the horizon. Without it one such move would settle the matter for good.
constexpr double kLapse = 0.02;
/// A matched alpha is this many standard deviations above the mean, because a slip of its own is
/// seldom made good unless dice do it. A decisive lead takes off `kLeeway`. All were set by play.
constexpr double kMargin = 0.7;
constexpr double kMarginWithDice = 0.2;
constexpr double kLeeway = 1.5;
/// The share of the payoff range at which a lead is three quarters decisive.
constexpr double kClearLead = 0.4;

/// What each later match leaves of what was seen in one, since people change.
constexpr double kKeptAMatch = 0.9;

std::vector<double> grid_marks(OpponentModel::Subject subject) {
  if (subject == OpponentModel::Subject::Alpha)
    return {0, 0.8, 1.6, 2.4, 3.2, 4, 4.8, 5.6, 6.4, 7.2, 8};
  return {-6, -5, -4, -3, -2.3, -1.6, -0.8, 0, 0.8, 1.6, 3};
}

double median(const Belief& belief) {
  std::size_t k = 0;
  for (double below = belief.probabilities[0]; below < 0.5;) below += belief.probabilities[++k];
  return belief.temperatures[k];
}

/// The mean mark and its standard deviation, from log-densities at evenly spaced marks. With many
/// moves the peak is narrower than their spacing.
std::pair<double, double> moments(const std::vector<double>& marks, std::span<const double> logs) {
  constexpr int kPoints = 160;
  const boost::math::interpolators::cardinal_cubic_b_spline<double> curve(
      logs.data(), logs.size(), marks[0], marks[1] - marks[0]);
  const auto mark_at = [&](int i) { return marks.back() * i / kPoints; };
  std::vector<theory::Prospect> points;
  for (int i = 0; i <= kPoints; ++i) points.push_back({1, curve(mark_at(i))});
  const std::vector<double> probabilities = theory::policy(points, 1);
  double mean = 0;
  double mean_square = 0;
  for (int i = 0; i <= kPoints; ++i) {
    mean += probabilities[i] * mark_at(i);
    mean_square += probabilities[i] * mark_at(i) * mark_at(i);
  }
  return {mean, std::sqrt(std::max(0.0, mean_square - mean * mean))};
}

/// The ways of thinking that an opponent is tried with, `own` first.
std::vector<Mind> ways_of_thinking(const Mind& own) {
  std::vector<Mind> ways{own};
  for (const int depth : {own.depth, 2, 1}) {
    for (const bool habits : {own.habits, true}) {
      Mind way = own;
      way.depth = std::min(depth, own.depth);
      way.habits = habits;
      if (std::ranges::count(ways, way) == 0) ways.push_back(way);
    }
  }
  return ways;
}

double alpha_log_likelihood(Search& search, const Position& position, const std::string& move) {
  const Analysis analysis = search.solve(position);
  return internal::log_probability(analysis,
                                   *std::ranges::find(analysis.moves, move, &MoveValue::move));
}

double beta_log_likelihood(Search& search, const Position& position, const std::string& move,
                           int seat) {
  std::vector<theory::Prospect> prospects;
  std::size_t played = 0;
  const Mind unthinking{.depth = 0, .habits = search.mind().habits, .prior = search.mind().prior};
  for (const MoveValue& choice : Search(position.game(), unthinking).solve(position).moves) {
    if (choice.move == move) played = prospects.size();
    const Position next = position.after(choice.move);
    const double to_come = next.over() ? 0 : search.value(next, seat).value;
    prospects.push_back({choice.prior, next.payoffs()[seat] + to_come});
  }
  return std::log(theory::policy(prospects, search.mind().beta)[played]);
}

}  // namespace

OpponentModel::OpponentModel(const Game& game, const Mind& mind, Subject subject,
                             const SearchOptions& options, bool remembers)
    : subject_(subject),
      mind_(mind),
      scale_(game.start()),
      marks_(grid_marks(subject)),
      remembers_(remembers) {
  const int furthest = internal::reading_depth(game, mind.estimate);
  mind_.depth = mind.depth == kUsualDepth ? furthest : std::clamp(mind.depth, 1, furthest);
  const std::vector<Mind> ways =
      subject == Subject::Alpha ? ways_of_thinking(mind_) : std::vector{mind_};
  const SearchOptions shared{Method::Exact, options.threads,
                             options.table_bytes / (ways.size() * marks_.size() + 1),
                             options.progress};
  if (subject == Subject::Alpha)
    referee_.emplace(game, Mind{kInfinity, -kInfinity, 0, mind_.depth, 0, mind_.estimate}, shared);
  for (const Mind& way : ways) {
    for (const double mark : marks_) {
      Mind candidate = way;
      if (subject == Subject::Alpha) {
        candidate.alpha = scale_.temperature(mark);
        candidate.beta = -candidate.alpha;
      } else {
        // This search values the positions that a move leads to, so one move is already made.
        candidate.beta = scale_.temperature(mark);
        if (candidate.depth != kFullDepth) --candidate.depth;
      }
      searches_.emplace_back(game, candidate, shared);
    }
  }
  earlier_.resize(searches_.size());
}

void OpponentModel::follow(const Match& match, int seat) {
  const Record& record = match.record();
  if (seat != seat_ || record.position != start_ || record.seed != seed_) {
    for (const Evidence& seen : evidence_) {
      if (!remembers_ || seen.log_likelihoods.empty()) continue;
      std::ranges::transform(earlier_, seen.log_likelihoods, earlier_.begin(), std::plus{});
      ++earlier_moves_;
    }
    for (double& log_likelihood : earlier_) log_likelihood *= kKeptAMatch;
    evidence_.clear();
  }
  seat_ = seat;
  start_ = record.position;
  seed_ = record.seed;
  const std::vector<Step>& steps = record.steps;
  const auto stale = std::ranges::mismatch(evidence_, steps, {}, &Evidence::move, &Step::move).in1;
  evidence_.erase(stale, evidence_.end());
  for (std::size_t i = evidence_.size(); i < steps.size(); ++i) {
    evidence_.push_back({steps[i].move, weigh(match.positions()[i], steps[i].move, seat)});
  }
}

Belief OpponentModel::belief(const Match& match, int seat) {
  follow(match, seat);
  Belief belief{.moves = earlier_moves_};
  std::vector<double> logs = earlier_;
  for (const Evidence& seen : evidence_) {
    if (seen.log_likelihoods.empty()) continue;
    ++belief.moves;
    std::ranges::transform(logs, seen.log_likelihoods, logs.begin(), std::plus{});
  }
  const double centre =
      std::clamp(scale_.coordinate(subject_ == Subject::Alpha ? mind_.alpha : mind_.beta),
                 marks_.front(), marks_.back());
  const std::size_t row = marks_.size();
  std::vector<theory::Prospect> hypotheses;
  for (std::size_t k = 0; k < logs.size(); ++k) {
    logs[k] +=
        std::log(std::exp(-std::pow((marks_[k % row] - centre) / kPriorSpread, 2) / 2) + 0.02);
    hypotheses.push_back({1, logs[k]});
  }
  const std::vector<double> posterior =
      theory::policy(hypotheses, 1);  // Bayes' rule is a policy at temperature 1.
  std::vector<double> by_way(logs.size() / row);
  belief.probabilities.resize(row);
  for (std::size_t k = 0; k < logs.size(); ++k) {
    belief.probabilities[k % row] += posterior[k];
    by_way[k / row] += posterior[k];
  }
  for (const double mark : marks_) belief.temperatures.push_back(scale_.temperature(mark));
  if (subject_ == Subject::Beta) {
    belief.acted_on = median(belief);
    return belief;
  }

  const std::size_t first = (std::ranges::max_element(by_way) - by_way.begin()) * row;
  const auto [mean, deviation] = moments(marks_, std::span(logs).subspan(first, row));
  const bool has_dice = std::ranges::count(match.record().steps, kChance, &Step::player) > 0;
  const double margin = has_dice ? kMarginWithDice : kMargin;
  const double mark = mean + deviation * (margin - kLeeway * lead(match, seat));
  belief.acted_on = scale_.temperature(std::clamp(mark, marks_.front(), marks_.back()));
  belief.depth = searches_[first].mind().depth;
  belief.habits = searches_[first].mind().habits;
  return belief;
}

double OpponentModel::lead(const Match& match, int seat) {
  const Position& start = match.positions().front();
  if (match.position().over() || match.record().steps.empty()) return 0;
  const auto prospects = [&](const Position& position) {
    return position.payoffs()[seat] + referee_->value(position, seat).value;
  };
  const double stakes = internal::usual_range(start, seat).width();
  if (stakes == 0) return 0;
  return std::tanh((prospects(match.position()) - prospects(start)) / (kClearLead * stakes));
}

std::vector<double> OpponentModel::weigh(const Position& position, const std::string& move,
                                         int seat) {
  if (position.turn() == kChance || position.turn() == seat || position.move_count() < 2) return {};
  const std::string played = position.spell(move);
  const double lapse = kLapse / static_cast<double>(position.move_count());
  std::vector<double> log_likelihoods;
  for (Search& search : searches_) {
    const double explained = subject_ == Subject::Alpha
                                 ? alpha_log_likelihood(search, position, played)
                                 : beta_log_likelihood(search, position, played, seat);
    log_likelihoods.push_back(std::log(lapse + (1 - kLapse) * std::exp(explained)));
  }
  return log_likelihoods;
}

AdaptingMind::AdaptingMind(const Game& game, const Agent& agent, const SearchOptions& options)
    : first_(Search(game, agent.mind, options, agent.budget).mind()) {
  using Subject = OpponentModel::Subject;
  if (agent.matches_alpha) alpha_.emplace(game, first_, Subject::Alpha, options, agent.remembers);
  if (agent.learns_beta) beta_.emplace(game, first_, Subject::Beta, options, agent.remembers);
}

AdaptedMind AdaptingMind::now(const Match& match, int seat) {
  AdaptedMind adapted{first_};
  Mind& mind = adapted.mind;
  if (alpha_) {
    const Belief& belief = adapted.alpha.emplace(alpha_->belief(match, seat));
    mind.alpha = belief.acted_on;
    if (first_.beta == -first_.alpha) mind.beta = -mind.alpha;
    mind.depth = belief.depth;  // An alpha means the same for both only if they think alike.
    mind.habits = belief.habits;
  }
  if (beta_) mind.beta = adapted.beta.emplace(beta_->belief(match, seat)).acted_on;
  return adapted;
}

}  // namespace satisfice
