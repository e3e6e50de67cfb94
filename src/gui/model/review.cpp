#include "gui/model/review.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "gui/model/question.hpp"
#include "gui/model/wording.hpp"

namespace satisfice::gui {
namespace {

/// Losses as shares of what a game is typically played for.
constexpr double kMistakeShare = 0.08;
constexpr double kBlunderShare = 0.25;

/// The mean size of the payoff over a few random games: the unit that losses are graded in.
double usual_stake(const Game& game) {
  constexpr int kGames = 12;
  constexpr int kMostSteps = 3000;
  Random random(1);
  double sum = 0;
  for (int i = 0; i < kGames; ++i) {
    Position position = game.start();
    for (int step = 0; step < kMostSteps && !position.over(); ++step) {
      position = position.after(position.draw(random));
    }
    double largest = 0;
    for (const double payoff : position.payoffs()) largest = std::max(largest, std::abs(payoff));
    sum += largest;
  }
  return sum > 0 ? sum / kGames : 1;
}

Mind flawless(int depth) { return {kInfinity, -kInfinity, 0, depth}; }

int one_less(int depth) { return depth == kFullDepth ? depth : std::max(0, depth - 1); }

}  // namespace

class Review::Judge {
 public:
  Judge(const Game& game, const SearchOptions& options)
      : deep_(game, flawless(game.facts().usual_depth), options),
        after_a_move_(game, flawless(one_less(game.facts().usual_depth)), options),
        stake_(usual_stake(game)) {}

  Judgement judge(const Position& position) {
    Judgement judgement;
    for (int player = 0; player < position.game().players(); ++player) {
      judgement.values.push_back(total(deep_, position, player));
    }
    return judgement;
  }

  Judgement judge(const Position& before, const Position& after) {
    Judgement judgement = judge(after);
    const int player = before.turn();
    if (player == kChance) {
      judgement.luck = judge(before).values;
      std::ranges::transform(judgement.values, judgement.luck, judgement.luck.begin(),
                             std::minus{});
      return judgement;
    }
    // Both sides of the difference end at the same horizon.
    const double loss = total(deep_, before, player) - total(after_a_move_, after, player);
    if (loss <= 1e-9 * stake_) return judgement;
    judgement.loss = loss;
    judgement.best = deep_.decide(before, 0).move;
    if (loss >= kMistakeShare * stake_) judgement.grade = Grade::Mistake;
    if (loss >= kBlunderShare * stake_) judgement.grade = Grade::Blunder;
    return judgement;
  }

 private:
  static double total(Search& search, const Position& position, int player) {
    const double collected = position.payoffs()[player];
    return position.over() ? collected : collected + search.value(position, player).value;
  }

  Search deep_;
  Search after_a_move_;
  double stake_;
};

void Review::follow(const Match& match) {
  const std::vector<Position>& positions = match.positions();
  if (!positions_.empty() && same_moment(positions_.back(), positions.back())) return;
  if (positions_.empty() || !same_game(positions_.back().game(), match.game())) {
    judge_ = std::make_shared<std::unique_ptr<Judge>>();
  }
  const auto shared = std::ranges::mismatch(positions_, positions, same_moment).in1;
  judgements_.resize(std::min<std::size_t>(judgements_.size(), shared - positions_.begin()));
  positions_ = positions;
  players_.clear();
  for (const Step& step : match.record().steps) players_.push_back(step.player);

  worker_.start([this, positions, first = judgements_.size(), judge = judge_](const Job& job) {
    if (!*judge) *judge = std::make_unique<Judge>(positions[0].game(), job.options());
    for (std::size_t i = first; i < positions.size(); ++i) {
      const Judgement judgement =
          i == 0 ? (*judge)->judge(positions[0]) : (*judge)->judge(positions[i - 1], positions[i]);
      job.post([this, judgement] { judgements_.push_back(judgement); });
    }
  });
}

Tally Review::tally(int player) const {
  Tally tally;
  for (std::size_t i = 1; i < judgements_.size(); ++i) {
    const Judgement& judgement = judgements_[i];
    if (!judgement.luck.empty()) tally.luck += judgement.luck[player];
    if (players_[i - 1] != player) continue;
    tally.loss += judgement.loss;
    tally.mistakes += judgement.grade == Grade::Mistake ? 1 : 0;
    tally.blunders += judgement.grade == Grade::Blunder ? 1 : 0;
  }
  return tally;
}

double Review::swing(int player) const {
  double largest = 0;
  for (const Judgement& judgement : judgements_) {
    largest = std::max(largest, std::abs(judgement.values[player]));
  }
  return largest;
}

std::string slider_change(const Record& record, std::size_t step) {
  const Step& now = record.steps[step];
  if (!now.mind) return "";
  while (step-- > 0) {
    const Step& earlier = record.steps[step];
    if (earlier.player == now.player && earlier.mind) return change_text(*earlier.mind, *now.mind);
  }
  const std::optional<Agent>& seated = record.seats[now.player].agent;
  if (!seated) return "";
  Mind first = seated->mind;
  if (first.depth == kUsualDepth) first.depth = now.mind->depth;
  return change_text(first, *now.mind);
}

}  // namespace satisfice::gui
