// Has the seated agents choose their moves, off the window's thread.
#pragma once

#include <optional>

#include "gui/model/background/task.hpp"
#include "satisfice/match.hpp"

namespace satisfice::gui {

/// It keeps each agent's table, and what it has learned, until it is told to `forget`.
class AgentMoves : public Task {
 public:
  explicit AgentMoves(const SearchOptions& options)
      : Task(Priority::Uninterrupted), options_(options) {
    options_.may_be_hurried = true;
  }

  /// Sets `agent` thinking: about its move if `seat` is to move, and otherwise ahead of its turn.
  /// It does nothing more until `reset`.
  void think(const Match& match, int seat, const Agent& agent);
  void reset();

  /// The move, while it waits for its time.
  [[nodiscard]] const std::optional<Step>& chosen() const { return chosen_; }
  /// Whether it was last set thinking ahead of its turn.
  [[nodiscard]] bool is_ahead() const { return ahead_.value_or(false); }

 private:
  SearchOptions options_;
  std::optional<bool> ahead_;
  std::optional<Step> chosen_;
};

}  // namespace satisfice::gui
