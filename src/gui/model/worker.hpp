// A thinking thread. Work goes in as a function; results come back as functions that the window's
// thread runs, so nothing that a panel reads is ever shared.
#pragma once

#include <condition_variable>
#include <cstdint>
#include <functional>
#include <mutex>
#include <string>
#include <thread>
#include <vector>

#include "satisfice/search.hpp"

namespace satisfice::gui {

class Worker;

/// What running work knows of its worker.
class Job {
 public:
  /// Has the window's thread run `result`. Throws Cancelled if it is no longer wanted.
  void post(std::function<void()> result) const;
  /// Throws Cancelled if the work is no longer wanted.
  void check() const;
  /// Options under which a search stops with this job, or any later job of the same worker.
  [[nodiscard]] SearchOptions options(SearchOptions base = kPanelSearch) const;

  /// Several panels search at once, so each gets a small table.
  static constexpr SearchOptions kPanelSearch{.table_bytes = std::size_t{64} << 20};

 private:
  friend class Worker;
  explicit Job(Worker& worker) : worker_(worker) {}
  Worker& worker_;
};

/// Runs one job at a time, and the newest wins. Only the destructor ever waits for the thread.
/// Declare it after the members that its jobs' results touch.
class Worker {
 public:
  Worker() = default;
  Worker(const Worker&) = delete;
  Worker& operator=(const Worker&) = delete;
  ~Worker();

  /// Cancels whatever came before.
  void start(std::function<void(const Job&)> work);
  /// No result of earlier work is delivered after this.
  void cancel();

  void hurry() { progress_.hurried = true; }

  /// Runs the results that have been posted, and returns whether anything changed.
  bool deliver();
  /// Whether the last job has yet to end and have all its results delivered.
  [[nodiscard]] bool busy() const { return busy_; }
  /// Why the last job failed, or "".
  [[nodiscard]] const std::string& error() const { return error_; }
  [[nodiscard]] std::uint64_t nodes() const { return progress_.nodes; }

 private:
  friend class Job;
  void serve();
  std::string run(const std::function<void(const Job&)>& work);

  // The window's thread only.
  bool busy_ = false;
  std::string error_;
  std::uint64_t cancellations_ = 0;

  // Shared, under the mutex. `progress_.cancelled` changes only under it too.
  std::mutex mutex_;
  std::condition_variable wake_;
  std::function<void(const Job&)> waiting_;
  std::vector<std::function<void()>> results_;
  bool quitting_ = false;
  Progress progress_;

  std::thread thread_;
};

}  // namespace satisfice::gui
