// All that the standard library cannot do alone. One file for each operating system defines it.
#pragma once

#include <cstddef>
#include <ctime>
#include <filesystem>
#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace satisfice::io {

/// Wherever a file is named, this stands for standard input or output.
inline bool is_standard_stream(const std::filesystem::path& path) { return path == "-"; }

/// An open file, with no buffer of its own. Its members throw std::system_error.
class File {
 public:
  enum class Mode { Read, Replace, Append };
  enum class Lock { Taken, Busy, Unsupported };

  File(const std::filesystem::path& path, Mode mode);
  File(const File&) = delete;
  File& operator=(const File&) = delete;
  ~File();

  /// How many bytes it read, which is 0 only at the end.
  std::size_t read(std::span<char> bytes);
  void write(std::string_view bytes);
  /// Waits until what was written is on the disk.
  void sync();
  /// Takes the file for this process, until it is closed or the process ends. It never waits.
  Lock try_lock();

 private:
  int descriptor_ = -1;
};

/// Has a new or renamed file's name reach the disk, where the file system can do that.
void sync_folder_of(const std::filesystem::path& file);
/// Makes one folder that only this user may enter, if it can.
void create_private_folder(const std::filesystem::path& folder);

/// Keeps standard output for the file named "-". Whatever else is printed goes to standard error.
void reserve_standard_output();
bool errors_go_to_terminal();
/// Calls `handler` on each Ctrl-C.
void on_interrupt(void (*handler)(int));

/// The program's arguments in UTF-8, without its name. On Windows it also has the console take
/// UTF-8.
std::vector<std::string> program_arguments(int argc, const char* const* argv);
/// An environment variable in UTF-8, or "".
std::string environment(const char* variable);

/// The running program, or no path if it cannot be found.
std::filesystem::path program_file();
/// The user's, as the system's accounts have it.
std::filesystem::path account_home();
/// Where programs keep a user's files, on a system that has one such folder. Otherwise no path.
std::filesystem::path application_data();
int process_id();
/// A function of a library that is loaded already, or null.
void* loaded_function(const char* name);
/// How many cores this process may use, which on a cluster is fewer than the machine has.
int granted_cores();
/// A hint for memory that is probed at random. Only Linux heeds it.
void prefer_huge_pages(void* start, std::size_t bytes);

/// Only the pages that are used take memory.
inline constexpr std::size_t kLargeStackBytes = std::size_t{64} << 20;
/// Runs `work` on a thread with a stack of this size, and waits for it. It is for deep recursion,
/// since the caller's stack may be as small as 512 KB. Exceptions and warnings reach the caller.
void run_on_stack(const std::function<void()>& work, std::size_t bytes = kLargeStackBytes);
/// The system's part in that. `work` must not throw.
void run_on_thread(const std::function<void()>& work, std::size_t stack_bytes);

/// A browser decides how deep any thread may go, so there `run_on_stack` is no help. Deep recursion
/// calls this every few dozen levels, and it throws InputError when little room is left.
void require_stack_room();
#ifdef __EMSCRIPTEN__
inline constexpr bool kHasLargeStacks = false;
#else
inline constexpr bool kHasLargeStacks = true;
#endif

/// The processor time that this thread has used, which other programs' load does not change.
double thread_seconds();
std::tm local_time(std::time_t time);
std::tm utc_time(std::time_t time);
/// `strtod`, whatever the locale. Apple's `from_chars` reads no decimals.
double read_decimal(const char* text, char** end);

/// What systems other than Linux do. It is compiled on Linux too, so that it is tested.
namespace portable {
std::filesystem::path program_file();
int granted_cores();
}  // namespace portable

}  // namespace satisfice::io
