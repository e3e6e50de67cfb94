#include "c/interface/task.hpp"

#include <algorithm>
#include <chrono>

#include "io/warnings.hpp"

using namespace satisfice;
using namespace satisfice::c;

satisfice_options c::checked_options(const satisfice_options* given) {
  constexpr int kMostThreads = 1024;
  satisfice_options options = given == nullptr ? satisfice_options{} : sized(given, "options");
  if (!(options.seconds >= 0))
    throw InputError(fmt::format("seconds: {} is not 0 or more", options.seconds));
  if (options.threads < 0 || options.threads > kMostThreads)
    throw InputError(fmt::format("threads: {} is not from 0 to {}", options.threads, kMostThreads));
  options.threads = std::max(options.threads, 1);
  if (options.memory == 0) options.memory = std::size_t{64} << 20;
  return options;
}

std::shared_ptr<satisfice_task> satisfice_task::start(const satisfice_options& options, Work work) {
  auto task = std::make_shared<satisfice_task>(options);
  if (options.in_background != 0) {
    task->thread_ =
        std::thread([task, own = std::move(work)]() mutable { task->run(std::exchange(own, {})); });
  } else {
    task->run(std::exchange(work, {}));
    task->outcome(0);
  }
  return task;
}

satisfice_task::~satisfice_task() {
  if (thread_.joinable()) thread_.detach();  // A callback on that very thread has freed it.
}

void satisfice_task::run(Work work) noexcept {
  try {
    const Warnings warnings;
    outcome_ = work(*this);
    warnings_ = warnings.text();
  } catch (...) {
    failure_ = std::current_exception();
  }
  work = nullptr;
  const std::scoped_lock lock(mutex_);
  has_ended_ = true;
  ended_.notify_all();
}

void satisfice_task::steer(Progress& progress, std::uint64_t done) {
  work_done = done;
  if (options_.keep_going != nullptr && options_.keep_going(options_.user, done) == 0)
    cancelled = true;
  if (cancelled) progress.cancelled = true;
  if (hurried) progress.hurried = true;
}

const Outcome* satisfice_task::outcome(double seconds) {
  constexpr double kForEver = 1e8;
  if (!(seconds >= 0)) throw InputError(fmt::format("seconds: {} is not 0 or more", seconds));
  std::unique_lock lock(mutex_);
  if (seconds > 0) {
    ended_.wait_for(lock, std::chrono::duration<double>(std::min(seconds, kForEver)),
                    [this] { return has_ended_; });
  }
  if (!has_ended_) return nullptr;
  if (failure_) std::rethrow_exception(failure_);
  if (!warnings_.empty()) io::warn(warnings_);
  return &outcome_;
}

void satisfice_task::close() {
  cancelled = true;
  if (thread_.joinable() && thread_.get_id() != std::this_thread::get_id()) thread_.join();
}

satisfice_status satisfice_task_poll(satisfice_task* task, double seconds,
                                     satisfice_result* result) {
  bool is_pending = false;
  const satisfice_status status = guarded([&] {
    const auto object = object_of(task);
    satisfice_result unwanted{};
    satisfice_result& answer = result == nullptr ? unwanted : sized(result, "result");
    answer = {sizeof answer, "", "", 0, 0, object->work_done, 0, 0};
    const Outcome* outcome = object->outcome(seconds);
    answer.work = object->work_done;
    is_pending = outcome == nullptr;
    if (is_pending) return;
    answer.move = outcome->move.c_str();
    answer.json = outcome->json.c_str();
    answer.move_count = outcome->moves.size();
    answer.number = outcome->number;
    answer.value = outcome->value;
    answer.depth = outcome->depth;
  });
  return is_pending ? SATISFICE_PENDING : status;
}

satisfice_status satisfice_task_move(satisfice_task* task, size_t index,
                                     satisfice_move_info* move) {
  return guarded([&] {
    const auto object = object_of(task);
    const Outcome* outcome = object->outcome(0);
    if (outcome == nullptr) throw Refusal(SATISFICE_PENDING, "the task is still at work");
    require_index(index, outcome->moves.size());
    const auto& [name, prior, value, probability] = outcome->moves[index];
    sized(move, "move") = {sizeof *move, name.c_str(), outcome->numbers[index],
                           prior,        value,        probability};
  });
}

satisfice_status satisfice_task_cancel(satisfice_task* task) {
  return guarded([&] { object_of(task)->cancelled = true; });
}

satisfice_status satisfice_task_hurry(satisfice_task* task) {
  return guarded([&] { object_of(task)->hurried = true; });
}
