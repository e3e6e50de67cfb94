#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>
#include <set>

#include "io/lists.hpp"
#include "io/numbers.hpp"
#include "io/system.hpp"
#include "tree/efg_spelling.hpp"
#include "tree/formats.hpp"

namespace satisfice::tree {
namespace {

void warn_of_losses(const Tree& tree, std::vector<std::string>& warnings) {
  const auto warn = [&](std::string_view what, std::string_view then, const auto& has_it) {
    if (const auto count = std::ranges::count_if(tree.nodes, has_it); count > 0) {
      warnings.push_back(
          fmt::format(".efg cannot hold {} (at {}); {}", what, io::counted(count, "node"), then));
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

  std::string write(std::vector<std::string>& warnings) && {
    text_ = fmt::format("EFG 2 R {} {{ ", efg_string(tree_.title));
    for (const std::string& player : tree_.players) {
      const std::string label = label_for(player);
      text_ += efg_string(label == "Chance" ? "Chance (a player)" : label) +
               ' ';  // Gambit keeps that name.
    }
    text_ += fmt::format("}}\n{}\n\n", efg_string(tree_.description));
    io::run_on_stack([&] { write_node(tree_.nodes[tree_.root()], {}); });
    if (!changed_.empty()) {
      warnings.push_back(
          fmt::format("Gambit allows no two nodes one label, and no label a control character, two "
                      "spaces together or a "
                      "backslash at its end; {} changed, such as '{:.40}'",
                      changed_.size() == 1 ? "1 is" : fmt::format("{} are", changed_.size()),
                      *changed_.begin()));
    }
    return std::move(text_);
  }

 private:
  std::string label_for(const std::string& name) {
    std::string label = efg_label(name);
    if (label != name) changed_.insert(name);
    return label;
  }

  std::string distinct_label(const Node& node) {
    const std::string plain = label_for(node.label);
    std::string label = plain;
    while (!label.empty() && !uses_.try_emplace(label, 1).second) {
      label =
          fmt::format("{} ({})", plain.size() < kLongestName - 12 ? plain : "node", ++uses_[plain]);
      changed_.insert(node.label);
    }
    return label;
  }

  void write_outcome(const std::vector<double>& amounts, const std::string& label = "") {
    if (amounts.empty()) {
      text_ += "0\n";
      return;
    }
    std::vector<std::string> texts = io::mapped(amounts, io::number_text);
    for (std::string& text : texts) std::erase(text, '+');
    text_ +=
        fmt::format("{} {} {{ {} }}\n", ++outcomes_, efg_string(label), fmt::join(texts, ", "));
  }

  void write_actions(const Node& node) {
    int& count = sets_[node.turn + 1];
    const int number =
        node.set.empty() ? count + 1
                         : named_sets_.try_emplace({node.turn, node.set}, count + 1).first->second;
    count = std::max(count, number);
    text_ += fmt::format("{} {} {{ ", number, efg_string(label_for(node.set)));
    const auto chances =
        node.turn == kChance ? exact_probabilities(node.moves) : std::vector<std::string>{};
    for (std::size_t i = 0; i < node.moves.size(); ++i) {
      text_ += efg_string(label_for(node.moves[i].name)) + ' ';
      if (node.turn == kChance) text_ += chances[i] + ' ';
    }
    text_ += "} ";
  }

  /// `rewards` are those of the move that leads here.
  void write_node(const Node& node, const std::vector<double>& rewards) {
    if (node.turn == kOver) {
      std::vector<double> totals = node.payoffs;
      for (std::size_t i = 0; i < rewards.size(); ++i) totals[i] += rewards[i];
      // Outcomes may share a label, and one stands in for a leaf's when it is read.
      const bool is_taken = uses_.contains(label_for(node.label));
      text_ += fmt::format("t {} ", efg_string(is_taken ? "" : distinct_label(node)));
      write_outcome(totals, is_taken ? label_for(node.label) : "");
      return;
    }
    const std::string label = efg_string(distinct_label(node));
    text_ += node.turn == kChance ? fmt::format("c {} ", label)
                                  : fmt::format("p {} {} ", label, node.turn + 1);
    write_actions(node);
    write_outcome(rewards);
    for (const Move& move : node.moves) write_node(tree_.nodes[move.to], move.rewards);
  }

  const Tree& tree_;
  std::vector<int> sets_;  ///< How many information sets chance, then each player, has so far.
  std::map<std::pair<int, std::string>, int> named_sets_;
  int outcomes_ = 0;
  std::map<std::string, int> uses_;  ///< Of each node label.
  std::set<std::string> changed_;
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
  return EfgWriter(tree).write(warnings);
}

}  // namespace satisfice::tree
