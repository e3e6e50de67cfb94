// The transposition table: bounds on the values of nodes, shared between threads.
#pragma once

#include <algorithm>
#include <array>
#include <atomic>
#include <bit>
#include <cstdint>
#include <cstring>
#include <memory>
#include <optional>
#include <type_traits>
#include <utility>

#include "../game/concept.hpp"
#include "satisfice/random.hpp"

namespace satisfice::internal {

/// What the threads of a search need from its table in order to grow it between them.
class GrowingTable {
 public:
  virtual ~GrowingTable() = default;

  /// Workers report their new entries in batches, to keep off each other's cache lines.
  void count_entries(std::size_t entries) { used_.fetch_add(entries, std::memory_order_relaxed); }
  [[nodiscard]] bool crowded() const {
    return used_.load(std::memory_order_relaxed) >= limit_.load(std::memory_order_relaxed);
  }
  /// No other thread may be using the table.
  virtual void make_room() = 0;
  [[nodiscard]] virtual std::size_t bytes_to_grow() const = 0;
  /// From now until it is cleared, new entries displace old ones.
  virtual void stop_growing() = 0;
  /// Forgets everything, and gives the memory back. No other thread may be using the table.
  virtual void clear() = 0;
  /// Grows until this many entries fit, or the cap is reached. No other thread may be using it.
  void reserve(std::size_t entries) {
    while (limit_ < entries) make_room();
  }

  bool shared = false;  ///< Whether other threads are at work, so that slots must be locked.

 protected:
  /// Aligned to a cache line, and on huge pages where there are any, as it is probed at random.
  static std::shared_ptr<void> zeroed_memory(std::size_t bytes);
  void reset_count() {
    used_ = 0;
    limit_ = 0;
  }
  void set_limit(std::size_t limit) { limit_.store(limit, std::memory_order_relaxed); }

 private:
  std::atomic<std::size_t> used_{0};
  std::atomic<std::size_t> limit_{0};
};

/// Entries hold the whole key, so there are no collisions. Nothing is forgotten until the table
/// has grown to its cap; from then on a new entry displaces the cheapest of its neighbours.
template <class Key>
class TranspositionTable final : public GrowingTable {
  static_assert(std::has_unique_object_representations_v<Key>, "a key must have no padding");

 public:
  struct Address {
    Key key;
    std::uint32_t context;
    std::uint64_t hash;
  };

  /// The old slots and the new exist together while it grows, and both count against the cap.
  explicit TranspositionTable(std::size_t most_bytes)
      : most_slots_(std::max(most_bytes / sizeof(Slot) / (kGrowth + 1) * kGrowth, kLeastSlots)) {}

  static Address address(const Key& key, std::uint32_t context) {
    std::array<std::uint64_t, (sizeof(Key) + 7) / 8> words{};
    std::memcpy(words.data(), &key, sizeof(Key));
    std::uint64_t hash = context * kOdd;
    for (const std::uint64_t word : words) {
      const auto [high, low] = multiply_wide(hash ^ word, kOdd);
      hash = high ^ low;
    }
    return {key, context, hash * kOdd};
  }

  [[nodiscard]] bool outgrew_cache() const { return size_ * sizeof(Slot) > (std::size_t{1} << 20); }
  /// GCC takes a function that only prefetches to have no effect, and drops the calls to it.
  [[gnu::always_inline]] void prefetch([[maybe_unused]] const Address& address) const {
#ifdef __GNUC__
    __builtin_prefetch(&slots_[home(address.hash)]);
#endif
  }

  std::optional<Range> find(const Address& address) const {
    std::size_t index = home(address.hash);
    for (int step = 0; step < reach_; ++step, index = next(index)) {
      Slot& slot = slots_[index];
      const std::uint32_t tag = peek(slot);
      if (tag == 0) break;
      if (mark(tag) != mark_of(address)) continue;
      const Lock lock(slot, shared);
      if (slot.holds(address)) return slot.bounds;
    }
    return std::nullopt;
  }

  /// Records bounds that took `nodes` to find, and says whether they were news. `entries` counts
  /// the slots newly taken.
  bool store(const Address& address, Range bounds, std::uint64_t nodes, std::size_t& entries) {
    const auto cost = static_cast<std::uint32_t>(std::bit_width(nodes | 1));
    std::size_t index = home(address.hash);
    Slot* cheapest = &slots_[index];
    for (int step = 0; step < reach_; ++step, index = next(index)) {
      Slot& slot = slots_[index];
      const std::uint32_t tag = peek(slot);
      if (tag == 0 || mark(tag) == mark_of(address)) {
        Lock lock(slot, shared);
        if (lock.tag == 0) {
          ++entries;
          return fill(lock, address, bounds, cost);
        }
        if (slot.holds(address)) return tighten(lock, bounds, cost);
      }
      if ((tag & kCostBits) < (peek(*cheapest) & kCostBits)) cheapest = &slot;
    }
    Lock lock(*cheapest, shared);
    return fill(lock, address, bounds, cost);
  }

  [[nodiscard]] std::size_t bytes_to_grow() const override {
    return size_ == most_slots_ ? 0 : size_ * kGrowth * sizeof(Slot);
  }

  void clear() override {
    memory_ = {};
    slots_ = nullptr;
    size_ = 0;
    reach_ = kReachWhileGrowing;
    reset_count();
  }

  void stop_growing() override {
    reach_ = kReachWhenFull;
    set_limit(SIZE_MAX);
  }

  void make_room() override {
    if (size_ == most_slots_) return stop_growing();
    std::size_t size = most_slots_;
    while (size / kGrowth > size_ && size / kGrowth >= kLeastSlots) size /= kGrowth;
    const auto old_memory = std::exchange(memory_, zeroed_memory(size * sizeof(Slot)));
    const Slot* old_slots = std::exchange(slots_, static_cast<Slot*>(memory_.get()));
    const std::size_t old_size = std::exchange(size_, size);
    for (std::size_t i = 0; i < old_size; ++i) {
      if (old_slots[i].tag == 0) continue;
      std::size_t index = home(address(old_slots[i].key, old_slots[i].context).hash);
      while (slots_[index].tag != 0) index = next(index);
      slots_[index] = old_slots[i];
    }
    set_limit(size_ / 2);
  }

 private:
  static constexpr std::size_t kLeastSlots = 1024;
  static constexpr std::size_t kGrowth = 4;
  static constexpr int kReachWhileGrowing = 256;  // Far longer than any run in a half-empty table.
  static constexpr int kReachWhenFull = 4;
  static constexpr std::uint64_t kOdd = 0x9e3779b97f4a7c15;
  // A tag is 0 for an empty slot. Otherwise: 24 bits of hash, the lock, and log2 of the cost.
  static constexpr std::uint32_t kLocked = 0x80;
  static constexpr std::uint32_t kCostBits = 0x7f;

  struct Slot {
    Range bounds;
    std::uint32_t tag;
    std::uint32_t context;
    Key key;

    [[nodiscard]] bool holds(const Address& address) const {
      return context == address.context && std::memcmp(&key, &address.key, sizeof(Key)) == 0;
    }
  };

  /// A spin lock in the slot's own cache line. It writes `tag` back as it lets go.
  struct Lock {
    Lock(Slot& locked, bool shared) : slot(locked), tag(peek(locked)) {
      while (shared && !std::atomic_ref(slot.tag).compare_exchange_weak(
                           tag, tag | kLocked, std::memory_order_acquire)) {
        tag &= ~kLocked;
      }
    }
    Lock(const Lock&) = delete;
    Lock& operator=(const Lock&) = delete;
    ~Lock() { std::atomic_ref(slot.tag).store(tag, std::memory_order_release); }

    Slot& slot;
    std::uint32_t tag;
  };

  /// The tag without its lock, so that a slot still being filled reads as empty.
  static std::uint32_t peek(Slot& slot) {
    return std::atomic_ref(slot.tag).load(std::memory_order_relaxed) & ~kLocked;
  }
  static std::uint32_t mark(std::uint32_t tag) { return tag >> 8; }
  static std::uint32_t mark_of(const Address& address) { return (address.hash >> 8) & 0xffffff; }

  static bool fill(Lock& lock, const Address& address, Range bounds, std::uint32_t cost) {
    lock.slot.bounds = bounds;
    lock.slot.context = address.context;
    lock.slot.key = address.key;
    lock.tag = mark_of(address) << 8 | cost;
    return true;
  }

  static bool tighten(Lock& lock, Range bounds, std::uint32_t cost) {
    Range& known = lock.slot.bounds;
    if (known.low == known.high) return false;
    known = overlap(known, bounds);
    lock.tag = (lock.tag & ~kCostBits) | std::max(lock.tag & kCostBits, cost);
    return true;
  }

  [[nodiscard]] std::size_t home(std::uint64_t hash) const {
    return static_cast<std::size_t>(multiply_wide(hash, size_).high);
  }
  [[nodiscard]] std::size_t next(std::size_t index) const {
    return index + 1 == size_ ? 0 : index + 1;
  }

  alignas(64) std::shared_ptr<void> memory_;  // Apart from the counters, which other threads write.
  Slot* slots_ = nullptr;
  std::size_t size_ = 0;
  std::size_t most_slots_;
  int reach_ = kReachWhileGrowing;
};

}  // namespace satisfice::internal
