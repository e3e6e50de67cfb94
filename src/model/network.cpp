// Highway compiles this file once for each instruction set, and picks one at run time.
#include "model/network.hpp"

#include <algorithm>
#include <utility>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "model/network.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace satisfice::internal::network::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

using Floats = hn::CappedTag<float, kOutputs>;
constexpr Floats kFloats;

template <std::size_t Width>
struct alignas(64) Row : std::array<float, Width> {};

/// The units of a layer that are not 0, as the next layer's input.
template <std::size_t Width>
struct Active {
  std::array<std::uint32_t, Width + 1 + kOutputs> indices;
  std::array<float, Width + 1 + kOutputs> amounts;
  std::size_t count = 0;

  [[nodiscard]] std::size_t size() const { return count; }
  Features::Term operator[](std::size_t i) const { return {indices[i], amounts[i]}; }
};

/// Each of `sums` stays in a register while the terms go by.
template <std::size_t Width, class Input, class... Sums>
HWY_INLINE void sum_columns(const float* rows, const Input& input, float* out, Sums... sums) {
  const std::size_t lanes = hn::Lanes(kFloats);
  for (std::size_t i = 0; i < input.size(); ++i) {
    const float* weight = rows + input[i].index * Width;
    const auto amount = hn::Set(kFloats, input[i].amount);
    ((sums = hn::Add(sums, hn::Mul(amount, hn::Load(kFloats, weight))), weight += lanes), ...);
  }
  ((hn::Store(sums, kFloats, out), out += lanes), ...);
}

template <std::size_t Width, class Input, std::size_t... Register>
HWY_INLINE void sum_blocks(const float* rows, const Input& input, float* out,
                           std::index_sequence<Register...> /*registers*/) {
  for (std::size_t at = 0; at < Width; at += sizeof...(Register) * hn::Lanes(kFloats)) {
    sum_columns<Width>(rows + at, input, out + at, (void(Register), hn::Zero(kFloats))...);
  }
}

template <std::size_t Width, class Input>
HWY_INLINE void sum_rows(const float* rows, const Input& input, Row<Width>& out) {
  constexpr std::size_t kRegisters = std::min<std::size_t>(8, Width / hn::MaxLanes(kFloats));
  sum_blocks<Width>(rows, input, out.data(), std::make_index_sequence<kRegisters>());
}

template <std::size_t Width, class Input>
HWY_INLINE void add_to_rows(float* rows, const Input& input, const Row<Width>& change) {
  for (std::size_t i = 0; i < input.size(); ++i) {
    float* row = rows + input[i].index * Width;
    const auto amount = hn::Set(kFloats, input[i].amount);
    for (std::size_t at = 0; at < Width; at += hn::Lanes(kFloats)) {
      const auto step = hn::Mul(amount, hn::Load(kFloats, &change[at]));
      hn::Store(hn::Add(hn::Load(kFloats, row + at), step), kFloats, row + at);
    }
  }
}

/// Lists `values` where `gate` is above 0, numbered from 1, after a term for the biases.
template <std::size_t Width>
HWY_INLINE void list_active(const Row<Width>& gate, const Row<Width>& values, Active<Width>& list) {
  list.indices[0] = 0;
  list.amounts[0] = 1;
  std::size_t count = 1;
#if HWY_ARCH_X86 && HWY_TARGET <= HWY_AVX3
  const hn::RebindToUnsigned<Floats> whole;
  for (std::size_t at = 0; at < Width; at += hn::Lanes(kFloats)) {
    const auto on = hn::Gt(hn::Load(kFloats, &gate[at]), hn::Zero(kFloats));
    const auto numbers = hn::Iota(whole, static_cast<std::uint32_t>(at + 1));
    hn::StoreU(hn::Compress(numbers, hn::RebindMask(whole, on)), whole, &list.indices[count]);
    hn::StoreU(hn::Compress(hn::Load(kFloats, &values[at]), on), kFloats, &list.amounts[count]);
    count += hn::CountTrue(kFloats, on);
  }
#else  // Without an instruction for it, compressing a vector is slower than this.
  for (std::uint32_t at = 0; at < Width; ++at) {
    list.indices[count] = at + 1;
    list.amounts[count] = values[at];
    count += gate[at] > 0 ? 1 : 0;
  }
#endif
  list.count = count;
}

/// 1 / (1 + exp(-x)), with (1 - x / 64)^64 for the exponential: a library's differs by processor.
HWY_INLINE void squash(const Row<kOutputs>& logits, Outputs& outputs) {
  const auto one = hn::Set(kFloats, 1);
  const auto limit = hn::Set(kFloats, 30);
  for (std::size_t at = 0; at < kOutputs; at += hn::Lanes(kFloats)) {
    const auto x = hn::Max(hn::Neg(limit), hn::Min(limit, hn::Load(kFloats, &logits[at])));
    auto power = hn::Sub(one, hn::Mul(x, hn::Set(kFloats, 1.0F / 64)));
    for (int squarings = 0; squarings < 6; ++squarings) power = hn::Mul(power, power);
    hn::StoreU(hn::Div(one, hn::Add(one, power)), kFloats, &outputs[at]);
  }
}

struct Pass {
  Row<kWide> wide;
  Row<kNarrow> narrow;
  Active<kWide> wide_active;
  Active<kNarrow> narrow_active;
  Outputs outputs;
};

HWY_INLINE void go_forward(const float* weights, Terms input, Pass& pass) {
  sum_rows(weights + kFirstLayer, input, pass.wide);
  list_active(pass.wide, pass.wide, pass.wide_active);
  sum_rows(weights + kSecondLayer, pass.wide_active, pass.narrow);
  list_active(pass.narrow, pass.narrow, pass.narrow_active);
  Row<kOutputs> logits;
  sum_rows(weights, pass.narrow_active, logits);
  squash(logits, pass.outputs);
}

Outputs evaluate(const Weights& weights, Terms input) {
  Pass pass;
  go_forward(weights.data(), input, pass);
  return pass.outputs;
}

/// A layer with its rows and columns exchanged, so that going back is a sum of rows too.
template <std::size_t Inputs, std::size_t Width>
struct Reversed {
  explicit Reversed(const float* layer) {
    for (std::size_t i = 0; i < Inputs; ++i) {
      for (std::size_t j = 0; j < Width; ++j)
        rows[(j + 1) * Inputs + i] = layer[(i + 1) * Width + j];
    }
  }

  /// The errors of the layer's inputs, given those of its units where `open` is above 0.
  HWY_INLINE void go_back(const Row<Width>& open, const Row<Width>& errors,
                          const Row<Inputs>& inputs, Row<Inputs>& blame) const {
    Active<Width> erring;
    list_active(open, errors, erring);
    sum_rows(rows.data(), erring, blame);
    for (std::size_t at = 0; at < Inputs; at += hn::Lanes(kFloats)) {
      const auto on = hn::Gt(hn::Load(kFloats, &inputs[at]), hn::Zero(kFloats));
      hn::Store(hn::IfThenElseZero(on, hn::Load(kFloats, &blame[at])), kFloats, &blame[at]);
    }
  }

  Row<(Width + 1) * Inputs> rows{};
};

void add_gradient(std::span<const Example> batch, const float* weights, float* gradient) {
  const Reversed<kNarrow, kOutputs> last(weights);
  const Reversed<kWide, kNarrow> second(weights + kSecondLayer);
  Row<kOutputs> all;
  all.fill(1);
  for (const Example& example : batch) {
    Pass pass;
    go_forward(weights, example.input, pass);
    Row<kOutputs> errors;
    for (std::size_t k = 0; k < kOutputs; ++k) errors[k] = pass.outputs[k] - example.target[k];
    Row<kNarrow> narrow_errors;
    Row<kWide> wide_errors;
    last.go_back(all, errors, pass.narrow, narrow_errors);
    second.go_back(pass.narrow, narrow_errors, pass.wide, wide_errors);
    add_to_rows(gradient, pass.narrow_active, errors);
    add_to_rows(gradient + kSecondLayer, pass.wide_active, narrow_errors);
    add_to_rows(gradient + kFirstLayer, example.input, wide_errors);
  }
}

/// A running mean that takes `share` of each new value. It stops short of denormals, which are
/// slow.
template <class Vector>
HWY_INLINE Vector follow(float* running, Vector value, float share) {
  const auto old = hn::Load(kFloats, running);
  auto mean = hn::Add(old, hn::Mul(hn::Sub(value, old), hn::Set(kFloats, share)));
  mean = hn::IfThenElseZero(hn::Gt(hn::Abs(mean), hn::Set(kFloats, 1e-18F)), mean);
  hn::Store(mean, kFloats, running);
  return mean;
}

void descend(std::span<const Example> batch, float rate, Weights& weights, Moments& moments,
             Weights& gradient) {
  add_gradient(batch, weights.data(), gradient.data());
  for (std::size_t at = 0; at < weights.size(); at += hn::Lanes(kFloats)) {
    const auto slope = hn::Load(kFloats, &gradient[at]);
    hn::Store(hn::Zero(kFloats), kFloats, &gradient[at]);
    const auto mean = follow(&moments.mean[at], slope, 0.1F);
    const auto square = follow(&moments.mean_square[at], hn::Mul(slope, slope), 0.001F);
    const auto spread = hn::Add(hn::Sqrt(square), hn::Set(kFloats, 1e-4F));
    const auto step = hn::Div(hn::Mul(mean, hn::Set(kFloats, rate)), spread);
    hn::Store(hn::Sub(hn::Load(kFloats, &weights[at]), step), kFloats, &weights[at]);
  }
}

}  // namespace satisfice::internal::network::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace satisfice::internal::network {

HWY_EXPORT(evaluate);
HWY_EXPORT(descend);

Outputs evaluate(const Weights& weights, Terms input) {
  return HWY_DYNAMIC_DISPATCH(evaluate)(weights, input);
}

void descend(std::span<const Example> batch, float rate, Weights& weights, Moments& moments,
             Weights& gradient) {
  HWY_DYNAMIC_DISPATCH(descend)(batch, rate, weights, moments, gradient);
}

std::vector<std::string> instruction_sets() {
  std::vector<std::string> names;
  for (const auto target : hwy::SupportedAndGeneratedTargets())
    names.emplace_back(hwy::TargetName(target));
  return names;
}

void use_instruction_set(const std::string& name) {
  hwy::SetSupportedTargetsForTest(0);
  for (const auto target : hwy::SupportedAndGeneratedTargets()) {
    if (name == hwy::TargetName(target)) hwy::SetSupportedTargetsForTest(target);
  }
}

}  // namespace satisfice::internal::network
#endif
