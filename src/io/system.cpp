#include "io/system.hpp"

#include <dlfcn.h>
#include <pthread.h>

#include <algorithm>
#include <future>
#include <system_error>
#include <thread>
#include <vector>

#include "io/warnings.hpp"

#ifdef __linux__
#include <sched.h>
#include <sys/mman.h>
#endif

namespace satisfice::io {

std::filesystem::path portable::program_file() {
  static const char landmark = 0;
  Dl_info holder{};
  if (dladdr(&landmark, &holder) == 0 || holder.dli_fname == nullptr) return {};
  std::error_code unknown;
  return std::filesystem::canonical(holder.dli_fname, unknown);
}

int portable::granted_cores() {
  return std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
}

std::filesystem::path program_file() {
#ifdef __linux__
  std::error_code unknown;
  if (auto file = std::filesystem::read_symlink("/proc/self/exe", unknown); !unknown) return file;
#endif
  return portable::program_file();
}

int granted_cores() {
#ifdef __linux__
  if (cpu_set_t cores; sched_getaffinity(0, sizeof cores, &cores) == 0) return CPU_COUNT(&cores);
#endif
  return portable::granted_cores();
}

void prefer_huge_pages([[maybe_unused]] void* start, [[maybe_unused]] std::size_t bytes) {
#ifdef __linux__
  madvise(start, bytes, MADV_HUGEPAGE);
#endif
}

void run_on_stack(const std::function<void()>& work, std::size_t bytes) {
  std::vector<std::string> warnings;
  std::packaged_task<void()> task([&] {
    const WarningHandler handler([&](const std::string& text) { warnings.push_back(text); });
    work();
  });
  const auto run = [](void* started) -> void* {
    (*static_cast<decltype(task)*>(started))();
    return nullptr;
  };
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, bytes);
  pthread_t thread{};
  const int failure = pthread_create(&thread, &attributes, run, &task);
  pthread_attr_destroy(&attributes);
  if (failure != 0) throw std::system_error(failure, std::generic_category(), "starting a thread");
  pthread_join(thread, nullptr);
  for (const std::string& warning : warnings) warn(warning);
  task.get_future().get();
}

}  // namespace satisfice::io
