#include "gui/model/live_verdicts.hpp"

#include <algorithm>

#include "gui/model/question.hpp"

namespace satisfice::gui {

void LiveVerdicts::ask(const Position& position) {
  if (asked_ && same_moment(*asked_, position)) return;
  stop();
  asked_ = position;
  if (!game_ || !same_game(*game_, position.game()))
    reviewer_ = std::make_shared<std::optional<Reviewer>>();
  game_ = position.game();
  if (position.move_count() > kMostShownMoves) return;
  worker_.start([this, position, kept = reviewer_](const Job& job) {
    Reviewer& reviewer =
        *kept ? **kept : kept->emplace(position.game(), ReviewOptions{.search = job.options()});
    job.post([this, whole = reviewer.outlook(position)] { whole_ = whole; });
    job.post([this, by_move = reviewer.outlooks(position)] { by_move_ = by_move; });
  });
}

void LiveVerdicts::stop() {
  worker_.cancel();
  asked_.reset();
  whole_.reset();
  by_move_.clear();
}

const Outlook* LiveVerdicts::of(const Position& position) const {
  return whole_ && same_moment(*asked_, position) ? &*whole_ : nullptr;
}

const Outlook* LiveVerdicts::of(const Position& position, const std::string& move) const {
  const auto found = std::ranges::find(by_move_, move, &Outlook::move);
  return found != by_move_.end() && of(position) != nullptr ? &*found : nullptr;
}

}  // namespace satisfice::gui
