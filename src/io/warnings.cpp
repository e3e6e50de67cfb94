#include "io/warnings.hpp"

#include <cstdio>
#include <mutex>
#include <utility>

namespace satisfice {
namespace {

thread_local const std::function<void(const std::string&)>* warning_listener = nullptr;

}  // namespace

WarningHandler::WarningHandler(Listener listener)
    : listener_(std::move(listener)), outer_(std::exchange(warning_listener, &listener_)) {}

WarningHandler::~WarningHandler() { warning_listener = outer_; }

void io::warn(const std::string& message) {
  if (warning_listener == nullptr) {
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
