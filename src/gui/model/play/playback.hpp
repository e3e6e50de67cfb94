// Which step of a match is on show, and the clock that paces and animates the steps.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>

namespace satisfice::gui {

class Playback {
 public:
  [[nodiscard]] std::size_t cursor() const { return cursor_; }
  /// One step on is animated, and any other move is a jump.
  void go_to(std::size_t cursor) {
    arrived_ = cursor == cursor_ + 1 ? std::optional(now_) : std::nullopt;
    cursor_ = cursor;
    restart_wait();
  }
  void jump_to(std::size_t cursor) {
    go_to(cursor);
    arrived_.reset();
  }

  [[nodiscard]] double now() const { return now_; }
  void set_time(double now) { now_ = now; }
  void set_pace(double seconds) { pace_ = seconds; }
  void restart_wait() { waiting_since_ = now_; }
  /// Seconds since the next step fell due; below 0 until then.
  [[nodiscard]] double overdue() const { return now_ - waiting_since_ - pace_; }

  /// How far the animation of the last step has come, from 0 to 1.
  [[nodiscard]] double arrival() const {
    if (!arrived_ || pace_ <= 0) return 1;
    return std::min(1.0, (now_ - *arrived_) / (pace_ * kAnimatedShare));
  }

 private:
  static constexpr double kAnimatedShare = 0.7;

  std::size_t cursor_ = 0;
  double pace_ = 0;
  double now_ = 0;
  double waiting_since_ = 0;
  std::optional<double> arrived_;
};

}  // namespace satisfice::gui
