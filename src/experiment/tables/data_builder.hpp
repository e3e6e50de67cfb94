// Gathers games, places and choices from any number of files.
#pragma once

#include <map>
#include <set>
#include <string>
#include <unordered_map>
#include <vector>

#include "experiment/data.hpp"
#include "match/position_text.hpp"

namespace satisfice::experiment {

/// A situation of a problem.
struct Place {
  int problem = 0;
  int situation = 0;
};

class DataBuilder {
 public:
  [[nodiscard]] const Problem& problem(int number) const { return data_.problems[number]; }
  [[nodiscard]] const Situation& situation(Place place) const {
    return problem(place.problem).situations[place.situation];
  }

  /// These return the problem's number. One that has the name of another gets a number after it.
  int add_game(const std::string& name, const Game& game, const std::filesystem::path& file = {});
  int add_gambles(const std::string& name, std::vector<Gamble> gambles);
  /// The same, for a game that is met again and again, and has no name but its own.
  int find_or_add(const Game& game, bool is_named);

  /// These throw InputError if no player chooses there.
  Place at_set(int problem, const ExtensiveForm::Set& set);
  /// Of a game like the problem's, which may differ from it in who starts.
  Place after_moves(int problem, const Game& game, const internal::PositionAndMoves& setting);
  Place at_position(int problem, const Position& position, const std::string& text);

  /// Throws InputError if it is not legal.
  [[nodiscard]] int move_named(Place place, const std::string& name) const;

  void add_choice(Place place, int move, double count, const std::string& subject,
                  const std::string& group);

  /// Keeps the rows that the query asks for. Throws InputError if there are none.
  Data finish(const ExperimentQuery& query) &&;

 private:
  int add(Problem problem);
  Place at_node(int problem, int node);

  Data data_;
  std::set<std::string> names_;
  std::vector<int> found_or_added_;
  std::map<std::pair<int, std::string>, int> situations_;
  std::unordered_map<std::string, int> subjects_;
  std::unordered_map<std::string, int> groups_;
};

}  // namespace satisfice::experiment
