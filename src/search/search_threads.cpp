#include "search/search_threads.hpp"

#include <algorithm>
#include <utility>

#include "io/system.hpp"

namespace satisfice::internal {
namespace {

/// Starting and stopping a thread costs about as much as the nodes between this many checks.
constexpr std::uint64_t kChecksBeforeHelp = 16;
/// How much a search may take of a stack whose size it does not know.
constexpr std::uintptr_t kBorrowedStackBytes = io::kHasLargeStacks ? 128 << 10 : 8 << 10;

/// Lets go of a shared lock that this thread holds, for as long as it lives.
class Unlocked {
 public:
  explicit Unlocked(std::shared_mutex& mutex) : mutex_(mutex) { mutex.unlock_shared(); }
  ~Unlocked() { mutex_.lock_shared(); }

 private:
  std::shared_mutex& mutex_;
};

}  // namespace

void refuse_endless_line() {
  throw InputError(
      "a line of play is too long to search. If play can go on for ever, the game's facts must say "
      "that it loops; or give a depth");
}

SearchWorker::SearchWorker(SearchThreads& threads, int index)
    : threads_(threads), index_(index), stack_floor_(stack_top() - kBorrowedStackBytes) {
  plan_check();
}

void SearchWorker::run_on_large_stack(const std::function<void()>& step) {
  if constexpr (!io::kHasLargeStacks) {
    io::require_stack_room();
    stack_floor_ = stack_top() - kBorrowedStackBytes;
    return step();
  }
  if (is_on_large_stack_) refuse_endless_line();
  const Unlocked here(threads_.table_in_use_);  // Only the thread that takes a lock may release it.
  io::run_on_stack([&] {
    const std::shared_lock there(threads_.table_in_use_);
    stack_floor_ = stack_top() - io::kLargeStackBytes / 8 * 7;
    is_on_large_stack_ = true;
    step();
  });
  // The levels above now move too, each with its whole subtree. Otherwise every node at this level
  // would start a thread.
  stack_floor_ = UINTPTR_MAX;
  is_on_large_stack_ = false;
}

void SearchWorker::report() {
  const std::uint64_t fresh = nodes_ - std::exchange(reported_, nodes_);
  threads_.nodes_.fetch_add(fresh, std::memory_order_relaxed);
  if (threads_.progress_ != nullptr) threads_.progress_->nodes += fresh;
  threads_.table_.count_entries(std::exchange(new_entries, 0));
}

void SearchWorker::plan_check() {
  // Rules in another language may take a hundred times as long over a node.
  const bool watches_clock =
      threads_.limit_.deadline != Clock::time_point::max() && threads_.count_ == 1;
  next_check_ = nodes_ + (watches_clock ? kNodesBetweenChecks / 8 : kNodesBetweenChecks);
  if (const std::uint64_t most = threads_.limit_.nodes; most != UINT64_MAX)
    next_check_ = std::min(next_check_, reported_ + most - std::min(most, threads_.nodes()) + 1);
}

void SearchWorker::check_in() {
  // The shared counters are slow to write while another core is writing them too.
  if (++checks_ % 8 == 0 || !threads_.has_helpers()) {
    report();
    if (threads_.table_.crowded()) threads_.make_room();
    threads_.check();
  }
  if (threads_.finished_.load(std::memory_order_relaxed)) throw Overtaken{};
  if (index_ == 0 && checks_ == kChecksBeforeHelp && threads_.count_ > 1) threads_.start_helpers();
  plan_check();
}

void SearchThreads::check() const {
  throw_if_cancelled(progress_);
  const bool hurried = limit_.heeds_hurry && progress_ != nullptr && progress_->hurried;
  const bool late = limit_.deadline != Clock::time_point::max() && Clock::now() >= limit_.deadline;
  if (hurried || late || nodes_ > limit_.nodes) throw OverBudget{};
}

void SearchThreads::grow_table() {
  // Growing cannot be interrupted, and fresh pages can take this long to come by.
  constexpr std::chrono::nanoseconds kTimeForAByte{1};
  const auto bytes = static_cast<std::int64_t>(table_.bytes_to_grow());
  if (bytes > 0 && limit_.deadline - Clock::now() < kTimeForAByte * bytes)
    return table_.stop_growing();
  table_.make_room();
}

void SearchThreads::run(const Task& task) {
  check();
  while (table_.crowded()) grow_table();
  task_ = &task;
  finished_ = false;
  work_as(0);
  for (std::thread& helper : helpers_) helper.join();
  helpers_.clear();
  has_helpers_ = table_.shared = false;
  if (failure_) std::rethrow_exception(std::exchange(failure_, nullptr));
}

void SearchThreads::work_as(int index) {
  SearchWorker worker(*this, index);
  const std::shared_lock in_use(table_in_use_);
  try {
    (*task_)(worker);
  } catch (const Overtaken&) {
    // Its finished subtrees are in the table already.
  } catch (...) {
    const std::scoped_lock lock(failure_mutex_);
    if (!failure_) failure_ = std::current_exception();
    finished_ = true;
  }
  worker.report();
}

void SearchThreads::start_helpers() {
  // Between two checks, each thread may add an entry for every node it visits.
  table_.reserve(std::size_t{16} * SearchWorker::kNodesBetweenChecks * count_);
  has_helpers_ = table_.shared = true;
  for (int index = 1; index < count_; ++index) {
    helpers_.emplace_back([this, index] { work_as(index); });
  }
}

void SearchThreads::make_room() {
  const Unlocked not_in_use(table_in_use_);
  // Every worker soon comes here. Blocking on the lock could miss the moment it is free.
  while (table_.crowded()) {
    const std::unique_lock alone(table_in_use_, std::try_to_lock);
    if (!alone) std::this_thread::yield();
    if (alone && table_.crowded()) grow_table();
  }
}

}  // namespace satisfice::internal
