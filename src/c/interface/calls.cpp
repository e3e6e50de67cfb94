#include "c/interface/calls.hpp"

#include <algorithm>
#include <array>
#include <new>
#include <random>

#include "io/unicode.hpp"
#include "io/warnings.hpp"

namespace satisfice::c {
namespace {

/// It needs neither memory nor a destructor, so it serves when memory is out or a thread ends.
class Line {
 public:
  void assign(std::string_view text) noexcept {
    std::size_t length = std::min(text.size(), bytes_.size() - 1);
    while (length > 0 && length < text.size() && (text[length] & 0xc0) == 0x80) --length;
    *std::copy_n(text.begin(), length, bytes_.begin()) = '\0';
  }
  [[nodiscard]] const char* text() const { return bytes_.data(); }

 private:
  std::array<char, 2048> bytes_{};
};

thread_local Line latest_message;
thread_local Line latest_warnings;

satisfice_status fail(satisfice_status status, const char* message) noexcept {
  latest_message.assign(message);
  return status;
}

}  // namespace

satisfice_status report_failure() noexcept {
  try {
    throw;
  } catch (const Refusal& refusal) {
    return fail(refusal.status, refusal.what());
  } catch (const InputError& error) {
    return fail(SATISFICE_BAD_INPUT, error.what());
  } catch (const Cancelled&) {
    return fail(SATISFICE_CANCELLED, "the task was cancelled");
  } catch (const std::bad_alloc&) {
    return fail(SATISFICE_NO_MEMORY, "there is not enough memory for this");
  } catch (const std::exception& error) {
    return fail(SATISFICE_FAILED, error.what());
  } catch (...) {
    return fail(SATISFICE_FAILED, "something was thrown that is no standard exception");
  }
}

void report_warnings(std::string_view warnings) noexcept { latest_warnings.assign(warnings); }

Warnings::Warnings()
    : handler_([this](const std::string& warning) {
        if (text_.find(warning) == std::string::npos)
          text_ += (text_.empty() ? "" : "\n") + warning;
      }) {
  io::keep_warnings_off_standard_error();  // Helper threads have no handler of their own.
}

std::string required_text(const char* text, const char* name) {
  const std::string_view whole = &required(text, name);
  if (!io::is_utf8(whole)) throw InputError(fmt::format("{} is not UTF-8", name));
  return std::string(whole);
}

std::string_view required_bytes(const void* bytes, std::size_t size) {
  if (size == 0) return {};
  return {&required(static_cast<const char*>(bytes), "bytes"), size};
}

void require_index(std::size_t index, std::size_t count) {
  if (index >= count) throw InputError(fmt::format("index: {} is not below {}", index, count));
}

std::uint64_t seed_or_any(std::uint64_t seed) {
  if (seed != 0) return seed;
  std::random_device entropy;
  return std::uint64_t{entropy()} << 32 | entropy();
}

}  // namespace satisfice::c

const char* satisfice_version() { return SATISFICE_VERSION; }

const char* satisfice_message() { return satisfice::c::latest_message.text(); }

const char* satisfice_warnings() { return satisfice::c::latest_warnings.text(); }
