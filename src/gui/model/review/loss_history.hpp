// How one person's loss per move has changed over their matches of one game.
#pragma once

#include <filesystem>

#include <string>
#include <vector>

#include "gui/model/files/saved_matches.hpp"
#include "gui/model/review/review_cache.hpp"

namespace satisfice::gui {

struct PersonInGame {
  std::string person;  ///< As their seat is named.
  std::string game;
  bool operator==(const PersonInGame&) const = default;
};

/// Everyone's in these matches, the longest first.
std::vector<PersonInGame> people_in_games(const std::vector<const SavedMatch*>& matches);

struct MatchLoss {
  std::string label;
  Performance performance;
};

/// The oldest match first. They are judged newest first.
class LossHistory
    : public Live<std::pair<PersonInGame, std::vector<SavedMatch>>, std::vector<MatchLoss>> {
 public:
  static constexpr std::size_t kMostMatches = 100;

  explicit LossHistory(ReviewCache& cache) : Live(Priority::Background), cache_(cache) {}

  /// Judges the latest of the matches that belong to `charted`.
  void ask(const PersonInGame& charted, std::vector<const SavedMatch*> matches);
  /// The loss per move over the matches from `first` up to `end`.
  [[nodiscard]] double mean(std::size_t first, std::size_t end) const;

 private:
  ReviewCache& cache_;
};

}  // namespace satisfice::gui
