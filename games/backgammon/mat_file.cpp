// Plays through the games of a .mat file, and makes a record of each.
#include "games/backgammon/mat_file.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <utility>

#include <bit>
#include "games/backgammon/notation.hpp"
#include "games/backgammon/position_ids.hpp"
#include "io/text.hpp"
#include "io/warnings.hpp"
#include "io/words.hpp"
#include "match/record_files.hpp"

namespace satisfice::games {
namespace {

using MatKind = MatAction::Kind;

/// "00: ????" stands where a player gave up before rolling.
bool is_mat_turn(const MatAction& action) {
  return action.kind == MatKind::Turn && action.roll != "00";
}

/// A position that was set up or edited is written as "Illegal play (...)".
bool is_set_up(const MatAction& turn) { return io::lower(turn.words).starts_with("illegal play"); }

/// The layout of a set-up position in which both sides stand alike, or "". Among its 40 fields are
/// a bar, the 24 points with a sign for the side, and the other bar.
std::string symmetric_layout(const MatAction& turn) {
  constexpr std::size_t kFirstBar = 12;
  constexpr int kBar = 25;
  const std::vector<std::string> fields = io::split(turn.words, ';');
  if (!is_set_up(turn) || fields.size() <= kFirstBar + kBar) return "";
  std::vector<std::string> stacks;
  for (int point = kBar - 1; point > 0; --point) {
    const std::string& count = fields[kFirstBar + point];
    const std::string& facing = fields[kFirstBar + kBar - point];
    if (count.starts_with('-') ? count != "-" + facing
        : count == "0"         ? facing != "0"
                               : facing != "-" + count)
      return "";
    if (count != "0" && !count.starts_with('-'))
      stacks.push_back(fmt::format("{}x{}", point, count));
  }
  const bool bars_empty = fields[kFirstBar] == "0" && fields[kFirstBar + kBar] == "0";
  return bars_empty ? fmt::format("{}", fmt::join(stacks, ",")) : "";
}

/// The variation, with this game's stakes. A score that the rules do not allow is played for money.
GameSpec spec_with_cube(const MatMatch& whole, std::size_t index) {
  GameSpec spec = whole.variation;
  const MatGame& game = whole.games[index];
  const auto lead = [&](std::size_t number) { return std::ranges::max(whole.games[number].score); };
  spec.parameters["cube"] = "true";
  if (whole.length == 0) spec.parameters["jacoby"] = fmt::to_string(whole.jacoby);
  if (whole.length > Cube::kLongestMatch || lead(index) >= whole.length) return spec;
  spec.parameters["match"] = std::to_string(whole.length);
  spec.parameters["score"] = fmt::format("{}-{}", game.score[0], game.score[1]);
  const bool is_doubled = std::ranges::count(game.actions, MatKind::Double, &MatAction::kind) > 0;
  const bool came_before = index > 0 && lead(index - 1) == whole.length - 1;
  const bool is_past = lead(index) == whole.length - 1 &&
                       !game.is_crawford_game.value_or(!came_before && !is_doubled);
  spec.parameters["crawford"] = fmt::to_string(!is_past);
  return spec;
}

std::string set_up_text(const Game& game, const SetUp& set_up) {
  Backgammon::State state = *game.start().state<Backgammon>();
  state.cube.level = std::bit_width(static_cast<unsigned>(set_up.cube)) - 1;
  state.cube.owner = set_up.owner;
  const auto layout = [&](int side) {
    return layout_text(set_up.sides[side], Backgammon::kMostPoints);
  };
  // With commas, since a side on one point could pass for an ID.
  return fmt::format("{}/{},off:{}", layout(state.player), layout(state.player ^ 1),
                     write_match_id(state));
}

/// Returns false if the rules have no such move here, as with a beaver or with no cube.
bool play_cube_action(Match& match, const MatAction& action) {
  if (match.position().turn() != action.player) return false;
  const Cube::Phase phase = match.position().state<Backgammon>()->cube.phase;
  const bool is_double = action.kind == MatKind::Double;
  if (phase == Cube::Phase::Deciding && is_double) {
    match.play("double");
    return true;
  }
  if (phase != Cube::Phase::Offered || action.kind == MatKind::Win || action.kind == MatKind::Loss)
    return false;
  match.play(action.kind == MatKind::Drop ? "drop" : "take");
  return !is_double;
}

/// The game to play in. A symmetric set-up becomes its layout, and leaves `actions`.
Game mat_game_for(GameSpec spec, const std::optional<SetUp>& given,
                  std::vector<MatAction>& actions) {
  const auto first_turn = [&] { return std::ranges::find_if(actions, is_mat_turn); };
  if (const auto turn = first_turn(); turn != actions.end() && !symmetric_layout(*turn).empty()) {
    GameSpec set_up = spec;
    set_up.parameters["layout"] = symmetric_layout(*turn);
    try {
      spec = restore_game(set_up).spec();
      actions.erase(turn);
    } catch (const InputError&) {  // Playing the turn will say that it is not read.
    }
  }
  spec.parameters["first"] =
      std::to_string(given                           ? given->player + 1
                     : first_turn() == actions.end() ? 1
                                                     : first_turn()->player + 1);
  return restore_game(spec);
}

/// A player who resigns after rolling leaves a last roll with no play.
void play_mat_turn(Match& match, const MatAction& turn, bool is_last, const std::string& note) {
  if (is_set_up(turn)) throw InputError("positions that were set up or edited are not read");
  // The file has no word for declining to double.
  while (!match.position().over() &&
         Backgammon::is_cube_decision(*match.position().state<Backgammon>()))
    match.play(match.position().moves().front().move);
  match.play(Step{.move = turn.roll, .note = note});
  if (match.position().turn() != turn.player) {
    throw InputError(
        fmt::format("it is not the turn of {:.80}", match.record().seats[turn.player].name));
  }
  const std::string play = io::lower(turn.words);
  const bool unplayed = play.empty() || play == "cannot move" || play == "can't move" ||
                        play == "cant move" || play.find_first_not_of('?') == std::string::npos;
  if (unplayed && is_last && match.position().moves().front().move != "pass") return;
  match.play(unplayed ? "pass" : play);
}

/// What the remarks say of how a game ended.
struct MatEnding {
  int cube = 1;
  int offered = 1;
  std::optional<Record::Result> result{};

  void note(const MatAction& action) {
    constexpr int kHighestCube = 1 << 20;
    const int points = first_number(action.words);
    const auto concede = [&](int winner, int won, const char* how) {
      const int stakes = std::clamp(won / cube, 1, 3);
      result = {winner, static_cast<double>(stakes), won, how};
    };
    const bool dropped = result && result->how == "dropped cube";
    if (action.kind == MatKind::Double) {
      cube = offered;  // A beaver takes the double that it answers.
      offered = std::min(kHighestCube, points > 0 ? points : 2 * cube);
    } else if (action.kind == MatKind::Drop) {
      concede(1 - action.player, cube, "dropped cube");
    } else if (action.kind == MatKind::Take || is_mat_turn(action)) {
      cube = offered;
      if (is_mat_turn(action)) result.reset();  // Play went on, so a resignation was declined.
    } else if (action.kind == MatKind::Win && dropped) {
      result->points = points > 0 ? points : result->points;
    } else if ((action.kind == MatKind::Win || action.kind == MatKind::Loss) && !dropped) {
      concede(action.kind == MatKind::Win ? action.player : 1 - action.player,
              points > 0 ? points : cube, "resignation");
    }
  }
};

/// The board has the last word on who won, then the next game's score, and then the remarks.
std::optional<Record::Result> mat_result(const Match& match, MatEnding ending, const MatGame& game,
                                         const MatGame* next) {
  if (next != nullptr && game.has_players_line && next->has_players_line &&
      game.names == next->names) {
    const std::array gained{next->score[0] - game.score[0], next->score[1] - game.score[1]};
    const int winner = gained[1] > 0 ? 1 : 0;
    if (gained[winner] > 0 && gained[1 - winner] == 0) {
      if (!ending.result)
        ending.note({MatKind::Win, 0, winner, "", std::to_string(gained[winner])});
      ending.result->winner = winner;
      ending.result->points = gained[winner];
    }
  }
  if (match.game().facts().has_cube) {
    std::optional<Record::Result> result = match.finished() ? match.record().result : ending.result;
    if (result && ending.result) result->payoff = result->points = ending.result->points;
    return result;
  }
  if (!match.position().over()) return ending.result;
  const int winner = match.winner().value_or(0);
  const double payoff = match.payoffs()[winner];
  return Record::Result{
      winner, payoff,
      ending.result ? ending.result->points : static_cast<int>(payoff) * ending.cube};
}

/// A cube action that cannot be played becomes a note on the roll that follows it. What follows the
/// last roll goes into the record's own note.
Record replay_mat_game(const MatMatch& whole, std::size_t index, const std::string& name,
                       bool with_cube) {
  const MatGame& game = whole.games[index];
  std::vector<Seat> seats;
  for (const int seat : {0, 1})
    seats.push_back({game.names[seat].empty() ? whole.names[seat] : game.names[seat]});
  std::vector<MatAction> actions = game.actions;
  const Game played = mat_game_for(with_cube ? spec_with_cube(whole, index) : whole.variation,
                                   game.set_up, actions);
  Match match = io::at_place(fmt::format("{}: game {}", name, index + 1), [&] {
    return Match(played, seats, 0, game.set_up ? set_up_text(played, *game.set_up) : "");
  });
  auto turns_left = std::ranges::count_if(actions, is_mat_turn);
  MatEnding ending;
  if (game.set_up) ending.cube = ending.offered = game.set_up->cube;
  std::string remarks;
  bool is_broken = false;
  const auto remark = [&](const std::string& words) {
    remarks += (remarks.empty() ? "" : " ") + words + '.';
  };
  for (const MatAction& action : actions) {
    ending.note(action);
    const std::size_t sound_steps = match.record().steps.size();
    if (action.kind != MatKind::Turn && action.kind != MatKind::Unreadable) {
      if (is_broken || !play_cube_action(match, action))
        remark(seats[action.player].name + ": " + action.words);
    } else if (!is_broken) {
      try {
        if (action.kind == MatKind::Unreadable) throw InputError(action.words);
        if (!is_mat_turn(action)) continue;
        play_mat_turn(match, action, --turns_left == 0, remarks);
        remarks.clear();
      } catch (const InputError& error) {
        match.rewind(sound_steps);
        is_broken = turns_left > 0 || action.kind == MatKind::Turn;
        const std::string lost = is_broken
                                     ? fmt::format("the rest of game {} is left out", index + 1)
                                     : "the line is left out";
        io::warn(fmt::format("{}: {}; {}", io::place(name, action.line), error.what(), lost));
        remark(fmt::format("Line {} could not be read, so {}", action.line, lost));
      }
    }
  }
  Record record = match.record();
  record.result = mat_result(match, ending, game,
                             index + 1 < whole.games.size() ? &whole.games[index + 1] : nullptr);
  if (is_broken && record.result && record.result->how == "resignation") record.result->how.clear();
  record.series = {static_cast<int>(index + 1),
                   static_cast<int>(whole.games.size()),
                   whole.length,
                   {game.score[0], game.score[1]}};
  record.started = whole.date.empty() ? "" : fmt::format("{}T{}:00Z", whole.date, whole.time);
  record.note = io::trim(fmt::format("Game {} of {}{}{}. {}", index + 1, whole.games.size(),
                                     whole.heading.empty() ? "" : ", ", whole.heading, remarks));
  return record;
}

std::vector<Record> parse_mat(std::string_view text, const std::string& name, bool with_cube) {
  return replay_mat_matches(parse_mat_layout(text, name), name, with_cube);
}

}  // namespace

std::vector<Record> replay_mat_matches(const std::vector<MatMatch>& matches,
                                       const std::string& name, bool with_cube) {
  std::vector<Record> records;
  for (const MatMatch& match : matches) {
    if (with_cube && match.length > Cube::kLongestMatch)
      io::warn(fmt::format("{}: matches go to {} points, so this one is taken to be for money",
                           name, Cube::kLongestMatch));
    for (std::size_t index = 0; index < match.games.size(); ++index)
      records.push_back(replay_mat_game(match, index, name, with_cube && match.has_cube));
  }
  return records;
}

RecordFormat mat_file_format() { return {".mat", looks_like_mat, parse_mat, write_mat}; }

}  // namespace satisfice::games
