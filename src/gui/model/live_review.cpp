#include "gui/model/live_review.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "gui/model/question.hpp"
#include "gui/model/wording.hpp"

namespace satisfice::gui {

bool LiveReview::is_of(const Match& match) const {
  return !positions_.empty() && same_moment(positions_.back(), match.position());
}

void LiveReview::follow(const Match& match, const LiveReview* other) {
  if (is_of(match)) return;
  const std::vector<Position>& positions = match.positions();
  if (positions_.empty() || !same_game(positions_.back().game(), match.game())) {
    reviewer_ = std::make_shared<std::optional<Reviewer>>();
  }
  const auto usable = [&](const LiveReview& review) {
    const auto shared = std::ranges::mismatch(review.positions_, positions, same_moment).in1;
    return std::min<std::size_t>(review.judgements_.size(), shared - review.positions_.begin());
  };
  const LiveReview& source = other != nullptr && usable(*other) > usable(*this) ? *other : *this;
  judgements_ =
      std::vector(source.judgements_.begin(), source.judgements_.begin() + usable(source));
  positions_ = positions;
  worker_.start([this, match, first = judgements_.size(), kept = reviewer_](const Job& job) {
    Reviewer& reviewer =
        *kept ? **kept : kept->emplace(match.game(), ReviewOptions{.search = job.options()});
    for (std::size_t i = first; i < match.positions().size(); ++i) {
      const JudgedPosition judged{
          i == 0 ? Judgement{}
                 : reviewer.judge(match.positions()[i - 1], match.record().steps[i - 1].move),
          reviewer.values(match.positions()[i])};
      job.post([this, judged] { judgements_.push_back(judged); });
    }
  });
}

Performance LiveReview::tally(const Participant& player) const {
  Performance sum;
  for (std::size_t step = 0; step + 1 < judgements_.size(); ++step) {
    if (player.held_seat_at(step))
      sum.add(judgements_[step + 1], positions_[step].turn(), player.seat);
  }
  return sum;
}

double LiveReview::swing(int player) const {
  double largest = 0;
  for (const JudgedPosition& judgement : judgements_) {
    largest = std::max(largest, std::abs(judgement.values[player]));
  }
  return largest;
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
