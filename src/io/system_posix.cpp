// system.hpp, for Linux, macOS, the BSDs and Emscripten.
#include <dlfcn.h>
#include <fcntl.h>
#include <pthread.h>
#include <pwd.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <clocale>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <system_error>
#include <thread>
#include <vector>

#ifdef __linux__
#include <sched.h>
#include <sys/mman.h>
#endif
#ifdef __EMSCRIPTEN__
#include <emscripten/em_js.h>
#include <emscripten/stack.h>
#endif
#if __has_include(<xlocale.h>)
#include <xlocale.h>
#endif

#include "io/system.hpp"
#include "satisfice/error.hpp"

namespace satisfice::io {
namespace {

int standard_output = STDOUT_FILENO;

/// Makes a system call, and again if a signal cut it short.
template <class Call>
auto checked_call(const Call& call) {
  while (true) {
    if (const auto result = call(); result >= 0) return result;
    if (errno != EINTR) throw std::system_error(errno, std::generic_category());
  }
}

}  // namespace

File::File(const std::filesystem::path& path, Mode mode) {
  const int flags = mode == Mode::Read
                        ? O_RDONLY
                        : O_WRONLY | O_CREAT | (mode == Mode::Append ? O_APPEND : O_TRUNC);
  descriptor_ = checked_call([&] {
    return is_standard_stream(path) ? dup(mode == Mode::Read ? STDIN_FILENO : standard_output)
                                    : open(path.c_str(), flags | O_CLOEXEC, 0666);
  });
}

File::~File() { close(descriptor_); }

std::size_t File::read(std::span<char> bytes) {
  return checked_call([&] { return ::read(descriptor_, bytes.data(), bytes.size()); });
}

void File::write(std::string_view bytes) {
  while (!bytes.empty())
    bytes.remove_prefix(
        checked_call([&] { return ::write(descriptor_, bytes.data(), bytes.size()); }));
}

void File::sync() {
  // A pipe has no disk to reach.
  checked_call([&] { return fsync(descriptor_) == 0 || errno == EINVAL ? 0 : -1; });
}

File::Lock File::try_lock() {
  if (flock(descriptor_, LOCK_EX | LOCK_NB) == 0) return Lock::Taken;
  return errno == EWOULDBLOCK ? Lock::Busy : Lock::Unsupported;
}

void sync_folder_of(const std::filesystem::path& file) {
  const int folder =
      open(file.has_parent_path() ? file.parent_path().c_str() : ".", O_RDONLY | O_CLOEXEC);
  if (folder < 0) return;
  fsync(folder);
  close(folder);
}

void create_private_folder(const std::filesystem::path& folder) { mkdir(folder.c_str(), 0700); }

void reserve_standard_output() {
  std::fflush(stdout);
  standard_output = checked_call([] { return dup(STDOUT_FILENO); });
  checked_call([] { return dup2(STDERR_FILENO, STDOUT_FILENO); });
}

bool errors_go_to_terminal() { return isatty(STDERR_FILENO) != 0; }

void on_interrupt(void (*handler)(int)) {
  struct sigaction action {};
  action.sa_handler = handler;
  action.sa_flags = SA_RESTART;
  sigaction(SIGINT, &action, nullptr);
}

std::vector<std::string> program_arguments(int argc, const char* const* argv) {
  return {argv + std::min(argc, 1), argv + argc};
}

std::string environment(const char* variable) {
  const char* value = std::getenv(variable);
  return value == nullptr ? "" : value;
}

std::filesystem::path application_data() { return {}; }

std::filesystem::path account_home() {
  const passwd* user = getpwuid(getuid());
  return user == nullptr ? "." : user->pw_dir;
}

int process_id() { return getpid(); }

void* loaded_function(const char* name) { return dlsym(RTLD_DEFAULT, name); }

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

void run_on_thread(const std::function<void()>& work, std::size_t stack_bytes) {
  const auto run = [](void* started) -> void* {
    (*static_cast<const std::function<void()>*>(started))();
    return nullptr;
  };
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, stack_bytes);
  pthread_t thread{};
  const int failure =
      pthread_create(&thread, &attributes, run, const_cast<std::function<void()>*>(&work));
  pthread_attr_destroy(&attributes);
  if (failure != 0) throw std::system_error(failure, std::generic_category(), "starting a thread");
  pthread_join(thread, nullptr);
}

#ifdef __EMSCRIPTEN__
// Calls take room on the browser's own stack, which only running out of it can measure.
// clang-format off
EM_JS(bool, satisfice_can_go_deeper, (), {
  const dive = (levels) => levels && dive(levels - 1) + 1;
  try { return dive(2500) > 0; } catch (overflow) { return false; }
})
// clang-format on

void require_stack_room() {
  if (emscripten_stack_get_free() < (256 << 10) || !satisfice_can_go_deeper())
    throw InputError(
        "a line of play is too long for a browser to follow; the desktop app goes deeper");
}
#else
void require_stack_room() {}
#endif

double thread_seconds() {
  timespec time{};
  if (clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time) != 0) clock_gettime(CLOCK_MONOTONIC, &time);
  return static_cast<double>(time.tv_sec) + 1e-9 * static_cast<double>(time.tv_nsec);
}

std::tm local_time(std::time_t time) {
  std::tm parts{};
  localtime_r(&time, &parts);
  return parts;
}

std::tm utc_time(std::time_t time) {
  std::tm parts{};
  gmtime_r(&time, &parts);
  return parts;
}

double read_decimal(const char* text, char** end) {
  static const locale_t plain = newlocale(LC_ALL_MASK, "C", nullptr);
  return strtod_l(text, end, plain);
}

}  // namespace satisfice::io
