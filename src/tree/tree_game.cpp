#include "tree/tree_game.hpp"

#include <algorithm>
#include <cmath>
#include <memory>
#include <utility>

#include "hidden/extensive_form.hpp"
#include "satisfice/rules.hpp"
#include "tree/editing.hpp"
#include "tree/formats.hpp"

namespace satisfice::tree {
namespace {

double reward_for(const Move& move, int player) {
  return move.rewards.empty() ? 0 : move.rewards[player];
}

/// A tree with what the search asks about each node, worked out in one pass from the leaves.
class SurveyedTree {
 public:
  /// What a player still collects from a node on: its bounds, and its mean under the priors.
  struct Outlook {
    Range range;
    double mean = 0;
  };

  explicit SurveyedTree(Tree tree) : tree_(std::move(tree)) {
    outlooks_.reserve(tree_.nodes.size() * tree_.players.size());
    for (const Node& node : tree_.nodes) {
      sharpest_ = std::max(sharpest_, std::abs(node.temperature.value_or(0)));
      for (int player = 0; player < std::ssize(tree_.players); ++player) {
        outlooks_.push_back(survey(node, player));
      }
    }
  }

  [[nodiscard]] const Tree& tree() const { return tree_; }
  [[nodiscard]] double sharpest() const { return sharpest_; }
  [[nodiscard]] const Outlook& outlook(NodeId node, int player) const {
    return outlooks_[node * tree_.players.size() + player];
  }

 private:
  [[nodiscard]] Outlook survey(const Node& node, int player) const {
    if (node.turn == kOver) {
      const double payoff = node.payoffs[player];
      return {{payoff, payoff}, payoff};
    }
    Range range{kInfinity, -kInfinity};
    double mean = 0;
    for (const Move& move : node.moves) {
      const Outlook& next = outlook(move.to, player);
      const double reward = reward_for(move, player);
      range = {std::min(range.low, reward + next.range.low),
               std::max(range.high, reward + next.range.high)};
      mean += move.prior * (reward + next.mean);
    }
    return {range, std::clamp(mean, range.low, range.high)};
  }

  Tree tree_;
  std::vector<Outlook> outlooks_;
  double sharpest_ = 0;
};

class TreeRules {
 public:
  using State = NodeId;
  using Move = std::uint32_t;  ///< Its place among the node's moves.

  explicit TreeRules(Tree tree) : surveyed_(std::make_shared<SurveyedTree>(std::move(tree))) {}

  [[nodiscard]] const Tree& tree() const { return surveyed_->tree(); }
  [[nodiscard]] GameFacts facts() const {
    return {.players = tree().players,
            .hidden = hides_moves(tree()),
            .rewards = true,
            .inferred_from_hooks = false};
  }
  [[nodiscard]] std::string sees(State at, int player) const {
    return node(at).turn == player ? node(at).set : "";
  }

  [[nodiscard]] State start() const { return tree().root(); }
  [[nodiscard]] int turn(State at) const { return node(at).turn; }
  void moves(State at, std::vector<Move>& list) const {
    for (Move move = 0; move < node(at).moves.size(); ++move) list.push_back(move);
  }
  [[nodiscard]] State after(State at, Move move) const { return node(at).moves[move].to; }
  [[nodiscard]] double payoff(State at, int player) const { return node(at).payoffs[player]; }
  [[nodiscard]] std::string name(State at, Move move) const { return node(at).moves[move].name; }
  [[nodiscard]] std::string picture(State at) const { return node(at).label; }

  [[nodiscard]] double prior(State at, Move move) const { return node(at).moves[move].prior; }
  [[nodiscard]] double reward(State at, Move move, int player) const {
    return reward_for(node(at).moves[move], player);
  }
  [[nodiscard]] std::optional<double> temperature(State at) const { return node(at).temperature; }
  [[nodiscard]] double sharpest_temperature() const { return surveyed_->sharpest(); }
  [[nodiscard]] Range range(State at, int player) const {
    return surveyed_->outlook(at, player).range;
  }
  [[nodiscard]] double estimate(State at, int player) const {
    return surveyed_->outlook(at, player).mean;
  }

 private:
  [[nodiscard]] const Node& node(State at) const { return tree().nodes[at]; }

  std::shared_ptr<const SurveyedTree> surveyed_;
};

}  // namespace

Game make_tree_game(Tree tree, std::string source) {
  if (source.empty()) source = write_yaml(tree);
  // With no blank lines at either end, a record can show it as a readable block.
  source.erase(source.find_last_not_of(" \t\n") + 1).erase(0, source.find_first_not_of('\n'));
  source += '\n';
  // A game that is too large to plan can still be played at random.
  const bool is_planned =
      hides_moves(tree) &&
      expanded_size(tree) <=
          std::min(hidden::kMostNodes, hidden::kMostPayoffs / tree.players.size());
  Game game = internal::Access::with_spec(
      make_game(TreeRules(is_planned ? unshared(tree) : std::move(tree))),
      {.name = "tree", .source = std::move(source)});
  if (is_planned) internal::Access::rules(game).plans().game();  // It checks the sets.
  return game;
}

const Tree* tree_of(const Game& game) {
  const auto* rules = game.rules<TreeRules>();
  return rules == nullptr ? nullptr : &rules->tree();
}

NodeId node_of(const Position& position) {
  const NodeId* node = position.state<TreeRules>();
  if (node == nullptr) throw InputError("this game is not a tree");
  return *node;
}

std::string comments_of(const Game& game) {
  const std::string& source = game.spec().source;
  if (source.find('#') == std::string::npos) return "";
  return io::YamlDocument(source, "the tree", io::Quotes::Forgiven).comment_lines();
}

Game with_temperature(const Game& game, NodeId node, std::optional<double> temperature) {
  const Tree* original = tree_of(game);
  if (original == nullptr) throw InputError("this game is not a tree");
  Tree changed = *original;
  if (changed.nodes.at(node).turn == kOver) throw InputError("a leaf has no temperature");
  set_temperature(changed, node, temperature);
  std::string source = comments_of(game) + write_yaml(changed);
  return make_tree_game(std::move(changed), std::move(source));
}

}  // namespace satisfice::tree
