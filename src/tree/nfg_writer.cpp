#include <fmt/format.h>

#include <algorithm>

#include "io/numbers.hpp"
#include "tree/efg_spelling.hpp"
#include "tree/formats.hpp"
#include "tree/strategic_form.hpp"

namespace satisfice::tree {

std::string write_nfg(const Tree& tree, std::vector<std::string>& warnings) {
  // A cell of a tree's table takes a walk through the tree, and one of a matrix does not.
  const bool is_table = is_simultaneous(tree);
  if (!is_table && expanded_size(tree) > 10'000)
    throw InputError("only a tree of up to 10,000 nodes is written as .nfg");
  const StrategicForm form(unshared(tree), is_table ? kMostMoves : 100'000);
  const auto warn_if = [&](const char* words, const auto& has_it) {
    if (std::ranges::any_of(tree.nodes, has_it)) warnings.emplace_back(words);
  };
  if (!is_table)
    warnings.emplace_back(
        ".nfg cannot hold the order of moves; this is the tree's reduced strategic form");
  warn_if(".nfg cannot hold temperatures; they are left out",
          [](const Node& node) { return node.temperature.has_value(); });
  warn_if(".nfg cannot hold a player's priors; they become uniform",
          [](const Node& node) { return node.turn >= 0 && !has_uniform_prior(node); });
  warn_if("the nodes' labels are left out", [](const Node& node) { return !node.label.empty(); });

  const int players = static_cast<int>(tree.players.size());
  bool renamed = false;
  const auto label = [&](const std::string& name) {
    renamed |= efg_label(name) != name;
    return efg_string(efg_label(name)) + ' ';
  };
  std::string text = fmt::format("NFG 1 R {} {{ ", efg_string(tree.title));
  for (const std::string& player : tree.players) text += label(player);
  text += "}\n\n{\n";
  for (int player = 0; player < players; ++player) {
    text += "{ ";
    for (const Strategy& strategy : form.strategies(player)) text += label(strategy.name);
    text += "}\n";
  }
  text += fmt::format("}}\n{}\n\n", efg_string(tree.description));
  for (std::size_t profile = 0; profile < form.profiles(); ++profile) {
    for (int player = 0; player < players; ++player) {
      std::string number = io::number_text(form.payoff(profile, player));
      std::erase(number, '+');
      text += number + (player + 1 < players ? ' ' : '\n');
    }
  }
  if (renamed) warnings.emplace_back("some names are changed to ones that Gambit allows");
  return text;
}

}  // namespace satisfice::tree
