#include "gui/model/review/study.hpp"

#include <algorithm>
#include <utility>

namespace satisfice::gui {

void Study::update(bool wanted) {
  if (retry_) {
    const std::size_t step = retry_->mistake.step;
    const bool still_there = wanted && (shown_.cursor() == step || shown_.cursor() == step + 1) &&
                             same_moment(shown_.match().positions()[step], *retried_);
    if (!still_there) retry_.reset();
  }
  if (!shown_.variation()) variations_kept_ = shown_.played().record().variations.size();

  if (!wanted) {
    series.stop();
    return outlooks.stop();
  }
  series.ask(shown_);
  game_review_.ask(shown_.played());
  if (shown_.variation()) line_review_.ask(shown_.match());
  outlooks.ask(shown_.position());
}

std::vector<LosingMove> Study::losing_moves() const {
  if (series.inputs()) return series.result().moves;
  std::vector<LosingMove> moves;
  add_losing_moves(shown_.played(), game_review(), shown_.game_number(), moves);
  return moves;
}

std::optional<LosingMove> Study::next_mistake() const {
  const bool among_agents =
      std::ranges::all_of(participants(shown_.played()),
                          [](const Participant& one) { return one.holder.agent.has_value(); });
  std::vector<LosingMove> mistakes = losing_moves();
  std::erase_if(mistakes, [&](const LosingMove& move) {
    const bool wanted = seat ? move.seat == *seat : among_agents || move.by_person;
    return !wanted;
  });
  // A player who made none still has something to learn from their few costliest moves.
  constexpr std::size_t kCostliest = 5;
  const auto is_fine = [](const LosingMove& move) { return move.judgement.grade == Grade::Fine; };
  if (std::ranges::all_of(mistakes, is_fine)) {
    std::ranges::sort(mistakes, std::greater{},
                      [](const LosingMove& move) { return move.judgement.loss; });
    mistakes.resize(std::min(mistakes.size(), kCostliest));
    std::ranges::sort(mistakes, {},
                      [](const LosingMove& move) { return std::pair(move.game, move.step); });
  } else {
    std::erase_if(mistakes, is_fine);
  }
  if (mistakes.empty()) return std::nullopt;
  const std::pair here(shown_.game_number(), retry_ ? retry_->mistake.step + 1 : shown_.cursor());
  const auto next = std::ranges::find_if(
      mistakes, [&](const LosingMove& move) { return std::pair(move.game, move.step) >= here; });
  return next != mistakes.end() ? *next : mistakes.front();
}

std::optional<LosingMove> Study::worst_move(const Participant& player) const {
  std::optional<LosingMove> worst;
  for (const LosingMove& move : losing_moves()) {
    if (move.seat == player.seat && move.name == player.name &&
        (!worst || move.judgement.loss > worst->judgement.loss))
      worst = move;
  }
  return worst;
}

void Study::begin_retry(const LosingMove& mistake, bool is_worst) {
  end_retry();
  shown_.leave_variation();
  shown_.seek(mistake.step);
  retry_ = {mistake, is_worst};
  retried_ = shown_.position();
  variations_kept_ = shown_.played().record().variations.size();
}

const Judgement* Study::attempt() const {
  return attempted() && shown_.cursor() < review().size() ? &review()[shown_.cursor()] : nullptr;
}

void Study::try_again() {
  if (!retry_) return;
  if (shown_.variation() >= variations_kept_) shown_.delete_variation(false);
  shown_.leave_variation();
  shown_.seek(retry_->mistake.step);
}

void Study::show_answer() {
  try_again();
  if (retry_) retry_->answer_shown = true;
}

void Study::end_retry() {
  try_again();
  retry_.reset();
}

}  // namespace satisfice::gui
