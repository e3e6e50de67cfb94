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

bool any_remembers(const Seating& seating);
/// The same player, no longer under a preset's name.
Agent customised(Agent agent);
/// Its mind with a depth that a slider can show: under a budget, the cap.
Mind slider_mind(const Agent& agent, const Game& game);

std::vector<Seat> seats_of(const Seating& seating);

// The window copies matches to its threads, so their records leave out a tree's text, which can be
// huge. Autosave puts it back. These two throw InputError.
Match load_match(const std::filesystem::path& file);
Match seated_match(const Game& game, const Seating& seating, std::uint64_t seed,
                   const std::string& position = "");

/// Who was sitting where, with what sliders, when the record's first `steps` steps had been made.
Seating seating_after(const Record& record, std::size_t steps);

/// A mind whose α has been dragged to 0 or below is to play at random or to lose, which it cannot
/// while its prior takes every win. This sets its habits aside until α is above 0 again.
class SuspendedHabits {
 public:
  /// `wanted` for the mind in `seat`, which was `before`, with its habits to match.
  Mind apply(std::optional<int> seat, const Mind& before, Mind wanted);
  void forget(int seat) { kept_.erase(seat); }

 private:
  std::map<std::optional<int>, Mind> kept_;
};

class SeatControls {
 public:
  [[nodiscard]] const Seating& seating() const { return seating_; }
  void reset(Seating seating);
  void resize(int players);
  void seat(int seat, std::optional<Agent> agent);

  /// The agent that the sliders belong to; with none seated, they belong to an adviser.
  [[nodiscard]] std::optional<int> tuned() const { return tuned_; }
  void select(int seat);
  void tune(const Mind& mind);
  void advise(const Mind& mind) { adviser_ = mind; }
  [[nodiscard]] const Mind& mind_of(std::optional<int> seat) const {
    return seat ? seating_[*seat]->mind : adviser_;
  }

 private:
  Seating seating_;
  std::optional<int> tuned_;
  Mind adviser_;
};

}  // namespace satisfice::gui
