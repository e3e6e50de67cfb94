// What a network is told about a position.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>

namespace satisfice {

/// A sparse list of numbers, filled by a game's `features` hook. The hook declares its groups as it
/// goes, so it must declare the same ones, in the same order, for every position. Amounts learn
/// best when they are near 1 in size.
class Features {
 public:
  struct Term {
    std::uint32_t index;
    float amount;
  };
  static constexpr std::size_t kMostTerms = 2048;

  /// Feature 0 is always 1, and gives the network its biases.
  Features() { terms_[0] = {0, 1}; }

  /// Declares `count` more features, all 0 until they are `set`.
  void group(std::size_t count) {
    first_ = count_;
    count_ += count;
  }
  /// Adds to one feature of the latest group.
  [[gnu::always_inline]] void set(std::size_t which, double amount = 1) {
    if (which >= count_ - first_ || size_ == kMostTerms) refuse(which);
    terms_[size_] = {static_cast<std::uint32_t>(first_ + which), static_cast<float>(amount)};
    size_ += amount != 0 ? 1 : 0;
  }
  /// A group of which exactly one is 1.
  void one_of(std::size_t count, std::size_t which) {
    group(count);
    set(which);
  }
  /// A group of one.
  void amount(double amount) {
    group(1);
    set(0, amount);
  }

  [[nodiscard]] std::size_t count() const { return count_; }
  /// Those that are not 0.
  [[nodiscard]] std::span<const Term> terms() const { return {terms_.data(), size_}; }

 private:
  [[noreturn]] void refuse(std::size_t which) const;

  std::size_t first_ = 1;
  std::size_t count_ = 1;
  std::size_t size_ = 1;
  std::array<Term, kMostTerms> terms_;
};

}  // namespace satisfice
