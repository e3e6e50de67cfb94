#include "satisfice/fit.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <boost/math/tools/minima.hpp>
#include <boost/math/tools/toms748_solve.hpp>
#include <map>

#include "fit/likelihood.hpp"
#include "search/inspect.hpp"
#include "search/temperature_scale.hpp"

namespace satisfice {
namespace {

/// Half the 95th percentile of chi-square with one degree of freedom.
constexpr double kIntervalDrop = 1.920729;
/// Log-likelihoods closer than this are level.
constexpr double kLevel = 1e-6;
constexpr double kEndMark = TemperatureScale::kEnd;

enum Axis { Alpha, Beta, Gamma };
using Marks = std::array<double, 3>;

struct Peak {
  Marks marks{};
  double height = -kInfinity;
};

/// The log-likelihood over the marks of the three temperatures.
class Surface {
 public:
  Surface(const Choices& choices, const FitModel& model, const SearchOptions& options)
      : choices_(choices),
        model_(model),
        options_(options),
        scale_(choices.situations()[0].position) {
    if (model.free_beta) axes_.push_back(Beta);
    if (model.free_gamma) axes_.push_back(Gamma);
  }

  [[nodiscard]] Mind mind(const Marks& marks) const {
    const double alpha = scale_.temperature(marks[Alpha]);
    const double tied_beta = model_.beta_mirrors_alpha ? -alpha : -std::abs(alpha);
    return {alpha,
            model_.free_beta ? scale_.temperature(marks[Beta]) : model_.beta.value_or(tied_beta),
            model_.free_gamma ? scale_.temperature(marks[Gamma]) : model_.gamma,
            *model_.depth,
            model_.haste,
            choices_.situations()[0].estimate,
            model_.habits};
  }

  /// The surface can have several peaks, so each axis is scanned before the climb.
  Peak summit() {
    Peak peak = at({1, -1, 0});
    for (std::size_t round = 0; round < std::min<std::size_t>(axes_.size(), 2); ++round) {
      for (const Axis axis : axes_) {
        for (const double mark :
             {0., 1., 2., 3., 4.5, 6., 8., kEndMark, -1., -2.5, -5., -kEndMark}) {
          keep_higher(peak, at(moved(peak.marks, axis, mark)));
        }
      }
    }
    peak = climb(peak, axes_, 2);
    // Turning every sign round often explains the moves as well, and the intervals must know.
    const Peak twin = at({-peak.marks[Alpha], -peak.marks[Beta], -peak.marks[Gamma]});
    return twin.height > peak.height + kLevel ? climb(twin, axes_, 2) : peak;
  }

  Estimate estimate(const Peak& top, Axis axis) {
    const auto temperature = [&](double mark) {
      return std::abs(mark) >= kEndMark ? mark * kInfinity : scale_.temperature(mark);
    };
    Estimate found{temperature(top.marks[axis]), temperature(interval_end(top, axis, -1)),
                   temperature(interval_end(top, axis, 1))};
    const auto no_peak_towards = [&](double end) {
      return std::isinf(end) &&
             profile(top.marks, axis, std::copysign(kEndMark, end)).height > top.height - kLevel;
    };
    const bool rises_down = no_peak_towards(found.low);
    const bool rises_up = no_peak_towards(found.high);
    if (rises_down) found.best = -kInfinity;
    if (rises_up) found.best = kInfinity;
    if (rises_down && rises_up) found.best.reset();
    return found;
  }

 private:
  static Marks moved(Marks marks, Axis axis, double mark) {
    marks[axis] = mark;
    return marks;
  }
  static void keep_higher(Peak& peak, const Peak& other) {
    if (other.height > peak.height) peak = other;
  }

  Peak at(Marks marks) {
    for (double& mark : marks) mark = std::clamp(mark, -kEndMark, kEndMark);
    const auto [known, is_new] = heights_.try_emplace(marks);
    if (is_new) known->second = choices_.log_likelihood(mind(marks), options_);
    return {marks, known->second};
  }

  /// The highest point within `reach` steps of `direction` either way.
  Peak along(const Peak& from, const Marks& direction, double reach) {
    Peak best = from;
    const auto depth_at = [&](double steps) {
      Marks marks = from.marks;
      for (std::size_t i = 0; i < marks.size(); ++i) marks[i] += (steps - kOffset) * direction[i];
      const Peak here = at(marks);
      keep_higher(best, here);
      return -here.height;
    };
    std::uintmax_t most_steps = 30;
    boost::math::tools::brent_find_minima(depth_at, kOffset - reach, kOffset + reach, 15,
                                          most_steps);
    return best;
  }

  /// Powell's idea: after a step along each axis, go on along their sum, which follows a ridge.
  Peak climb(Peak peak, const std::vector<Axis>& axes, double reach) {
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
  Peak profile(const Marks& near, Axis axis, double mark) {
    std::vector<Axis> others = axes_;
    std::erase(others, axis);
    return climb(at(moved(near, axis, mark)), others, 2);
  }

  /// Whether another temperature has run to the end of the scale and would gain by going on. A
  /// bound found there is the scale's, not the data's.
  bool is_cramped(const Peak& peak, Axis held) {
    return std::ranges::any_of(axes_, [&](Axis axis) {
      const double mark = peak.marks[axis];
      return axis != held && std::abs(mark) > kEndMark - 0.5 &&
             at(moved(peak.marks, axis, mark - std::copysign(1, mark))).height < peak.height - 0.05;
    });
  }

  /// Walks out from the furthest plausible point yet seen, which may be on another peak, until the
  /// profile has dropped far enough or the scale ends.
  double interval_end(const Peak& top, Axis axis, double direction) {
    const auto margin = [&](const Peak& peak) {
      return peak.height - (top.height - kIntervalDrop);
    };
    Peak inside = top;
    for (const auto& [marks, height] : heights_) {
      const Peak seen{marks, height};
      if (margin(seen) > 0 && direction * (marks[axis] - inside.marks[axis]) > 0) inside = seen;
    }
    for (double stride = 0.25; direction * inside.marks[axis] < kEndMark; stride *= 2) {
      const Peak next = profile(inside.marks, axis, inside.marks[axis] + direction * stride);
      if (margin(next) < 0) {
        const auto [left, right] =
            direction > 0 ? std::pair(inside, next) : std::pair(next, inside);
        std::uintmax_t most_steps = 20;
        const auto [low, high] = boost::math::tools::toms748_solve(
            [&](double mark) { return margin(profile(inside.marks, axis, mark)); },
            left.marks[axis], right.marks[axis], margin(left), margin(right),
            [](double a, double b) { return std::abs(a - b) < 1e-3; }, most_steps);
        const double end = (low + high) / 2;
        const bool cramped = axes_.size() > 1 && is_cramped(profile(inside.marks, axis, end), axis);
        return cramped ? direction * kEndMark : end;
      }
      inside = next;
    }
    return direction * kEndMark;
  }

  /// Brent's tolerance is relative, so line searches are centred here and not on 0.
  static constexpr double kOffset = 8;

  const Choices& choices_;
  FitModel model_;
  SearchOptions options_;
  TemperatureScale scale_;
  std::vector<Axis> axes_{Alpha};
  std::map<Marks, double> heights_;
};

/// Settles the depth. A model can be too slow to search two moves ahead for every alpha that a fit
/// tries, yet it judges far better there. Against a flawless opponent, one search serves them all.
FitModel with_depth_chosen(FitModel model, Choices& choices, const SearchOptions& options) {
  constexpr int kLeisureOfOneSearch = 20;
  const bool only_alpha_is_free = !model.free_beta && !model.free_gamma;
  if (!model.depth) {
    model.depth = choices.reading_depth();
    const bool may_deepen = model.depth == 1 && only_alpha_is_free && !model.beta &&
                            !model.beta_mirrors_alpha &&
                            std::ranges::all_of(choices.situations(), &Estimator::is_learned,
                                                &Choices::Situation::estimate);
    if (!may_deepen || choices.reading_depth(kLeisureOfOneSearch) < 2) return model;
    FitModel deeper = model;
    deeper.depth = 2;
    deeper.beta = -kInfinity;
    return choices.solve_for_every_alpha(
               {0, -kInfinity, model.gamma, 2, model.haste, {}, model.habits}, options)
               ? deeper
               : model;
  }
  if (only_alpha_is_free && model.beta && model.depth <= 2)
    choices.solve_for_every_alpha(
        {0, *model.beta, model.gamma, *model.depth, model.haste, {}, model.habits}, options);
  return model;
}

double random_log_likelihood(const Choices& choices) {
  const double total = choices.log_likelihood({0, 0, 0, 0});
  if (std::isinf(total))
    throw InputError("a move with a prior of 0 was played, which no agent would");
  return total;
}

}  // namespace

std::string Estimate::text() const {
  if (!informative()) return "these moves cannot bound it";
  if (bounded())
    return fmt::format("{:.3g} (95%: {:.3g} to {:.3g})", best.value_or(low), low, high);
  const std::string peak = best && std::isfinite(*best) ? fmt::format("{:.3g}, but ", *best) : "";
  return std::isfinite(low) ? fmt::format("{}no upper bound (95%: at least {:.3g})", peak, low)
                            : fmt::format("{}no lower bound (95%: at most {:.3g})", peak, high);
}

FitModel recorded_model(std::span<const Observation> observed) {
  const auto always = [&](const auto& holds) {
    return std::ranges::all_of(
        observed, [&](const Observation& seen) { return seen.mind && holds(*seen.mind); });
  };
  if (observed.empty() || !observed[0].mind) return {};
  const Mind& first = *observed[0].mind;
  const auto steady = [&](auto field) {
    return always([&](const Mind& mind) { return mind.*field == first.*field; });
  };
  FitModel model;
  model.beta_mirrors_alpha = always([](const Mind& mind) { return mind.beta == -mind.alpha; });
  if (steady(&Mind::beta) && !model.beta_mirrors_alpha) model.beta = first.beta;
  if (steady(&Mind::gamma)) model.gamma = first.gamma;
  if (steady(&Mind::depth) && first.depth != kUsualDepth) model.depth = first.depth;
  if (steady(&Mind::haste)) model.haste = first.haste;
  model.habits = always([](const Mind& mind) { return mind.habits; });
  return model;
}

Fit fit(std::span<const Observation> observed, const FitModel& model,
        const SearchOptions& options) {
  if (observed.empty()) throw InputError("there is no choice to fit: no move, or only forced ones");
  Choices choices(observed, model.estimate);
  Fit result{.alpha = {},
             .moves = observed.size(),
             .random_log_likelihood = random_log_likelihood(choices)};
  Surface surface(choices, with_depth_chosen(model, choices, options), options);
  const Peak top = surface.summit();
  result.mind = surface.mind(top.marks);
  result.log_likelihood = top.height;
  result.alpha = surface.estimate(top, Alpha);
  if (model.free_beta) result.beta = surface.estimate(top, Beta);
  if (model.free_gamma) result.gamma = surface.estimate(top, Gamma);
  return result;
}

double held_out_log_likelihood(std::span<const Observation> observed, const FitModel& model,
                               int folds, const SearchOptions& options) {
  if (folds < 2 || std::ssize(observed) < folds) {
    throw InputError(fmt::format("{} moves cannot be split into {} folds", observed.size(), folds));
  }
  Choices all(observed, model.estimate);  // A fold may hold all of one game.
  const FitModel of_all = with_depth_chosen(model, all, options);
  double total = 0;
  for (int fold = 0; fold < folds; ++fold) {
    const std::size_t first = observed.size() * fold / folds;
    const std::size_t end = observed.size() * (fold + 1) / folds;
    std::vector<Observation> training(observed.begin(), observed.begin() + first);
    training.insert(training.end(), observed.begin() + end, observed.end());
    Choices others(training, model.estimate);
    Surface surface(others, with_depth_chosen(of_all, others, options), options);
    total += Choices(observed.subspan(first, end - first), model.estimate)
                 .log_likelihood(surface.mind(surface.summit().marks), options);
  }
  return total;
}

bool can_fit_at(std::span<const Observation> observed, int depth, const SearchOptions& options) {
  // About a fifth of a second, and a fit solves each position some fifty times.
  constexpr std::uint64_t kMostNodes = 2'000'000;
  const Choices choices(observed);
  return depth <= choices.reading_depth() ||
         std::ranges::all_of(choices.situations(), [&](const Choices::Situation& situation) {
           return internal::solves_within(
               situation.position, depth,
               internal::affordable_nodes(kMostNodes, situation.estimate), options);
         });
}

}  // namespace satisfice
