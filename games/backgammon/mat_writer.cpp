#include <fmt/format.h>

#include <algorithm>

#include "games/backgammon/mat_file.hpp"
#include "games/backgammon/notation.hpp"
#include "io/numbers.hpp"

namespace satisfice::games {
namespace {

[[noreturn]] void refuse_as_mat(std::string_view cause) {
  throw InputError(fmt::format("this would not be a .mat file: {}; end the name in .yaml", cause));
}

std::string mat_variation_of(const Game& game) {
  const Backgammon* rules = game.rules<Backgammon>();
  for (const auto& [name, spec] : mat_variations()) {
    const Game known = restore_game(spec);
    const Backgammon::Setup& setup = known.rules<Backgammon>()->setup();
    if (rules != nullptr && rules->setup().points == setup.points &&
        rules->setup().faces == setup.faces && rules->setup().layout == setup.layout)
      return name;
  }
  refuse_as_mat("it holds only backgammon, nackgammon and hypergammon, on the full board");
}

/// A colon ends a name in this format.
std::string mat_name(const Record& record, int seat) {
  std::string name = record.seats[seat].name;
  std::ranges::replace_if(
      name, [](char letter) { return letter == ':' || letter == '\n'; }, '_');
  return name.empty() ? fmt::format("Player {}", seat + 1) : name;
}

/// Numbered lines, with a column for each player.
class MatColumns {
 public:
  void add(int player, const std::string& words) {
    if (player == 0 || !awaits_second_) {
      text_ += fmt::format("\n{:3}) ", ++lines_);
      left_ = 0;
    }
    // GNU Backgammon looks for two spaces between the columns.
    constexpr std::size_t kWidth = 28;
    if (player == 1) text_.append(std::max(kWidth, left_ + 2) - left_, ' ');
    text_ += words;
    left_ = words.size();
    awaits_second_ = player == 0;
  }

  void add_win(int player, int points) {
    const std::string words = " Wins " + io::counted(points, "point");
    if (player == 1 && awaits_second_) return add(1, words);
    text_ += fmt::format("\n{:{}}{}", "", player == 0 ? 5 : 33, words);
  }

  [[nodiscard]] const std::string& text() const { return text_; }

 private:
  std::string text_;
  int lines_ = 0;
  std::size_t left_ = 0;
  bool awaits_second_ = false;
};

std::string mat_play(const Backgammon& rules, Backgammon::State state, const std::string& play) {
  std::string words = fmt::format("{}{}:", state.high, state.low);
  for (const Backgammon::Hop hop : hops_of(rules, play)) {
    words += fmt::format(" {}/{}{}", hop.from, hop.to, rules.hop(state, hop) ? "*" : "");
  }
  return words;
}

MatColumns mat_moves(const Match& match) {
  const Backgammon& rules = *match.game().rules<Backgammon>();
  MatColumns columns;
  for (std::size_t i = 0; i < match.record().steps.size(); ++i) {
    const Step& step = match.record().steps[i];
    const Backgammon::State& state = *match.positions()[i].state<Backgammon>();
    if (state.high != 0) columns.add(step.player, mat_play(rules, state, step.move));
    if (step.move == "double")
      columns.add(step.player, fmt::format(" Doubles => {}", 2 * state.cube.value()));
    if (step.move == "take") columns.add(step.player, " Takes");
    if (step.move == "drop") columns.add(step.player, " Drops");
  }
  const Backgammon::State& last = *match.position().state<Backgammon>();
  if (last.high != 0 && match.finished()) columns.add(last.player, mat_play(rules, last, "pass"));
  return columns;
}

}  // namespace

std::string write_mat(const std::vector<Record>& games) {
  const Record& first = games.front();
  const Game game = restore_game(first.game);
  const std::string variation = mat_variation_of(game);
  const Cube cube = game.start().state<Backgammon>()->cube;
  const int length = first.series ? first.series->length : 0;
  std::string text;
  if (std::string date = first.started.substr(0, 10); !date.empty()) {
    std::ranges::replace(date, '-', '.');
    text += fmt::format("; [EventDate \"{}\"]\n", date);
  }
  if (variation != "Backgammon") text += fmt::format("; [Variation \"{}\"]\n", variation);
  if (length == 0) text += fmt::format("; [Jacoby \"{}\"]\n", cube.jacoby ? "On" : "Off");
  if (!game.facts().has_cube && !first.series) text += "; [CubeLimit \"1\"]\n";
  text += fmt::format("\n {} point match\n", length);
  std::vector<int> score(2);
  for (std::size_t number = 0; number < games.size(); ++number) {
    const Record& record = games[number];
    if (!record.position.empty()) refuse_as_mat("it holds only games that begin at the start");
    if (number > 0 && record.series && record.series->game == 1)
      refuse_as_mat("it holds only one match");
    if (record.series) score = record.series->score;
    const Match match(record);
    mat_variation_of(match.game());
    text += fmt::format("\n Game {}\n {:28}   {} : {}", number + 1,
                        fmt::format("{} : {}", mat_name(record, 0), score[0]), mat_name(record, 1),
                        score[1]);
    MatColumns columns = mat_moves(match);
    if (const std::optional<int> winner = match.winner()) {
      const int points =
          record.result ? record.result->points : static_cast<int>(match.payoffs()[*winner]);
      columns.add_win(*winner, points);
      score[*winner] += points;
    }
    text += columns.text() + '\n';
  }
  return text;
}

}  // namespace satisfice::games
