// An experiment as the models see it: games written out, and counts of moves in them.
#pragma once

#include <array>
#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "hidden/extensive_form.hpp"
#include "satisfice/experiment.hpp"

namespace satisfice::experiment {

using hidden::ExtensiveForm;

struct Gamble {
  std::string name;
  std::vector<double> outcomes{};
  std::vector<double> chances{};  ///< Equal, if it is ambiguous.
  bool is_ambiguous = false;
  bool operator==(const Gamble&) const = default;
};

/// A place where somebody chose: an information set, or a position of a large game.
struct Situation {
  int player = 0;
  int first_action = 0;
  int actions = 0;
  std::string name{};
  std::optional<Position> position{};  ///< In a large game.

  /// Its own stretch of a list that is by action.
  [[nodiscard]] auto part_of(auto& by_action) const {
    return std::span(by_action).subspan(first_action, actions);
  }
};

/// A game, or a choice among gambles. The latter is a tree too, in which the second player fills
/// the urns that are ambiguous.
struct Problem {
  std::string name;
  std::optional<Game> game{};
  std::filesystem::path file{};  ///< Of the game, if it came from one.
  bool is_named = true;          ///< If not, it is the game of the rows that name none.
  std::vector<Gamble> gambles{};
  std::shared_ptr<const ExtensiveForm> form{};  ///< None if the game is too large.
  std::string why_no_form{};
  double span = 1;  ///< Of the payoffs.
  std::vector<Situation> situations{};
  /// By action. They are the form's actions, or else the moves of each situation in turn.
  std::vector<std::string> moves{};
  std::vector<double> priors{};

  /// Throws InputError if the game is too large.
  [[nodiscard]] const ExtensiveForm& whole() const;
  /// The player's name, or the seat if the name is a number. Among gambles, nothing.
  [[nodiscard]] std::string player_text(int player) const;
  /// Whether its players are not told how some chances come about.
  [[nodiscard]] bool is_ambiguous() const;
};

/// Each member but the count is a place in a list. They sort in this order.
struct Row {
  int problem = 0;
  int group = 0;
  int subject = 0;
  int situation = 0;
  int move = 0;
  double count = 0;

  [[nodiscard]] std::array<int, 5> key() const {
    return {problem, group, subject, situation, move};
  }
};

struct Data {
  std::vector<Problem> problems{};
  std::vector<std::string> groups{};  ///< A row that names none has "", and likewise a subject.
  std::vector<std::string> subjects{};
  std::vector<Row> rows{};  ///< Sorted, and all different.
};

/// Sorts them, adds up those that differ only in their counts, and drops those that count nothing.
void merge_rows(std::vector<Row>& rows);

}  // namespace satisfice::experiment
