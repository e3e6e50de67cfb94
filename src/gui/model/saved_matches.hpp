// The saved matches, read in the background.
#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <vector>

#include "gui/model/worker.hpp"
#include "satisfice/match.hpp"

namespace satisfice::gui {

/// What to call each seat of a record: "You", "Level 3", or its side if that is needed to tell.
std::vector<std::string> seat_names(const Game& game, const std::vector<Seat>& seats);

/// "You win", "Level 3 wins 2", "A draw".
std::string outcome_words(const Position& end, const std::vector<std::string>& names);

/// "Ann wins by resignation", for a record that has a result.
std::string concession_words(const Record& record, const std::vector<std::string>& names);

struct SavedMatch {
  std::filesystem::path file;
  std::string game{};
  std::string players{};
  std::string started{};  ///< In local time.
  std::string outcome{};
  std::size_t moves = 0;
  bool finished = false;
  std::string error{};  ///< Why it cannot be read, or "".
};

class SavedMatches {
 public:
  using Wording = std::function<std::string(const Position&, const std::vector<std::string>&)>;

  /// Reads every record in `folder` again. `outcome` is called on another thread.
  void scan(const std::filesystem::path& folder, const Wording& outcome = outcome_words);
  bool update() { return worker_.deliver(); }

  /// The newest first.
  [[nodiscard]] const std::vector<SavedMatch>& matches() const { return matches_; }
  [[nodiscard]] bool busy() const { return worker_.busy(); }

 private:
  std::vector<SavedMatch> matches_;
  Worker worker_;
};

}  // namespace satisfice::gui
