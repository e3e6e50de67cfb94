#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "cli/options.hpp"
#include "cli/reports.hpp"
#include "cli/watch.hpp"
#include "io/failures.hpp"
#include "io/file_kinds.hpp"
#include "io/folders.hpp"
#include "io/lists.hpp"
#include "io/system.hpp"
#include "io/words.hpp"
#include "match/play_out.hpp"
#include "match/record_files.hpp"
#include "match/scoring.hpp"
#include "satisfice/tournament.hpp"

namespace satisfice::cli {
namespace {

/// Chooses the file for each game, so that no earlier file is lost.
class RecordPaths {
 public:
  explicit RecordPaths(const Arguments& arguments)
      : wanted_(!arguments.has("--no-record")), path_(arguments.text("--record")) {
    if (!arguments.has("--record")) return;
    arguments.refuse_both("--record", "--no-record");
    if (path_.empty()) throw InputError("--record: the path is empty");
    claim_output(arguments, "--record");
    if (io::is_standard_stream(path_)) {
      if (arguments.whole("--games", 1, 1'000'000) > 1)
        throw InputError("--record: standard output takes one record; with --games, name a folder");
      return;
    }
    if (is_foreign()) return;
    io::require_fitting_name(path_, io::FileKind::Record);
    is_folder_ = arguments.has("--games") || !path_.has_filename() || is_directory(type_at(path_));
    if (is_folder_ && exists(type_at(path_)) && !is_directory(type_at(path_))) {
      throw InputError(fmt::format("--record: with --games it names a folder, but '{}' is a file",
                                   path_.string()));
    }
  }

  /// Such a file takes all the games.
  [[nodiscard]] bool is_foreign() const { return internal::is_foreign_name(path_); }

  /// Empty if the game is not to be saved.
  std::filesystem::path next(const Game& game) {
    if (!wanted_) return {};
    if (path_.empty()) return io::fresh_path(io::matches_folder(), game.spec().name);
    if (!is_folder_) {
      if (io::holds_data(path_)) set_earlier_record_aside();
      return path_;
    }
    while (true) {
      std::filesystem::path file = path_ / fmt::format("game-{:04}.yaml", ++number_);
      if (!exists(type_at(file))) return file;
    }
  }

 private:
  static std::filesystem::file_status type_at(const std::filesystem::path& path) {
    std::error_code reported_on_writing;
    return status(path, reported_on_writing);
  }

  void set_earlier_record_aside() const {
    if (const WarningHandler of_no_concern; !io::is_accepted([&] { load_series(path_); })) {
      throw InputError(
          fmt::format("--record: '{}' exists and is not a sound match record, so it is "
                      "left alone; choose another name",
                      path_.string()));
    }
    std::string backup;
    for (int copy = 1; backup.empty() || exists(type_at(backup)); ++copy) {
      backup = fmt::format("{}.~{}~", path_.string(), copy);
    }
    io::write_atomically(backup, io::read_bytes(path_));
    fmt::print(stderr, "The earlier record is kept as {}\n", backup);
  }

  bool wanted_;
  std::filesystem::path path_;
  bool is_folder_ = false;
  int number_ = 0;
};

std::vector<Seat> read_agent_seats(const Arguments& arguments, const Game& game) {
  std::vector<Seat> seats;
  for (const Agent& agent : read_players(arguments, game)) seats.push_back({agent.name, agent});
  if (std::ssize(seats) != game.players()) {
    throw InputError(fmt::format("--player: give one for each seat ({}), not {}",
                                 fmt::join(game.facts().players, ", "), seats.size()));
  }
  return seats;
}

/// Fresh ones, but for those who remember.
void seat_players(const Match& match, const SearchOptions& options, std::vector<Player>& players) {
  const std::vector<Seat>& seats = match.record().seats;
  for (std::size_t i = 0; i < seats.size(); ++i) {
    if (i < players.size() && seats[i].agent->remembers) continue;
    Player fresh =
        io::at_place(seats[i].name, [&] { return Player(match.game(), *seats[i].agent, options); });
    i < players.size() ? void(players[i] = std::move(fresh)) : players.push_back(std::move(fresh));
  }
}

void play_to_the_end(Match& match, std::vector<Player>& players, std::optional<Recorder> recorder,
                     std::int64_t most_steps, const Progress& progress) {
  const auto seated = io::mapped(players, [](Player& player) { return &player; });
  internal::play_out(match, seated, most_steps, &progress, [&](const Step& /*step*/) {
    if (recorder && !match.finished()) recorder->add(match);
  });
  if (recorder) recorder->finish(match);
}

/// A match to a number of points, or one for another program, begins as people begin it.
Match first_game(const Arguments& arguments, const Game& game, const std::vector<Seat>& seats,
                 std::uint64_t seed, bool is_foreign) {
  Match match(game, seats, seed, arguments.text("--position"));
  const std::vector<std::string> moves = read_moves(arguments, game);
  const bool start_is_given =
      arguments.has("--position") || !moves.empty() || read_settings(arguments).contains("first");
  if (!start_is_given && (is_foreign || match.record().series)) return open_game(game, seats, seed);
  for (const std::string& move : moves) match.play(move);
  return match;
}

std::vector<std::string> summary_row(const Match& match, std::size_t number,
                                     const std::string& file) {
  return {std::to_string(number), fmt::format("{:.6g}", fmt::join(match.payoffs(), ", ")),
          fmt::format("{}{}", match.record().steps.size(),
                      match.position().over() ? "" : " (unfinished)"),
          file};
}

void run_match(const Arguments& arguments) {
  const Game game = read_game(arguments);
  const std::vector<Seat> seats = read_agent_seats(arguments, game);
  read_position(arguments, game);  // Refuses a bad start before anything is written.
  const std::int64_t games = arguments.whole("--games", 1, 1'000'000).value_or(1);
  const std::int64_t most_steps =
      arguments.whole("--max-steps", 1, 1'000'000).value_or(kUsualMostSteps);
  const std::uint64_t seed = read_seed(arguments);
  RecordPaths paths(arguments);
  Watch watch;
  const SearchOptions options = read_search_options(arguments, watch.progress());

  std::vector<Player> players;
  Json json{{"games", Json::array()}};
  TextRows rows{{"game", "payoffs", "steps", "record"}};
  std::vector<Record> in_file;
  std::string file;
  for (std::int64_t i = 0; i < games; ++i) {
    // 53 bits, so that the seed survives a JSON reader that has only doubles.
    std::optional<Match> match =
        first_game(arguments, game, seats, i == 0 ? seed : Random(seed).fork(i).bits() >> 11,
                   paths.is_foreign());
    const bool is_alone = games == 1 && !match->record().series;
    if (i == 0 && paths.is_foreign())  // What it cannot hold is refused before any play.
      internal::series_text(std::vector(std::min<std::size_t>(games, 2), match->record()),
                            arguments.text("--record"));
    if (i == 0 || !paths.is_foreign()) {
      file = paths.next(game).string();
      in_file.clear();
    }
    for (; match; match = next_game(*match)) {
      seat_players(*match, options, players);
      std::optional<Recorder> recorder;
      if (!file.empty() && !paths.is_foreign() && !io::is_stream(file))
        recorder.emplace(file, in_file, in_file.size());
      play_to_the_end(*match, players, std::move(recorder), most_steps, *watch.progress());
      in_file.push_back(match->record());
      if (paths.is_foreign()) save_series(in_file, file);
      watch.clear();
      if (arguments.has("--json")) {
        json["games"].push_back(json_of(*match));
        if (!file.empty()) json["games"].back()["record"] = file;
      } else if (is_alone) {
        print_match(*match);
        if (!file.empty() && !io::is_standard_stream(file)) fmt::print("Saved as {}\n", file);
      } else {
        rows.push_back(summary_row(*match, rows.size(), file));
      }
    }
    if (!file.empty() && io::is_stream(file)) save_series(in_file, file);
  }
  const Record& last = in_file.back();
  if (last.series)
    json["match"] = {{"length", last.series->length}, {"score", internal::score_after(last)}};
  if (arguments.has("--json")) return print_json(json);
  if (rows.size() > 1) print_table(rows, 4);
  if (last.series)
    fmt::print("\nThe score is {}.\n", fmt::join(internal::score_after(last), " to "));
}

}  // namespace

Command match_command() {
  return {
      "match",
      "Let agents play without a window, and save the record",
      game_options() +
          Options{
              {"--player", "WHO", "Each seat in turn: a preset, a file or alpha=3,depth=4", true},
              {"--games", "N", "Games or matches to play, in the same seats (default 1)"},
              {"--record", "PATH",
               "The file to save to; with --games, a folder (default: with your other matches)"},
              {"--no-record", "", "Save nothing"},
              {"--max-steps", "N", "Stop a game after this many moves and rolls (default 10000)"}} +
          budget_options() + position_options() + seed_option() + search_options() + json_option(),
      {"match tictactoe --player level3 --player alpha=3,beta=-3 --record game.yaml",
       "match backgammon-lite --player cautious --player gambler --games 10 --record games --seed "
       "1",
       "match backgammon --set match=3 --player level3 --player level5 --record club.mat",
       "match connect4 --player level4,depth=6 --player random --moves 4,4 --no-record --json"},
      run_match};
}

}  // namespace satisfice::cli
