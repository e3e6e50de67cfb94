// Climbing a log-likelihood, and finding how far out it stays plausible.
#pragma once

#include <functional>
#include <map>
#include <utility>
#include <vector>

#include "fit/family.hpp"

namespace satisfice {

/// Half the 95th percentile of chi-square with one degree of freedom.
inline constexpr double kIntervalDrop = 1.920729;

struct Peak {
  Marks marks{};
  double height = -kInfinity;
};

class Surface {
 public:
  Surface(std::vector<Axis> axes, std::function<double(const Marks&)> height)
      : axes_(std::move(axes)), height_(std::move(height)) {}
  /// Of all the family's moves but those from `first` to `end`. The family must outlive it.
  explicit Surface(const Family& family, std::size_t first = 0, std::size_t end = 0)
      : Surface(family.axes(), [=, &family](const Marks& marks) {
          return family.log_posterior(marks, first, end);
        }) {}

  /// The surface can have several peaks. So the last axis is scanned, limits included, with the
  /// others fitted afresh at each mark, and each crest is climbed.
  Peak summit();
  /// Climbs each peak that a scan shows. Its marks must rise along alpha, and agree elsewhere.
  Peak summit_along(const std::vector<Peak>& scan);
  /// In marks. The interval is where the profile is above `floor`, which `top` must be.
  Estimate estimate(const Peak& top, Axis axis, double floor);

 private:
  Peak summit(const Marks& start, const std::vector<Axis>& axes);
  Peak summit_of_alpha(const Marks& start);
  Peak with_best_lapse(const Marks& marks);
  Peak at(Marks marks);
  Peak along(const Peak& from, const Marks& direction, double reach);
  Peak climb(Peak peak, const std::vector<Axis>& axes, double reach);
  Peak profile(const Marks& near, Axis axis, double mark);
  bool is_cramped(const Peak& peak, Axis held);
  double interval_end(const Peak& top, Axis axis, double direction, double floor);

  std::vector<Axis> axes_;
  std::function<double(const Marks&)> height_;
  std::map<Marks, double> heights_;
};

}  // namespace satisfice
