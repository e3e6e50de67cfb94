// Who sits where, and whose mind the sliders move.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "satisfice/match.hpp"

namespace satisfice::gui {

/// By seat: an agent, or none for a person.
using Seating = std::vector<std::optional<Agent>>;

/// The first seat that a person has, if any.
std::optional<int> first_person(const Seating& seating);
std::optional<int> first_agent(const Seating& seating);
bool any_remembers(const Seating& seating);
/// The same player, no longer under a preset's name.
Agent customised(Agent agent);
/// Its mind with a depth that a slider can show: under a budget, the cap.
Mind slider_mind(const Agent& agent, const Game& game);

std::vector<Seat> seats_of(const Seating& seating);

// The window copies matches to its threads, so their records leave out a tree's text, which can be
// huge. `whole_record` puts it back. The others throw InputError.
Record whole_record(const Match& match);
Match light_match(Record record);
/// A `game` past the file's last gives that.
Match load_match(const std::filesystem::path& file, std::size_t game = 0);
Match seated_match(const Game& game, const Seating& seating, std::uint64_t seed,
                   const std::string& position = "");

/// Who was sitting where, with what sliders, when the record's first `steps` steps had been made.
Seating seating_after(const Record& record, std::size_t steps);

class SeatControls {
 public:
  [[nodiscard]] const Seating& seating() const { return seating_; }
  void reset(Seating seating);
  void resize(int players);
  void seat(int seat, std::optional<Agent> agent);

  /// The agent that the sliders belong to; with none seated, they belong to an adviser.
  [[nodiscard]] std::optional<int> tuned() const { return tuned_; }
  void select(int seat);
  /// Returns `wanted` for the mind in `seat`, which was `before`. A mind whose α has been dragged
  /// to 0 or below is to play at random or to lose, which it cannot while its prior takes every
  /// win. So its habits are set aside until α is above 0 again.
  Mind with_habits_to_match(std::optional<int> seat, const Mind& before, Mind wanted);
  void tune(const Mind& mind);
  void advise(const Mind& mind) { adviser_ = mind; }
  /// What its sliders show. With no seat, the adviser's.
  [[nodiscard]] Mind mind_of(std::optional<int> seat, const Game& game) const;

 private:
  Seating seating_;
  std::optional<int> tuned_;
  Mind adviser_;
  std::map<std::optional<int>, Mind> set_aside_;
};

}  // namespace satisfice::gui
