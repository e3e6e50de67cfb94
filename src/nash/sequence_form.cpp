#include "nash/sequence_form.hpp"

#include <algorithm>
#include <boost/range/adaptor/reversed.hpp>
#include <utility>

#include "io/lists.hpp"

namespace satisfice::nash {

Sequences::BestReplies Sequences::best_replies(Vector gains) const {
  std::vector<bool> best(count, true);
  for (const auto& set : boost::adaptors::reverse(sets)) {
    const Integer& most = *std::max_element(gains.begin() + set.first, gains.begin() + set.last);
    for (int sequence = set.first; sequence < set.last; ++sequence)
      best[sequence] = gains[sequence] == most;
    gains[set.parent] += most;
  }
  std::vector<bool> plays = best;
  for (const Set& set : sets) {
    if (!plays[set.parent]) std::fill(plays.begin() + set.first, plays.begin() + set.last, false);
  }
  return {std::move(gains[0]), std::move(plays), std::move(best)};
}

std::vector<bool> Sequences::first_among(const std::vector<bool>& allowed) const {
  std::vector<bool> plays(count);
  plays[0] = true;
  for (const Set& set : sets) {
    if (!plays[set.parent]) continue;
    plays[std::find(allowed.begin() + set.first, allowed.end(), true) - allowed.begin()] = true;
  }
  return plays;
}

SequenceForm::SequenceForm(const ExactGame& game, WorkLimit& work, int root,
                           const std::map<int, Payoffs>& ends)
    : game_(game), work_(work), players_(std::max(game.form.players(), 2)) {
  struct Visit {
    int node;
    Fraction chance;
    std::vector<int> sequences;
  };
  const ExtensiveForm& form = game.form;
  std::map<int, int> first_sequences;                       // By set.
  std::map<std::vector<int>, std::vector<Fraction>> cells;  // Leaves that only chance tells apart.
  std::vector<Visit> open{{root, Fraction(1), std::vector<int>(players())}};
  while (!open.empty()) {
    const Visit visit = std::move(open.back());
    open.pop_back();
    work.spend(32 * WorkLimit::kArithmetic * players());
    const ExtensiveForm::Node& node = form.nodes[visit.node];
    if (const auto end = ends.find(visit.node);
        end != ends.end() || node.set == ExtensiveForm::kNone) {
      const Payoffs& payoffs = end != ends.end() ? end->second : game.collected(visit.node);
      auto& cell = cells.try_emplace(visit.sequences, players()).first->second;
      for (int player = 0; player < form.players(); ++player)
        cell[player] = cell[player] + visit.chance * payoffs[player];
      continue;
    }
    const ExtensiveForm::Set& set = form.sets[node.set];
    if (set.player != kChance && !first_sequences.contains(node.set)) {
      Sequences& own = players_[set.player];
      first_sequences[node.set] = own.count;
      own.sets.push_back(
          {node.set, visit.sequences[set.player], own.count, own.count + set.actions});
      own.count += set.actions;
    }
    for (int move = set.actions; move-- > 0;) {
      Visit& next = open.emplace_back(visit);
      next.node = node.first_child + move;
      if (set.player == kChance) {
        next.chance = visit.chance * game.chance(set.first_action + move);
      } else {
        next.sequences[set.player] = first_sequences[node.set] + move;
      }
    }
  }
  for (const auto& [sequences, payoffs] : cells) leaves_.push_back({sequences, {}});
  for (int player = 0; player < players(); ++player) {
    Vector scaled =
        whole_numbers(io::mapped(cells, [&](auto& cell) { return cell.second[player]; }));
    for (std::size_t leaf = 0; leaf < leaves_.size(); ++leaf)
      leaves_[leaf].gains.push_back(std::move(scaled[leaf]));
  }
}

RealizationPlan SequenceForm::plan_of(int player, const Behaviour& play) const {
  work_.spend(16 * WorkLimit::kArithmetic * of(player).count);
  std::vector<Fraction> weights(of(player).count, Fraction(1));
  for (const Sequences::Set& set : of(player).sets) {
    const int first_action = game_.form.sets[set.number].first_action;
    for (int sequence = set.first; sequence < set.last; ++sequence)
      weights[sequence] = weights[set.parent] * play[first_action + sequence - set.first];
  }
  return whole_numbers(weights);
}

Profile SequenceForm::profile_of(const Behaviour& play) const {
  Profile profile(players());
  for (int player = 0; player < players(); ++player) profile[player] = plan_of(player, play);
  return profile;
}

void SequenceForm::settle(int player, const RealizationPlan& plan, Behaviour& play) const {
  for (const Sequences::Set& set : of(player).sets) {
    if (plan[set.parent].is_zero()) continue;
    const int first_action = game_.form.sets[set.number].first_action;
    for (int sequence = set.first; sequence < set.last; ++sequence)
      play.set(first_action + sequence - set.first, Fraction(plan[sequence], plan[set.parent]));
  }
}

Vector SequenceForm::gains(int player, const RealizationPlan& other) const {
  work_.spend(WorkLimit::kArithmetic * leaves_.size());
  Vector sums(of(player).count);
  for (const Leaf& leaf : leaves_) {
    const Integer& weight = other[leaf.sequences[1 - player]];
    if (!weight.is_zero()) sums[leaf.sequences[player]] += weight * leaf.gains[player];
  }
  return sums;
}

Fraction SequenceForm::regret(const Profile& profile) const {
  Fraction most;
  for (const int player : {0, 1}) {
    const RealizationPlan& own = profile[player];
    const Vector sums = gains(player, profile[1 - player]);
    Integer forgone = of(player).best_replies(sums).value * own[0];
    for (std::size_t sequence = 0; sequence < own.size(); ++sequence)
      forgone -= own[sequence] * sums[sequence];
    if (forgone.is_zero()) continue;
    Integer low = leaves_[0].gains[player];
    Integer high = low;
    for (const Leaf& leaf : leaves_) {
      low = std::min(low, leaf.gains[player]);
      high = std::max(high, leaf.gains[player]);
    }
    const Integer span = low == high ? abs(high) : high - low;
    most = std::max(most, Fraction(forgone, span * profile[0][0] * profile[1][0]));
  }
  return most;
}

}  // namespace satisfice::nash
