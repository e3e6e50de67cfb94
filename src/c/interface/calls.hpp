// What every function of the C interface does: check its arguments, and turn exceptions into codes.
#pragma once

#include <fmt/format.h>

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

#include "satisfice.h"
#include "satisfice/error.hpp"

namespace satisfice::c {

/// A failure that has a status of its own.
class Refusal : public std::runtime_error {
 public:
  Refusal(satisfice_status its_status, const std::string& message)
      : std::runtime_error(message), status(its_status) {}
  satisfice_status status;
};

/// Keeps the message of the exception in flight for this thread, and gives its status.
satisfice_status report_failure() noexcept;
void report_warnings(std::string_view warnings) noexcept;

/// Collects this thread's warnings while it lives, each once.
class Warnings {
 public:
  Warnings();
  [[nodiscard]] const std::string& text() const { return text_; }

 private:
  std::string text_;
  WarningHandler handler_;
};

/// Runs `work`, and lets nothing that it throws or says past.
template <class Work>
satisfice_status guarded(const Work& work) noexcept {
  try {
    report_warnings("");
    const Warnings warnings;
    work();
    report_warnings(warnings.text());
    return SATISFICE_OK;
  } catch (...) {
    return report_failure();
  }
}

/// The argument that a pointer leads to. `name` is the parameter's, for the message.
template <class Value>
Value& required(Value* pointer, const char* name) {
  if (pointer == nullptr) throw InputError(fmt::format("{} is NULL", name));
  return *pointer;
}

/// The same for a struct that carries its size.
template <class Struct>
Struct& sized(Struct* pointer, const char* name) {
  const std::size_t size = required(pointer, name).size;
  if (size == sizeof(Struct)) return *pointer;
  throw InputError(
      fmt::format("{}: its size is {}, and this release knows only {}; set it to the "
                  "sizeof the struct",
                  name, size, sizeof(Struct)));
}

/// Text that must be there, and be UTF-8.
std::string required_text(const char* text, const char* name);
std::string_view required_bytes(const void* bytes, std::size_t size);
void require_index(std::size_t index, std::size_t count);
/// Any seed, in place of 0.
std::uint64_t seed_or_any(std::uint64_t seed);

}  // namespace satisfice::c
