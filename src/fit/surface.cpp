#include "fit/surface.hpp"

#include <algorithm>
#include <boost/math/tools/minima.hpp>
#include <boost/math/tools/toms748_solve.hpp>

namespace satisfice {
namespace {

/// Log-likelihoods closer than this are level.
constexpr double kLevel = 1e-6;
/// Brent's tolerance is relative, so line searches are centred here and not on 0.
constexpr double kOffset = 8;

Marks moved(Marks marks, Axis axis, double mark) {
  marks[axis] = mark;
  return marks;
}

void keep_higher(Peak& peak, const Peak& other) {
  if (other.height > peak.height) peak = other;
}

/// The places where a scan stops rising: the highest few, since each will take a climb.
std::vector<std::size_t> crests_of(const std::vector<Peak>& scan) {
  constexpr std::size_t kMostCrests = 6;
  std::vector<std::size_t> crests;
  for (std::size_t i = 0; i < scan.size(); ++i) {
    const bool rose = i == 0 || scan[i].height > scan[i - 1].height + kLevel;
    const bool rises = i + 1 < scan.size() && scan[i + 1].height > scan[i].height + kLevel;
    if (rose && !rises) crests.push_back(i);
  }
  std::ranges::stable_sort(crests, std::greater{}, [&](std::size_t i) { return scan[i].height; });
  crests.resize(std::min(crests.size(), kMostCrests));
  return crests;
}

std::vector<double> scanned_marks(Axis axis) {
  if (axis == Haste) return {-kLimitMark, 0, 2, 3.5, 5.5};
  return {-kLimitMark, -8, -5, -3.5, -2.25, -1, 0, 1, 2.25, 3.5, 5, 8, kLimitMark};
}

}  // namespace

Peak Surface::summit() {
  constexpr Marks kStart{1, -1, 0, 0, 0};
  if (axes_.back() != Lapse) return summit(kStart, axes_);
  const std::vector<Axis> others(axes_.begin(), axes_.end() - 1);
  Surface profiled(others, [this](const Marks& marks) { return with_best_lapse(marks).height; });
  Peak peak = with_best_lapse(profiled.summit().marks);
  // A flawless player with many lapses makes a high plateau, which can hide a peak with few.
  const Peak careful = summit(moved(kStart, Lapse, -kLimitMark), others);
  keep_higher(peak, with_best_lapse(profiled.climb(profiled.at(careful.marks), others, 2).marks));
  return peak;
}

/// The likelihood is concave in the lapse, so there is one peak, and no tree is solved to find it.
Peak Surface::with_best_lapse(const Marks& marks) {
  Peak peak = at(moved(marks, Lapse, -kLimitMark));
  keep_higher(peak, along(at(moved(marks, Lapse, 2)), moved({}, Lapse, 1), kEndMark - 2));
  return peak;
}

Peak Surface::summit(const Marks& start, const std::vector<Axis>& axes) {
  if (axes.size() == 1) return summit_of_alpha(start);
  const std::vector<Axis> others(axes.begin(), axes.end() - 1);
  std::vector<Peak> scan;
  for (const double mark : scanned_marks(axes.back()))
    scan.push_back(summit(moved(start, axes.back(), mark), others));
  Peak best = std::ranges::max(scan, {}, &Peak::height);
  for (const std::size_t crest : crests_of(scan)) keep_higher(best, climb(scan[crest], axes, 2));
  // Between two marks of the scan, another peak of the others may have come to the top.
  if (const Peak rival = summit(best.marks, others); rival.height > best.height + kLevel)
    best = climb(rival, axes, 2);
  // Where the moves say nothing of a parameter, it stays at its start.
  const Peak plain = summit(start, others);
  return best.height > plain.height + kLevel / 1000 ? best : plain;
}

Peak Surface::summit_of_alpha(const Marks& start) {
  Peak peak = at(start);
  std::vector<Peak> scan;
  for (const double mark : {0., 1., 2., 3., 4.5, 6., 8., kEndMark, -1., -2.5, -5., -kEndMark})
    keep_higher(peak, scan.emplace_back(at(moved(start, Alpha, mark))));
  std::ranges::sort(scan, {}, &Peak::marks);
  // The highest point of a scan may be on the lower of two peaks.
  if (crests_of(scan).size() > 1) keep_higher(peak, summit_along(scan));
  peak = climb(peak, {Alpha}, 2);
  // Playing to lose often explains the moves as well, and the intervals must know.
  const Peak twin = at(moved(peak.marks, Alpha, -peak.marks[Alpha]));
  return twin.height > peak.height + kLevel ? climb(twin, {Alpha}, 2) : peak;
}

Peak Surface::summit_along(const std::vector<Peak>& scan) {
  Peak top = at(std::ranges::max(scan, {}, &Peak::height).marks);
  for (const std::size_t crest : crests_of(scan)) {
    const Marks& left = scan[crest == 0 ? 0 : crest - 1].marks;
    const Marks& right = scan[std::min(crest + 1, scan.size() - 1)].marks;
    const double reach = (right[Alpha] - left[Alpha]) / 2;
    keep_higher(top, at(scan[crest].marks));
    keep_higher(top,
                along(at(moved(left, Alpha, left[Alpha] + reach)), moved({}, Alpha, reach), 1));
  }
  return top;
}

Estimate Surface::estimate(const Peak& top, Axis axis, double floor) {
  Estimate found{top.marks[axis], interval_end(top, axis, -1, floor),
                 interval_end(top, axis, 1, floor)};
  const auto no_peak_towards = [&](double end) {
    return std::abs(end) >= kEndMark && profile(top.marks, axis, end).height > top.height - kLevel;
  };
  const bool rises_down = no_peak_towards(found.low);
  const bool rises_up = no_peak_towards(found.high);
  if (rises_down) found.best = -kEndMark;
  if (rises_up) found.best = kEndMark;
  if (rises_down && rises_up) found.best.reset();
  return found;
}

Peak Surface::at(Marks marks) {
  for (const Axis axis : {Alpha, Beta, Gamma, Haste, Lapse}) {
    const bool has_limit = axis != Alpha && (axis < Haste || marks[axis] < 0);
    marks[axis] = has_limit && std::abs(marks[axis]) > (kEndMark + kLimitMark) / 2
                      ? std::copysign(kLimitMark, marks[axis])
                      : std::clamp(marks[axis], -kEndMark, kEndMark);
  }
  const auto [known, is_new] = heights_.try_emplace(marks);
  if (is_new) known->second = height_(marks);
  return {marks, known->second};
}

/// The highest point within `reach` steps of `direction` either way.
Peak Surface::along(const Peak& from, const Marks& direction, double reach) {
  Peak best = from;
  const auto depth_at = [&](double steps) {
    Marks marks = from.marks;
    for (std::size_t i = 0; i < marks.size(); ++i) marks[i] += (steps - kOffset) * direction[i];
    const Peak here = at(marks);
    keep_higher(best, here);
    return -here.height;
  };
  std::uintmax_t most_steps = 30;
  boost::math::tools::brent_find_minima(depth_at, kOffset - reach, kOffset + reach, 15, most_steps);
  return best;
}

/// Powell's idea: after a step along each axis, go on along their sum, which follows a ridge.
Peak Surface::climb(Peak peak, const std::vector<Axis>& axes, double reach) {
  for (int round = 0; round < 20 && !axes.empty(); ++round) {
    const Peak start = peak;
    for (const Axis axis : axes) peak = along(peak, moved({}, axis, 1), reach);
    Marks stride{};
    double furthest = 0;
    for (const Axis axis : axes) {
      stride[axis] = peak.marks[axis] - start.marks[axis];
      furthest = std::max(furthest, std::abs(stride[axis]));
    }
    if (peak.height - start.height < 1e-3 || (axes.size() == 1 && furthest < 0.9 * reach)) break;
    if (axes.size() > 1) peak = along(peak, stride, 3);
  }
  return peak;
}

/// The best that the other temperatures can do with this one held at `mark`.
Peak Surface::profile(const Marks& near, Axis axis, double mark) {
  std::vector<Axis> others = axes_;
  std::erase(others, axis);
  return climb(at(moved(near, axis, mark)), others, 2);
}

/// Whether another temperature has run to the end of the scale and would gain by going on. A
/// bound found there is the scale's, not the data's.
bool Surface::is_cramped(const Peak& peak, Axis held) {
  return std::ranges::any_of(axes_, [&](Axis axis) {
    const double mark = peak.marks[axis];
    return axis != held && axis < Haste && std::abs(mark) > kEndMark - 0.5 &&
           at(moved(peak.marks, axis, mark - std::copysign(1, mark))).height < peak.height - 0.05;
  });
}

/// Walks out from the furthest plausible point yet seen, which may be on another peak, until the
/// profile has dropped far enough or the scale ends.
double Surface::interval_end(const Peak& top, Axis axis, double direction, double floor) {
  const auto margin = [&](const Peak& peak) { return peak.height - floor; };
  Peak inside = top;
  for (const auto& [marks, height] : heights_) {
    const Peak seen{marks, height};
    if (margin(seen) > 0 && direction * (marks[axis] - inside.marks[axis]) > 0) inside = seen;
  }
  for (double stride = 0.25; direction * inside.marks[axis] < kEndMark; stride *= 2) {
    const Peak next = profile(inside.marks, axis, inside.marks[axis] + direction * stride);
    if (margin(next) < 0) {
      const auto [left, right] = direction > 0 ? std::pair(inside, next) : std::pair(next, inside);
      std::uintmax_t most_steps = 20;
      const auto [low, high] = boost::math::tools::toms748_solve(
          [&](double mark) { return margin(profile(inside.marks, axis, mark)); }, left.marks[axis],
          right.marks[axis], margin(left), margin(right),
          [](double a, double b) { return std::abs(a - b) < 1e-3; }, most_steps);
      const double end = (low + high) / 2;
      const bool cramped = axes_.size() > 1 && is_cramped(profile(inside.marks, axis, end), axis);
      return cramped ? direction * kEndMark : end;
    }
    inside = next;
  }
  return direction * kEndMark;
}

}  // namespace satisfice
