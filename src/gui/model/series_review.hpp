// The games of the match that the record on show belongs to, and the costly moves in all of them.
#pragma once

#include <cstddef>
#include <filesystem>
#include <vector>

#include "gui/model/outcomes.hpp"
#include "gui/model/worker.hpp"
#include "satisfice/review.hpp"

namespace satisfice::gui {

struct LosingMove {
  std::size_t game = 0;  ///< From 0, as is the step.
  std::size_t step = 0;
  int seat = 0;
  Judgement judgement{};
  std::string name{};  ///< Of whoever held the seat.
  bool by_person = false;
};

/// None if the step lost nothing, or is nobody's.
std::optional<LosingMove> losing_move(const Match& match, const std::vector<Participant>& players,
                                      std::size_t game, std::size_t step,
                                      const Judgement& judgement);

class SeriesReview {
 public:
  /// `file` may be empty.
  void follow(const std::filesystem::path& file);
  bool update() { return worker_.deliver(); }

  /// None unless there are several.
  [[nodiscard]] const std::vector<std::filesystem::path>& files() const { return files_; }
  /// Which of them is on show.
  [[nodiscard]] std::size_t game() const;
  /// In the order played, as far as the judge has come.
  [[nodiscard]] const std::vector<LosingMove>& losing_moves() const { return losing_moves_; }
  [[nodiscard]] bool busy() const { return worker_.busy(); }

 private:
  std::filesystem::path file_;
  std::vector<std::filesystem::path> files_;
  std::vector<LosingMove> losing_moves_;
  Worker worker_;
};

}  // namespace satisfice::gui
