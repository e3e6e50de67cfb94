#include "gui/model/background/task.hpp"

#include <algorithm>
#include <condition_variable>
#include <deque>
#include <mutex>
#include <optional>
#include <thread>
#include <vector>

#include "io/failures.hpp"

namespace satisfice::gui {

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

 private:
  Pool() {
    for (std::size_t i = 0; i < kPoolThreads; ++i) threads_.emplace_back([this] { serve(); });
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
      auto work = task->work_;
      task->running_ = true;
      task->replaced_ = task->progress_.cancelled = false;
      task->progress_.nodes = 0;

      lock.unlock();
      const std::optional<std::string> error = run(*work);
      work.reset();  // It may own a large table, which is better freed without the lock.
      lock.lock();

      task->running_ = false;
      if (error && !task->replaced_) {
        results.emplace_back(task, [task, error, ended = std::move(task->work_)] {
          task->busy_ = false;
          task->error_ = *error;
        });
      }
      changed.notify_all();
    }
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

void Job::check() const {
  if (task_.progress_.cancelled) throw Cancelled();
}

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
  pool.changed.wait(lock, [this] { return !running_ && !work_; });
}

bool deliver_results() {
  Pool& pool = Pool::instance();
  std::unique_lock lock(pool.mutex);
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
