#include <fmt/format.h>

#include <algorithm>

#include "cli/options.hpp"
#include "io/failures.hpp"
#include "io/numbers.hpp"
#include "io/text.hpp"
#include "io/warnings.hpp"
#include "io/words.hpp"
#include "match/record_files.hpp"
#include "tree/equivalence.hpp"
#include "tree/formats.hpp"
#include "tree/tree_game.hpp"

namespace satisfice::cli {
namespace {

enum class TreeFormat { Yaml, Efg, Nfg, Graphviz };

TreeFormat read_tree_format(const Arguments& arguments) {
  const std::string extension =
      std::filesystem::path(arguments.text("OUTPUT")).extension().string();
  const std::string name =
      io::lower(arguments.text("--to", extension.empty() ? "yaml" : extension.substr(1)));
  if (name == "yaml" || name == "yml") return TreeFormat::Yaml;
  if (name == "efg") return TreeFormat::Efg;
  if (name == "nfg") return TreeFormat::Nfg;
  if (name == "dot" || name == "gv" || name == "graphviz") return TreeFormat::Graphviz;
  throw InputError(fmt::format("{}: {}", arguments.has("--to") ? "--to" : arguments.text("OUTPUT"),
                               io::unknown("format", name, {"yaml", "efg", "nfg", "dot"})));
}

/// "2" is for every turn, and "host=-2" for one. The second kind wins.
std::map<int, double> read_new_temperatures(const Arguments& arguments, const tree::Tree& tree) {
  std::vector<std::string> turns{"chance"};
  for (const std::string& player : tree.players) turns.push_back(io::lower(player));
  std::map<int, double> temperatures;
  std::optional<double> for_all;
  for (const std::string& text : arguments.all("--temperature")) {
    const std::size_t equals = text.rfind('=');
    if (equals == std::string::npos) {
      if (for_all) throw InputError("there are two for the whole tree");
      for_all = io::parse_number(text);
      continue;
    }
    const std::string name = io::lower(io::trim(text.substr(0, equals)));
    const int turn = static_cast<int>(io::place_among(turns, "player", name)) + kChance;
    if (!temperatures.emplace(turn, io::parse_number(text.substr(equals + 1))).second) {
      throw InputError(fmt::format("there are two for '{}'", name));
    }
  }
  for (int turn = kChance; for_all && turn < std::ssize(tree.players); ++turn) {
    temperatures.emplace(turn, *for_all);
  }
  return temperatures;
}

tree::Tree retempered(const Arguments& arguments, const Game& game,
                      std::vector<std::string>& warnings) {
  const tree::Tree& tree = *tree::tree_of(game);
  if (!arguments.has("--temperature")) {
    if (arguments.has_any({"--alpha", "--beta", "--gamma"})) {
      throw InputError("--alpha, --beta and --gamma go with --temperature");
    }
    return tree;
  }
  const Mind mind = read_agent(arguments, game).mind;
  const auto follows_the_agent = [](const tree::Node& node) {
    return node.turn != kOver && !node.temperature;
  };
  if (!arguments.has("--alpha") && std::ranges::any_of(tree.nodes, follows_the_agent)) {
    warnings.push_back(
        fmt::format("nodes with no temperature were taken to have alpha {}, beta {} and gamma {}",
                    mind.alpha, mind.beta, mind.gamma));
  }
  return io::at_place("--temperature", [&] {
    return tree::equivalent_tree(tree, read_new_temperatures(arguments, tree), mind);
  });
}

/// Whether the file is a match. A pipe can be read only once, so it is taken for a tree.
bool holds_match(const std::string& file) {
  constexpr std::uintmax_t kMostBytes = 4 << 20;
  std::error_code none;
  if (!std::filesystem::is_regular_file(file, none) ||
      std::filesystem::file_size(file) > kMostBytes)
    return false;
  const WarningHandler given_on_reading;
  return io::is_accepted([&] { load_series(file); });
}

void convert_match(const Arguments& arguments, const std::string& output) {
  arguments.refuse({"--temperature", "--alpha", "--beta", "--gamma"},
                   "is for a tree, and not a match");
  const std::string format = io::lower(arguments.text("--to"));
  if (arguments.has("--to") && format != "mat" && format != "yaml")
    throw InputError("--to: " + io::unknown("format", format, {"yaml", "mat"}));
  const std::vector<Record> games = load_series(arguments.text("FILE"));
  io::write_atomically(output,
                       internal::series_text(games, format.empty() ? output : "match." + format));
}

void run_convert(const Arguments& arguments) {
  const std::string output = arguments.text("OUTPUT", "-");
  if (io::holds_data(output) && !arguments.has("--force")) {
    throw InputError(output + ": it exists already; add --force to replace it");
  }
  if (holds_match(arguments.text("FILE"))) return convert_match(arguments, output);
  const TreeFormat format = read_tree_format(arguments);
  const Game game = load_game(arguments.text("FILE"));
  if (tree::tree_of(game) == nullptr) {
    throw InputError(arguments.text("FILE") +
                     ": only a tree, in YAML, .efg or .nfg, can be converted");
  }
  std::vector<std::string> warnings;
  const tree::Tree tree = retempered(arguments, game, warnings);
  const std::string text = format == TreeFormat::Yaml  ? tree::write_yaml(tree)
                           : format == TreeFormat::Efg ? tree::write_efg(tree, warnings)
                           : format == TreeFormat::Nfg ? tree::write_nfg(tree, warnings)
                                                       : tree::write_graphviz(tree);
  for (const std::string& warning : warnings) io::warn(warning);
  io::write_atomically(output, text);
}

}  // namespace

Command convert_command() {
  return {
      "convert",
      "Write a tree or a match in another format, or a tree for other temperatures",
      {{"FILE", "", "A tree in YAML, .efg or .nfg; or a record, .mat or .sgf match", false, true},
       {"OUTPUT", "", "A .yaml, .efg, .nfg, .dot or .mat file (default: standard output)"},
       {"--to", "FORMAT", "yaml, efg, nfg, dot or mat (default: by OUTPUT's ending, or else yaml)"},
       {"--temperature", "[TURN=]T",
        "Give all nodes, or a player's or chance's, this temperature, and change the payoffs so "
        "that every policy and value stays; repeats",
        true},
       {"--alpha", "A", "With --temperature: what a player's own nodes have, if they name none"},
       {"--beta", "B", "The same for other players' nodes (default -A)"},
       {"--gamma", "G", "The same for chance's (default 0)"},
       {"--force", "", "Replace OUTPUT if it exists"}},
      {"convert games/trees/centipede.yaml centipede.efg",
       "convert games/trees/trust.yaml --to dot | dot -Tsvg > trust.svg",
       "convert games/trees/rule-minimax.yaml twin.yaml --temperature agent=-20 --temperature "
       "world=20"},
      run_convert};
}

}  // namespace satisfice::cli
