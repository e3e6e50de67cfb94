// system.hpp, for Windows. Every name crosses in UTF-16, so that no code page can spoil it.
#include <windows.h>
// These need the one above.
#include <fcntl.h>
#include <io.h>
#include <process.h>
#include <shellapi.h>

#include <algorithm>
#include <cerrno>
#include <charconv>
#include <chrono>
#include <climits>
#include <clocale>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <system_error>
#include <thread>

#include "io/system.hpp"

namespace satisfice::io {
namespace {

constexpr int kInput = 0;
constexpr int kOutput = 1;
constexpr int kErrors = 2;

int standard_output = kOutput;
void (*interrupt_handler)(int) = nullptr;

int checked(int result) {
  if (result < 0) throw std::system_error(errno, std::generic_category());
  return result;
}

HANDLE handle_of(int descriptor) {
  return reinterpret_cast<HANDLE>(_get_osfhandle(descriptor));  // NOLINT(performance-no-int-to-ptr)
}

std::string utf8_of(std::wstring_view wide) {
  const auto convert = [&](char* out, int room) {
    return WideCharToMultiByte(CP_UTF8, 0, wide.data(), static_cast<int>(wide.size()), out, room,
                               nullptr, nullptr);
  };
  std::string text(convert(nullptr, 0), '\0');
  convert(text.data(), static_cast<int>(text.size()));
  return text;
}

std::wstring wide_variable(const std::wstring& name) {
  std::wstring value(GetEnvironmentVariableW(name.c_str(), nullptr, 0), L'\0');
  value.resize(
      GetEnvironmentVariableW(name.c_str(), value.data(), static_cast<DWORD>(value.size())));
  return value;
}

std::errc cause_of(DWORD error) {
  switch (error) {
    case ERROR_FILE_NOT_FOUND:
    case ERROR_PATH_NOT_FOUND: return std::errc::no_such_file_or_directory;
    case ERROR_ACCESS_DENIED: return std::errc::permission_denied;
    case ERROR_SHARING_VIOLATION: return std::errc::device_or_resource_busy;
    case ERROR_FILENAME_EXCED_RANGE: return std::errc::filename_too_long;
    default: return std::errc::invalid_argument;
  }
}

/// As on other systems, the file can be renamed or removed while it is open.
int open_shared(const std::filesystem::path& path, File::Mode mode) {
  const bool reads = mode == File::Mode::Read;
  const bool appends = mode == File::Mode::Append;
  if (std::error_code absent; is_directory(path, absent))
    throw std::system_error(std::make_error_code(std::errc::is_a_directory));
  HANDLE file = CreateFileW(path.c_str(), reads ? GENERIC_READ : GENERIC_WRITE,
                            FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, nullptr,
                            reads     ? OPEN_EXISTING
                            : appends ? OPEN_ALWAYS
                                      : CREATE_ALWAYS,
                            FILE_ATTRIBUTE_NORMAL, nullptr);
  if (file == INVALID_HANDLE_VALUE)
    throw std::system_error(std::make_error_code(cause_of(GetLastError())));
  return _open_osfhandle(reinterpret_cast<std::intptr_t>(file), appends ? _O_APPEND : 0);
}

unsigned at_most_int(std::size_t size) {
  return static_cast<unsigned>(std::min<std::size_t>(size, INT_MAX));
}

bool is_console(int descriptor) {
  DWORD mode = 0;
  return GetConsoleMode(handle_of(descriptor), &mode) != 0;
}

}  // namespace

File::File(const std::filesystem::path& path, Mode mode)
    : descriptor_(checked(is_standard_stream(path)
                              ? _dup(mode == Mode::Read ? kInput : standard_output)
                              : open_shared(path, mode))) {
  _setmode(descriptor_, _O_BINARY);
}

File::~File() { _close(descriptor_); }

std::size_t File::read(std::span<char> bytes) {
  return checked(_read(descriptor_, bytes.data(), at_most_int(bytes.size())));
}

void File::write(std::string_view bytes) {
  while (!bytes.empty())
    bytes.remove_prefix(checked(_write(descriptor_, bytes.data(), at_most_int(bytes.size()))));
}

void File::sync() {
  if (GetFileType(handle_of(descriptor_)) == FILE_TYPE_DISK) checked(_commit(descriptor_));
}

File::Lock File::try_lock() {
  // A lock here keeps out readers too, so it is on a byte far past the end of any file.
  OVERLAPPED place{};
  place.OffsetHigh = 1U << 30;
  if (LockFileEx(handle_of(descriptor_), LOCKFILE_EXCLUSIVE_LOCK | LOCKFILE_FAIL_IMMEDIATELY, 0, 1,
                 0, &place) != 0)
    return Lock::Taken;
  return GetLastError() == ERROR_LOCK_VIOLATION ? Lock::Busy : Lock::Unsupported;
}

void sync_folder_of(const std::filesystem::path& /*file*/) {}

/// A user's folders are private already.
void create_private_folder(const std::filesystem::path& folder) {
  CreateDirectoryW(folder.c_str(), nullptr);
}

void reserve_standard_output() {
  std::fflush(stdout);
  standard_output = checked(_dup(kOutput));
  checked(_dup2(kErrors, kOutput));
}

/// The line of progress needs a console that knows escape codes.
bool errors_go_to_terminal() {
  DWORD mode = 0;
  return GetConsoleMode(handle_of(kErrors), &mode) != 0 &&
         SetConsoleMode(handle_of(kErrors), mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING) != 0;
}

void on_interrupt(void (*handler)(int)) {
  interrupt_handler = handler;
  std::signal(SIGINT, [](int signal) {
    on_interrupt(interrupt_handler);  // Windows forgets a handler as it calls it.
    interrupt_handler(signal);
  });
}

std::vector<std::string> program_arguments(int argc, const char* const* argv) {
#ifdef _MSC_VER
  std::setlocale(LC_CTYPE, ".UTF8");  // Its std::filesystem reads narrow strings by the locale.
#endif
  for (const int stream : {kOutput, kErrors}) {
    if (is_console(stream)) SetConsoleOutputCP(CP_UTF8);
    if (!is_console(stream)) _setmode(stream, _O_BINARY);
  }
  // A program that calls `run_app` may have made up arguments of its own.
  const auto same = [](std::string_view one, std::string_view other) { return one == other; };
  if (!std::equal(argv, argv + argc, __argv, __argv + __argc, same))
    return {argv + std::min(argc, 1), argv + argc};
  int count = 0;
  wchar_t** wide = CommandLineToArgvW(GetCommandLineW(), &count);
  std::vector<std::string> words;
  for (int i = 1; i < count; ++i) words.push_back(utf8_of(wide[i]));
  LocalFree(wide);
  return words;
}

std::string environment(const char* variable) {
  const std::string_view name = variable;
  return utf8_of(wide_variable({name.begin(), name.end()}));
}

std::filesystem::path program_file() {
  constexpr DWORD kLongestPath = 32768;
  std::wstring name(kLongestPath, L'\0');
  name.resize(GetModuleFileNameW(nullptr, name.data(), kLongestPath));
  return name;
}

std::filesystem::path account_home() {
  const std::wstring profile = wide_variable(L"USERPROFILE");
  return profile.empty() ? L"." : profile;
}

std::filesystem::path application_data() { return wide_variable(L"APPDATA"); }

int process_id() { return static_cast<int>(GetCurrentProcessId()); }

void* loaded_function(const char* /*name*/) { return nullptr; }

int granted_cores() { return std::max(1, static_cast<int>(std::thread::hardware_concurrency())); }

void prefer_huge_pages(void* /*start*/, std::size_t /*bytes*/) {}

void run_on_thread(const std::function<void()>& work, std::size_t stack_bytes) {
  const auto run = [](void* started) -> unsigned {
    (*static_cast<const std::function<void()>*>(started))();
    return 0;
  };
  const std::uintptr_t number = _beginthreadex(nullptr, static_cast<unsigned>(stack_bytes), run,
                                               const_cast<std::function<void()>*>(&work),
                                               STACK_SIZE_PARAM_IS_A_RESERVATION, nullptr);
  if (number == 0) throw std::system_error(errno, std::generic_category(), "starting a thread");
  auto* const thread = reinterpret_cast<HANDLE>(number);  // NOLINT(performance-no-int-to-ptr)
  WaitForSingleObject(thread, INFINITE);
  CloseHandle(thread);
}

void require_stack_room() {}

/// Windows counts a thread's own time in steps of 16 ms, which is longer than most moves.
double thread_seconds() {
  return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

std::tm local_time(std::time_t time) {
  std::tm parts{};
  localtime_s(&parts, &time);
  return parts;
}

std::tm utc_time(std::time_t time) {
  std::tm parts{};
  gmtime_s(&parts, &time);
  return parts;
}

/// The old C runtime's `strtod` can be a bit out in the last place, and `from_chars` cannot.
double read_decimal(const char* text, char** end) {
  const char* digits = text + (text[0] == '+' && text[1] != '-' ? 1 : 0);
  double number = 0;
  const auto [stop, fault] = std::from_chars(digits, digits + std::strlen(digits), number);
  *end = const_cast<char*>(fault == std::errc::invalid_argument ? text : stop);
  return fault == std::errc::result_out_of_range ? std::strtod(text, end) : number;
}

}  // namespace satisfice::io
