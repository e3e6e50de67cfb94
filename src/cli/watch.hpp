#pragma once

#include <condition_variable>
#include <functional>
#include <mutex>
#include <string>
#include <thread>
#include <utility>

#include "satisfice/search.hpp"

namespace satisfice::cli {

/// While it lives, Ctrl-C cancels `progress()`, and work that takes over a second shows a line of
/// progress on a terminal. A log gets one after 15 s, and then ever more rarely. One at a time.
class Watch {
 public:
  /// `status` is called on another thread. Without one, the line counts `units`.
  explicit Watch(std::function<std::string()> status = {}, const char* units = "nodes");
  explicit Watch(std::string stage) : Watch() { set_stage(std::move(stage)); }
  Watch(const Watch&) = delete;
  Watch& operator=(const Watch&) = delete;
  ~Watch();

  Progress* progress() { return &progress_; }

  /// The line says this from now on.
  void set_stage(std::string stage);
  /// Erases the line, before a result is printed.
  void clear();

 private:
  void show_until_done();
  void log_until_done();
  [[nodiscard]] std::string status() const;

  Progress progress_;
  std::function<std::string()> status_;
  std::string units_;
  std::string stage_;
  std::mutex mutex_;
  std::condition_variable wake_;
  bool done_ = false;
  bool showing_ = false;
  std::thread ticker_;
};

}  // namespace satisfice::cli
