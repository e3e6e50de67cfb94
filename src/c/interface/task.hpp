// Work that runs here or on a thread of its own, and can be watched, hurried and cancelled.
#pragma once

#include <condition_variable>
#include <exception>
#include <functional>
#include <thread>
#include <vector>

#include "c/interface/handles.hpp"
#include "satisfice/search.hpp"

namespace satisfice::c {

struct Outcome {
  std::string json;
  std::string move{};
  satisfice_move number = 0;
  double value = 0;
  int depth = 0;
  std::vector<MoveValue> moves{};
  std::vector<satisfice_move> numbers{};
};

/// With the defaults filled in, but for the seed's.
satisfice_options checked_options(const satisfice_options* given);

}  // namespace satisfice::c

// NOLINTNEXTLINE(readability-identifier-naming): satisfice.h names it.
struct satisfice_task final : satisfice::c::Object {
  static constexpr const char* kKind = "a task";
  using Work = std::function<satisfice::c::Outcome(satisfice_task&)>;

  /// In the foreground, it throws what `work` does. What `work` holds is let go before the task
  /// counts as finished.
  static std::shared_ptr<satisfice_task> start(const satisfice_options& options, Work work);

  explicit satisfice_task(const satisfice_options& options) : options_(options) {}
  ~satisfice_task() override;

  /// The work calls it often, with how much it has done. It sets the flags of `progress`.
  void steer(satisfice::Progress& progress, std::uint64_t done);

  /// Null if it is still at work after that long. Throws what the work threw.
  const satisfice::c::Outcome* outcome(double seconds);
  void close() override;

  std::atomic<bool> cancelled{false};
  std::atomic<bool> hurried{false};
  std::atomic<std::uint64_t> work_done{0};

 private:
  void run(Work work) noexcept;

  satisfice_options options_;
  std::mutex mutex_;
  std::condition_variable ended_;
  bool has_ended_ = false;
  satisfice::c::Outcome outcome_;
  std::string warnings_;
  std::exception_ptr failure_;
  std::thread thread_;
};
