// At the table: the tutor, resigning, and the score of the sitting.
#include <fmt/format.h>

#include "gui/model/window_model.hpp"

namespace satisfice::gui {

void WindowModel::play(const std::string& move) {
  const Position& position = shown.position();
  // Where moves are hidden, a gamble that the judge dislikes can be part of a sound plan.
  if (!preferences.tutor || !shown.persons_turn() || game().facts().hidden) return shown.play(move);
  tutor.ask(position, position.spell(move));
}

void WindowModel::follow_tutor() {
  if (!tutor.inputs()) return;
  if (!shown.persons_turn() || !same_moment(tutor.inputs()->first.position, shown.position()))
    return tutor.stop();
  if (tutor.busy() || tutor.objects()) return;
  if (!tutor.error().empty()) notify("The tutor cannot judge this move: " + tutor.error());
  overrule_tutor();
}

void WindowModel::overrule_tutor() {
  const std::string move = tutor.inputs()->second;
  tutor.stop();
  attempt([&] { shown.play(move); });
}

std::vector<internal::Concession> WindowModel::concessions() const {
  const internal::Scoring* scoring = internal::scoring_of(game());
  if (scoring == nullptr || !shown.persons_turn()) return {};
  return scoring->concessions(shown.position(), shown.position().turn());
}

void WindowModel::resign(const internal::Concession& concession) {
  constexpr double kNearEnough = 0.02;
  const int winner = concession.result.winner;
  const Range stake = internal::stake_of(shown.position(), winner);
  Search judge(game(), {kInfinity, -kInfinity, 0, 1, 0, Estimator::learned(game())});
  const double expected = judge.value(shown.position(), winner).value;
  if (shown.seating()[winner] && expected - concession.payoff > kNearEnough * stake.width() / 2)
    throw InputError(fmt::format("{} declines, since it expects more than {}.", names()[winner],
                                 concession.name));
  shown.concede(concession.result);
}

Sitting WindowModel::sitting() const {
  Sitting so_far = sitting_;
  if (shown.live() && !lesson_) so_far.add(shown.played());
  return so_far;
}

}  // namespace satisfice::gui
