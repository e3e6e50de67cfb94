// The match on show: who sits where, whose turn it is, how far back one is looking, and its file.
#pragma once

#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "gui/model/question.hpp"
#include "gui/model/worker.hpp"
#include "satisfice/match.hpp"

namespace satisfice::gui {

/// By seat: an agent, or none for a person.
using Seating = std::vector<std::optional<Agent>>;

std::vector<Seat> seats_of(const Seating& seating);

/// A match with a seat for each of `seating`. Throws InputError.
Match seated_match(const Game& game, const Seating& seating, std::uint64_t seed,
                   const std::string& position = "");

class Arena {
 public:
  /// Replays `match` if it comes from a `file`, and otherwise plays it. Live matches are saved in
  /// `folder`.
  Arena(Match match, std::filesystem::path file, std::filesystem::path folder,
        const SearchOptions& options = {});

  void begin(Match match);
  /// Shows a saved match from its start, and changes nothing in it.
  void replay(Match match, std::filesystem::path file);
  /// Plays on in the match being replayed.
  void resume();
  /// Starts a new record from the position on show, with a person to move.
  void take_over(std::uint64_t seed);

  /// Carries the match over to an edited game, as far as its moves are still legal there. If any
  /// are not, the match so far keeps its record and a new one begins.
  void change_game(const Game& game);

  /// Moves the match on if it is time to, and returns whether anything changed.
  bool update(double now);

  // Playing.
  [[nodiscard]] const Match& match() const { return match_; }
  [[nodiscard]] const std::filesystem::path& file() const { return file_; }
  [[nodiscard]] bool live() const { return live_; }
  [[nodiscard]] bool persons_turn() const;
  [[nodiscard]] bool thinking() const { return worker_.busy(); }
  [[nodiscard]] bool stuck() const { return !worker_.error().empty(); }
  /// How far the agent's search has come, once it has kept one waiting; until then 0.
  [[nodiscard]] std::uint64_t nodes_of_long_thought() const { return long_thought_; }
  /// Why the agent cannot move or the match cannot be saved, or "".
  [[nodiscard]] const std::string& trouble() const;
  /// Throws InputError if the move is not legal.
  void play(const std::string& move);
  [[nodiscard]] bool can_undo() const { return undo_point().has_value(); }
  /// Takes back a person's last move and all that followed; among agents, the last move.
  void undo();

  // Looking back.
  [[nodiscard]] std::size_t cursor() const { return cursor_; }
  [[nodiscard]] std::size_t length() const { return match_.record().steps.size(); }
  [[nodiscard]] const Position& position() const { return match_.positions()[cursor_]; }
  /// Whether the position on show is that of a game in play.
  [[nodiscard]] bool at_present() const { return live_ && cursor_ == length(); }
  void seek(std::size_t cursor);
  /// One step on: through the record, or at present by letting an agent or chance move once.
  void step();
  /// Whether steps follow by themselves: agents moving at present, or autoplay in the past.
  [[nodiscard]] bool running() const { return at_present() ? !paused_ : autoplay_; }
  void set_running(bool running);
  /// Seconds that each step is given. Its animation takes most of them.
  void set_pace(double seconds) { pace_ = seconds; }
  /// How far the animation of the last step has come, from 0 to 1.
  [[nodiscard]] double arrival() const;

  // Seats and sliders.
  [[nodiscard]] const Seating& seating() const { return seating_; }
  void seat(int seat, std::optional<Agent> agent);
  /// The agent that the sliders belong to; with none seated, they belong to an adviser.
  [[nodiscard]] std::optional<int> tuned_seat() const { return tuned_; }
  void select(int seat);
  /// What the sliders show: at present the tuned agent, and in the past the mind that played.
  [[nodiscard]] Mind sliders() const;
  /// At present it changes the tuned agent, and in the past only asks "what if?".
  void tune(const Mind& mind);
  [[nodiscard]] bool supposing() const { return !at_present() && supposed_.has_value(); }
  void stop_supposing() { supposed_.reset(); }
  /// Agents wait while a slider is held.
  void hold(bool held) { held_ = held; }
  /// The seat whose mind the live views show at present.
  [[nodiscard]] std::optional<int> viewed_seat() const;
  [[nodiscard]] Question question() const;

 private:
  struct Players;

  void reset(Match match, std::filesystem::path file, bool live);
  void advance_play();
  void think();
  void forget_thoughts();
  void commit(Step step);
  void arrive(std::size_t cursor);
  void save();
  [[nodiscard]] std::optional<std::size_t> undo_point() const;
  [[nodiscard]] Mind mind_of(std::optional<int> seat) const;

  Match match_;
  std::filesystem::path folder_;
  std::filesystem::path file_;
  std::string save_error_;
  bool unsaved_ = false;
  SearchOptions options_;
  bool live_ = true;

  Seating seating_;
  std::optional<int> tuned_;
  Mind adviser_;
  std::optional<Mind> supposed_;

  std::size_t cursor_ = 0;
  bool paused_ = false;
  bool autoplay_ = false;
  bool one_step_ = false;
  bool held_ = false;
  double pace_ = 0;
  double now_ = 0;
  double waiting_since_ = 0;
  std::uint64_t long_thought_ = 0;
  std::optional<double> arrived_;  ///< When the step being animated was made.

  std::optional<Step> chosen_;        ///< The agent's move, while it waits for its time.
  std::shared_ptr<Players> players_;  ///< Touched only by jobs.
  Worker worker_;
};

}  // namespace satisfice::gui
