// All that is particular to Linux. The rest of the code asks only for POSIX.
#pragma once

#include <cstddef>
#include <filesystem>
#include <functional>

namespace satisfice::io {

/// The running program, or no path if it cannot be found.
std::filesystem::path program_file();
/// How many cores this process may use, which on a cluster is fewer than the machine has.
int granted_cores();
/// A hint for memory that is probed at random. Other systems ignore it.
void prefer_huge_pages(void* start, std::size_t bytes);

/// Only the pages that are used take memory.
inline constexpr std::size_t kLargeStackBytes = std::size_t{64} << 20;
/// Runs `work` on a thread with a stack of this size, and waits for it. It is for deep recursion,
/// since the caller's stack may be as small as 512 KB. Exceptions and warnings reach the caller.
void run_on_stack(const std::function<void()>& work, std::size_t bytes = kLargeStackBytes);

/// What other systems do. It is compiled on Linux too, so that it is tested.
namespace portable {
std::filesystem::path program_file();
int granted_cores();
}  // namespace portable

}  // namespace satisfice::io
