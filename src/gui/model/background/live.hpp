// A result that follows its inputs: it is worked out again, in the background, whenever they
// change.
#pragma once

#include <chrono>
#include <optional>
#include <utility>

#include "game/any_rules.hpp"
#include "gui/model/background/task.hpp"

namespace satisfice::gui {

/// A job that can show what it has so far.
template <class Result>
class LiveJob : public Job {
 public:
  LiveJob(const Job& job, Result& shown) : Job(job), shown_(&shown) {}

  void publish(Result draft) const {
    post([shown = shown_, draft = std::move(draft)]() mutable { *shown = std::move(draft); });
  }
  /// For a list that grows: it is published at most once in a frame or two.
  void publish_now_and_then(const Result& draft) const {
    const auto now = std::chrono::steady_clock::now();
    if (now < next_) return check();
    next_ = now + std::chrono::milliseconds(30);
    publish(draft);
  }

 private:
  Result* shown_;
  mutable std::chrono::steady_clock::time_point next_;
};

template <class Inputs, class Result>
class Live : public Task {
 public:
  explicit Live(Priority priority = Priority::Interactive) : Task(priority) {}

  /// Unless these are the last inputs again, sets `work(job, inputs, more...)` to find the result.
  /// The old result stands meanwhile. `more` is copied only then, and is never compared. Returns
  /// whether the inputs changed.
  template <class Work, class... More>
  bool follow(const Inputs& inputs, Work work, const More&... more) {
    if (inputs_ == inputs) return false;
    inputs_ = inputs;
    start([&shown = result_, work, inputs, more...](const Job& job) {
      const LiveJob<Result> live(job, shown);
      live.publish(work(live, inputs, more...));
    });
    return true;
  }
  /// The same, where the old result would be wrong for other inputs, and so is dropped.
  template <class Work, class... More>
  void follow_afresh(const Inputs& inputs, Work work, const More&... more) {
    if (follow(inputs, work, more...)) result_ = {};
  }
  /// Drops the inputs, the work and the result.
  void stop() {
    cancel();
    inputs_.reset();
    result_ = {};
  }

  [[nodiscard]] const std::optional<Inputs>& inputs() const { return inputs_; }
  /// The latest, which is a draft or an older one for as long as the task is busy.
  [[nodiscard]] const Result& result() const { return result_; }

 protected:
  Result result_{};

 private:
  std::optional<Inputs> inputs_;
};

// Games and positions as inputs. They are the same only as copies of one another.

using internal::same_moment;

inline bool same_game(const Game& one, const Game& other) { return &one.spec() == &other.spec(); }

struct GameInput {
  Game game;
  bool operator==(const GameInput& other) const { return same_game(game, other.game); }
};

struct PositionInput {
  Position position;
  bool operator==(const PositionInput& other) const {
    return same_moment(position, other.position);
  }
};

}  // namespace satisfice::gui
