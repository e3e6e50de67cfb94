// Gambit's extensive-form format: a heading, then the nodes in prefix order.
#include <fmt/format.h>

#include <algorithm>
#include <limits>
#include <map>
#include <set>

#include "io/numbers.hpp"
#include "io/text.hpp"
#include "io/words.hpp"
#include "tree/efg_tokens.hpp"
#include "tree/formats.hpp"

namespace satisfice::tree {
namespace {

/// Gambit's labels are free text, and ours are names: one trimmed line.
std::string one_line(std::string label) {
  std::ranges::replace_if(
      label, [](unsigned char letter) { return letter < ' '; }, ' ');
  std::string name(io::trim(label));
  if (!name.empty()) parse_name(name);
  return name;
}

/// Gambit allows blank and repeated labels. Those get their place in the list as a number.
class DistinctNames {
 public:
  static DistinctNames of_actions() { return {}; }
  /// Players are told apart in any letter case, and from chance.
  static DistinctNames of_players() {
    DistinctNames names;
    names.any_case_ = true;
    names.taken_.insert("chance");
    return names;
  }

  std::string next(const std::string& label) {
    ++count_;
    std::string name = label.empty() ? std::to_string(count_) : label;
    while (!taken_.insert(any_case_ ? io::lower(name) : name).second)
      name += fmt::format("-{}", count_);
    return parse_name(name);
  }

 private:
  std::set<std::string> taken_;
  std::size_t count_ = 0;
  bool any_case_ = false;
};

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
      read_heading();
      const std::vector<double> at_root = read_node(0).rewards;
      if (!tokens_.at_end()) tokens_.refuse_next("the end of the file, since the tree is complete");
      for (Move& move : tree_.nodes.back().moves) add_amounts(move.rewards, at_root);
    } catch (const InputError& error) {
      throw InputError(fmt::format("{}: {}", io::place(name_, tokens_.line()), error.what()));
    }
    require_perfect_information();
    rounded_.warn();
    return std::move(tree_);
  }

 private:
  struct InformationSet {
    std::string label;
    std::vector<Move> moves;
    std::vector<std::size_t> lines;  ///< Of its nodes.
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

  void read_heading() {
    if (io::lower(tokens_.word("EFG")) != "efg") throw InputError("an .efg file begins with EFG");
    if (const std::string_view version = tokens_.word("the format version"); version != "2") {
      throw InputError(
          fmt::format("format version {:.20} is not the one this program reads, "
                      "which is 2",
                      version));
    }
    if (const std::string kind = io::lower(tokens_.word("R")); kind != "r" && kind != "d") {
      throw InputError("expected R after EFG 2");
    }
    tree_.title = tokens_.quoted("the title");
    tokens_.expect('{', "'{' and the players");
    auto names = DistinctNames::of_players();
    while (!tokens_.take('}')) {
      require_player_count(tree_.players.size() + 1);
      tree_.players.push_back(names.next(one_line(tokens_.quoted("a player"))));
    }
    require_player_count(tree_.players.size());
    if (tokens_.next_is('"')) tree_.description = tokens_.quoted("a comment");
  }

  std::int64_t read_whole(std::string_view what, std::int64_t least,
                          std::int64_t most = std::numeric_limits<int>::max()) {
    const std::string_view word = tokens_.word(what);
    return io::at_place(what, [&] { return io::parse_whole(word, least, most); });
  }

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
  std::vector<Move> read_information_set(int turn) {
    const std::int64_t number = read_whole("the information set's number", 0);
    InformationSet& set = sets_[{turn, number}];
    set.lines.push_back(tokens_.line());
    if (tokens_.next_is('"')) set.label = tokens_.quoted("its name");
    if (tokens_.take('{')) {
      std::vector<Move> moves = read_actions(turn == kChance);
      if (!set.moves.empty() &&
          !std::ranges::equal(moves, set.moves, {}, &Move::prior, &Move::prior)) {
        throw InputError(fmt::format("information set {} has other actions on line {}", number,
                                     set.lines.front()));
      }
      set.moves = std::move(moves);
    }
    if (set.moves.empty()) tokens_.refuse_next("'{' and the actions of a new information set");
    return set.moves;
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
    const std::int64_t number = read_whole("the outcome's number", 0);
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
  Node read_node_heading() {
    const std::string kind = io::lower(tokens_.word("a node: c, p or t"));
    if (kind != "c" && kind != "p" && kind != "t") {
      throw InputError(fmt::format("expected a node: c, p or t, but found '{:.40}'", kind));
    }
    Node node{.label = one_line(tokens_.quoted("the node's name"))};
    if (kind == "t") return node;
    node.turn =
        kind == "c" ? kChance : read_whole("the player's number", 1, std::ssize(tree_.players)) - 1;
    node.moves = read_information_set(node.turn);
    return node;
  }

  Arrival read_node(int level) {
    Node node = read_node_heading();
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
    return {builder_.add(std::move(node)), outcome.payoffs};
  }

  void require_perfect_information() const {
    for (const auto& [key, set] : sets_) {
      if (key.first == kChance || set.lines.size() == 1) continue;
      throw InputError(fmt::format(
          "{}: information set {}{} of player '{}' has {} nodes (the first is on line {}), which "
          "the player cannot tell apart; only games of perfect information can be played",
          io::place(name_, set.lines[1]), key.second,
          set.label.empty() ? "" : fmt::format(" (\"{:.80}\")", set.label),
          tree_.players[key.first], set.lines.size(), set.lines[0]));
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
