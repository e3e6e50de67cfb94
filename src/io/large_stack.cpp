#include <exception>
#include <string>
#include <vector>

#include "io/system.hpp"
#include "io/warnings.hpp"

void satisfice::io::run_on_stack(const std::function<void()>& work, std::size_t bytes) {
  if constexpr (!kHasLargeStacks) return work();
  std::vector<std::string> warnings;
  std::exception_ptr failure;
  const auto guarded = [&] {
    try {
      const WarningHandler handler([&](const std::string& text) { warnings.push_back(text); });
      work();
    } catch (...) {
      failure = std::current_exception();
    }
  };
  run_on_thread(guarded, bytes);
  for (const std::string& warning : warnings) warn(warning);
  if (failure) std::rethrow_exception(failure);
}
