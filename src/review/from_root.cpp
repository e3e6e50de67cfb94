// The judge in a game with a cube, or with a move filter: it values each move by its own line in
// the one tree, and gives every figure in units of the present stake.
#include <algorithm>

#include "io/lists.hpp"
#include "satisfice/review.hpp"
#include "search/tree_queries.hpp"

namespace satisfice {
namespace {

/// It searches the line even if the filter would not.
double value_of_line(Search& search, const Position& root, const std::vector<std::string>& line) {
  return internal::in_stakes(search.solve(root, line).value,
                             internal::stake_of(root, root.mover()));
}

bool is_obvious(const Position& before, const std::vector<MoveValue>& moves) {
  constexpr double kAllAlike = 0.001;
  constexpr double kFarFromADouble = 0.2;
  const double unit = internal::stake_of(before, 0).width() / 2;
  const auto [worst, best] = std::ranges::minmax(moves, {}, &MoveValue::value);
  if (!internal::is_cube_decision(before)) return best.value - worst.value < kAllAlike * unit;
  const bool is_answer = before.after(moves[1].move).over();
  return !is_answer && moves[0].value - moves[1].value > kFarFromADouble * unit;
}

}  // namespace

bool Reviewer::judges_from_root() const { return has_cube_ || mind().filter != kInfinity; }

Judgement Reviewer::judge_from_root(const Position& before, const std::string& move) {
  Judgement judgement{.had_choice = true, .is_about_cube = internal::is_cube_decision(before)};
  // A draw searches no more than it must, which is often not at all.
  const std::string best = deep_.decide(before, 0).move;
  const double loss = best == before.spell(move) ? 0
                                                 : value_of_line(deep_, before, {best}) -
                                                       value_of_line(deep_, before, {move});
  if (loss > 1e-9) {
    judgement.loss = loss;
    judgement.best = best;
    grade(judgement);
  }
  Search& shallow = mind().depth == 1 ? deep_ : after_a_move_;
  judgement.is_obvious = loss < 0.001 && is_obvious(before, shallow.solve(before).moves);
  return judgement;
}

std::vector<Outlook> Reviewer::outlooks_from_root(const Position& position) {
  const bool is_nearer = position.turn() == kChance && mind().depth > 1;
  std::vector<MoveValue> moves = (is_nearer ? after_a_move_ : deep_).solve(position).moves;
  // What the filter dropped has only a shallow value, which cannot make it the best.
  std::ranges::stable_sort(moves, std::greater{}, [](const MoveValue& move) {
    return std::pair(move.prior > 0, move.value);
  });
  const Range stake = internal::stake_of(position, position.mover());
  return io::mapped(moves, [&](const MoveValue& move) {
    return Outlook{move.move, internal::in_stakes(std::min(move.value, moves[0].value), stake)};
  });
}

std::vector<Outlook> Reviewer::cube_outlooks(const Position& position) {
  const std::vector<Choice> moves = position.over() ? std::vector<Choice>{} : position.moves();
  if (!internal::is_cube_decision(position) || position.over() ||
      position.after(moves[1].move).over())
    throw InputError("the player to move cannot double here");
  std::vector<Outlook> all{{.move = moves[0].move, .line = {moves[0].move}}};
  for (const Choice& answer : position.after(moves[1].move).moves())
    all.push_back({.move = moves[1].move, .line = {moves[1].move, answer.move}});
  for (Outlook& outlook : all) outlook.value = value_of_line(deep_, position, outlook.line);
  return all;
}

}  // namespace satisfice
