#include "search/converged_values.hpp"

#include <chrono>
#include <thread>
#include <utility>

namespace satisfice::internal {
namespace {

/// Both seats of a few agents.
constexpr std::size_t kMostKept = 8;

bool covers(const ConvergedValues& values, AnyWalk& walk) {
  if (walk.turn() == kOver) return true;
  if (walk.is_stop()) return values.find(walk.key()).has_value();
  bool covered = true;
  for (std::size_t move = walk.list_moves(); covered && move-- > 0; walk.leave()) {
    walk.enter(move);
    covered = covers(values, walk);
  }
  return covered;
}

}  // namespace

ConvergedValues::ConvergedValues(PositionGraph graph, double discount_factor,
                                 std::shared_ptr<const ConvergedValues> base, Progress* progress)
    : values_(iterate_values(graph, discount_factor, progress)),
      stops_(std::move(graph.stops)),
      base_(std::move(base)) {}

std::optional<double> ConvergedValues::find(std::string_view key) const {
  if (const auto stop = stops_.find(key)) return values_[*stop];
  return base_ ? base_->find(key) : std::nullopt;
}

double ConvergedValues::at(std::string_view key) const {
  if (const std::optional<double> value = find(key)) return *value;
  throw InputError("the rules give one key to positions that do not play alike");
}

std::shared_ptr<const ConvergedValues> ConvergedValuesCache::covering(
    AnyWalk& start, AnyWalk& focus, Planner planner, Progress* progress,
    std::shared_ptr<const ConvergedValues> earlier) {
  planner.mind.estimate = {};  // There is no horizon to use it at.
  std::shared_ptr<const ConvergedValues> whole =
      whole_game(start, planner, progress, start.key() == focus.key());
  if (whole && covers(*whole, focus)) return whole;
  if (earlier && covers(*earlier, focus)) return earlier;
  return std::make_shared<ConvergedValues>(map_positions(focus, planner, whole.get(), progress),
                                           planner.discount_factor, whole, progress);
}

std::shared_ptr<const ConvergedValues> ConvergedValuesCache::whole_game(AnyWalk& start,
                                                                        const Planner& planner,
                                                                        Progress* progress,
                                                                        bool is_needed) {
  // Another thread may be at it for seconds, and this one must still hear of a cancellation.
  std::unique_lock turn(turn_, std::defer_lock);
  while (takes_turns_ && !turn.try_lock()) {
    throw_if_cancelled(progress);
    std::this_thread::sleep_for(std::chrono::microseconds(100));
  }
  std::unique_lock lock(mutex_);
  for (const auto& [kept_for, values] : recent_) {
    if (kept_for == planner) return values;
  }
  lock.unlock();
  std::shared_ptr<const ConvergedValues> values;
  try {
    values = std::make_shared<ConvergedValues>(map_positions(start, planner, nullptr, progress),
                                               planner.discount_factor, nullptr, progress);
  } catch (const InputError&) {  // An endgame may still be within reach.
    if (is_needed) throw;
  }
  lock.lock();
  if (recent_.size() == kMostKept) recent_.pop_front();
  return recent_.emplace_back(planner, values).second;
}

}  // namespace satisfice::internal
