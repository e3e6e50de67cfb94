// What `pruned` asks of a node, and how a node turns that into windows for its children.
#pragma once

#include <algorithm>
#include <cmath>

#include <span>
#include <vector>
#include "../game/concept.hpp"
#include "../theory/certainty_equivalent.hpp"
#include "satisfice/search.hpp"

namespace satisfice::internal {

/// A node's value is wanted only if it lies inside `window`, and only to within `tolerance`.
struct SearchWindow {
  Range window{-kInfinity, kInfinity};
  double tolerance = 0;

  [[nodiscard]] bool is_satisfied_by(Range bounds) const {
    return bounds.high <= window.low + tolerance || bounds.low >= window.high - tolerance ||
           bounds.high <= bounds.low + tolerance;
  }
};

/// Turns a node that minimises into one that maximises, and back.
inline Range oriented(Range range, bool flipped) { return flipped ? -range : range; }

/// The running bounds of a node at a finite temperature t > 0, as its children answer in turn.
/// The bounds are always sound. The windows only decide how soon they are tight enough.
class SoftBounds {
 public:
  /// A `hopeful` pass bets that every move stays under an equal share of what the window
  /// allows. That is far cheaper when it holds; a pass without the bet always answers.
  SoftBounds(double t, double mass, Range range, SearchWindow wanted, int moves_left, bool hopeful)
      : t_(t),
        unseen_(mass),
        range_(range),
        wanted_(wanted),
        child_tolerance_(wanted.tolerance * kept(moves_left)),
        hopeful_(hopeful),
        low_(t),
        high_(t) {}

  /// `later` is the prior of the moves that come after this one.
  [[nodiscard]] SearchWindow ask(double prior, double later) const {
    const auto [floor, ceiling] = wanted_.window;
    const theory::RunningCertaintyEquivalent at_least = low_.with(later, range_.low);
    Range window{-kInfinity, kInfinity};
    if (ceiling < range_.high) window.high = at_least.needed(prior, ceiling);
    if (floor > range_.low && ceiling_matters(later)) {
      window.low = high_.with(later, range_.high).needed(prior, floor);
    }
    // Moves far enough behind can be left vague, out of the tolerance that was kept back.
    const double level = std::max(floor, at_least.with(prior, range_.low).value());
    const double kept_back = wanted_.tolerance - child_tolerance_;
    window.low = std::max(window.low, level + std::log(std::expm1(t_ * kept_back)) / t_);
    if (hopeful_) {
      const double share = high_.needed(prior + later, level + wanted_.tolerance);
      window.low = std::max(window.low, share - child_tolerance_);
    }
    window.low = std::min(window.low, window.high);
    return {window, child_tolerance_};
  }

  /// Takes a move's bounds, and says whether the remaining moves no longer matter.
  bool take(double prior, double later, Range bounds) {
    all_exact_ = all_exact_ && bounds.low == bounds.high;
    low_.add(prior, bounds.low);
    high_ = all_exact_ ? low_ : high_.with(prior, bounds.high);
    unseen_ = later;
    best_low_ = std::max(best_low_, bounds.low);
    const auto [window, tolerance] = wanted_;
    return later == 0 ||
           (best_low_ >= window.high - tolerance && low() >= window.high - tolerance) ||
           (ceiling_matters(later) && high() <= window.low + tolerance);
  }

  [[nodiscard]] Range bounds() const {
    const double least = low();
    return {least, all_exact_ && unseen_ == 0 ? least : std::max(least, high())};
  }

 private:
  /// The share of its tolerance that a node passes down. The rest is spread over the levels.
  static double kept(int moves_left) { return 1 - 1.0 / (std::clamp(moves_left, 1, 16) + 2); }

  [[nodiscard]] double low() const { return low_.with(unseen_, range_.low).value(); }
  [[nodiscard]] double high() const { return high_.with(unseen_, range_.high).value(); }

  /// At a sharp node one unseen move could be worth anything, so no upper bound is of use yet.
  [[nodiscard]] bool ceiling_matters(double later) const {
    return later == 0 || t_ * (range_.high - wanted_.window.low) < 4;
  }

  double t_;
  double unseen_;
  Range range_;
  SearchWindow wanted_;
  double child_tolerance_;
  bool hopeful_;
  theory::RunningCertaintyEquivalent low_;
  theory::RunningCertaintyEquivalent high_;
  double best_low_ = -kInfinity;
  bool all_exact_ = true;
};

/// The bounds of a node at temperature 0, tightened in passes over its children.
class MeanBounds {
 public:
  struct Term {
    double share;
    Range bounds;
    Range later;  // What the terms after this one add to the mean.
  };

  /// It keeps its terms on top of `stack`.
  template <class Option>
  MeanBounds(std::vector<Term>& stack, std::span<const Option> options, Range range)
      : stack_(stack), first_(stack.size()), count_(options.size()) {
    double mass = 0;
    for (const Option& option : options) mass += option.prior;
    for (const Option& option : options) stack_.push_back({option.prior / mass, range, {}});
  }
  MeanBounds(const MeanBounds&) = delete;
  MeanBounds& operator=(const MeanBounds&) = delete;
  ~MeanBounds() { stack_.resize(first_); }

  /// Asks `bounds_of(child, wanted)` of each child in turn, until `wanted` is answered.
  template <class BoundsOf>
  Range pass(SearchWindow wanted, const BoundsOf& bounds_of) {
    Range later;
    for (std::size_t k = count_; k-- > 0;) {
      term(k).later = later;
      later = with(later, term(k));
    }
    Range earlier;
    for (std::size_t k = 0; k < count_; ++k) {
      const Term known = term(k);
      const Range others{earlier.low + known.later.low, earlier.high + known.later.high};
      if (wanted.is_satisfied_by(with(others, known))) return with(others, known);
      const SearchWindow asked{{(wanted.window.low - others.high) / known.share,
                                (wanted.window.high - others.low) / known.share},
                               wanted.tolerance};
      if (!asked.is_satisfied_by(known.bounds)) {
        const Range found = bounds_of(k, asked);
        term(k).bounds = overlap(known.bounds, found);
      }
      earlier = with(earlier, term(k));
    }
    return earlier;
  }

 private:
  Term& term(std::size_t k) { return stack_[first_ + k]; }
  static Range with(Range sum, const Term& term) {
    return {sum.low + term.share * term.bounds.low, sum.high + term.share * term.bounds.high};
  }

  std::vector<Term>& stack_;
  std::size_t first_;
  std::size_t count_;
};

}  // namespace satisfice::internal
