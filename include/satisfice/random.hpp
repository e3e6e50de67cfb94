#pragma once

#include <cstdint>

namespace satisfice {
namespace internal {

struct WideProduct {
  std::uint64_t high;
  std::uint64_t low;
};

constexpr WideProduct multiply_by_halves(std::uint64_t a, std::uint64_t b) {
  constexpr std::uint64_t kHalf = 0xffffffff;
  const std::uint64_t upper = (a >> 32) * (b & kHalf) + ((a & kHalf) * (b & kHalf) >> 32);
  const std::uint64_t lower = (a & kHalf) * (b >> 32) + (upper & kHalf);
  return {(a >> 32) * (b >> 32) + (upper >> 32) + (lower >> 32), a * b};
}

/// WebAssembly has no instruction for it, and would call a slow general routine.
constexpr WideProduct multiply_wide(std::uint64_t a, std::uint64_t b) {
#if defined(__SIZEOF_INT128__) && !defined(__wasm__)
  const __uint128_t product = static_cast<__uint128_t>(a) * b;
  return {static_cast<std::uint64_t>(product >> 64), static_cast<std::uint64_t>(product)};
#else
  return multiply_by_halves(a, b);
#endif
}

}  // namespace internal

/// A seeded stream (SplitMix64) that gives the same numbers on every platform, which the standard
/// library's distributions do not.
class Random {
 public:
  explicit Random(std::uint64_t seed) : state_(scramble(seed + kStep)) {}

  /// An independent stream for each label. Work that forks by task number, not by thread, gives
  /// the same result at any thread count.
  [[nodiscard]] Random fork(std::uint64_t label) const {
    return Random(state_ ^ scramble(~label * kStep));
  }

  std::uint64_t bits() { return scramble(state_ += kStep); }

  /// Uniform on the open interval (0, 1).
  double uniform() { return (static_cast<double>(bits() >> 12) + 0.5) * 0x1p-52; }

  /// Uniform on 0 to `count` - 1, without modulo bias.
  std::uint64_t below(std::uint64_t count) {
    while (true) {
      const auto [whole, fraction] = internal::multiply_wide(bits(), count);
      if (fraction >= count || fraction >= (0 - count) % count) return whole;
    }
  }

  /// A bijection that spreads every input bit over the output.
  static constexpr std::uint64_t scramble(std::uint64_t x) {
    x = (x ^ (x >> 30)) * 0xbf58476d1ce4e5b9;
    x = (x ^ (x >> 27)) * 0x94d049bb133111eb;
    return x ^ (x >> 31);
  }

 private:
  static constexpr std::uint64_t kStep = 0x9e3779b97f4a7c15;
  std::uint64_t state_;
};

}  // namespace satisfice
