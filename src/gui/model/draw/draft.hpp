// A game that is being drawn. Every change is saved among the user's games, playable or not.
#pragma once

#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "gui/model/analysis/profiles.hpp"
#include "tree/editing.hpp"

namespace satisfice::gui {

class Draft {
 public:
  /// It gets a file with its first change, or when it is played. `comments` are lines of YAML.
  explicit Draft(tree::Tree tree, std::string comments = "");
  /// One of the user's own games, which is changed in place if it is YAML. Throws InputError.
  static Draft open(const std::filesystem::path& file);
  /// The game itself stays as it is. Throws InputError.
  static Draft copy_of(const Game& game);

  [[nodiscard]] const tree::Tree& tree() const { return history_[place_]; }
  /// None while there is a `problem`.
  [[nodiscard]] const std::optional<Game>& game() const { return game_; }
  [[nodiscard]] const std::string& problem() const { return problem_; }
  /// Why the last change could not be saved, or "".
  [[nodiscard]] const std::string& unsaved() const { return unsaved_; }
  [[nodiscard]] bool has_comments() const { return !comments_.empty(); }

  /// If `edit` throws, nothing changes.
  void change(const std::function<void(tree::Tree&)>& edit);
  [[nodiscard]] bool can_step(int steps) const;
  /// -1 undoes a change, and 1 makes it again.
  void step(int steps);

  [[nodiscard]] std::string yaml() const;
  /// Returns its file. A failure shows in `unsaved`.
  const std::filesystem::path& save();

 private:
  void check();

  std::vector<tree::Tree> history_;
  std::size_t place_ = 0;
  std::string comments_;
  std::filesystem::path file_;
  std::string stored_;  ///< What the file held when it was last read or written.
  std::optional<Game> game_;
  std::string problem_;
  std::string unsaved_;
};

}  // namespace satisfice::gui
