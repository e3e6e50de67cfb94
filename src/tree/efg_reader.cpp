// Gambit's extensive-form format: a heading, then the nodes in prefix order.
#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

#include "io/numbers.hpp"
#include "io/system.hpp"
#include "io/text.hpp"
#include "io/warnings.hpp"
#include "io/words.hpp"
#include "tree/formats.hpp"
#include "tree/gambit_text.hpp"

namespace satisfice::tree {
namespace {

void add_amounts(std::vector<double>& total, const std::vector<double>& amounts) {
  if (amounts.empty()) return;
  total.resize(amounts.size());
  for (std::size_t i = 0; i < amounts.size(); ++i) {
    total[i] += amounts[i];
    if (std::abs(total[i]) > kLargestPayoff) throw InputError("the payoffs sum to too much");
  }
}

class EfgReader {
 public:
  EfgReader(std::string_view text, const std::string& name) : name_(name), tokens_(text) {}

  Tree read() && {
    try {
      read_gambit_heading(tokens_, "EFG", "2", tree_);
      if (tokens_.next_is('"')) tree_.description = tokens_.quoted("a comment");
      std::vector<double> at_root;
      io::run_on_stack([&] { at_root = read_node(0).rewards; });
      if (!tokens_.at_end()) tokens_.refuse_next("the end of the file, since the tree is complete");
      for (Move& move : tree_.nodes.back().moves) add_amounts(move.rewards, at_root);
    } catch (const InputError& error) {
      throw InputError(fmt::format("{}: {}", io::place(name_, tokens_.line()), error.what()));
    }
    name_sets();
    rounded_.warn();
    return std::move(tree_);
  }

 private:
  struct InformationSet {
    std::string label;
    std::vector<Move> moves;
    std::size_t line = 0;  ///< Of its first node.
    std::vector<NodeId> nodes;
  };

  struct Outcome {
    std::string label;
    std::vector<double> payoffs;
  };

  /// An outcome on an inner node is, for us, a reward on the move that arrives there.
  struct Arrival {
    NodeId node;
    std::vector<double> rewards;
  };

  std::vector<Move> read_actions(bool by_chance) {
    std::vector<Move> moves;
    auto names = DistinctNames::of_actions();
    while (!tokens_.take('}')) {
      moves.push_back({names.next(one_line(tokens_.quoted("an action")))});
      if (by_chance) moves.back().prior = parse_probability(tokens_.word("its probability"));
    }
    if (moves.empty()) throw InputError("a node needs at least one action");
    if (!by_chance) {
      for (Move& move : moves) move.prior = 1.0 / static_cast<double>(moves.size());
    }
    if (const auto sum = normalise_priors(moves))
      rounded_.note(sum, io::place(name_, tokens_.line()));
    return moves;
  }

  /// A set that has been described before may be given by its number alone.
  InformationSet& read_information_set(int turn) {
    const std::int64_t number = tokens_.whole("the information set's number", 0);
    InformationSet& set = sets_[{turn, number}];
    if (set.line == 0) set.line = tokens_.line();
    if (tokens_.next_is('"')) {
      std::string label = tokens_.quoted("its name");
      if (!set.label.empty() && !label.empty() && label != set.label) {
        io::warn(
            fmt::format("{}: information set {} was called '{:.80}' on line {}; it is now '{:.80}'",
                        io::place(name_, tokens_.line()), number, set.label, set.line, label));
      }
      if (!label.empty()) set.label = std::move(label);
    }
    if (tokens_.take('{')) {
      std::vector<Move> moves = read_actions(turn == kChance);
      const auto restates = [&](const Move& move, const Move& first) {
        const bool is_unnamed = move.name == std::to_string(&move - moves.data() + 1);
        return move.prior == first.prior && (move.name == first.name || is_unnamed);
      };
      if (!set.moves.empty() && !std::ranges::equal(moves, set.moves, restates)) {
        throw InputError(fmt::format(
            "information set {} has other actions, or the same in another order, on line {}",
            number, set.line));
      }
      if (set.moves.empty()) set.moves = std::move(moves);
    }
    if (set.moves.empty()) tokens_.refuse_next("'{' and the actions of a new information set");
    return set;
  }

  std::vector<double> read_payoffs() {
    std::vector<double> payoffs;
    while (!tokens_.take('}')) {
      payoffs.push_back(parse_payoff(tokens_.word("a payoff")));
      tokens_.take(',');
    }
    if (payoffs.size() != tree_.players.size()) {
      throw InputError(fmt::format("expected a payoff for each of the {} players, not {}",
                                   tree_.players.size(), payoffs.size()));
    }
    return payoffs;
  }

  /// Outcome 0 is none, and one that has been described before may be given by its number alone.
  const Outcome& read_outcome() {
    const std::int64_t number = tokens_.whole("the outcome's number", 0);
    Outcome& outcome = outcomes_[number];
    if (number == 0) return outcome;
    if (tokens_.next_is('"')) outcome.label = one_line(tokens_.quoted("its name"));
    if (tokens_.take('{')) {
      std::vector<double> payoffs = read_payoffs();
      if (!outcome.payoffs.empty() && payoffs != outcome.payoffs) {
        throw InputError(fmt::format("outcome {} was given other payoffs before", number));
      }
      outcome.payoffs = std::move(payoffs);
    }
    if (outcome.payoffs.empty()) tokens_.refuse_next("'{' and the payoffs of a new outcome");
    return outcome;
  }

  /// Up to its outcome.
  Node read_node_heading(InformationSet*& set) {
    const std::string kind = io::lower(tokens_.word("a node: c, p or t"));
    if (kind != "c" && kind != "p" && kind != "t") {
      throw InputError(fmt::format("expected a node: c, p or t, but found '{:.40}'", kind));
    }
    Node node{.label = one_line(tokens_.quoted("the node's name"))};
    if (kind == "t") return node;
    node.turn = kind == "c"
                    ? kChance
                    : tokens_.whole("the player's number", 1, std::ssize(tree_.players)) - 1;
    set = &read_information_set(node.turn);
    node.moves = set->moves;
    return node;
  }

  Arrival read_node(int level) {
    InformationSet* set = nullptr;
    Node node = read_node_heading(set);
    const Outcome& outcome = read_outcome();
    if (node.turn == kOver) {
      node.payoffs = outcome.payoffs;
      node.payoffs.resize(tree_.players.size());
      if (node.label.empty()) node.label = outcome.label;
      return {builder_.add(std::move(node)), {}};
    }
    builder_.expect(node.moves.size(), level);
    for (Move& move : node.moves) {
      Arrival arrival = read_node(level + 1);
      move.to = arrival.node;
      move.rewards = std::move(arrival.rewards);
    }
    return {set->nodes.emplace_back(builder_.add(std::move(node))), outcome.payoffs};
  }

  /// A set goes by its name. One with none goes by its number, or where nothing is hidden by the
  /// moves that lead to it.
  void name_sets() {
    const auto is_hidden = [](const auto& entry) {
      return entry.first.first != kChance && entry.second.nodes.size() > 1;
    };
    const bool hides = std::ranges::any_of(sets_, is_hidden);
    std::set<std::pair<int, std::string>> taken;
    for (const auto& [key, set] : sets_) {
      if (key.first == kChance) continue;
      std::string name = io::at_place(io::place(name_, set.line),
                                      [&, &label = set.label] { return one_line(label); });
      if (name.empty() && !hides) continue;
      if (name.empty()) name = std::to_string(key.second);
      while (!taken.emplace(key.first, name).second) name += fmt::format("-{}", key.second);
      for (const NodeId node : set.nodes) tree_.nodes[node].set = name;
    }
  }

  const std::string& name_;
  EfgTokens tokens_;
  RoundedSums rounded_;
  Tree tree_;
  Builder builder_{tree_};
  std::map<std::pair<int, std::int64_t>, InformationSet> sets_;
  std::map<std::int64_t, Outcome> outcomes_;
};

}  // namespace

bool looks_like_efg(std::string_view text) {
  return io::lower(io::trim(text).substr(0, 4)) == "efg ";
}

Tree read_efg(std::string_view text, const std::string& name) {
  return EfgReader(text, name).read();
}

}  // namespace satisfice::tree
