#include "io/system.hpp"

#include <dlfcn.h>

#include <algorithm>
#include <thread>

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

}  // namespace satisfice::io
