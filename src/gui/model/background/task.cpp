#include "gui/model/background/task.hpp"

#include <algorithm>
#include <condition_variable>
#include <deque>
#include <mutex>
#include <optional>
#include <thread>
#include <vector>

#include "io/failures.hpp"
#include "io/stopwatch.hpp"

namespace satisfice::gui {
namespace {

bool threads_allowed = true;

}  // namespace

class Pool {
 public:
  static Pool& instance() {
    static Pool pool;
    return pool;
  }

  std::mutex mutex;
  std::condition_variable changed;
  std::vector<Task*> tasks;
  std::deque<std::pair<const Task*, std::function<void()>>> results;

  /// Tells the jobs that must make way to stop, and returns the Task that is to begin next, or
  /// null.
  Task* schedule() {
    std::vector<Task*> wanting = tasks;
    std::erase_if(wanting, [](const Task* task) { return !task->work_; });
    std::ranges::stable_sort(wanting, std::greater{}, [](const Task* task) {
      return std::pair(task->priority_, task->running_);
    });
    for (; wanting.size() > kPoolThreads; wanting.pop_back())
      wanting.back()->progress_.cancelled = true;
    const auto next = std::ranges::find(wanting, false, &Task::running_);
    return next == wanting.end() ? nullptr : *next;
  }

  /// Without threads: gives the next job a slice of time. It is stopped after that, and run again
  /// from its start with a longer one.
  void work_a_slice(std::unique_lock<std::mutex>& lock) {
    constexpr double kFirstSlice = 0.05;
    Task* task = schedule();
    if (task == nullptr) return;
    const bool is_urgent = task->priority_ == Priority::Uninterrupted;
    const double longest = is_urgent ? 5 : 0.4;
    task->slice_ = is_urgent ? longest : std::max(kFirstSlice, 2 * task->slice_);
    task->progress_.poll = [task, is_urgent, spent = io::Stopwatch()] {
      task->progress_.hurried = is_urgent && spent.seconds() > 1;
      task->progress_.cancelled = spent.seconds() > task->slice_;
    };
    take_turn(*task, lock);
    if (task->work_ && task->slice_ >= longest)
      finish(*task, "This takes too long for a page that has no threads.");
  }

 private:
  Pool() {
    for (std::size_t i = 0; threads_allowed && i < kPoolThreads; ++i)
      threads_.emplace_back([this] { serve(); });
  }

  ~Pool() {
    std::unique_lock lock(mutex);
    quitting_ = true;
    lock.unlock();
    changed.notify_all();
    for (std::thread& thread : threads_) thread.join();
  }

  /// Returns why the work failed, or "". Returns none if it was cancelled.
  static std::optional<std::string> run(const std::function<void()>& work) {
    try {
      work();
      return "";
    } catch (const Cancelled&) {
      return std::nullopt;
    } catch (const std::exception& error) {
      return io::failure_text(error);
    }
  }

  void serve() {
    std::unique_lock lock(mutex);
    while (true) {
      Task* task = nullptr;
      changed.wait(lock, [&] { return quitting_ || (task = schedule()) != nullptr; });
      if (quitting_) return;
      take_turn(*task, lock);
    }
  }

  void take_turn(Task& task, std::unique_lock<std::mutex>& lock) {
    auto work = task.work_;
    task.running_ = true;
    task.replaced_ = task.progress_.cancelled = false;
    task.progress_.nodes = 0;

    lock.unlock();
    const std::optional<std::string> error = run(*work);
    work.reset();  // It may own a large table, which is better freed without the lock.
    lock.lock();

    task.running_ = false;
    if (error && !task.replaced_) finish(task, *error);
    changed.notify_all();
  }

  void finish(Task& task, const std::string& error) {
    results.emplace_back(&task, [&task, error, ended = std::move(task.work_)] {
      task.busy_ = false;
      task.error_ = error;
    });
  }

  bool quitting_ = false;
  std::vector<std::thread> threads_;
};

void Job::post(std::function<void()> result) const {
  Pool& pool = Pool::instance();
  const std::lock_guard lock(pool.mutex);
  if (!task_.replaced_) pool.results.emplace_back(&task_, std::move(result));
  check();
}

void Job::check() const { internal::throw_if_cancelled(&task_.progress_); }

SearchOptions Job::options(SearchOptions base) const {
  base.progress = &task_.progress_;
  return base;
}

Task::Task(Priority priority) : priority_(priority) {
  Pool& pool = Pool::instance();
  const std::lock_guard lock(pool.mutex);
  pool.tasks.push_back(this);
}

Task::~Task() {
  cancel();
  wait();
  Pool& pool = Pool::instance();
  const std::lock_guard lock(pool.mutex);
  std::erase(pool.tasks, this);
}

void Task::start(std::function<void(const Job&)> work) {
  cancel();
  busy_ = true;
  progress_.hurried = false;
  slice_ = 0;
  Pool& pool = Pool::instance();
  const std::lock_guard lock(pool.mutex);
  work_ = std::make_shared<const std::function<void()>>(
      [work = std::move(work), job = Job(*this, kept_)] { work(job); });
  if (pool.schedule() != nullptr) pool.changed.notify_one();
}

void Task::cancel() {
  error_.clear();
  if (!std::exchange(busy_, false)) return;
  Pool& pool = Pool::instance();
  const std::lock_guard lock(pool.mutex);
  replaced_ = progress_.cancelled = true;
  work_.reset();
  std::erase_if(pool.results, [this](const auto& result) { return result.first == this; });
}

void Task::wait() const {
  Pool& pool = Pool::instance();
  std::unique_lock lock(pool.mutex);
  while (!threads_allowed && work_) pool.work_a_slice(lock);
  pool.changed.wait(lock, [this] { return !running_ && !work_; });
}

void work_without_threads() { threads_allowed = false; }

bool has_threads() { return threads_allowed; }

bool deliver_results() {
  Pool& pool = Pool::instance();
  std::unique_lock lock(pool.mutex);
  if (!threads_allowed) pool.work_a_slice(lock);
  const std::size_t posted = pool.results.size();
  // One at a time, since a result may cancel those that follow it.
  for (std::size_t i = 0; i < posted && !pool.results.empty(); ++i) {
    std::function<void()> result = std::move(pool.results.front().second);
    pool.results.pop_front();
    lock.unlock();
    std::exchange(result, nullptr)();
    lock.lock();
  }
  return posted > 0;
}

}  // namespace satisfice::gui
