// The saved matches, read in the background.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "gui/model/background/task.hpp"
#include "gui/model/style/names_and_results.hpp"

namespace satisfice::gui {

struct SavedMatch {
  std::filesystem::path file;
  std::string game{};
  std::string players{};
  std::vector<std::string> people{};  ///< As their seats are named.
  std::string started{};              ///< UTC, as a record has it, or else when it was saved.
  std::string date{};                 ///< That, for reading.
  std::string outcome{};
  std::size_t moves = 0;
  bool finished = false;
  std::string error{};  ///< Why it cannot be read, or "".
  std::string words{};  ///< All that a filter looks in.
  bool operator==(const SavedMatch&) const = default;
};

class SavedMatches : public Task {
 public:
  SavedMatches() : Task(Priority::Interactive) {}

  /// Reads every record in `folder` again. `outcome` is called on another thread.
  void scan(const std::filesystem::path& folder, const OutcomeWording& outcome = outcome_words);

  /// Those that have every word of the filter, the last saved first.
  [[nodiscard]] std::vector<const SavedMatch*> matches() const;
  std::string filter;

  /// Moves a match's file to the folder "deleted" beside its own. These two throw
  /// std::filesystem::filesystem_error.
  void remove(const SavedMatch& match);
  void undo_removal();
  /// The match that `undo_removal` would bring back, or null.
  [[nodiscard]] const SavedMatch* last_removed() const;

 private:
  struct Removal {
    SavedMatch match;
    std::size_t place;
  };

  std::vector<SavedMatch> matches_;
  std::vector<Removal> removals_;
};

/// The records in `folder`, the last saved first.
std::vector<std::filesystem::path> newest_first(const std::filesystem::path& folder);

}  // namespace satisfice::gui
