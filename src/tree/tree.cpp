#include "tree/tree.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include <functional>
#include <map>
#include "io/numbers.hpp"
#include "io/system.hpp"
#include "io/warnings.hpp"
#include "io/words.hpp"

namespace satisfice::tree {
namespace {

void require_level(int level) {
  if (level % 32 == 31) io::require_stack_room();
  if (level <= kMostLevels) return;
  throw InputError(fmt::format("the tree is deeper than the limit of {} moves", kMostLevels));
}

/// How far from 1 a sum may be. Three times 0.33 is rounding, and 0.5 + 0.49 is a slip.
double rounding_allowance(const std::vector<Move>& moves) {
  const auto is_written_in = [&](double unit) {
    return std::ranges::all_of(moves, [&](const Move& move) {
      return std::abs(move.prior / unit - std::round(move.prior / unit)) < 1e-7;
    });
  };
  double unit = 0.01;
  while (unit > 1e-6 && !is_written_in(unit)) unit /= 10;
  const auto rounded = static_cast<double>(
      std::ranges::count_if(moves, [](const Move& move) { return move.prior > 0; }));
  const double a_few_short =
      std::min(static_cast<double>(moves.size()), 5.0) * std::max(unit, 0.001);
  return std::min(0.25, std::max(rounded * unit, a_few_short) / 2) - 1e-9;
}

}  // namespace

void Builder::expect(std::size_t moves, int level) {
  require_level(level + 1);
  moves_ += moves;
  const std::size_t most = std::min(kMostMoves, kMostPayoffs / tree_.players.size());
  if (moves_ > most) throw InputError(fmt::format("the tree passes the limit of {} moves", most));
}

NodeId Builder::add(Node node) {
  int height = 0;
  for (const Move& move : node.moves) height = std::max(height, heights_[move.to] + 1);
  require_level(height);  // Shared subtrees can stack up deeper than any reader recursed.
  heights_.push_back(height);
  tree_.nodes.push_back(std::move(node));
  return tree_.root();
}

std::optional<double> normalise_priors(std::vector<Move>& moves) {
  long double sum = 0;
  for (const Move& move : moves) sum += move.prior;
  const auto total = static_cast<double>(sum);
  // Leaving alone what is right to the last digits lets a tree be saved and read back unchanged.
  if (std::abs(total - 1) < 1e-14) return std::nullopt;
  if (std::abs(total - 1) > rounding_allowance(moves)) {
    throw InputError(fmt::format("the probabilities sum to {:.6g}, not 1", total));
  }
  for (Move& move : moves) move.prior /= total;
  return std::abs(total - 1) > 1e-9 ? std::optional(total) : std::nullopt;
}

void RoundedSums::note(std::optional<double> sum, const std::string& place) {
  if (!sum || count_++ > 0) return;
  first_ = fmt::format(
      "{}: the probabilities sum to {:.9g}, which rounding explains, so they are scaled to sum to "
      "1",
      place, *sum);
}

void RoundedSums::warn() const {
  if (count_ > 0)
    io::warn(count_ == 1 ? first_
                         : fmt::format("{}; likewise at {} more nodes", first_, count_ - 1));
}

bool hides_moves(const Tree& tree) {
  std::vector<int> histories(tree.nodes.size());  // Counted up to 2.
  histories[tree.root()] = 1;
  std::map<std::pair<int, std::string_view>, int> in_set;
  for (NodeId id = tree.nodes.size(); id-- > 0;) {
    const Node& node = tree.nodes[id];
    if (!node.set.empty() && (in_set[{node.turn, node.set}] += histories[id]) > 1) return true;
    for (const Move& move : node.moves)
      histories[move.to] = std::min(2, histories[move.to] + histories[id]);
  }
  return false;
}

Tree unshared(const Tree& tree) {
  Tree whole{tree.title, tree.description, tree.players};
  const std::function<NodeId(NodeId)> copy = [&](NodeId id) {
    Node node = tree.nodes[id];
    for (Move& move : node.moves) move.to = copy(move.to);
    whole.nodes.push_back(std::move(node));
    return whole.root();
  };
  io::run_on_stack([&] { copy(tree.root()); });
  return whole;
}

double expanded_size(const Tree& tree) {
  std::vector<double> sizes;
  sizes.reserve(tree.nodes.size());
  for (const Node& node : tree.nodes) {
    double size = 1;
    for (const Move& move : node.moves) size += sizes[move.to];
    sizes.push_back(size);
  }
  return sizes.back();
}

bool has_uniform_prior(const Node& node) {
  return std::ranges::all_of(node.moves, [&](const Move& move) {
    return move.prior == 1.0 / static_cast<double>(node.moves.size());
  });
}

std::string parse_name(std::string_view text) {
  text = io::trim(text);
  if (text.empty() || text.size() > kLongestName ||
      std::ranges::any_of(text, [](unsigned char letter) { return letter < ' '; })) {
    throw InputError(fmt::format("a name is one line of 1 to {} bytes", kLongestName));
  }
  return std::string(text);
}

double parse_probability(std::string_view text) {
  const double probability = io::parse_number(text);
  if (probability >= 0 && probability <= 1) return probability;
  throw InputError(
      fmt::format("'{:.40}' is not a probability from 0 to 1, such as 0.25, 1/4 or 25%", text));
}

double parse_payoff(std::string_view text) {
  const double payoff = io::parse_number(text);
  if (std::abs(payoff) <= kLargestPayoff) return payoff;
  throw InputError(fmt::format("'{:.40}' is too large: a payoff must be finite, and within {}",
                               text, kLargestPayoff));
}

void require_player_count(std::size_t players) {
  if (players >= 1 && players <= kMostPlayers) return;
  throw InputError(fmt::format("a game has 1 to {} players, not {}", kMostPlayers, players));
}

std::string turn_name(const Tree& tree, int turn) {
  return turn == kChance ? "chance" : tree.players[turn];
}

}  // namespace satisfice::tree
