#include "search/search_threads.hpp"

#include <utility>

namespace satisfice::internal {
namespace {

/// Starting and stopping a thread costs about as much as this many nodes.
constexpr std::uint64_t kNodesBeforeHelp = 4096;

}  // namespace

void Worker::report() {
  const std::uint64_t fresh = nodes_ - std::exchange(reported_, nodes_);
  threads_.nodes_.fetch_add(fresh, std::memory_order_relaxed);
  if (threads_.progress_ != nullptr) threads_.progress_->nodes += fresh;
  threads_.table_.count_entries(std::exchange(new_entries, 0));
}

void Worker::check_in() {
  // The shared counters are slow to write while another core is writing them too.
  if (!threads_.has_company() || nodes_ % (8 * kNodesBetweenChecks) == 0) {
    report();
    if (threads_.nodes_ > threads_.budget_) throw OverBudget{};
    if (threads_.progress_ != nullptr && threads_.progress_->cancelled) throw Cancelled();
    if (threads_.table_.crowded()) threads_.make_room();
  }
  if (threads_.finished_.load(std::memory_order_relaxed)) throw Overtaken{};
  if (index_ == 0 && nodes_ == kNodesBeforeHelp && threads_.count_ > 1) threads_.start_helpers();
}

void SearchThreads::run(const Task& task) {
  if (progress_ != nullptr && progress_->cancelled) throw Cancelled();
  while (table_.crowded()) table_.make_room();
  task_ = &task;
  finished_ = false;
  work_as(0);
  for (std::thread& helper : helpers_) helper.join();
  helpers_.clear();
  company_ = false;
  if (failure_) std::rethrow_exception(std::exchange(failure_, nullptr));
}

void SearchThreads::work_as(int index) {
  Worker worker(*this, index);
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
  table_.reserve(std::size_t{16} * Worker::kNodesBetweenChecks * count_);
  company_ = true;
  for (int index = 1; index < count_; ++index) {
    helpers_.emplace_back([this, index] { work_as(index); });
  }
}

void SearchThreads::make_room() {
  table_in_use_.unlock_shared();
  // Every worker soon comes here. Blocking on the lock could miss the moment it is free.
  std::exception_ptr out_of_memory;
  while (table_.crowded() && !out_of_memory) {
    if (const std::unique_lock alone(table_in_use_, std::try_to_lock); !alone) {
      std::this_thread::yield();
    } else if (table_.crowded()) {
      try {
        table_.make_room();
      } catch (...) {
        out_of_memory = std::current_exception();
      }
    }
  }
  table_in_use_.lock_shared();
  if (out_of_memory) std::rethrow_exception(out_of_memory);
}

}  // namespace satisfice::internal
