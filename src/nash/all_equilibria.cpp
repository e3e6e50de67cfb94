// Lists a game's equilibria, and marks the subgame-perfect ones and the end of the logit branch.
#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <set>

#include "game/any_rules.hpp"
#include "io/failures.hpp"
#include "io/lists.hpp"
#include "nash/extreme_equilibria.hpp"
#include "nash/subgames.hpp"
#include "satisfice/equilibrium.hpp"
#include "search/plan_cache.hpp"

namespace satisfice {
namespace nash {
namespace {

void require_listable_size(const ExtensiveForm& form) {
  constexpr int kMostForOne = 15;
  constexpr int kMostForAny = 1000;
  std::vector<int> choices(std::max(form.players(), 2));
  for (const ExtensiveForm::Set& set : form.sets) {
    if (set.player != kChance) choices[set.player] += set.actions - 1;
  }
  const auto [fewest, most] = std::ranges::minmax(choices);
  if (form.players() == 2 && fewest > kMostForOne)
    refuse_to_list(fmt::format(
        "its players have {} and {} free choices, and one of them must have at most {}, as with {} "
        "rows of a matrix",
        choices[0], choices[1], kMostForOne, kMostForOne + 1));
  if (most > kMostForAny)
    refuse_to_list(
        fmt::format("a player has {} free choices, and the limit is {}", most, kMostForAny));
}

/// By action: what its player still expects. At a set that play never reaches, the nodes that take
/// the fewest unplayed moves share the belief.
std::vector<double> action_values(const ExtensiveForm& form, const std::vector<double>& policy) {
  const int nodes = static_cast<int>(form.nodes.size());
  const std::vector<double> means = form.mean_gains(policy);
  std::vector<int> surprises(nodes);
  std::vector<double> log_reach(nodes);
  for (int node = 1; node < nodes; ++node) {
    const double step = policy[form.nodes[node].action];
    surprises[node] = surprises[form.nodes[node].parent] + (step == 0 ? 1 : 0);
    log_reach[node] = log_reach[form.nodes[node].parent] + (step == 0 ? 0 : std::log(step));
  }
  std::vector<double> values(policy.size());
  for (const ExtensiveForm::Set& set : form.sets) {
    if (set.player == kChance) continue;
    const int likeliest = std::ranges::max(
        set.nodes, {}, [&](int node) { return std::pair(-surprises[node], log_reach[node]); });
    double mass = 0;
    for (const int node : set.nodes) {
      if (surprises[node] > surprises[likeliest]) continue;
      const double weight = std::exp(log_reach[node] - log_reach[likeliest]);
      mass += weight;
      for (int move = 0; move < set.actions; ++move)
        values[set.first_action + move] +=
            weight *
            (means[form.index(form.child(node, move), set.player)] + form.offset(node, set.player));
    }
    for (int move = 0; move < set.actions; ++move) values[set.first_action + move] /= mass;
  }
  return values;
}

/// The largest difference in the probability of a sequence.
double distance_between(const Profile& one, const Profile& other) {
  double most = 0;
  for (std::size_t player = 0; player < one.size(); ++player) {
    for (std::size_t sequence = 1; sequence < one[player].size(); ++sequence)
      most = std::max(most, std::abs(Fraction(one[player][sequence], one[player][0]).number() -
                                     Fraction(other[player][sequence], other[player][0]).number()));
  }
  return most;
}

/// Pure ones first, and then those that favour the earlier moves.
bool is_listed_before(const Profile& one, const Profile& other) {
  const auto is_pure = [](const Profile& profile) {
    return std::ranges::all_of(profile, [](const RealizationPlan& plan) { return plan[0] == 1; });
  };
  if (is_pure(one) != is_pure(other)) return is_pure(one);
  for (std::size_t player = 0; player < one.size(); ++player) {
    for (std::size_t sequence = 1; sequence < one[player].size(); ++sequence) {
      const int order = (one[player][sequence] * other[player][0])
                            .compare(other[player][sequence] * one[player][0]);
      if (order != 0) return order > 0;
    }
  }
  return false;
}

class EquilibriumList {
 public:
  EquilibriumList(const Game& game, Progress* progress)
      : work_(progress),
        game_(game),
        whole_(game_, work_),
        order_(game_.form.sets_by_player()),
        profiles_(listed_equilibria(whole_, work_)) {
    std::ranges::sort(profiles_, is_listed_before);
    found_.only_pure = game.players() > 2;
    const std::vector<int> components =
        found_.only_pure ? io::indices<int>(profiles_.size()) : components_of(profiles_);
    found_.components = components.empty() ? 0 : std::ranges::max(components) + 1;

    Subgames subgames(game_, work_);
    for (std::size_t number = 0; number < profiles_.size(); ++number) {
      Behaviour play;
      for (int player = 0; player < whole_.players(); ++player)
        whole_.settle(player, profiles_[number][player], play);
      const std::optional<Behaviour> perfect =
          subgames.any_proper() ? subgames.perfect_play(profiles_[number]) : play;
      found_.equilibria.push_back(
          describe(perfect.value_or(play), components[number], perfect.has_value()));
    }
    if (!subgames.any_proper() || found_.only_pure) return;
    const std::set<Profile> listed(profiles_.begin(), profiles_.end());
    for (const auto& [profile, play] : subgames.induced()) {
      if (listed.contains(profile)) continue;
      inner_profiles_.push_back(profile);
      found_.perfect_inside.push_back(describe(play, nearest_component(profile).second, true));
    }
  }

  /// The branch is followed only to a large alpha, so its end is matched within a tolerance.
  void mark_logit_limit(const Equilibrium& end) {
    constexpr double kNear = 2e-3;
    constexpr double kNearALonePoint = 0.05;
    constexpr double kMostRegret = 1e-4;
    found_.logit = end;
    if (end.left_branch || profiles_.empty()) return;
    const Profile reached = whole_.profile_of(rounded(end));
    const auto distances = io::mapped(profiles_, [&](const Profile& profile) {
      work_.spend(64 * WorkLimit::kArithmetic * game_.form.names.size());
      return distance_between(profile, reached);
    });
    const auto least = std::ranges::min_element(distances);
    NashEquilibrium& nearest = found_.equilibria[least - distances.begin()];
    const auto is_alone = [&](int component) {
      return std::ranges::count(found_.equilibria, component, &NashEquilibrium::component) == 1;
    };
    if (*least < (is_alone(nearest.component) && !found_.only_pure ? kNearALonePoint : kNear)) {
      nearest.logit_limit = true;
      found_.logit_component = nearest.component;
    } else if (!found_.only_pure) {
      const auto [regret, component] = nearest_component(reached);
      if (regret.number() < kMostRegret && !is_alone(component)) found_.logit_component = component;
    }
    for (std::size_t i = 0; i < inner_profiles_.size() && !nearest.logit_limit; ++i)
      found_.perfect_inside[i].logit_limit = distance_between(inner_profiles_[i], reached) < kNear;
  }

  NashEquilibria take() && {
    std::ranges::stable_sort(found_.equilibria, {}, &NashEquilibrium::component);
    std::ranges::stable_sort(found_.perfect_inside, {}, &NashEquilibrium::component);
    return std::move(found_);
  }

 private:
  /// An equilibrium's first plan is also in equilibrium with the second plan of some extreme one,
  /// and a path joins the two. Returns the least regret of such a pair, and its component.
  [[nodiscard]] std::pair<Fraction, int> nearest_component(const Profile& profile) const {
    std::pair<Fraction, int> best;
    for (std::size_t number = 0; number < profiles_.size(); ++number) {
      const Fraction regret = whole_.regret({profile[0], profiles_[number][1]});
      if (number == 0 || regret < best.first) best = {regret, found_.equilibria[number].component};
      if (regret.is_zero()) break;
    }
    return best;
  }

  [[nodiscard]] Behaviour rounded(const Equilibrium& point) const {
    Behaviour play;
    for (std::size_t i = 0; i < order_.size(); ++i) {
      Vector shares;
      for (const MoveValue& move : point.sets[i].moves)
        shares.emplace_back(std::llround(move.probability * 1e9));
      const Integer sum = std::accumulate(shares.begin(), shares.end(), Integer(0));
      for (std::size_t move = 0; move < shares.size(); ++move)
        play.set(game_.form.sets[order_[i]].first_action + move, Fraction(shares[move], sum));
    }
    return play;
  }

  /// Any play would do at the sets that are left, but a best reply is the least puzzling.
  void settle_the_rest(Behaviour& play) const {
    const Profile profile = whole_.profile_of(play);
    for (int player = 0; player < whole_.players(); ++player) {
      const Sequences& own = whole_.of(player);
      const std::vector<bool> best =
          own.best_replies(found_.only_pure ? Vector(own.count)
                                            : whole_.gains(player, profile[1 - player]))
              .best;
      for (const auto& [number, parent, first, last] : own.sets) {
        const ExtensiveForm::Set& set = game_.form.sets[number];
        const auto moves = best.begin() + first;
        if (!play.is_settled(set))
          play.set(set.first_action + (std::find(moves, best.end(), true) - moves), Fraction(1));
      }
    }
  }

  NashEquilibrium describe(Behaviour play, int component, bool is_perfect) {
    settle_the_rest(play);
    const ExtensiveForm& form = game_.form;
    work_.spend(WorkLimit::kArithmetic * (form.gains.size() + 32 * form.names.size()));
    NashEquilibrium described{.component = component, .subgame_perfect = is_perfect};
    std::vector<double> policy = form.priors;
    std::vector<bool> is_played(policy.size());
    for (const int number : order_) {
      const ExtensiveForm::Set& set = form.sets[number];
      const bool is_reachable =
          set.earlier_action == ExtensiveForm::kNone || is_played[set.earlier_action];
      described.reachable.push_back(is_reachable);
      for (int action = set.first_action; action < set.first_action + set.actions; ++action) {
        policy[action] = play[action].number();
        is_played[action] = is_reachable && !play[action].is_zero();
      }
    }
    const std::vector<double> values = action_values(form, policy);
    for (const int number : order_) {
      const ExtensiveForm::Set& set = form.sets[number];
      SetPolicy& at_set = described.sets.emplace_back(SetPolicy{set.player, set.name});
      std::vector<std::string>& texts = described.exact_probabilities.emplace_back();
      for (int action = set.first_action; action < set.first_action + set.actions; ++action) {
        at_set.moves.push_back(
            {form.names[action], form.priors[action], values[action], policy[action]});
        texts.push_back(play[action].text());
      }
    }
    for (const Fraction& payoff : game_.expected(play)) {
      described.payoffs.push_back(payoff.number());
      described.exact_payoffs.push_back(payoff.text());
    }
    return described;
  }

  WorkLimit work_;
  ExactGame game_;
  SequenceForm whole_;
  std::vector<int> order_;
  std::vector<Profile> profiles_;        // In step with the equilibria found.
  std::vector<Profile> inner_profiles_;  // And with the perfect ones inside components.
  NashEquilibria found_;
};

}  // namespace
}  // namespace nash

NashEquilibria all_equilibria(const Game& game, Progress* progress) {
  nash::require_listable_size(internal::Access::rules(game).plans().game());
  nash::EquilibriumList list(game, progress);
  Equilibrium end;  // The list is right without it.
  if (io::is_accepted([&] { end = equilibrium(game, {kInfinity}, {.progress = progress}); }))
    list.mark_logit_limit(end);
  return std::move(list).take();
}

}  // namespace satisfice
