// A small network over sparse features: two layers of rectified units, and logistic outputs.
//
// A layer is a weighted sum of rows, one for each input that is not 0. Vectors run along a row and
// never across one, and nothing is fused, so every processor adds the same numbers in the same
// order and gets the same bits.
#pragma once

#include <array>
#include <cstddef>
#include <new>
#include <span>
#include <string>
#include <vector>

#include "../game/features.hpp"

namespace satisfice::internal {

/// Keeps each row of weights on whole cache lines.
template <class T>
struct CacheAligned {
  using value_type = T;
  static constexpr std::align_val_t kLine{64};

  CacheAligned() = default;
  template <class Other>
  explicit CacheAligned(const CacheAligned<Other>& /*other*/) {}
  T* allocate(std::size_t count) { return static_cast<T*>(operator new(count * sizeof(T), kLine)); }
  void deallocate(T* block, std::size_t /*count*/) { operator delete(block, kLine); }
  bool operator==(const CacheAligned&) const = default;
};

/// The last layer's rows, then the second's, then the first's. Each layer's row 0 is its biases.
using Weights = std::vector<float, CacheAligned<float>>;

namespace network {

inline constexpr std::size_t kWide = 128;
inline constexpr std::size_t kNarrow = 32;
inline constexpr std::size_t kOutputs = 16;

inline constexpr std::size_t kSecondLayer = (kNarrow + 1) * kOutputs;
inline constexpr std::size_t kFirstLayer = kSecondLayer + (kWide + 1) * kNarrow;
constexpr std::size_t size_for(std::size_t features) { return kFirstLayer + features * kWide; }

using Terms = std::span<const Features::Term>;
/// Each from 0 to 1.
using Outputs = std::array<float, kOutputs>;

Outputs evaluate(const Weights& weights, Terms input);

struct Example {
  Terms input;
  Outputs target;
};

/// Adam (Kingma and Ba, 2015).
struct Moments {
  Weights mean;
  Weights mean_square;
};

/// One step down the cross-entropy of `batch`. `gradient` is scratch space, all 0 before and after.
void descend(std::span<const Example> batch, float rate, Weights& weights, Moments& moments,
             Weights& gradient);

/// The vector instructions that this processor has, the best first.
std::vector<std::string> instruction_sets();
/// For tests and benchmarks: use only this one, or with "" the best again.
void use_instruction_set(const std::string& name);

}  // namespace network
}  // namespace satisfice::internal
