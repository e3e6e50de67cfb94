#include <algorithm>

#include "review/least_losses.hpp"
#include "satisfice/equilibrium.hpp"
#include "satisfice/review.hpp"
#include "search/plan_cache.hpp"
#include "search/tree_queries.hpp"

namespace satisfice {
namespace {

constexpr double kMistakeShare = 0.08;
constexpr double kBlunderShare = 0.25;
constexpr double kJudgesFilter = 0.08;

Mind judging_mind(const Game& game, const ReviewOptions& options) {
  const int depth = options.depth.value_or(internal::judging_depth(game));
  if (depth == 0) throw InputError("a review must look at least one move ahead");
  if (options.depth.value_or(kFullDepth) == kFullDepth && internal::has_mixed_motives(game))
    return {.alpha = kInfinity, .beta = -kInfinity, .depth = kFullDepth, .self_interested = true};
  return {.alpha = kInfinity,
          .beta = -kInfinity,
          .depth = depth,
          .estimate = options.estimate ? Estimator::load(*options.estimate, game)
                                       : Estimator::learned(game),
          .filter = game.facts().filtered_depth > 0 && depth > 2 ? kJudgesFilter : kInfinity};
}

Mind one_move_nearer(Mind mind) {
  if (mind.depth != kFullDepth) --mind.depth;
  if (mind.filter != kInfinity) mind.depth = 1;  // It then serves only for luck and the graph.
  return mind;
}

}  // namespace

Reviewer::Reviewer(const Game& game, const ReviewOptions& options)
    : deep_(game, judging_mind(game, options), options.search),
      after_a_move_(game, one_move_nearer(deep_.mind()), options.search),
      stake_(internal::usual_stake(game)),
      has_cube_(game.facts().has_cube),
      options_(options.search) {
  if (mind().self_interested) {
    least_losses_ = std::make_shared<internal::LeastLosses>(game, options_.progress);
    assumption_ = least_losses_->assumption();
  } else if (!is_constant_sum(game)) {
    assumption_ =
        "This game is not zero-sum, but a judge that cannot solve it whole takes the other players "
        "to be hostile.";
  }
}

double Reviewer::worth(Search& search, const Position& position, int player) const {
  if (position.over() || !internal::plans_whole(position.game(), mind()))
    return internal::in_stakes(internal::total_value(search, position, player),
                               internal::stake_of(position, player));
  return position.payoffs()[player] +
         internal::true_value(position, mind(), player, options_.progress);
}

/// Where moves are hidden, a move is judged by what its player could know.
std::pair<double, std::string> Reviewer::loss_of(const Position& before, const std::string& move) {
  if (least_losses_) {
    const auto& [amount, best] = least_losses_->of(before, move);
    return {amount, best};
  }
  const int player = before.turn();
  if (!before.game().facts().hidden)
    return {internal::total_value(deep_, before, player) -
                internal::total_value(after_a_move_, before.after(move), player),
            ""};
  const std::vector<MoveValue> moves = deep_.solve(before).moves;
  const double loss = std::ranges::max(moves, {}, &MoveValue::value).value -
                      std::ranges::find(moves, before.spell(move), &MoveValue::move)->value;
  constexpr double kPlansPrecision = 1e-4;
  return {loss > kPlansPrecision * stake_ ? loss : 0, ""};
}

std::vector<double> Reviewer::values(const Position& position) {
  // Before a roll this is the value that the last move was judged by, and far quicker.
  const bool is_nearer = position.turn() == kChance || (judges_from_root() && mind().depth > 1);
  Search& search = is_nearer ? after_a_move_ : deep_;
  std::vector<double> values(position.game().players());
  for (int player = 0; player < std::ssize(values); ++player)
    values[player] = worth(search, position, player);
  return values;
}

// Both sides of each difference end at the same horizon.
Judgement Reviewer::judge(const Position& before, const std::string& move) {
  const Position after = before.after(move);
  const int player = before.turn();
  Judgement judgement;
  if (player == kChance) {
    Search& search = mind().depth == 1 ? deep_ : after_a_move_;
    for (int seat = 0; seat < before.game().players(); ++seat)
      judgement.luck.push_back(worth(search, after, seat) - worth(search, before, seat));
    return judgement;
  }
  judgement.had_choice = before.move_count() > 1;
  if (!judgement.had_choice) return judgement;
  if (judges_from_root()) return judge_from_root(before, move);
  const auto [loss, best] = loss_of(before, move);
  add_forced_win(before, move, judgement);
  if (loss <= 1e-9 * stake_) return judgement;
  judgement.loss = loss;
  judgement.best = best.empty() ? deep_.decide(before, 0).move : best;
  grade(judgement);
  return judgement;
}

void Reviewer::grade(Judgement& judgement) const {
  constexpr double kDoubtful = 0.04;
  constexpr double kVeryBad = 0.16;
  const double share = judgement.loss / stake_;
  if (share >= kMistakeShare) judgement.grade = Grade::Mistake;
  if (share >= (has_cube_ ? kVeryBad : kBlunderShare)) judgement.grade = Grade::Blunder;
  judgement.is_doubtful = has_cube_ && share >= kDoubtful && judgement.grade == Grade::Fine;
}

}  // namespace satisfice
