#pragma once

#include <functional>
#include <stdexcept>
#include <string>

namespace satisfice {

/// Something the user gave is wrong. The message names the place and the cause.
class InputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// Thrown out of long work whose `Progress` was cancelled.
class Cancelled : public std::runtime_error {
 public:
  Cancelled() : std::runtime_error("interrupted") {}
};

/// While it lives, it takes this thread's warnings about inputs, which otherwise go to standard
/// error. With no listener they are dropped.
class WarningHandler {
 public:
  using Listener = std::function<void(const std::string&)>;
  explicit WarningHandler(Listener listener = {});
  WarningHandler(const WarningHandler&) = delete;
  WarningHandler& operator=(const WarningHandler&) = delete;
  ~WarningHandler();

 private:
  Listener listener_;
  const Listener* outer_;
};

}  // namespace satisfice
