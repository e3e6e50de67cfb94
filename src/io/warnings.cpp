#include "io/warnings.hpp"

#include <atomic>
#include <cstdio>
#include <mutex>
#include <utility>

namespace satisfice {
namespace {

thread_local const std::function<void(const std::string&)>* warning_listener = nullptr;
std::atomic<bool> may_print_warnings = true;

}  // namespace

WarningHandler::WarningHandler(Listener listener)
    : listener_(std::move(listener)), outer_(std::exchange(warning_listener, &listener_)) {}

WarningHandler::~WarningHandler() { warning_listener = outer_; }

void io::keep_warnings_off_standard_error() { may_print_warnings = false; }

void io::warn(const std::string& message) {
  if (warning_listener == nullptr) {
    if (!may_print_warnings) return;
    static std::mutex mutex;
    static std::string latest;  // Work for each of many games or people may meet the same thing.
    const std::scoped_lock lock(mutex);
    if (std::exchange(latest, message) == message) return;
    std::fputs(("satisfice: warning: " + message + '\n').c_str(), stderr);
  } else if (*warning_listener) {
    (*warning_listener)(message);
  }
}

}  // namespace satisfice
