// A game and its variations, and which of them is on show.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <utility>

#include "satisfice/match.hpp"

namespace satisfice::gui {

class Variations {
 public:
  explicit Variations(Match game) : game_(std::move(game)) {}

  [[nodiscard]] const Match& game() const { return game_; }
  /// To play on or take back. It leaves any variation.
  Match& game_to_change() {
    show(std::nullopt);
    deleted_.reset();
    return game_;
  }

  [[nodiscard]] const Match& shown() const { return line_ ? *line_ : game_; }
  [[nodiscard]] std::optional<std::size_t> variation() const { return variation_; }
  /// How many steps the line on show shares with the game.
  [[nodiscard]] std::size_t shared_steps() const;
  void show(std::optional<std::size_t> variation);

  /// Shows a line that goes on with `move` after `steps` steps of this one, and returns whether it
  /// had to be made. Throws InputError if the move is not legal.
  bool branch(std::size_t steps, const std::string& move);
  /// Whether the variation on show has just been made, rather than opened.
  [[nodiscard]] bool is_new() const { return is_new_; }
  /// One that is `restorable` can be brought back until the game goes on.
  void delete_variation(bool restorable);
  [[nodiscard]] bool can_restore() const { return deleted_.has_value(); }
  void restore_variation();
  void set_note(std::size_t step, const std::string& note);
  void hand_over(int seat, Seat holder) { game_.hand_over(seat, std::move(holder)); }

 private:
  void store_line(std::size_t after);

  Match game_;
  std::optional<std::size_t> variation_;
  std::optional<Match> line_;
  std::optional<Variation> deleted_;
  bool is_new_ = false;
};

}  // namespace satisfice::gui
