// Judges a person's move before it is made.
#pragma once

#include <optional>
#include <string>
#include <utility>

#include "gui/model/review/review_cache.hpp"

namespace satisfice::gui {

class Tutor : public Live<std::pair<PositionInput, std::string>, std::optional<Judgement>> {
 public:
  void ask(const Position& position, const std::string& move) {
    follow_afresh({{position}, move}, [](const Job& job, const auto& inputs) {
      const Position& before = inputs.first.position;
      return std::optional(
          job.kept<KeptReviewer>().of(before.game(), job).judge(before, inputs.second));
    });
  }

  /// Whether the move is a mistake, and so waits for the person to think again.
  [[nodiscard]] bool objects() const { return result_ && result_->grade != Grade::Fine; }
};

}  // namespace satisfice::gui
