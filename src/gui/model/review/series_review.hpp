// The games of the match that the record on show belongs to, and the costly moves in all of them.
#pragma once

#include <cstddef>
#include <filesystem>
#include <vector>

#include "gui/model/review/review_cache.hpp"

namespace satisfice::gui {

struct LosingMove {
  std::size_t game = 0;  ///< From 0, as is the step.
  std::size_t step = 0;
  int seat = 0;
  Judgement judgement{};
  std::string name{};  ///< Of whoever held the seat.
  bool by_person = false;
};

/// Adds those of one game, in the order played. The moves of a match taken over are nobody's.
void add_losing_moves(const Match& match, const Review& review, std::size_t game,
                      std::vector<LosingMove>& moves);

class SeriesReview : public Live<std::vector<std::filesystem::path>, std::vector<LosingMove>> {
 public:
  explicit SeriesReview(ReviewCache& cache) : Live(Priority::Background), cache_(cache) {}

  /// `file` may be empty.
  void ask(const std::filesystem::path& file);

  /// None unless there are several.
  [[nodiscard]] std::vector<std::filesystem::path> files() const {
    return inputs().value_or(std::vector<std::filesystem::path>{});
  }
  /// The file of the game so many after the one on show, or no path.
  [[nodiscard]] std::filesystem::path neighbour(int ahead) const {
    return game_ + ahead < files().size() ? files()[game_ + ahead] : std::filesystem::path();
  }
  /// Which of them is on show.
  [[nodiscard]] std::size_t game() const { return game_; }

 private:
  ReviewCache& cache_;
  std::filesystem::path file_;
  std::size_t game_ = 0;
};

}  // namespace satisfice::gui
