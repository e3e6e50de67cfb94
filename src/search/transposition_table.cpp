#include "search/transposition_table.hpp"

#include <cstdlib>
#include <new>

#include "io/system.hpp"

namespace satisfice::internal {

std::shared_ptr<void> GrowingTable::zeroed_memory(std::size_t bytes) {
  constexpr std::size_t kCacheLine = 64;
  constexpr std::size_t kHugePage = std::size_t{2} << 20;
  const std::size_t alignment = bytes < kHugePage ? kCacheLine : kHugePage;
  std::size_t space = bytes + alignment;
  const std::shared_ptr<void> block(std::calloc(space, 1), [](void* start) { std::free(start); });
  void* aligned = block.get();
  if (aligned == nullptr) throw std::bad_alloc();
  std::align(alignment, bytes, aligned, space);
  if (alignment == kHugePage) io::prefer_huge_pages(aligned, bytes);
  return {block, aligned};
}

}  // namespace satisfice::internal
