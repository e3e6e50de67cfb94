#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numeric>

#include "io/numbers.hpp"
#include "tree/formats.hpp"

namespace satisfice::tree {
namespace {

std::string efg_string(std::string_view text) {
  std::string quoted = "\"";
  for (const char letter : text) {
    if (letter == '"' || letter == '\\') quoted += '\\';
    const bool unreadable =
        static_cast<unsigned char>(letter) < ' ' && letter != '\n' && letter != '\t';
    quoted += unreadable ? ' ' : letter;
  }
  return quoted + '"';
}

/// The smallest denominator that the priors share, or a power of ten if they share no small one.
std::int64_t common_denominator(const std::vector<Move>& moves) {
  for (int denominator = 1; denominator <= 1000; ++denominator) {
    const auto fits = [&](const Move& move) {
      return std::round(move.prior * denominator) / denominator == move.prior;
    };
    if (std::ranges::all_of(moves, fits)) return denominator;
  }
  return 1'000'000'000'000'000;
}

/// Gambit computes in rationals and wants a sum of exactly 1, so the largest takes up the slack.
std::vector<std::string> exact_probabilities(const std::vector<Move>& moves) {
  const std::int64_t whole = common_denominator(moves);
  std::vector<std::int64_t> shares(moves.size());
  std::ranges::transform(moves, shares.begin(), [&](const Move& move) {
    return std::llround(move.prior * static_cast<double>(whole));
  });
  *std::ranges::max_element(shares) += whole - std::reduce(shares.begin(), shares.end());
  std::vector<std::string> texts(moves.size());
  std::ranges::transform(shares, texts.begin(), [&](std::int64_t share) {
    const std::int64_t common = std::gcd(share, whole);
    return common == whole ? std::to_string(share / whole)
                           : fmt::format("{}/{}", share / common, whole / common);
  });
  return texts;
}

/// The nodes there are once every shared subtree is written out.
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

void warn_of_losses(const Tree& tree, std::vector<std::string>& warnings) {
  const auto warn = [&](std::string_view what, std::string_view then, const auto& has_it) {
    if (const auto count = std::ranges::count_if(tree.nodes, has_it); count > 0) {
      warnings.push_back(fmt::format(".efg cannot hold {} (at {} node{}); {}", what, count,
                                     count == 1 ? "" : "s", then));
    }
  };
  warn("temperatures", "they are left out",
       [](const Node& node) { return node.temperature.has_value(); });
  warn("a player's priors", "they become uniform",
       [](const Node& node) { return node.turn >= 0 && !has_uniform_prior(node); });
  if (const double size = expanded_size(tree); size > static_cast<double>(tree.nodes.size())) {
    warnings.push_back(fmt::format(".efg cannot hold shared subtrees; {} nodes become {:.0f}",
                                   tree.nodes.size(), size));
  }
}

class EfgWriter {
 public:
  explicit EfgWriter(const Tree& tree) : tree_(tree), sets_(tree.players.size() + 1) {}

  std::string write() && {
    text_ = fmt::format("EFG 2 R {} {{ ", efg_string(tree_.title));
    for (const std::string& player : tree_.players) text_ += efg_string(player) + ' ';
    text_ += fmt::format("}}\n{}\n\n", efg_string(tree_.description));
    write_node(tree_.nodes[tree_.root()], {});
    return std::move(text_);
  }

 private:
  void write_outcome(const std::vector<double>& amounts) {
    if (amounts.empty()) {
      text_ += "0\n";
      return;
    }
    std::vector<std::string> texts(amounts.size());
    std::ranges::transform(amounts, texts.begin(), io::number_text);
    for (std::string& text : texts) std::erase(text, '+');
    text_ += fmt::format("{} \"\" {{ {} }}\n", ++outcomes_, fmt::join(texts, ", "));
  }

  void write_actions(const Node& node) {
    text_ += fmt::format("{} \"\" {{ ", ++sets_[node.turn + 1]);
    const auto chances =
        node.turn == kChance ? exact_probabilities(node.moves) : std::vector<std::string>{};
    for (std::size_t i = 0; i < node.moves.size(); ++i) {
      text_ += efg_string(node.moves[i].name) + ' ';
      if (node.turn == kChance) text_ += chances[i] + ' ';
    }
    text_ += "} ";
  }

  /// `rewards` are those of the move that leads here.
  void write_node(const Node& node, const std::vector<double>& rewards) {
    if (node.turn == kOver) {
      std::vector<double> totals = node.payoffs;
      for (std::size_t i = 0; i < rewards.size(); ++i) totals[i] += rewards[i];
      text_ += fmt::format("t {} ", efg_string(node.label));
      write_outcome(totals);
      return;
    }
    text_ += node.turn == kChance ? fmt::format("c {} ", efg_string(node.label))
                                  : fmt::format("p {} {} ", efg_string(node.label), node.turn + 1);
    write_actions(node);
    write_outcome(rewards);
    for (const Move& move : node.moves) write_node(tree_.nodes[move.to], move.rewards);
  }

  const Tree& tree_;
  std::vector<int> sets_;  ///< How many information sets chance, then each player, has so far.
  int outcomes_ = 0;
  std::string text_;
};

}  // namespace

std::string write_efg(const Tree& tree, std::vector<std::string>& warnings) {
  const std::size_t most = std::min(kMostMoves, kMostPayoffs / tree.players.size());
  if (const double moves = expanded_size(tree) - 1; moves > static_cast<double>(most)) {
    throw InputError(
        fmt::format(".efg cannot share subtrees, and written out this tree has {:.3g} "
                    "moves; the limit is {}",
                    moves, most));
  }
  warn_of_losses(tree, warnings);
  return EfgWriter(tree).write();
}

}  // namespace satisfice::tree
