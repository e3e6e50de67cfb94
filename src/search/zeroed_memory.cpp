#include "search/zeroed_memory.hpp"

#include <new>

#include "io/system.hpp"

namespace satisfice::internal {

ZeroedMemory::ZeroedMemory(std::size_t bytes) {
  constexpr std::size_t kCacheLine = 64;
  constexpr std::size_t kHugePage = std::size_t{2} << 20;
  const std::size_t alignment = bytes < kHugePage ? kCacheLine : kHugePage;
  std::size_t space = bytes + alignment;
  block_.reset(std::calloc(space, 1));
  if (!block_) throw std::bad_alloc();
  aligned_ = block_.get();
  std::align(alignment, bytes, aligned_, space);
  if (alignment == kHugePage) io::prefer_huge_pages(aligned_, bytes);
}

}  // namespace satisfice::internal
