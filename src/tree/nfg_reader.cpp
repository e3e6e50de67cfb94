// Gambit's strategic-form format, with payoffs listed or by outcome. The players move in turn,
// unseen.
#include <fmt/format.h>

#include <algorithm>

#include "io/system.hpp"
#include "io/text.hpp"
#include "io/words.hpp"
#include "tree/formats.hpp"
#include "tree/gambit_text.hpp"

namespace satisfice::tree {
namespace {

class NfgReader {
 public:
  explicit NfgReader(std::string_view text) : tokens_(text) {}

  Tree read(const std::string& name) && {
    try {
      read_gambit_heading(tokens_, "NFG", "1", tree_);
      read_strategies();
      if (tokens_.next_is('"')) tree_.description = tokens_.quoted("a comment");
      tokens_.take('{') ? read_by_outcome() : read_listed();
      if (!tokens_.at_end())
        tokens_.refuse_next("the end of the file, since every profile has its payoffs");
      io::run_on_stack([&] { add_node(0, 0, 1); });
    } catch (const InputError& error) {
      throw InputError(fmt::format("{}: {}", io::place(name, tokens_.line()), error.what()));
    }
    return std::move(tree_);
  }

 private:
  /// Each player's are named in braces, or only counted.
  void read_strategies() {
    tokens_.expect('{', "'{' and the players' strategies");
    for (std::size_t player = 0; player < tree_.players.size(); ++player) {
      std::vector<std::string>& own = strategies_.emplace_back();
      auto names = DistinctNames::of_actions();
      if (tokens_.take('{')) {
        while (!tokens_.take('}'))
          own.push_back(names.next(one_line(tokens_.quoted("a strategy"))));
      } else {
        for (auto count = tokens_.whole("a number of strategies", 1, kMostMoves); count > 0;
             --count)
          own.push_back(names.next(""));
      }
      if (own.empty()) throw InputError("a player needs at least one strategy");
      if ((profiles_ *= own.size()) > kMostMoves)
        throw InputError(fmt::format("the game passes the limit of {} moves", kMostMoves));
    }
    tokens_.expect('}', "'}', since every player has strategies");
  }

  Node read_payoffs() {
    Node leaf;
    for (std::size_t player = 0; player < tree_.players.size(); ++player) {
      leaf.payoffs.push_back(parse_payoff(tokens_.word("a payoff")));
      if (has_outcomes_) tokens_.take(',');
    }
    return leaf;
  }

  void read_listed() {
    while (leaves_.size() < profiles_) leaves_.push_back(read_payoffs());
  }

  void read_by_outcome() {
    has_outcomes_ = true;
    std::vector<Node> outcomes{{.payoffs = std::vector<double>(tree_.players.size())}};
    while (!tokens_.take('}')) {
      tokens_.expect('{', "'{' and an outcome");
      std::string label = one_line(tokens_.quoted("its name"));
      outcomes.emplace_back(read_payoffs()).label = std::move(label);
      tokens_.expect('}', "'}', since the outcome has a payoff for every player");
    }
    while (leaves_.size() < profiles_)
      leaves_.push_back(
          outcomes[tokens_.whole("an outcome's number", 0, std::ssize(outcomes) - 1)]);
  }

  /// In the file, the first player's strategy changes fastest.
  NodeId add_node(std::size_t player, std::size_t profile, std::size_t stride) {
    if (player == strategies_.size()) return builder_.add(std::move(leaves_[profile]));
    const std::vector<std::string>& own = strategies_[player];
    builder_.expect(own.size(), static_cast<int>(player));
    Node node{.turn = static_cast<int>(player), .set = "strategy"};
    for (std::size_t i = 0; i < own.size(); ++i)
      node.moves.push_back({own[i],
                            1.0 / static_cast<double>(own.size()),
                            {},
                            add_node(player + 1, profile + i * stride, stride * own.size())});
    return builder_.add(std::move(node));
  }

  EfgTokens tokens_;
  Tree tree_;
  Builder builder_{tree_};
  std::vector<std::vector<std::string>> strategies_;
  std::size_t profiles_ = 1;
  std::vector<Node> leaves_;
  bool has_outcomes_ = false;
};

}  // namespace

bool looks_like_nfg(std::string_view text) {
  return io::lower(io::trim(text).substr(0, 4)) == "nfg ";
}

Tree read_nfg(std::string_view text, const std::string& name) { return NfgReader(text).read(name); }

}  // namespace satisfice::tree
