// Independent jobs on several threads.
#pragma once

#include <atomic>
#include <cstddef>
#include <exception>
#include <future>
#include <mutex>
#include <vector>

namespace satisfice::internal {

/// Does jobs 0 to `count` - 1. Each thread calls `make_worker()` once, and the result with the
/// number of each job it takes. The first exception ends the dealing, and is thrown again here.
template <class MakeWorker>
void parallel_workers(std::size_t count, int threads, const MakeWorker& make_worker) {
  std::atomic<std::size_t> next = 0;
  std::mutex failing;
  std::exception_ptr failure;
  const auto work = [&] {
    try {
      auto worker = make_worker();
      for (std::size_t job = next++; job < count; job = next++) worker(job);
    } catch (...) {
      next = count;
      const std::scoped_lock lock(failing);
      if (!failure) failure = std::current_exception();
    }
  };
  {
    std::vector<std::future<void>> helpers;  // Each waits for its thread as it goes.
    for (int i = 1; i < threads && static_cast<std::size_t>(i) < count; ++i)
      helpers.push_back(std::async(std::launch::async, work));
    work();
  }
  if (failure) std::rethrow_exception(failure);
}

template <class DoJob>
void parallel_for(std::size_t count, int threads, const DoJob& do_job) {
  parallel_workers(count, threads, [&] { return do_job; });
}

}  // namespace satisfice::internal
