// An agent's nerve: how likely it is to roll on as the pot grows.
#pragma once

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "games/pig/rules.hpp"
#include "gui/model/question.hpp"
#include "gui/model/worker.hpp"

namespace satisfice::gui {

using games::Pig;

class Nerve {
 public:
  static constexpr int kLargestPot = 50;

  /// For the player on turn, at the present scores.
  void ask(const Question& question);
  bool update() { return worker_.deliver(); }

  /// The chance of rolling with each pot from 0, up to one that wins or `kLargestPot`.
  [[nodiscard]] const std::vector<double>& rolling() const { return rolling_; }
  /// The smallest pot at which it more likely holds than rolls.
  [[nodiscard]] std::optional<int> holds_at() const;
  [[nodiscard]] bool busy() const { return worker_.busy(); }

 private:
  std::optional<std::pair<std::string, Mind>> asked_;
  std::vector<double> rolling_;
  Worker worker_;
};

}  // namespace satisfice::gui
