// The match on show, live or in replay: what happens next in it, and when.
#pragma once

#include <filesystem>
#include <optional>
#include <string>

#include "gui/model/analysis/position_and_mind.hpp"
#include "gui/model/play/agent_moves.hpp"
#include "gui/model/play/autosave.hpp"
#include "gui/model/play/playback.hpp"
#include "gui/model/play/seating.hpp"
#include "gui/model/play/variations.hpp"

namespace satisfice::gui {

class ShownMatch {
 public:
  /// Replays `match` if it comes from a `file`, and otherwise plays it. Live matches are saved in
  /// `folder`.
  ShownMatch(Match match, std::filesystem::path file, std::filesystem::path folder,
             const SearchOptions& options = {});

  void begin(const Match& match);
  /// Saves it now, without waiting for a move.
  void keep() { autosave_.extend(played(), true); }
  /// Leaves the record as it is, however short, to be taken up again.
  void set_aside() { autosave_.switch_to(); }
  /// Shows a saved match from its start, and changes nothing in it.
  void replay(Match match, std::filesystem::path file);
  /// Plays on in the match being replayed.
  void resume();
  /// The same for the match that was in play when the window last closed.
  void take_up(Match match, std::filesystem::path file);
  /// Starts a new record from the position on show, with a person to move. If no agent has played,
  /// the `opponent` takes the other seats.
  void take_over(std::uint64_t seed, const std::optional<Agent>& opponent = {});

  /// Carries the match over to an edited game, as far as its moves are still legal there. If any
  /// are not, the match so far keeps its record and a new one begins.
  void change_game(const Game& game);

  // A match of several games.
  [[nodiscard]] std::size_t game_count() const { return autosave_.others().size() + 1; }
  /// The one on show, from 0.
  [[nodiscard]] std::size_t game_number() const { return autosave_.place(); }
  [[nodiscard]] std::vector<Record> games() const;
  /// Replays that game, if there is one.
  void show_game(std::size_t number);
  /// Whether a game in play has ended, and its match has not.
  [[nodiscard]] bool awaits_next_game() const;
  void begin_next_game();
  /// Whether it is a match that was played here, and that nobody has won yet.
  [[nodiscard]] bool match_is_open() const;

  /// Moves the match on if it is time to, and returns whether anything changed.
  bool update(double now);

  // Playing.
  /// The line on show, and the game as it was played. They differ in a variation.
  [[nodiscard]] const Match& match() const { return variations_.shown(); }
  [[nodiscard]] const Match& played() const { return variations_.game(); }
  [[nodiscard]] const std::filesystem::path& file() const { return autosave_.file(); }
  [[nodiscard]] bool live() const { return live_; }
  [[nodiscard]] bool persons_turn() const;
  [[nodiscard]] bool thinking() const { return agents_.busy() && !agents_.is_ahead(); }
  [[nodiscard]] bool pondering() const { return agents_.busy() && agents_.is_ahead(); }
  /// Has the agent move at the depth that it has reached.
  void hurry() { agents_.hurry(); }
  /// What goes wrong ahead of time is told when the agent's turn comes.
  [[nodiscard]] bool stuck() const { return !agents_.error().empty() && !agents_.is_ahead(); }
  /// How far the agent's search has come, once it has kept one waiting; until then 0.
  [[nodiscard]] std::uint64_t nodes_of_long_thought() const {
    return thinking() && playback_.overdue() > 0.25 ? agents_.nodes() : 0;
  }
  /// Why the agent cannot move or the match cannot be saved, or "".
  [[nodiscard]] const std::string& trouble() const;
  /// In the past it makes a variation, or follows a line that has the move. Throws InputError.
  void play(const std::string& move);
  void concede(const Record::Result& result);
  [[nodiscard]] bool can_undo() const { return undo_point().has_value(); }
  /// Takes back a person's last move and all that followed; among agents, the last move.
  void undo();

  // Looking back.
  [[nodiscard]] std::size_t cursor() const { return playback_.cursor(); }
  [[nodiscard]] std::size_t length() const { return match().record().steps.size(); }
  [[nodiscard]] const Position& position() const { return match().positions()[cursor()]; }
  /// Whether the position on show is that of a game in play.
  [[nodiscard]] bool at_present() const { return live_ && !variation() && cursor() == length(); }
  void seek(std::size_t cursor);
  /// One step on: through the record, or at present by letting an agent or chance move once.
  void step();
  void step_back() { seek(cursor() - (cursor() > 0 ? 1 : 0)); }
  /// Whether steps follow by themselves: agents moving at present, or autoplay in the past.
  [[nodiscard]] bool running() const { return at_present() ? !paused_ : autoplay_; }
  void set_running(bool running);
  /// Seconds that each step is given. Its animation takes most of them.
  void set_pace(double seconds) { playback_.set_pace(seconds); }
  /// How far the animation of the last step has come, from 0 to 1.
  [[nodiscard]] double arrival() const { return playback_.arrival(); }

  // Variations and comments, which are saved at once.
  [[nodiscard]] std::optional<std::size_t> variation() const { return variations_.variation(); }
  [[nodiscard]] std::size_t shared_steps() const { return variations_.shared_steps(); }
  /// Goes to its first move.
  void enter_variation(std::size_t index);
  /// These two go back to the game, at the position that the variation left it.
  void leave_variation();
  void delete_variation(bool restorable = true);
  [[nodiscard]] bool can_restore_variation() const { return variations_.can_restore(); }
  void restore_variation();
  [[nodiscard]] bool variation_is_new() const { return variations_.is_new(); }
  /// On the step that led to the position on show.
  void comment(const std::string& note);

  /// Until a game with hidden moves is over, the person whose eyes the window has: the one to move,
  /// or else the first. That holds in a replay too, which can be resumed. With none, all is shown.
  [[nodiscard]] std::optional<int> viewer() const;

  // Seats and sliders.
  [[nodiscard]] const Seating& seating() const { return seats_.seating(); }
  void seat(int seat, std::optional<Agent> agent);
  /// What the people in later matches are called, in order of seat, and `now` in this one too.
  void name_people(std::vector<std::string> names, bool now = true);
  /// As a record has it, for the first person, the second and so on.
  [[nodiscard]] std::string person_name(std::size_t place) const;
  /// The agent that the sliders belong to; with none seated, they belong to an adviser.
  [[nodiscard]] std::optional<int> tuned_seat() const { return seats_.tuned(); }
  void select(int seat) { seats_.select(seat); }
  /// What the sliders show: at present the tuned agent, and in the past the mind that played.
  [[nodiscard]] Mind sliders() const;
  /// At present it changes the tuned agent, and in the past only asks "what if?".
  void tune(const Mind& mind);
  /// In the past: whether the record says what an agent's sliders were.
  [[nodiscard]] bool sliders_recorded() const { return recorded_mind().has_value(); }
  [[nodiscard]] bool asking_what_if() const { return !at_present() && what_if_.has_value(); }
  void end_what_if() { what_if_.reset(); }
  /// Agents wait while a slider is held.
  void hold(bool held) { held_ = held; }
  /// The seat whose mind the live views show at present.
  [[nodiscard]] std::optional<int> viewed_seat() const;
  [[nodiscard]] PositionAndMind question() const;

 private:
  void reset(Match match, std::filesystem::path file, bool live);
  void find_other_games();
  void advance_play();
  void forget_thoughts();
  void commit(Step step);
  void save();
  void record_seating();
  [[nodiscard]] std::vector<Seat> named(std::vector<Seat> seats) const;
  /// The same match, with those who now hold its people's seats under their names.
  [[nodiscard]] Match named(const Match& match) const;
  [[nodiscard]] std::optional<std::size_t> undo_point() const;
  [[nodiscard]] std::optional<Mind> recorded_mind() const;

  Variations variations_;
  SeatControls seats_;
  Playback playback_;
  Autosave autosave_;
  AgentMoves agents_;

  std::vector<std::string> people_;
  std::optional<Mind> what_if_;
  bool live_ = true;
  bool unsaved_ = false;
  bool paused_ = false;
  bool autoplay_ = false;
  bool one_step_ = false;
  bool held_ = false;
};

}  // namespace satisfice::gui
