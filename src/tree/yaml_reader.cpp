#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <tuple>
#include <unordered_set>

#include "io/system.hpp"
#include "io/words.hpp"
#include "tree/formats.hpp"

namespace satisfice::tree {
namespace {

class YamlTreeReader {
 public:
  explicit YamlTreeReader(Stage stage) : stage_(stage) {}

  Tree read(const io::YamlFields& file, std::size_t maps) && {
    tree_.nodes.reserve(std::min(maps, kMostMoves));  // Growing would hold two copies at once.
    tree_.title = file.text("title");
    tree_.description = file.text("description");
    read_players(file.at("players"));
    io::run_on_stack([&] { read_node(io::YamlFields(file.at("root"), node_keys_), 0); });
    if (const auto subtrees = file.find("subtrees")) {
      for (const io::YamlNode& subtree :
           subtrees->is_map() ? subtrees->entries() : subtrees->items()) {
        if (!subtree.is_aliased()) subtree.fail("no alias (*name) refers to this subtree");
      }
    }
    rounded_.warn();
    return std::move(tree_);
  }

 private:
  /// A list of moves that is met again under the same turn, temperature, label and set is one node.
  using Identity = std::tuple<std::uint32_t, int, std::optional<double>, std::string, std::string>;

  void read_players(const io::YamlNode& list) {
    const std::vector<io::YamlNode> items = list.items();
    list.blame([&] { require_player_count(items.size()); });
    for (const io::YamlNode& item : items) {
      const std::string name = item.parse(parse_name);
      if (!turns_.emplace(io::lower(name), tree_.players.size()).second) {
        item.fail(fmt::format("the name '{:.80}' is taken", name));
      }
      tree_.players.push_back(name);
    }
  }

  int parse_turn(std::string_view text) const {
    const auto found = turns_.find(io::lower(io::trim(text)));
    if (found != turns_.end()) return found->second;
    std::vector<std::string> known = tree_.players;
    known.emplace_back("chance");
    throw InputError(io::unknown("player", text, known));
  }

  std::vector<double> read_amounts(const io::YamlNode& value) const {
    std::vector<double> amounts;
    if (value.is_list()) {
      for (const io::YamlNode& item : value.items()) amounts.push_back(item.parse(parse_payoff));
    } else {
      amounts.push_back(value.parse(parse_payoff));
      if (tree_.players.size() == 2) amounts.push_back(0 - amounts.front());
    }
    if (amounts.size() != tree_.players.size()) {
      value.fail(fmt::format("expected one number for each of the {} players, not {}{}",
                             tree_.players.size(), amounts.size(),
                             amounts.size() > tree_.players.size()
                                 ? "; a comma separates numbers, so write decimals "
                                   "with a point"
                                 : ""));
    }
    return amounts;
  }

  NodeId read_leaf(const io::YamlFields& fields, Node leaf) {
    if (!fields.find("payoff")) fields.node().fail("expected 'payoff', or 'turn' and 'moves'");
    for (const char* key : {"turn", "temperature", "set"}) {
      if (const auto value = fields.find(key)) value->fail("this goes with 'moves', not 'payoff'");
    }
    leaf.payoffs = read_amounts(fields.at("payoff"));
    return builder_.add(std::move(leaf));
  }

  /// All of a node but its moves.
  Node read_heading(const io::YamlFields& fields) const {
    Node node;
    if (const auto label = fields.find("label")) node.label = label->parse(parse_name);
    if (!fields.find("moves")) return node;
    if (const auto payoff = fields.find("payoff")) {
      payoff->fail("only a leaf has one; for an amount collected on the way, use 'reward'");
    }
    node.turn = fields.at("turn").parse([&](std::string_view text) { return parse_turn(text); });
    if (const auto temperature = fields.find("temperature"))
      node.temperature = temperature->number();
    if (const auto set = fields.find("set")) {
      if (node.turn == kChance) set->fail("only a player's node is in an information set");
      node.set = set->parse(parse_name);
    }
    return node;
  }

  NodeId read_node(const io::YamlFields& fields, int level) {
    Node node = read_heading(fields);
    if (node.turn == kOver) return read_leaf(fields, std::move(node));
    const io::YamlNode list = fields.at("moves");
    Identity identity{list.id(), node.turn, node.temperature, node.label, node.set};
    if (const auto found = known_.find(identity); found != known_.end()) return found->second;

    const std::vector<io::YamlNode> items = list.items();
    if (items.empty()) list.fail("there must be at least one");
    list.blame([&] { builder_.expect(items.size(), level); });
    node.moves.reserve(items.size());
    for (const io::YamlNode& item : items) {
      const io::YamlFields move(item, move_keys_);
      node.moves.push_back(read_move(move, node.moves.size() + 1));
      node.moves.back().to = read_node(move, level + 1);
    }
    require_distinct_names(node.moves, items);
    const NodeId id = list.blame([&] {
      if (const auto sum = complete_priors(node.moves)) rounded_.note(sum, list.place());
      return builder_.add(std::move(node));
    });
    known_.emplace(std::move(identity), id);
    return id;
  }

  Move read_move(const io::YamlFields& fields, std::size_t number) const {
    Move move{std::to_string(number), kUnstated};
    if (const auto name = fields.find("name")) move.name = name->parse(parse_name);
    if (const auto prior = fields.find("prior")) move.prior = prior->parse(parse_probability);
    if (const auto reward = fields.find("reward")) move.rewards = read_amounts(*reward);
    return move;
  }

  static void require_distinct_names(const std::vector<Move>& moves,
                                     const std::vector<io::YamlNode>& items) {
    std::unordered_set<std::string_view> names;
    for (std::size_t i = 0; i < moves.size(); ++i) {
      if (!names.insert(moves[i].name).second) {
        items[i].fail(fmt::format("the name '{:.80}' is repeated", moves[i].name));
      }
    }
  }

  /// Moves with no prior share what the others leave.
  std::optional<double> complete_priors(std::vector<Move>& moves) const {
    double left = 1;
    for (const Move& move : moves) left -= std::max(move.prior, 0.0);
    const auto unstated = std::ranges::count(moves, kUnstated, &Move::prior);
    if (unstated > 0 && left < 1e-12) {
      throw InputError(
          fmt::format("the probabilities given sum to {:.6g}, which leaves nothing "
                      "for the moves without one; write 'prior: 0' if that is meant",
                      1 - left));
    }
    for (Move& move : moves) {
      if (move.prior == kUnstated) move.prior = left / static_cast<double>(unstated);
    }
    return stage_ == Stage::Draft ? std::nullopt : normalise_priors(moves);
  }

  static constexpr double kUnstated = -1;
  const std::vector<std::string> node_keys_{"turn",        "moves", "payoff",
                                            "temperature", "label", "set"};
  const std::vector<std::string> move_keys_{"name",   "prior",       "reward", "turn", "moves",
                                            "payoff", "temperature", "label",  "set"};
  Stage stage_;
  Tree tree_;
  Builder builder_{tree_};
  RoundedSums rounded_;
  std::map<std::string, int> turns_{{"chance", kChance}};
  std::map<Identity, NodeId> known_;
};

}  // namespace

Tree read_yaml(const io::YamlDocument& document, Stage stage) {
  document.require_version(kGameFileVersion);
  const io::YamlFields file(
      document.root(), {"version", "game", "title", "description", "players", "subtrees", "root"});
  if (io::lower(file.at("game").text()) != "tree") file.at("game").fail("expected 'tree'");
  return YamlTreeReader(stage).read(file, document.count_maps());
}

}  // namespace satisfice::tree
