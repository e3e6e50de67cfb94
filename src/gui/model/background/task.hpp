// Work off the window's thread. Every Task shares one small pool of threads. Results come back as
// functions that the window's thread runs, so nothing that a panel reads is ever shared.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <utility>

#include "satisfice/search.hpp"

namespace satisfice::gui {

/// When every thread is taken, work of a lower priority is stopped, and later run again from its
/// start. Only the agent's move, opening, saving and a sweep are `Uninterrupted`, so the pool
/// always has a thread for each of them, and one more for the sliders.
enum class Priority { Background, Interactive, Uninterrupted };

inline constexpr std::size_t kPoolThreads = 5;

class Task;

/// What running work knows of its Task.
class Job {
 public:
  /// Several panels search at once, so each gets a small table.
  static constexpr SearchOptions kPanelSearch{.table_bytes = std::size_t{64} << 20};

  /// Has the window's thread run `result`, unless other work has replaced this. Then it checks.
  void post(std::function<void()> result) const;
  /// Throws Cancelled if the work is to stop.
  void check() const;
  /// Options under which a search stops with this job, or with any later job of the same Task.
  [[nodiscard]] SearchOptions options(SearchOptions base = kPanelSearch) const;

  /// The one object, such as a search with its table, that a Task's jobs hand on to each other. The
  /// first to ask makes it from `arguments`.
  template <class Kept, class... Arguments>
  Kept& kept(Arguments&&... arguments) const {
    if (!*kept_) *kept_ = std::make_shared<Kept>(std::forward<Arguments>(arguments)...);
    return *static_cast<Kept*>(kept_->get());
  }

 private:
  friend class Task;
  Job(Task& task, std::shared_ptr<std::shared_ptr<void>> kept)
      : task_(task), kept_(std::move(kept)) {}

  Task& task_;
  std::shared_ptr<std::shared_ptr<void>> kept_;
};

/// Runs one job at a time, and the newest wins. Use it from the window's thread only.
class Task {
 public:
  explicit Task(Priority priority);
  Task(const Task&) = delete;
  Task& operator=(const Task&) = delete;
  /// Cancels, and waits for the job to notice.
  ~Task();

  /// Cancels whatever came before.
  void start(std::function<void(const Job&)> work);
  /// No result of earlier work is delivered after this.
  void cancel();
  /// Later jobs do not get what earlier ones have kept.
  void forget() { kept_ = std::make_shared<std::shared_ptr<void>>(); }
  void hurry() { progress_.hurried = true; }
  /// Blocks until the work has ended.
  void wait() const;

  /// Whether the last job has yet to end and have all its results delivered.
  [[nodiscard]] bool busy() const { return busy_; }
  /// Why the last job failed, or "".
  [[nodiscard]] const std::string& error() const { return error_; }
  [[nodiscard]] std::uint64_t nodes() const { return progress_.nodes; }

 private:
  friend class Job;
  friend class Pool;

  const Priority priority_;
  bool busy_ = false;
  std::string error_;
  std::shared_ptr<std::shared_ptr<void>> kept_ = std::make_shared<std::shared_ptr<void>>();

  // Under the pool's mutex. `progress_.cancelled` changes only under it too.
  std::shared_ptr<const std::function<void()>> work_;  ///< Null once it has ended.
  bool running_ = false;
  bool replaced_ = false;  ///< What is running is no longer `work_`.
  Progress progress_;
  double slice_ = 0;  ///< Without threads, the seconds that its last attempt was given.
};

/// For a page that may not have threads. Call it before any Task is made. `deliver_results` then
/// does a little of the work itself each time, and gives up on whatever would take seconds.
void work_without_threads();
[[nodiscard]] bool has_threads();

/// Runs the results that all Tasks have posted, and returns whether there were any.
bool deliver_results();

}  // namespace satisfice::gui
