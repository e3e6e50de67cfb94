#include "cli/watch.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <chrono>
#include <csignal>
#include <utility>

#include "cli/output.hpp"
#include "io/stopwatch.hpp"
#include "io/system.hpp"

namespace satisfice::cli {
namespace {

std::atomic<Progress*> watched_progress{nullptr};

std::atomic<std::chrono::steady_clock::time_point> first_interrupt{};

/// A second Ctrl-C kills at once. But `timeout` and its like signal a program and then its group,
/// and that is one request.
void on_interrupt(int /*signal*/) {
  const auto now = std::chrono::steady_clock::now();
  std::chrono::steady_clock::time_point never;
  first_interrupt.compare_exchange_strong(never, now);
  if (Progress* progress = watched_progress) progress->cancelled = true;
  if (now - first_interrupt.load() < std::chrono::milliseconds(250)) return;
  std::signal(SIGINT, SIG_DFL);
  std::raise(SIGINT);
}

}  // namespace

Watch::Watch(std::function<std::string()> status, const char* units)
    : status_(std::move(status)), units_(units) {
  watched_progress = &progress_;
  io::on_interrupt(on_interrupt);
  ticker_ = std::thread(
      io::errors_go_to_terminal() ? &Watch::show_until_done : &Watch::log_until_done, this);
}

Watch::~Watch() {
  if (!progress_.cancelled) std::signal(SIGINT, SIG_DFL);  // Else an echo may be on its way.
  watched_progress = nullptr;
  {
    const std::scoped_lock lock(mutex_);
    done_ = true;
  }
  wake_.notify_one();
  if (ticker_.joinable()) ticker_.join();
  clear();
}

void Watch::set_stage(std::string stage) {
  const std::scoped_lock lock(mutex_);
  stage_ = std::move(stage);
}

void Watch::clear() {
  const std::scoped_lock lock(mutex_);
  if (std::exchange(showing_, false)) std::fputs("\r\033[K", stderr);
}

std::string Watch::status() const {
  if (!stage_.empty()) return stage_;
  return status_ ? status_() : count_text(progress_.nodes) + ' ' + units_;
}

void Watch::log_until_done() {
  using namespace std::chrono_literals;
  const io::Stopwatch watch;
  std::unique_lock lock(mutex_);
  for (auto wait = 15s; !wake_.wait_for(lock, wait, [this] { return done_; });
       wait = std::min(wait + 15s, 300s))
    std::fputs(fmt::format("satisfice: {}, {:.0f} s\n", status(), watch.seconds()).c_str(), stderr);
}

void Watch::show_until_done() {
  using std::chrono::milliseconds;
  const io::Stopwatch watch;
  std::unique_lock lock(mutex_);
  while (!wake_.wait_for(lock, milliseconds(showing_ ? 200 : 1000), [this] { return done_; })) {
    std::fputs(
        fmt::format("\r\033[K{}, {:.0f} s (Ctrl-C stops)", status(), watch.seconds()).c_str(),
        stderr);
    showing_ = true;
  }
}

}  // namespace satisfice::cli
