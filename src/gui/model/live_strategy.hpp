// Whole strategies for the live views: an agent's plan, and the path of equilibria.
#pragma once

#include <optional>
#include <vector>

#include "gui/model/question.hpp"
#include "gui/model/worker.hpp"
#include "satisfice/equilibrium.hpp"

namespace satisfice::gui {

class LivePlan {
 public:
  void ask(const Game& game, const Mind& mind, int seat);
  bool update() { return worker_.deliver(); }

  /// The latest, which stands while the next is worked out; or null.
  [[nodiscard]] const Plan* plan() const { return plan_ ? &*plan_ : nullptr; }
  /// While a slow plan is worked out, the softer mind whose plan stands in for it.
  [[nodiscard]] const std::optional<Mind>& draft_mind() const { return draft_mind_; }
  [[nodiscard]] std::optional<double> exploitability() const;
  [[nodiscard]] bool busy() const { return worker_.busy(); }
  [[nodiscard]] const std::string& error() const { return worker_.error(); }

 private:
  std::optional<Game> game_;
  Mind mind_;
  int seat_ = 0;
  std::optional<Plan> plan_;
  std::optional<Mind> draft_mind_;
  std::optional<double> best_guarantee_;
  Worker worker_;
};

class LivePath {
 public:
  /// Where the plot ends: alpha times the span of the first player's payoffs.
  static constexpr double kFurthest = 2000;

  void ask(const Game& game);
  bool update() { return worker_.deliver(); }

  [[nodiscard]] const std::vector<Equilibrium>& path() const { return path_; }
  [[nodiscard]] const std::string& error() const { return worker_.error(); }

 private:
  std::optional<Game> game_;
  std::vector<Equilibrium> path_;
  Worker worker_;
};

}  // namespace satisfice::gui
