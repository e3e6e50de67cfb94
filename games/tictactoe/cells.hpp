#pragma once

#include <array>
#include <bit>
#include <cstdint>

#include "game/bits.hpp"

namespace satisfice::games {

/// A set of up to 64 * `Words` cells of a board.
template <int Words>
struct Cells {
  std::array<std::uint64_t, Words> words{};

  void add(int cell) { words[Words == 1 ? 0 : cell / 64] |= std::uint64_t{1} << (cell & 63); }
  [[nodiscard]] bool has(int cell) const { return (words[cell / 64] >> (cell & 63) & 1) != 0; }

  [[nodiscard]] Cells without(const Cells& other) const {
    Cells rest;
    for (int i = 0; i < Words; ++i) rest.words[i] = words[i] & ~other.words[i];
    return rest;
  }
  [[nodiscard]] Cells operator|(const Cells& other) const {
    Cells both;
    for (int i = 0; i < Words; ++i) both.words[i] = words[i] | other.words[i];
    return both;
  }

  [[nodiscard]] bool empty() const {
    std::uint64_t any = 0;
    for (const std::uint64_t word : words) any |= word;
    return any == 0;
  }
  [[nodiscard]] bool meets(const Cells& other) const {
    std::uint64_t shared = 0;
    for (int i = 0; i < Words; ++i) shared |= words[i] & other.words[i];
    return shared != 0;
  }
  [[nodiscard]] int size() const {
    int size = 0;
    for (const std::uint64_t word : words) {
      if (Words == 1 || word != 0) size += internal::count_bits(word);  // A line touches few words.
    }
    return size;
  }

  /// The cell with `rank` cells before it.
  [[nodiscard]] int nth(int rank) const {
    int word = 0;
    for (; word + 1 < Words && rank >= internal::count_bits(words[word]); ++word) {
      rank -= internal::count_bits(words[word]);
    }
    return word * 64 + internal::nth_bit(words[word], rank);
  }

  template <class Visit>
  void for_each(const Visit& visit) const {
    for (int i = 0; i < Words; ++i) {
      for (std::uint64_t left = words[i]; left != 0; left &= left - 1) {
        visit(i * 64 + std::countr_zero(left));
      }
    }
  }
};

}  // namespace satisfice::games
