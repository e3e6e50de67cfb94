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
  bool operator==(const Agent&) const = default;
};

/// The agent that a preset's name, a file, or text like "alpha=3,depth=4" gives for this game.
/// Throws InputError.
Agent load_agent(const std::string& name_file_or_inline, const Game& game);

/// Every preset that suits this game.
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
  bool operator==(const Step&) const = default;
};

/// A match, finished or not. Live play and replay both show one of these.
struct Record {
  GameSpec game;
  std::string position{};  ///< Where play began; "" for the start.
  std::uint64_t seed = 0;
  std::string started{};  ///< UTC, as 2026-01-31T18:05:00Z; "" if unknown.
  std::string note{};
  std::vector<Seat> seats{};
  std::vector<Step> steps{};
  bool operator==(const Record&) const = default;
};

/// Reads a record and checks every move in it. Throws InputError.
Record load_record(const std::filesystem::path& path);

/// Writes atomically: a reader, or a crash, finds the old file or the new one.
void save_record(const Record& record, const std::filesystem::path& path);

/// A record and the positions it passes through.
class Match {
 public:
  /// A new match, with one seat for each player.
  Match(const Game& game, std::vector<Seat> seats, std::uint64_t seed,
        const std::string& position = "");
  /// Plays a record's stored moves, without searching. Throws InputError.
  explicit Match(Record record);

  [[nodiscard]] const Game& game() const { return position().game(); }
  [[nodiscard]] const Record& record() const { return record_; }
  /// The position before each step, and last the present one.
  [[nodiscard]] const std::vector<Position>& positions() const { return positions_; }
  [[nodiscard]] const Position& position() const { return positions_.back(); }

  /// The seed of the next roll or decision. It depends only on the match's seed and how far it
  /// has gone, so a resumed match goes on as it would have.
  [[nodiscard]] std::uint64_t next_seed() const;

  /// Plays a move for whoever's turn it is. Throws InputError if it is not legal.
  void play(const std::string& move);
  /// The same, keeping the step's mind, effort and note.
  void play(Step step);
  /// Lets chance move, fairly.
  void roll();
  /// Takes back all but the first `steps` steps.
  void rewind(std::size_t steps);

 private:
  Record record_;
  std::vector<Position> positions_;
};

/// An agent at the table. It keeps its table, and what it has learned, from move to move.
class Player {
 public:
  Player(const Game& game, Agent agent, const SearchOptions& options = {});
  Player(Player&& other) noexcept;
  Player& operator=(Player&& other) noexcept;
  ~Player();

  /// The mind it would use now in `seat`: the agent's own, unless it adapts.
  Mind mind(const Match& match, int seat);

  /// Its move in the match's present position, ready for `Match::play`.
  Step choose(const Match& match);

 private:
  struct Memory;
  std::unique_ptr<Memory> memory_;
};

}  // namespace satisfice
