// How one person's loss per move has changed over their matches of one game.
#pragma once

#include <filesystem>
#include <map>
#include <memory>
#include <string>
#include <vector>

#include "gui/model/saved_matches.hpp"
#include "satisfice/review.hpp"

namespace satisfice::gui {

struct Career {
  std::string person;  ///< As their seat is named.
  std::string game;
  bool operator==(const Career&) const = default;
};

/// Everyone's in these matches, the longest first.
std::vector<Career> careers(const std::vector<const SavedMatch*>& matches);

struct MatchLoss {
  std::string label;
  Performance performance;
};

class LossHistory {
 public:
  static constexpr std::size_t kMostMatches = 100;

  /// Judges the latest of the matches that belong to `career`, unless it has done so already.
  void follow(const Career& career, std::vector<const SavedMatch*> matches);
  void stop();
  bool update() { return worker_.deliver(); }

  /// The oldest first. They arrive newest first.
  [[nodiscard]] const std::vector<MatchLoss>& losses() const { return losses_; }
  /// The loss per move over `losses()` from `first` up to `end`.
  [[nodiscard]] double mean(std::size_t first, std::size_t end) const;
  [[nodiscard]] bool busy() const { return worker_.busy(); }

 private:
  /// By a match's first file and its number of moves.
  using Reviews =
      std::map<std::pair<std::filesystem::path, std::size_t>, std::vector<PlayerReview>>;

  Career career_;
  std::vector<std::filesystem::path> asked_;
  std::vector<MatchLoss> losses_;
  std::shared_ptr<Reviews> reviews_ = std::make_shared<Reviews>();  ///< Touched only by jobs.
  Worker worker_;
};

}  // namespace satisfice::gui
