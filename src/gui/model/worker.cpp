#include "gui/model/worker.hpp"
#include "io/failures.hpp"

#include <utility>

namespace satisfice::gui {

void Job::post(std::function<void()> result) const {
  const std::lock_guard lock(worker_.mutex_);
  check();
  worker_.results_.push_back(std::move(result));
}

void Job::check() const {
  if (worker_.progress_.cancelled) throw Cancelled();
}

SearchOptions Job::options(SearchOptions base) const {
  base.progress = &worker_.progress_;
  return base;
}

Worker::~Worker() {
  {
    const std::lock_guard lock(mutex_);
    quitting_ = true;
    progress_.cancelled = true;
  }
  wake_.notify_one();
  if (thread_.joinable()) thread_.join();
}

void Worker::start(std::function<void(const Job&)> work) {
  cancel();
  {
    const std::lock_guard lock(mutex_);
    progress_.hurried = false;
    waiting_ = std::move(work);
  }
  busy_ = true;
  if (!thread_.joinable()) thread_ = std::thread([this] { serve(); });
  wake_.notify_one();
}

void Worker::cancel() {
  const std::lock_guard lock(mutex_);
  progress_.cancelled = true;
  waiting_ = nullptr;
  results_.clear();
  busy_ = false;
  error_.clear();
  ++cancellations_;
}

bool Worker::deliver() {
  std::vector<std::function<void()>> results;
  {
    const std::lock_guard lock(mutex_);
    results.swap(results_);
  }
  const std::uint64_t cancellations = cancellations_;
  for (const auto& result : results) {
    if (cancellations == cancellations_) result();  // A result may itself cancel the rest.
  }
  return !results.empty();
}

std::string Worker::run(const std::function<void(const Job&)>& work) {
  try {
    work(Job(*this));
    return "";
  } catch (const std::exception& error) {
    return io::failure_text(error);
  }
}

void Worker::serve() {
  std::unique_lock lock(mutex_);
  while (true) {
    wake_.wait(lock, [this] { return quitting_ || waiting_; });
    if (quitting_) return;
    std::function<void(const Job&)> work = std::exchange(waiting_, nullptr);
    progress_.cancelled = false;
    progress_.nodes = 0;

    lock.unlock();
    const std::string error = run(work);
    work = nullptr;  // It may own a large table, which is better freed without the lock.
    lock.lock();

    if (progress_.cancelled) continue;
    results_.emplace_back([this, error] {
      busy_ = false;
      error_ = error;
    });
  }
}

}  // namespace satisfice::gui
