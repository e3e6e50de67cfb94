#include "agent/adapt.hpp"

#include <algorithm>
#include <cmath>

#include "search/inspect.hpp"
#include "theory/certainty.hpp"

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

std::vector<double> grid_marks(Reader::Subject subject) {
  if (subject == Reader::Subject::Alpha) return {0, 0.7, 1.4, 2, 2.6, 3.2, 3.8, 4.5, 5.3, 6.5};
  return {-6, -5, -4, -3, -2.3, -1.6, -0.8, 0, 0.8, 1.6, 3};
}

double median(const Belief& belief) {
  std::size_t k = 0;
  for (double below = belief.probabilities[0]; below < 0.5;) below += belief.probabilities[++k];
  return belief.temperatures[k];
}

/// The mean and the standard deviation.
std::pair<double, double> moments(const std::vector<double>& values,
                                  const std::vector<double>& probabilities) {
  double mean = 0;
  double mean_square = 0;
  for (std::size_t k = 0; k < values.size(); ++k) {
    mean += probabilities[k] * values[k];
    mean_square += probabilities[k] * values[k] * values[k];
  }
  return {mean, std::sqrt(std::max(0.0, mean_square - mean * mean))};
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
  const Mind unthinking{.depth = 0, .habits = search.mind().habits};
  for (const MoveValue& choice : Search(position.game(), unthinking).solve(position).moves) {
    if (choice.move == move) played = prospects.size();
    const Position next = position.after(choice.move);
    const double to_come = next.over() ? 0 : search.value(next, seat).value;
    prospects.push_back({choice.prior, next.payoffs()[seat] + to_come});
  }
  return std::log(theory::policy(prospects, search.mind().beta)[played]);
}

}  // namespace

Reader::Reader(const Game& game, const Mind& mind, Subject subject, const SearchOptions& options)
    : subject_(subject), mind_(mind), scale_(game.start()), marks_(grid_marks(subject)) {
  const int furthest = internal::reading_depth(game, mind.estimate);
  mind_.depth = mind.depth == kUsualDepth ? furthest : std::clamp(mind.depth, 1, furthest);
  SearchOptions shared = options;
  shared.method = Method::Exact;
  shared.table_bytes /= marks_.size() + 1;
  if (subject == Subject::Alpha)
    referee_.emplace(game, Mind{kInfinity, -kInfinity, 0, mind_.depth, 0, mind_.estimate}, shared);
  for (const double mark : marks_) {
    Mind candidate = mind_;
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

Belief Reader::belief(const Match& match, int seat) {
  const std::vector<Step>& steps = match.record().steps;
  if (seat != seat_ || match.record().position != start_) evidence_.clear();
  seat_ = seat;
  start_ = match.record().position;
  const auto stale = std::ranges::mismatch(evidence_, steps, {}, &Evidence::move, &Step::move).in1;
  evidence_.erase(stale, evidence_.end());
  for (std::size_t i = evidence_.size(); i < steps.size(); ++i) {
    evidence_.push_back({steps[i].move, weigh(match.positions()[i], steps[i].move, seat)});
  }

  Belief belief;
  const double centre =
      std::clamp(scale_.mark(subject_ == Subject::Alpha ? mind_.alpha : mind_.beta), marks_.front(),
                 marks_.back());
  std::vector<theory::Prospect> hypotheses;
  for (const double mark : marks_) {
    belief.temperatures.push_back(scale_.temperature(mark));
    hypotheses.push_back({std::exp(-std::pow((mark - centre) / kPriorSpread, 2) / 2) + 0.02, 0});
  }
  for (const Evidence& seen : evidence_) {
    if (seen.log_likelihoods.empty()) continue;
    ++belief.moves;
    for (std::size_t k = 0; k < marks_.size(); ++k) hypotheses[k].value += seen.log_likelihoods[k];
  }
  belief.probabilities =
      theory::policy(hypotheses, 1);  // Bayes' rule is a policy at temperature 1.

  if (subject_ == Subject::Beta) {
    belief.acted_on = median(belief);
  } else {
    const auto [mean, deviation] = moments(marks_, belief.probabilities);
    const bool has_dice = std::ranges::count(steps, kChance, &Step::player) > 0;
    const double margin = has_dice ? kMarginWithDice : kMargin;
    const double mark = mean + deviation * (margin - kLeeway * lead(match, seat));
    belief.acted_on = scale_.temperature(std::clamp(mark, marks_.front(), marks_.back()));
  }
  return belief;
}

double Reader::lead(const Match& match, int seat) {
  const Position& start = match.positions().front();
  if (match.position().over() || match.record().steps.empty()) return 0;
  const auto prospects = [&](const Position& position) {
    return position.payoffs()[seat] + referee_->value(position, seat).value;
  };
  const double stakes = internal::payoff_range(start, seat).width();
  if (stakes == 0) return 0;
  return std::tanh((prospects(match.position()) - prospects(start)) / (kClearLead * stakes));
}

std::vector<double> Reader::weigh(const Position& position, const std::string& move, int seat) {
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

}  // namespace satisfice
