// What value iteration has found, kept for every search of the same game and mind.
#pragma once

#include <deque>
#include <memory>
#include <mutex>
#include <optional>
#include <string_view>
#include <vector>

#include "position_graph.hpp"

namespace satisfice::internal {

/// The value of every stop that can be reached from some position. Immutable.
class ConvergedValues {
 public:
  ConvergedValues(PositionGraph graph, double discount_factor,
                  std::shared_ptr<const ConvergedValues> base, Progress* progress);

  [[nodiscard]] std::optional<double> find(std::string_view key) const;
  /// Throws InputError if it is missing, which only an unsound `key` hook can cause.
  [[nodiscard]] double at(std::string_view key) const;

 private:
  std::vector<double> values_;
  KeyIndex stops_;
  std::shared_ptr<const ConvergedValues> base_;  ///< Has the stops that these do not.
};

/// Safe to share between threads.
class ConvergedValuesCache {
 public:
  /// Threads that `take_turns` solve a game once between them. Rules in another language cannot
  /// allow that: one thread's call of them may need a lock that the waiting thread holds.
  explicit ConvergedValuesCache(bool take_turns) : takes_turns_(take_turns) {}

  /// Values for all that lies below `focus`. They come from those of the whole game where it can be
  /// solved, and otherwise from `earlier` if that will do. Throws InputError and Cancelled.
  std::shared_ptr<const ConvergedValues> covering(AnyWalk& start, AnyWalk& focus, Planner planner,
                                                  Progress* progress,
                                                  std::shared_ptr<const ConvergedValues> earlier);

 private:
  /// Null if it cannot be solved, unless it `is_needed`.
  std::shared_ptr<const ConvergedValues> whole_game(AnyWalk& start, const Planner& planner,
                                                    Progress* progress, bool is_needed);

  bool takes_turns_;
  std::mutex turn_;
  std::mutex mutex_;  ///< For `recent_`.
  std::deque<std::pair<Planner, std::shared_ptr<const ConvergedValues>>> recent_;
};

}  // namespace satisfice::internal
