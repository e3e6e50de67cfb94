#include "search/iterative_deepening.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace satisfice::internal {
namespace {

/// The rest of a budget is for the real draw.
constexpr double kRehearsalsShare = 0.92;
constexpr std::uint64_t kRehearsals = 32;
constexpr int kFurthestSingleStep = 256;
constexpr double kPonderedBudgets = 10;
constexpr double kLongestPonder = 120;

Clock::time_point in_seconds(double seconds) {
  constexpr double kForEver = 1e9;
  if (seconds >= kForEver) return Clock::time_point::max();
  return Clock::now() +
         std::chrono::duration_cast<Clock::duration>(std::chrono::duration<double>(seconds));
}

}  // namespace

int furthest_depth(const Game& game, int depth, Budget budget) {
  if (!budget.is_set()) return depth == kUsualDepth ? game.facts().usual_depth : depth;
  if (depth != kUsualDepth && depth != kFullDepth) return depth;
  return game.facts().loops ? kFurthestSingleStep
                            : kFullDepth;  // Value iteration keeps to no budget.
}

int IterativeDeepening::deepen(const std::function<void()>& rehearse) {
  nodes_before_ = search_.threads().nodes();
  WorkLimit limit{.deadline = in_seconds(budget_.time * kRehearsalsShare), .heeds_hurry = true};
  if (budget_.nodes != Budget::kAnyNodes) {
    const auto kept_back = static_cast<std::uint64_t>(budget_.nodes * (1 - kRehearsalsShare));
    limit.nodes = nodes_before_ + std::min(budget_.nodes - kept_back, UINT64_MAX / 2);
  }
  // What is left from other positions would make the count of nodes depend on them, and the table
  // slow to grow.
  if (!std::exchange(pondered_, false) && budget_.is_set()) search_.threads().clear_table();
  return deepen_within(limit, rehearse);
}

void IterativeDeepening::ponder(std::size_t questions, const std::function<void()>& rehearse) {
  if (budget_.nodes != Budget::kAnyNodes || questions == 0) return;
  if (!std::exchange(pondered_, true) && budget_.is_set()) search_.threads().clear_table();
  const double seconds = budget_.time * kPonderedBudgets * static_cast<double>(questions);
  deepen_within({.deadline = in_seconds(std::min(seconds, kLongestPonder))}, rehearse);
}

int IterativeDeepening::deepen_within(const WorkLimit& limit,
                                      const std::function<void()>& rehearse) {
  int reached = 0;
  const auto stop = [&] {
    search_.threads().set_limit({});
    search_.set_depth(reached);
  };
  search_.threads().set_limit(limit);
  try {
    for (int depth = 1; reached < furthest_; depth = next_depth(depth)) {
      search_.threads().check();
      search_.set_depth(depth);
      rehearse();
      reached = depth;
    }
  } catch (const OverBudget&) {  // The last horizon that was finished stands.
  } catch (...) {
    stop();
    throw;
  }
  stop();
  return reached;
}

/// A move further, or straight to the furthest once random play ends before the horizon.
int IterativeDeepening::next_depth(int depth) {
  constexpr int kPaths = 32;
  if (depth >= std::min(furthest_, kFurthestSingleStep)) return furthest_;
  Random random(0);
  RandomPath path;
  for (int i = 0; i < kPaths && !path.met_horizon; ++i) search_.random_path(random, path);
  return path.met_horizon ? std::min(furthest_, depth + 1 + depth / 16) : furthest_;
}

DrawRequest IterativeDeepening::rehearsal() const {
  // No real draw has this label, since they are numbered from 0.
  return {Random(0).fork(UINT64_MAX), budget_.is_set() ? kRehearsals : 1};
}

}  // namespace satisfice::internal
