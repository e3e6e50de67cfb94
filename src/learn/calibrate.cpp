// One dial turns alpha and depth up together. Play rates it from end to end, six settings are read
// off at even steps, and more play among those six evens the steps out.
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "io/numbers.hpp"
#include "io/warnings.hpp"
#include "learn/strength.hpp"
#include "search/plan_cache.hpp"
#include "search/tree_queries.hpp"

namespace satisfice {
namespace {

constexpr int kLevels = 6;
/// From this level up, counting from 0, agents have habits whatever that does to the spacing.
constexpr int kFirstWithHabits = 2;
/// Alphas, times what the game is usually played for.
constexpr double kSoftestAlpha = 0.25;
constexpr double kSharpestAlpha = 2000;
/// Enough to prefer an early win and a late loss, at the alphas where that can be seen.
constexpr double kLevelHaste = 0.02;
constexpr int kDialMarks = 12;
constexpr int kEveningRounds = 3;
constexpr int kMostTrims = 6;
constexpr double kNearlyFlawlessAlpha = 60;

using internal::Comparison;
using Ratings = std::vector<double>;

/// Noise can make a rating fall where it should rise. Both sides of a dip give way alike.
Ratings made_rising(Ratings ratings) {
  Ratings floors = ratings;
  for (std::size_t i = 1; i < ratings.size(); ++i) {
    ratings[i] = std::max(ratings[i], ratings[i - 1]);
    const std::size_t j = ratings.size() - 1 - i;
    floors[j] = std::min(floors[j], floors[j + 1]);
  }
  for (std::size_t i = 0; i < ratings.size(); ++i) ratings[i] = (ratings[i] + floors[i]) / 2;
  return ratings;
}

/// What `results` gives where the rising `ratings` first reach `wanted`.
double read_off(const Ratings& ratings, const std::vector<double>& results, double wanted) {
  const std::size_t i = std::ranges::lower_bound(ratings, wanted) - ratings.begin();
  if (i == 0 || i == ratings.size()) return results[i == 0 ? 0 : i - 1];
  return std::lerp(results[i - 1], results[i],
                   (wanted - ratings[i - 1]) / (ratings[i] - ratings[i - 1]));
}

/// Even steps from the first to `pinned`, and from there to the last.
Ratings evenly_spaced(Ratings ratings, int pinned) {
  for (const auto& [first, last] : {std::pair(0, pinned), std::pair(pinned, kLevels - 1)}) {
    for (int k = first + 1; k < last; ++k)
      ratings[k] =
          std::lerp(ratings[first], ratings[last], static_cast<double>(k - first) / (last - first));
  }
  return ratings;
}

Ratings ratings_of(std::span<const Comparison> steps) {
  Ratings ratings{0};
  for (const Comparison& step : steps) ratings.push_back(ratings.back() + step.gap);
  return ratings;
}

/// Whether each step is within a third of what even spacing would make it.
bool is_even(std::span<const Comparison> steps, int pinned) {
  const Ratings even = evenly_spaced(ratings_of(steps), pinned);
  for (std::size_t k = 0; k < steps.size(); ++k) {
    const double wanted = even[k + 1] - even[k];
    if (!(std::abs(steps[k].gap - wanted) <= wanted / 3)) return false;
  }
  return true;
}

double rounded(double alpha) { return io::parse_number(fmt::format("{:.2g}", alpha)); }

class Calibration {
 public:
  Calibration(const Game& game, const CalibrateOptions& options)
      : game_(game),
        options_(options),
        meter_(game, options),
        estimate_(options.estimate.value_or(Estimator::learned(game))),
        stake_(internal::usual_stake(game)),
        top_depth_(options.depth ? *options.depth : quick_depth()) {}

  std::vector<Level> levels() {
    const bool habits = meter_.is_contest();
    dials_[habits ? 1 : 0] = rate_dial(habits, kInfinity);
    const Ratings& main_dial = dials_[habits ? 1 : 0];
    if (!(main_dial.back() > 0))
      throw InputError(
          "no agent did better than random play, so there are no levels to tell apart");

    // The first level is half a step above random play.
    Ratings wanted(kLevels, main_dial.back());
    wanted[0] /= 2 * kLevels - 1;
    wanted = evenly_spaced(wanted, 0);
    first_with_habits_ = habits ? kFirstWithHabits : kLevels;
    while (habits && first_with_habits_ > 0 &&
           (options_.habits || main_dial[0] < wanted[first_with_habits_ - 1] + wanted[0]))
      --first_with_habits_;
    // Habits alone may be too strong for the first level that has them.
    const int pinned = habits && main_dial[0] > wanted[first_with_habits_] ? first_with_habits_ : 0;
    wanted[pinned] = std::max(wanted[pinned], first_with_habits_ == pinned ? main_dial[0] : 0);
    wanted = evenly_spaced(wanted, pinned);
    if (habits && first_with_habits_ > 0) dials_[0] = rate_dial(false, wanted[first_with_habits_]);
    for (int round = 1; round <= kEveningRounds; ++round) even_out(wanted, pinned, 1.0 / round);

    std::vector<Agent> agents = levels_rated(wanted);
    std::vector<Comparison> steps = compare_neighbours(agents);
    for (int round = 1; round <= kMostTrims && !is_even(steps, pinned); ++round) {
      trim(agents, steps, pinned, 2.0 / (round + 2));
      steps = compare_neighbours(agents);
    }
    steps.insert(steps.begin(), meter_.compare(agents[0], random_agent()));
    warn_if_uneven(std::span(steps).subspan(1), pinned);
    std::vector<Level> found;
    found.reserve(kLevels);
    for (int k = 0; k < kLevels; ++k) {
      found.push_back({agents[k], std::nullopt, steps[k].mean_payoff});
      if (meter_.is_contest()) found.back().score = steps[k].score;
    }
    return found;
  }

 private:
  static Agent random_agent() { return {"random", "", {0, 0, 0, 0}}; }

  /// The furthest horizon at which a move of the top level takes a few hundredths of a second.
  [[nodiscard]] int quick_depth() const {
    constexpr int kTrialMoves = 12;
    const GameFacts& facts = game_.facts();
    if (facts.usual_depth == kFullDepth && !facts.loops && !estimate_.is_learned() &&
        internal::end_is_within_reach(game_, options_.progress))
      return kFullDepth;
    const std::uint64_t allowed = kTrialMoves * internal::affordable_nodes(300'000, estimate_);
    int depth = 1;
    // Further than this adds little strength, and a great deal to the time that calibrating takes.
    const int furthest = std::min(facts.deepest_depth, std::min(facts.usual_depth, 8) + 2);
    for (; depth < furthest; ++depth) {
      Mind mind = agent_at(1, meter_.is_contest(), depth + 1).mind;
      Search search(game_, mind, {.progress = options_.progress});
      Random random(0);
      Position position = game_.start();
      std::uint64_t nodes = 0;
      for (int moves = 0; moves < kTrialMoves && nodes <= allowed;) {
        if (position.over()) position = game_.start();
        if (position.turn() != kChance) nodes += search.decide(position, ++moves).effort.nodes;
        position = position.after(position.draw(random));
      }
      if (nodes > allowed) break;
    }
    return depth;
  }

  /// Depth comes late on the dial, since it is worth little to an agent that errs at will.
  [[nodiscard]] Agent agent_at(double dial, bool habits, int top_depth) const {
    const double exact = kSoftestAlpha * std::pow(kSharpestAlpha / kSoftestAlpha, dial) / stake_;
    const double alpha = rounded(exact);
    const int depth = top_depth == kFullDepth
                          ? kUsualDepth
                          : static_cast<int>(std::lround(std::pow(top_depth, dial * dial)));
    Mind mind{alpha, -alpha, 0, depth, meter_.is_contest() ? kLevelHaste : 0, estimate_, habits};
    mind.self_interested = internal::has_mixed_motives(game_);
    mind.per_stake = game_.facts().has_cube;
    if (mind.per_stake) mind.haste = 0;  // It would favour a drop, which ends the game at once.
    return {"", "", mind};
  }

  /// Ratings above random play at each mark, as far as the first that passes `enough`.
  Ratings rate_dial(bool habits, double enough) {
    Ratings ratings;
    Agent below = random_agent();
    for (int mark = 0; mark <= kDialMarks && (mark == 0 || ratings.back() < enough); ++mark) {
      const Agent agent = agent_at(static_cast<double>(mark) / kDialMarks, habits, top_depth_);
      ratings.push_back((mark == 0 ? 0 : ratings.back()) + meter_.compare(agent, below).gap);
      below = agent;
    }
    return made_rising(ratings);
  }

  [[nodiscard]] Agent level(int k, const Ratings& wanted) const {
    const bool habits = k >= first_with_habits_;
    const Ratings& ratings = dials_[habits ? 1 : 0];
    std::vector<double> marks(ratings.size());
    for (std::size_t i = 0; i < marks.size(); ++i) marks[i] = static_cast<double>(i) / kDialMarks;
    Agent agent =
        agent_at(k == kLevels - 1 ? 1 : read_off(ratings, marks, wanted[k]), habits, top_depth_);
    agent.name = fmt::format("level{}", k + 1);
    // Other games of its kind then get the horizon that suits them.
    if (k == kLevels - 1 && agent.mind.depth == game_.facts().usual_depth)
      agent.mind.depth = kUsualDepth;
    return agent;
  }

  [[nodiscard]] std::vector<Agent> levels_rated(const Ratings& wanted) const {
    std::vector<Agent> agents;
    agents.reserve(kLevels);
    for (int k = 0; k < kLevels; ++k) agents.push_back(level(k, wanted));
    return agents;
  }

  std::vector<Comparison> compare_neighbours(const std::vector<Agent>& agents) {
    std::vector<Comparison> steps;
    for (std::size_t k = 1; k < agents.size(); ++k)
      steps.push_back(meter_.compare(agents[k], agents[k - 1]));
    return steps;
  }

  /// Ratings along the dial do not quite add up, and it is neighbouring levels that matter.
  void even_out(Ratings& wanted, int pinned, double trust) {
    const Ratings measured = made_rising(ratings_of(compare_neighbours(levels_rated(wanted))));
    const Ratings even = evenly_spaced(measured, pinned);
    const Ratings before = wanted;
    for (int k = 1; k < kLevels - 1; ++k)
      wanted[k] = std::lerp(before[k], read_off(measured, before, even[k]), trust);
  }

  /// The dial jumps where its depth does, so the last changes are to each level's alpha alone. A
  /// level that is too weak though it is sharp looks a move further, and less sharply.
  void trim(std::vector<Agent>& agents, std::span<const Comparison> steps, int pinned,
            double trust) const {
    const Ratings measured = ratings_of(steps);
    const Ratings even = evenly_spaced(measured, pinned);
    const double sharp = kNearlyFlawlessAlpha / stake_;
    for (int k = 1; k < kLevels - 1; ++k) {
      Mind& mind = agents[k].mind;
      const double lack = even[k] - measured[k];
      if (std::abs(lack) < measured.back() / (kLevels - 1) / 8) continue;
      const bool goes_deeper =
          lack > 0 && mind.alpha >= sharp && mind.depth != kUsualDepth && mind.depth < top_depth_;
      const double change = std::clamp(trust * lack / steepness(), -1.0, 1.0);
      if (goes_deeper) ++mind.depth;
      mind.alpha = rounded(goes_deeper ? sharp / 3
                                       : std::min(mind.alpha, lack > 0 ? kInfinity : sharp) *
                                             std::exp(change));
      mind.beta = -mind.alpha;
    }
  }

  /// How much strength a unit of log alpha gives, over the half of the dial where alpha counts.
  [[nodiscard]] double steepness() const {
    const Ratings& dial = dials_[meter_.is_contest() ? 1 : 0];
    return std::max(dial[kDialMarks / 2] - dial[0], dial.back() / 2) /
           (std::log(kSharpestAlpha / kSoftestAlpha) / 3);
  }

  void warn_if_uneven(std::span<const Comparison> steps, int pinned) const {
    if (is_even(steps, 0)) return;
    const auto [least, most] = std::ranges::minmax(steps, {}, &Comparison::gap);
    io::warn(fmt::format(
        "the steps between the levels run from {:.3g} to {:.3g} {}, which is not even; {}",
        least.gap, most.gap, meter_.is_contest() ? "Elo" : "in payoff",
        is_even(steps, pinned)
            ? fmt::format("habits alone lift level {} that far", pinned + 1)
            : fmt::format("more games are needed, such as {} for each comparison",
                          4 * options_.games)));
  }

  const Game& game_;
  const CalibrateOptions& options_;
  internal::StrengthMeter meter_;
  Estimator estimate_;
  double stake_;
  int top_depth_;
  std::array<Ratings, 2> dials_;  // Without habits, and with.
  int first_with_habits_ = kLevels;
};

}  // namespace

std::vector<Level> calibrate(const Game& game, const CalibrateOptions& options) {
  if (options.games < 2) throw InputError("a comparison takes at least 2 games");
  if (options.depth && (*options.depth < 1 ||
                        (*options.depth == kFullDepth && game.facts().usual_depth != kFullDepth)))
    throw InputError("the top level's depth must be a number of moves, from 1");
  if (game.start().over()) throw InputError("the game is over as it begins");
  return Calibration(game, options).levels();
}

}  // namespace satisfice
