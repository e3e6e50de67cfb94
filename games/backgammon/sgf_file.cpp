// GNU Backgammon's own match files. A game is a list of nodes, and a node a list of properties:
//
//   (;GM[6]MI[length:5][game:0][ws:0][bs:0]PW[ann]PB[bob]RE[B+1];W[31hefe];B[double];W[drop])
#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <map>

#include "games/backgammon/mat_file.hpp"
#include "io/numbers.hpp"
#include "io/text.hpp"
#include "io/warnings.hpp"
#include "io/words.hpp"
#include "match/record_files.hpp"

namespace satisfice::games {
namespace {

struct SgfNode {
  std::size_t line = 0;
  std::map<std::string, std::vector<std::string>> properties{};

  [[nodiscard]] bool has(const std::string& name) const { return properties.contains(name); }
  [[nodiscard]] std::vector<std::string> all(const std::string& name) const {
    return has(name) ? properties.at(name) : std::vector<std::string>{};
  }
  [[nodiscard]] std::string text(const std::string& name) const {
    return has(name) ? properties.at(name).front() : "";
  }
};

class SgfReader {
 public:
  SgfReader(std::string_view text, const std::string& name) : text_(text), name_(name) {}

  /// The main line of each game.
  std::vector<std::vector<SgfNode>> games() && {
    while (at_ < text_.size()) {
      const char letter = next();
      if (letter == '(') {
        open_tree();
      } else if (letter == ')') {
        if (depth_-- == 0) fail("this ')' closes nothing");
        is_main_line_ = false;
      } else if (letter == ';' && depth_ > 0) {
        if (is_main_line_) games_.back().push_back({line_});
        property_.clear();
      } else if (letter == '[' && depth_ > 0) {
        add_value();
      } else if (letter >= 'A' && letter <= 'Z' && depth_ > 0) {
        if (std::exchange(has_value_, false)) property_.clear();
        property_ += letter;
      } else if (letter != ' ' && letter != '\n' && letter != '\r' && letter != '\t') {
        fail("expected a game in brackets, with nodes like ;W[31hefe]");
      }
    }
    if (depth_ > 0 || games_.empty()) fail("the file ends inside a game, so it was cut short");
    return std::move(games_);
  }

 private:
  char next() {
    line_ += text_[at_] == '\n' ? 1 : 0;
    return text_[at_++];
  }
  [[noreturn]] void fail(const std::string& cause) const {
    throw InputError(io::place(name_, line_) + ": " + cause);
  }

  void open_tree() {
    if (depth_++ == 0) {
      games_.emplace_back();
      is_main_line_ = true;
    } else if (!is_main_line_) {
      io::warn(io::place(name_, line_) + ": a variation is left out");
    }
  }

  void add_value() {
    std::string value;
    while (at_ < text_.size() && text_[at_] != ']') {
      if (text_[at_] == '\\' && at_ + 1 < text_.size()) next();
      value += next();
    }
    if (at_++ == text_.size()) fail("a '[' is never closed");
    if (property_.empty() || games_.back().empty())
      fail("a value needs a node and a property's name");
    if (is_main_line_) games_.back().back().properties[property_].push_back(value);
    has_value_ = true;
  }

  std::string_view text_;
  const std::string& name_;
  std::size_t at_ = 0;
  std::size_t line_ = 1;
  int depth_ = 0;
  bool is_main_line_ = true;
  bool has_value_ = false;
  std::string property_;
  std::vector<std::vector<SgfNode>> games_;
};

int sgf_player(std::string_view colour) { return io::lower(colour).starts_with('b') ? 1 : 0; }

/// The letters a to x run up White's points and down Black's. Then come the bar and off.
int sgf_point(char letter, int player) {
  if (letter < 'a' || letter > 'z') throw InputError("a point is a letter from a to z");
  if (letter >= 'y') return letter == 'y' ? Backgammon::kMostPoints + 1 : Backgammon::kOff;
  return player == 0 ? letter - 'a' + 1 : 'x' - letter + 1;
}

MatAction sgf_action(const SgfNode& node, int player) {
  using Kind = MatAction::Kind;
  const std::string move = node.text(player == 0 ? "W" : "B");
  if (move == "double") return {Kind::Double, node.line, player, "", "Doubles"};
  if (move == "take") return {Kind::Take, node.line, player, "", "Takes"};
  if (move == "drop") return {Kind::Drop, node.line, player, "", "Drops"};
  if (move.size() < 2 || move.size() % 2 != 0)
    throw InputError(
        fmt::format("'{:.40}' is neither a cube action nor a roll and its play", move));
  MatAction turn{Kind::Turn, node.line, player, move.substr(0, 2)};
  for (std::size_t i = 2; i < move.size(); i += 2)
    turn.words += fmt::format("{}{}/{}", i == 2 ? "" : " ", sgf_point(move[i], player),
                              sgf_point(move[i + 1], player));
  return turn;
}

void read_set_up(const SgfNode& node, MatGame& game) {
  if (node.has("AE")) game.set_up.emplace();
  if (!game.set_up) throw InputError("a position that is set up must begin with AE[a:y]");
  SetUp& set_up = *game.set_up;
  for (const int player : {0, 1}) {
    for (const std::string& point : node.all(player == 0 ? "AW" : "AB"))
      ++set_up.sides[player][sgf_point(point.size() == 1 ? point[0] : '?', player)];
  }
  if (node.has("PL")) set_up.player = sgf_player(node.text("PL"));
  if (node.has("CP"))
    set_up.owner = node.text("CP") == "c" ? Cube::kCentred : sgf_player(node.text("CP"));
  if (node.has("CV"))
    set_up.cube = static_cast<int>(io::parse_whole(node.text("CV"), 1, 1 << Cube::kHighestLevel));
  if (!std::has_single_bit(static_cast<unsigned>(set_up.cube)))
    throw InputError("the cube is no power of 2");
}

void read_sgf_node(const SgfNode& node, bool is_last, MatGame& game) {
  const bool sets_up =
      node.has("AE") || node.has("AW") || node.has("AB") || node.has("CV") || node.has("CP");
  if (sets_up && game.actions.empty()) {
    read_set_up(node, game);
  } else if (sets_up) {
    game.actions.push_back({MatAction::Kind::Turn, node.line, 0, "", "Illegal play"});
  }
  if (node.has("W") || node.has("B"))
    game.actions.push_back(sgf_action(node, node.has("W") ? 0 : 1));
  // Dice that were played are also in the next node.
  if (node.has("DI") && is_last)
    game.actions.push_back(
        {MatAction::Kind::Turn, node.line, sgf_player(node.text("PL")), node.text("DI")});
}

/// Reads a game's first node, and returns whether a new match begins with it.
bool read_sgf_heading(const SgfNode& root, MatMatch& match, MatGame& game) {
  if (root.text("GM") != "6") throw InputError("this SGF file holds another game than backgammon");
  std::map<std::string, int> numbers;
  for (const std::string& entry : root.all("MI"))
    numbers[entry.substr(0, entry.find(':'))] = first_number(entry);
  const std::vector<std::string> rules = io::split(root.text("RU"), ':');
  const auto has_rule = [&](const std::string& rule) {
    return std::ranges::count(rules, rule) > 0;
  };
  game = {.names = {root.text("PW"), root.text("PB")},
          .score = {numbers["ws"], numbers["bs"]},
          .has_players_line = true,
          .is_crawford_game = has_rule("CrawfordGame")};
  match.length = numbers["length"];
  match.heading = fmt::format("{} point match", match.length);
  match.has_cube = !has_rule("NoCube");
  match.jacoby = has_rule("Jacoby");
  if (root.text("DT").size() == 10) match.date = root.text("DT");
  if (has_rule("Nackgammon")) match.variation = mat_variations().at("NackGammon");
  for (const char* checkers : {"1", "2", "3"}) {
    if (has_rule(fmt::format("Hypergammon{}", checkers)))
      match.variation = mat_variations().at(fmt::format("HyperGammon ({})", checkers));
  }
  return numbers["game"] == 0;
}

std::vector<Record> parse_sgf(std::string_view text, const std::string& name, bool with_cube) {
  std::vector<MatMatch> matches;
  for (const std::vector<SgfNode>& nodes : SgfReader(text, name).games()) {
    if (nodes.empty()) throw InputError(name + ": a game has no node");
    MatMatch match;
    MatGame game;
    for (const SgfNode& node : nodes) {
      io::at_place(io::place(name, node.line), [&] {
        if (&node == nodes.data() && (read_sgf_heading(node, match, game) || matches.empty()))
          matches.push_back(match);
        read_sgf_node(node, &node == &nodes.back(), game);
      });
    }
    if (const std::string result = nodes[0].text("RE"); result.find('+') == 1)
      game.actions.push_back({MatAction::Kind::Win, nodes[0].line, sgf_player(result), "",
                              "Wins " + io::counted(first_number(result), "point")});
    matches.back().games.push_back(std::move(game));
  }
  return replay_mat_matches(matches, name, with_cube);
}

bool looks_like_sgf(std::string_view text) {
  return io::trim(text.substr(0, 100)).starts_with("(;");
}

}  // namespace

RecordFormat sgf_file_format() { return {".sgf", looks_like_sgf, parse_sgf}; }

}  // namespace satisfice::games
