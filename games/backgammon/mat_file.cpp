// Plays through the games of a .mat file, and makes a record of each.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <utility>

#include "games/backgammon/mat_layout.hpp"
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

/// The game to play in. A symmetric set-up becomes its layout, and leaves `actions`.
Game mat_game_for(GameSpec spec, std::vector<MatAction>& actions) {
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
      std::to_string(first_turn() == actions.end() ? 1 : first_turn()->player + 1);
  return restore_game(spec);
}

/// A player who resigns after rolling leaves a last roll with no play.
void play_mat_turn(Match& match, const MatAction& turn, bool is_last, const std::string& note) {
  if (is_set_up(turn)) throw InputError("positions that were set up or edited are not read");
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
  if (!match.position().over()) return ending.result;
  const int winner = match.winner().value_or(0);
  const double payoff = match.payoffs()[winner];
  return Record::Result{
      winner, payoff,
      ending.result ? ending.result->points : static_cast<int>(payoff) * ending.cube};
}

/// There is no cube here, so a cube action becomes a note on the roll that follows it. What follows
/// the last roll goes into the record's own note.
Record replay_mat_game(const MatMatch& whole, std::size_t index, const std::string& name) {
  const MatGame& game = whole.games[index];
  std::vector<Seat> seats;
  for (const int seat : {0, 1})
    seats.push_back({game.names[seat].empty() ? whole.names[seat] : game.names[seat]});
  std::vector<MatAction> actions = game.actions;
  Match match(mat_game_for(whole.variation, actions), seats, 0);
  auto turns_left = std::ranges::count_if(actions, is_mat_turn);
  MatEnding ending;
  std::string remarks;
  bool is_broken = false;
  const auto remark = [&](const std::string& words) {
    remarks += (remarks.empty() ? "" : " ") + words + '.';
  };
  for (const MatAction& action : actions) {
    ending.note(action);
    const std::size_t sound_steps = match.record().steps.size();
    if (action.kind != MatKind::Turn && action.kind != MatKind::Unreadable) {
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

std::vector<Record> parse_mat(std::string_view text, const std::string& name) {
  std::vector<Record> records;
  for (const MatMatch& match : parse_mat_layout(text, name)) {
    for (std::size_t index = 0; index < match.games.size(); ++index)
      records.push_back(replay_mat_game(match, index, name));
  }
  return records;
}

}  // namespace

RecordFormat mat_file_format() { return {".mat", looks_like_mat, parse_mat}; }

}  // namespace satisfice::games
