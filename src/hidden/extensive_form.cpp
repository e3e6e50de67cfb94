#include "hidden/extensive_form.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "io/lists.hpp"
#include "io/system.hpp"
#include "satisfice/search.hpp"

namespace satisfice::hidden {
namespace {

constexpr int kNone = ExtensiveForm::kNone;

class ExtensiveFormBuilder {
 public:
  ExtensiveFormBuilder(internal::AnyWalk& walk, ExtensiveForm& game)
      : walk_(walk), game_(game), last_actions_(game.players(), kNone) {}

  /// Depth first, but without recursion, which a small stack could not hold.
  void explore() {
    game_.spans.assign(game_.players(), {kInfinity, -kInfinity});
    add_nodes(1);
    visit(0);
    while (!path_.empty()) {
      const int node = path_.back().node;
      const int move = path_.back().next_move++;
      const ExtensiveForm::Set& set = game_.set_at(node);
      if (move > 0) walk_.leave();
      if (set.player != kChance)
        last_actions_[set.player] =
            move < set.actions ? set.first_action + move : set.earlier_action;
      if (move == set.actions) {
        path_.pop_back();
        continue;
      }
      const int child = game_.child(node, move);
      game_.nodes[child] = {node, set.first_action + move};
      for (int player = 0; player < game_.players(); ++player)
        game_.offsets[game_.index(child, player)] =
            game_.offset(node, player) - walk_.reward(move, player);
      walk_.enter(move);
      visit(child);
    }
    bring_payoffs_near_zero();
    name_the_nameless();
  }

 private:
  struct OpenNode {
    int node;
    int next_move = 0;
  };

  void add_nodes(std::size_t count) {
    const std::size_t nodes = game_.nodes.size() + count;
    if (nodes > kMostNodes) refuse_size(kMostNodes, "positions");
    if (nodes * game_.players() > kMostPayoffs) refuse_size(kMostPayoffs, "payoffs");
    game_.nodes.resize(nodes);
    game_.gains.resize(nodes * game_.players());
    game_.offsets.resize(nodes * game_.players());
  }

  void visit(int node) {
    constexpr std::size_t kMostLevels = 2000;
    if (path_.size() > kMostLevels) refuse_size(kMostLevels, "moves in a row");
    if (path_.size() % 32 == 31) io::require_stack_room();
    game_.node_of_key.try_emplace(std::string(walk_.key()), node);
    if (const int turn = walk_.turn(); turn != kOver) {
      const int moves = static_cast<int>(std::min(walk_.list_moves(), kMostNodes));
      game_.nodes[node].first_child = static_cast<int>(game_.nodes.size());
      add_nodes(moves);
      game_.nodes[node].set = join_set(node, turn, moves);
      return path_.push_back({node});
    }
    for (int player = 0; player < game_.players(); ++player) {
      const double total = walk_.payoff(player) - game_.offset(node, player);
      game_.gains[game_.index(node, player)] = total;
      Range& span = game_.spans[player];
      span = {std::min(span.low, total), std::max(span.high, total)};
    }
  }

  void bring_payoffs_near_zero() {
    for (int player = 0; player < game_.players(); ++player) {
      const double shift = std::clamp(0.0, game_.spans[player].low, game_.spans[player].high);
      for (int node = 0; node < std::ssize(game_.nodes); ++node) {
        game_.offsets[game_.index(node, player)] += shift;
        if (game_.is_leaf(node)) game_.gains[game_.index(node, player)] -= shift;
      }
    }
  }

  int join_set(int node, int turn, int moves) {
    std::vector<std::string> names;
    std::vector<double> priors;
    double mass = 0;
    for (int move = 0; move < moves; ++move) {
      names.push_back(walk_.name(move));
      mass += priors.emplace_back(walk_.prior(move, {}));
    }
    for (double& prior : priors) prior /= mass;
    const std::string seen = turn == kChance ? "" : walk_.sees(turn);
    const int fresh = static_cast<int>(game_.sets.size());
    const int number =
        seen.empty() ? fresh : numbers_.try_emplace({turn, seen}, fresh).first->second;
    if (number == fresh) {
      game_.sets.push_back({turn, seen, walk_.temperature(), static_cast<int>(game_.names.size()),
                            moves, turn == kChance ? kNone : last_actions_[turn]});
      game_.names.insert(game_.names.end(), names.begin(), names.end());
      game_.priors.insert(game_.priors.end(), priors.begin(), priors.end());
    } else {
      require_alike(game_.sets[number], node, names, priors);
    }
    game_.sets[number].nodes.push_back(node);
    return number;
  }

  void require_alike(const ExtensiveForm::Set& set, int node, const std::vector<std::string>& names,
                     const std::vector<double>& priors) const {
    const auto refuse = [&](const char* cause) {
      throw InputError(fmt::format(
          "information set '{:.80}' of player '{}' {}: compare it after {:.200} and after {:.200}",
          set.name, game_.names_of_players[set.player], cause, place_of(set.nodes[0]),
          place_of(node)));
    };
    if (!std::ranges::equal(names, set.part_of(game_.names)))
      refuse("must have the same moves, in the same order, at all its nodes");
    const auto is_near = [](double a, double b) { return std::abs(a - b) < 1e-12; };
    if (!std::ranges::equal(priors, set.part_of(game_.priors), is_near) ||
        walk_.temperature() != set.temperature)
      refuse("must have the same priors and temperature at all its nodes");
    if (last_actions_[set.player] != set.earlier_action)
      refuse("has imperfect recall, since the player forgets what they knew or did");
  }

  [[nodiscard]] std::string place_of(int node) const {
    return node == 0 ? "the start" : game_.line_to(node);
  }

  /// A position that is seen in full goes by the moves that lead to it.
  void name_the_nameless() {
    for (int number = 0; number < std::ssize(game_.sets); ++number) {
      ExtensiveForm::Set& set = game_.sets[number];
      if (set.player == kChance || !set.name.empty()) continue;
      set.name = game_.line_to(set.nodes[0]);
      while (!numbers_.try_emplace({set.player, set.name}, number).second) set.name += '\'';
    }
  }

  internal::AnyWalk& walk_;
  ExtensiveForm& game_;
  std::vector<int> last_actions_;
  std::vector<OpenNode> path_;
  std::map<std::pair<int, std::string>, int> numbers_;
};

}  // namespace

void refuse_size(std::size_t limit, const char* of_what) {
  throw InputError(fmt::format("this game must be solved whole, and it passes the limit of {} {}",
                               limit, of_what));
}

ExtensiveForm::ExtensiveForm(internal::AnyWalk& from_start, std::vector<std::string> player_names)
    : names_of_players(std::move(player_names)) {
  ExtensiveFormBuilder(from_start, *this).explore();
}

bool ExtensiveForm::hides_moves() const {
  return std::ranges::any_of(sets, [](const Set& set) { return set.nodes.size() > 1; });
}

std::vector<int> ExtensiveForm::sets_by_player() const {
  auto order = io::indices_by<int>(sets.size(), [&](int set) { return sets[set].player; });
  std::erase_if(order, [&](int set) { return sets[set].player == kChance; });
  return order;
}

double ExtensiveForm::stakes(std::optional<int> player) const {
  const Range span = player ? spans[*player] : std::ranges::max(spans, {}, &Range::width);
  return span.width() > 0 ? span.width() : 1;
}

std::vector<std::string> ExtensiveForm::moves_to(int node) const {
  std::vector<std::string> moves;
  for (; node > 0; node = nodes[node].parent) moves.push_back(names[nodes[node].action]);
  std::ranges::reverse(moves);
  return moves;
}

std::string ExtensiveForm::line_to(int node) const {
  return node == 0 ? "start" : io::joined(moves_to(node), ", ");
}

std::vector<double> ExtensiveForm::mean_gains(std::span<const double> policy) const {
  std::vector<double> means = gains;
  for (int node = static_cast<int>(nodes.size()); --node > 0;) {
    for (int player = 0; player < players(); ++player)
      means[index(nodes[node].parent, player)] +=
          policy[nodes[node].action] * means[index(node, player)];
  }
  return means;
}

double ExtensiveForm::guarantee(int player, std::span<const double> policy) const {
  const int opponent = 1 - player;
  // What each of the opponent's actions leads to before their next, weighed by the others' play.
  std::vector<double> collected(names.size() + 1);
  std::vector<double> reach(nodes.size(), 1);
  std::vector<int> last_action(nodes.size(), kNone);
  for (int node = 1; node < std::ssize(nodes); ++node) {
    const auto [parent, action, set, first_child] = nodes[node];
    const int mover = set_at(parent).player;
    reach[node] = reach[parent] * (mover == opponent ? 1
                                   : mover == player ? policy[action]
                                                     : priors[action]);
    last_action[node] = mover == opponent ? action : last_action[parent];
    collected[last_action[node] + 1] += reach[node] * gain(node, player);
  }
  for (std::size_t number = sets.size(); number-- > 0;) {
    const Set& set = sets[number];
    if (set.player != opponent) continue;
    double worst = kInfinity;
    for (int action = set.first_action; action < set.first_action + set.actions; ++action) {
      if (priors[action] > 0) worst = std::min(worst, collected[action + 1]);
    }
    collected[set.earlier_action + 1] += worst;
  }
  return collected[0] + offset(0, player);
}

}  // namespace satisfice::hidden
