#include "gui/model/review/live_review.hpp"

#include <algorithm>

#include "gui/model/analysis/position_and_mind.hpp"
#include "gui/model/style/wording.hpp"

namespace satisfice::gui {

void LiveReview::ask(const Match& match) {
  if (inputs() == PositionInput{match.position()}) return;
  result_ = cache_.known(match);
  const auto judge = [&cache = cache_](const LiveJob<Review>& job, const PositionInput& /*last*/,
                                       const Match& judged) {
    return cache.review(judged, job.kept<KeptReviewer>(), job,
                        [&](const Review& draft) { job.publish_now_and_then(draft); });
  };
  follow({match.position()}, judge, match);
}

const Review& LiveReview::of(const Match& match) const {
  static const Review none;
  return inputs() == PositionInput{match.position()} ? result_ : none;
}

void LiveOutlooks::ask(const Position& position) {
  if (position.over() || position.move_count() > kMostShownMoves) return stop();
  follow_afresh({position},
                [](const LiveJob<std::vector<Outlook>>& job, const PositionInput& input) {
                  Reviewer& reviewer = job.kept<KeptReviewer>().of(input.position.game(), job);
                  std::vector<Outlook> all{reviewer.outlook(input.position)};
                  job.publish(all);
                  std::ranges::move(reviewer.outlooks(input.position), std::back_inserter(all));
                  return all;
                });
}

const Outlook* LiveOutlooks::of(const Position& position, const std::string& move) const {
  if (result_.empty() || inputs() != PositionInput{position}) return nullptr;
  if (move.empty()) return result_.data();
  const auto found = std::ranges::find(result_.begin() + 1, result_.end(), move, &Outlook::move);
  return found == result_.end() ? nullptr : &*found;
}

std::string slider_change(const Record& record, std::size_t step) {
  const Step& now = record.steps[step];
  if (!now.mind || now.hurried) return "";
  const auto since = [&](Mind before) {
    if (before.depth == kUsualDepth || now.budget.is_set()) before.depth = now.mind->depth;
    return change_text(before, *now.mind);
  };
  while (step-- > 0) {
    const Step& earlier = record.steps[step];
    if (earlier.player == now.player && earlier.mind && !earlier.hurried)
      return since(*earlier.mind);
  }
  const std::optional<Agent>& seated = record.seats[now.player].agent;
  return seated ? since(seated->mind) : "";
}

}  // namespace satisfice::gui
