// Agents, the matches they play, and the records those leave.
#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "satisfice/game.hpp"
#include "satisfice/search.hpp"

namespace satisfice {

/// A way of playing, as a preset describes it.
struct Agent {
  std::string name;
  std::string description{};
  Mind mind{};
  Method method = Method::Auto;
  bool learns_beta = false;    ///< Infers its opponent's beta from their moves, and plays on it.
  bool matches_alpha = false;  ///< Takes on its opponent's alpha, to keep the game close.
  int playouts = 0;            ///< Above 0, a UCT baseline with this many playouts a move.
  Budget budget{};             ///< It picks the depth of each move, or UCT's number of playouts.
  bool remembers = false;  ///< What it infers carries over to the next match of the same Player.
  std::string rating{};    ///< How strong it is, as the game's own players would say it.
  bool operator==(const Agent&) const = default;
};

/// The agent that a preset's name, a file, or text like "alpha=3,depth=4" gives for this game.
/// Throws InputError.
Agent load_agent(const std::string& name_file_or_inline, const Game& game);

/// Every preset that suits this game. One that cannot be read is left out, with a warning.
std::vector<Agent> presets(const Game& game);

struct Seat {
  std::string name;
  std::optional<Agent> agent{};  ///< As it began the match; none for a person.
  bool operator==(const Seat&) const = default;
};

/// One move or roll.
struct Step {
  int player = kChance;
  std::string move;
  std::optional<Mind> mind{};      ///< The temperatures in force, if the sampler chose.
  std::optional<Effort> effort{};  ///< What that cost.
  std::string note{};
  Budget budget{};       ///< If it is set, it picked the mind's depth.
  bool hurried = false;  ///< It was told to move now, and so may have looked less far.
  bool operator==(const Step&) const = default;
};

/// What might have been played instead.
struct Variation {
  std::size_t after = 0;  ///< How many of the game's own steps come before it.
  std::vector<Step> steps{};
  bool operator==(const Variation&) const = default;
};

/// A seat changing hands in mid-match, or its agent changing its settings.
struct Handover {
  std::size_t after = 0;  ///< How many steps had been made.
  int seat = 0;
  Seat holder{};
  bool operator==(const Handover&) const = default;
};

/// A match, finished or not. Live play and replay both show one of these.
struct Record {
  /// What the steps cannot show: that somebody gave up, or what a doubling cube made of a win.
  struct Result {
    int winner = 0;
    double payoff = 1;  ///< The winner's, as the rules would count it. The loser gets its negative.
    int points = 1;     ///< What it added to the match's score.
    std::string how{};  ///< "resignation", "dropped cube", or "" if the game was played on.
    bool operator==(const Result&) const = default;
  };

  /// The game's place in a match of several.
  struct Series {
    int game = 1;
    int games = 1;
    int length = 0;            ///< The points that win the match; 0 if there is no such number.
    std::vector<int> score{};  ///< By seat, as the game began.
    bool operator==(const Series&) const = default;
  };

  GameSpec game;
  std::string position{};  ///< Where play began; "" for the start.
  std::uint64_t seed = 0;
  std::string started{};  ///< UTC, as 2026-01-31T18:05:00Z; "" if unknown.
  std::string note{};
  std::vector<Seat> seats{};
  std::vector<Step> steps{};
  std::optional<Result> result{};
  std::optional<Series> series{};
  std::vector<Variation> variations{};
  std::size_t copied_steps = 0;       ///< How many came from the match that this one took over.
  std::vector<Handover> handovers{};  ///< In the order that they happened.
  bool operator==(const Record&) const = default;
};

/// Reads a record of one game and checks every move in it. Throws InputError.
Record load_record(const std::filesystem::path& path);

/// Every game in a record, or in another program's match file. Throws InputError.
std::vector<Record> load_series(const std::filesystem::path& path);
/// The same, but another program's games come without their cube, whose moves become notes.
std::vector<Record> load_records(const std::filesystem::path& path);

/// Writes atomically: a reader, or a crash, finds the old file or the new one.
void save_record(const Record& record, const std::filesystem::path& path);

/// The same for the games of a match, in one file. If its name ends in .mat, that is its format.
void save_series(const std::vector<Record>& games, const std::filesystem::path& path);

/// A record and the positions it passes through.
class Match {
 public:
  /// A new match, with one seat for each player.
  Match(const Game& game, std::vector<Seat> seats, std::uint64_t seed,
        const std::string& position = "");
  /// Plays a record's stored moves, without searching. Throws InputError.
  explicit Match(Record record);
  /// The same, in a game that `restore_game` has made from its spec already.
  Match(Record record, const Game& game);

  [[nodiscard]] const Game& game() const { return position().game(); }
  [[nodiscard]] const Record& record() const { return record_; }
  /// The position before each step, and last the present one.
  [[nodiscard]] const std::vector<Position>& positions() const { return positions_; }
  [[nodiscard]] const Position& position() const { return positions_.back(); }

  /// Whether the game was played out or given up.
  [[nodiscard]] bool finished() const { return position().over() || record_.result; }
  /// The position's payoffs, or those that giving up conceded. With a cube, the points won.
  [[nodiscard]] std::vector<double> payoffs() const;
  /// The one seat that a finished game of two or more paid most, if there is one.
  [[nodiscard]] std::optional<int> winner() const;

  /// The seed of the next roll or decision. It depends only on the match's seed and how far it
  /// has gone, so a resumed match goes on as it would have.
  [[nodiscard]] std::uint64_t next_seed() const;

  /// Plays a move for whoever's turn it is. Throws InputError if it is not legal.
  void play(const std::string& move);
  /// The same, keeping the step's mind, effort and note.
  void play(Step step);
  /// Lets chance move, fairly.
  void roll();
  /// Ends the game by somebody's giving up. Throws InputError if it is over.
  void concede(const Record::Result& result);
  /// Takes back all but the first `steps` steps. A variation that began later takes them in.
  void rewind(std::size_t steps);

  /// The match as it would have gone. Throws InputError if the variation is not legal.
  [[nodiscard]] Match along(const Variation& variation) const;
  /// Replaces the record's variations. Throws InputError if one is not legal.
  void set_variations(std::vector<Variation> variations);
  void set_note(std::size_t step, std::string note);
  /// From now on the moves of `seat` are `holder`'s. Throws InputError if there is no such seat.
  void hand_over(int seat, Seat holder);
  /// A new match for other players, from the position after this one's first `steps` steps.
  [[nodiscard]] Match taken_over(std::size_t steps, std::vector<Seat> seats,
                                 std::uint64_t seed) const;

 private:
  Match(Record record, const Game* game);
  void play_checked(std::vector<Step> steps);
  void keep_score();

  Record record_;
  std::vector<Position> positions_;
};

/// A new game, begun as people begin it: with an opening roll, if it has one.
Match open_game(const Game& game, std::vector<Seat> seats, std::uint64_t seed);
/// In a match to a number of points, the game that follows a finished one. None if there is none.
std::optional<Match> next_game(const Match& last);

/// Saves a match as it is played, at a cost for each step that does not grow. A kill at any moment
/// leaves a record of every step added. Its members throw as `save_record` does.
class Recorder {
 public:
  explicit Recorder(std::filesystem::path path);
  /// For one game of a series. The file also holds the `others`, of which `place` come before it.
  Recorder(std::filesystem::path path, std::vector<Record> others, std::size_t place);
  Recorder(Recorder&& other) noexcept;
  Recorder& operator=(Recorder&& other) noexcept;
  ~Recorder();

  /// Adds the steps made since the last call. Nothing else in the match may have changed.
  void add(const Match& match);
  /// Writes it whole, so that a copy cut short will be noticed. `add` does so for a finished game.
  void finish(const Match& match);

 private:
  struct Journal;
  std::filesystem::path path_;
  std::vector<Record> others_;
  std::size_t place_ = 0;
  std::unique_ptr<Journal> journal_;
};

/// An agent at the table. It keeps its table, and what it has learned, from move to move.
class Player {
 public:
  Player(const Game& game, Agent agent, const SearchOptions& options = {});
  Player(Player&& other) noexcept;
  Player& operator=(Player&& other) noexcept;
  ~Player();

  /// The mind it would use now in `seat`: the agent's own, unless it adapts. Ask at the end of a
  /// match too, so that one who remembers has seen the last moves.
  Mind mind(const Match& match, int seat);

  /// Its move in the match's present position, ready for `Match::play`.
  Step choose(const Match& match);
  /// The same for any position and seed. An agent that adapts needs the match that led there.
  Step choose_at(const Position& position, std::uint64_t seed, const Match* history = nullptr);

  /// Thinks ahead for `seat` while another player is to move, if it has a time or may be hurried.
  /// That may take long, so cancel it when that move comes.
  void ponder(const Match& match, int seat);

 private:
  struct Memory;
  std::unique_ptr<Memory> memory_;
};

}  // namespace satisfice
