// The threads of one search. They all run the same task, and help each other through the table.
#pragma once

#include <array>
#include <atomic>
#include <chrono>
#include <cstdint>
#include <exception>
#include <functional>
#include <mutex>
#include <optional>
#include <shared_mutex>
#include <thread>
#include <vector>

#include "satisfice/search.hpp"
#include "transposition_table.hpp"

namespace satisfice::internal {

class SearchThreads;

using Clock = std::chrono::steady_clock;

/// Where work that can be done without must stop.
struct WorkLimit {
  std::uint64_t nodes = UINT64_MAX;  ///< As `SearchThreads::nodes` counts them.
  Clock::time_point deadline = Clock::time_point::max();
  bool heeds_hurry = false;
};

/// Thrown when a search has reached its WorkLimit.
struct OverBudget {};

/// Throws the InputError for a line of play that seems to have no end.
[[noreturn]] void refuse_endless_line();

/// Takes a worker out of a race that another has finished, or is sure to.
struct Overtaken {};

/// One thread's part in a task.
class SearchWorker {
 public:
  SearchWorker(SearchThreads& threads, int index);

  [[nodiscard]] int index() const { return index_; }
  [[nodiscard]] std::uint64_t nodes() const { return nodes_; }
  [[nodiscard]] SearchThreads& threads() const { return threads_; }

  /// Counts positions. Now and then it throws, if the work is no longer wanted.
  void visit(std::uint64_t count = 1) {
    if ((nodes_ += count) >= next_check_) check_in();
  }

  /// A search recurses once a move, and a thread's stack may be as small as 512 KB. So each level
  /// asks this, and if so goes on through `on_large_stack`.
  [[nodiscard, gnu::always_inline]] bool is_stack_low() const { return stack_top() < stack_floor_; }
  template <class Step>
  [[gnu::noinline, gnu::cold]] auto on_large_stack(Step step) {
    decltype(step()) result{};
    run_on_large_stack([&] { result = step(); });
    return result;
  }

  std::size_t new_entries = 0;

 private:
  friend class SearchThreads;
  static constexpr std::uint64_t kNodesBetweenChecks = 256;
  [[gnu::always_inline]] static std::uintptr_t stack_top() {
    // With this builtin, MinGW describes a frame wrongly, and an exception then spoils registers.
#if defined(__GNUC__) && !defined(_WIN32)
    return reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0));
#else
    const char landmark = 0;
    return reinterpret_cast<std::uintptr_t>(&landmark);
#endif
  }
  void run_on_large_stack(const std::function<void()>& step);
  void check_in();
  void plan_check();
  void report();

  SearchThreads& threads_;
  int index_;
  std::uint64_t nodes_ = 0;
  std::uint64_t reported_ = 0;
  std::uint64_t next_check_ = 0;
  std::uint64_t checks_ = 0;
  std::uintptr_t stack_floor_;
  bool is_on_large_stack_ = false;
};

class SearchThreads {
 public:
  using Task = std::function<void(SearchWorker&)>;

  SearchThreads(GrowingTable& table, const SearchOptions& options)
      : table_(table), count_(options.threads), progress_(options.progress) {}

  /// Runs `task` here and, once it proves long, on the other threads too. Returns the result of
  /// the first to finish, so the answer must not depend on who finds it.
  template <class Work>
  auto race(const Work& work) {
    std::optional<decltype(work(std::declval<SearchWorker&>()))> result;
    run([&](SearchWorker& worker) {
      auto found = work(worker);
      if (!finished_.exchange(true)) result = std::move(found);
    });
    return std::move(*result);
  }

  /// Runs `task` as `race` does, but lets every thread finish. The task shares out its own work.
  void run(const Task& task);

  /// Positions visited so far, by all threads.
  [[nodiscard]] std::uint64_t nodes() const { return nodes_; }
  [[nodiscard]] const WorkLimit& limit() const { return limit_; }
  void set_limit(const WorkLimit& limit) { limit_ = limit; }
  /// Adds the work of a search that was made on this one's behalf.
  void count(std::uint64_t nodes) { nodes_ += nodes; }
  /// Throws Cancelled or OverBudget if the work is no longer wanted.
  void check() const;
  void clear_table() { table_.clear(); }
  [[nodiscard]] bool has_helpers() const { return has_helpers_.load(std::memory_order_relaxed); }

  /// A hint that some thread is inside the node with this hash, so others may start elsewhere.
  [[nodiscard]] std::atomic<std::uint64_t>& busy_marker(std::uint64_t hash) {
    return busy_markers_[hash >> 54];
  }

 private:
  friend class SearchWorker;
  void work_as(int index);
  void start_helpers();
  void make_room();
  void grow_table();

  GrowingTable& table_;
  int count_;
  Progress* progress_;
  WorkLimit limit_;

  const Task* task_ = nullptr;
  std::vector<std::thread> helpers_;
  std::mutex failure_mutex_;
  std::exception_ptr failure_;
  std::shared_mutex table_in_use_;  // Shared while working, and exclusive to grow the table.
  std::atomic<std::uint64_t> nodes_{0};
  alignas(64) std::atomic<bool> finished_{false};
  std::atomic<bool> has_helpers_{false};
  alignas(64) std::array<std::atomic<std::uint64_t>, 1024> busy_markers_{};
};

}  // namespace satisfice::internal
