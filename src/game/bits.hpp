// Bit tricks for boards, quick without any instruction beyond baseline x86-64 or ARM.
#pragma once

#include <array>
#include <bit>
#include <cstdint>

namespace satisfice::internal {

/// In each byte, the number of bits set in it and all the bytes below.
constexpr std::uint64_t running_counts(std::uint64_t bits) {
  bits -= (bits >> 1) & 0x5555555555555555;
  bits = (bits & 0x3333333333333333) + ((bits >> 2) & 0x3333333333333333);
  return ((bits + (bits >> 4)) & 0x0f0f0f0f0f0f0f0f) * 0x0101010101010101;
}

/// std::popcount is a library call on baseline x86-64.
constexpr int count_bits(std::uint64_t bits) {
  return static_cast<int>(running_counts(bits) >> 56);
}

/// For each byte, where its set bits are, and last how many there are.
inline constexpr auto kBitsOfByte = [] {
  std::array<std::array<std::uint8_t, 16>, 256> table{};
  for (unsigned byte = 0; byte < 256; ++byte) {
    for (unsigned left = byte; left != 0; left &= left - 1) {
      table[byte][table[byte].back()++] = std::countr_zero(left);
    }
  }
  return table;
}();

/// The index of the set bit that has `rank` set bits below it. No branch depends on the rank.
inline int nth_bit(std::uint64_t bits, std::uint64_t rank) {
  if (bits <= 0xffff) {
    const std::uint64_t in_low_byte = kBitsOfByte[bits & 0xff].back();
    const std::uint64_t in_high = -static_cast<std::uint64_t>(rank >= in_low_byte);
    const int shift = static_cast<int>(in_high & 8);
    return shift + kBitsOfByte[bits >> shift & 0xff][rank - (in_high & in_low_byte)];
  }
  constexpr std::uint64_t kOnes = 0x0101010101010101;
  const std::uint64_t counts = running_counts(bits);
  const std::uint64_t passed = (((rank * kOnes) | kOnes << 7) - counts) >> 7 & kOnes;
  const int shift = static_cast<int>(passed * kOnes >> 56) * 8;
  return shift + kBitsOfByte[bits >> shift & 0xff][rank - (counts << 8 >> shift & 0xff)];
}

}  // namespace satisfice::internal
