// The judge's view in a player's terms: forced wins, draws and the best line.
#include <algorithm>
#include <cmath>

#include "satisfice/review.hpp"
#include "search/plan_cache.hpp"
#include "search/tree_queries.hpp"

namespace satisfice {
namespace {

constexpr int kLongestProof = 24;
constexpr std::size_t kLineLength = 6;

/// Where wins come in sizes, only the greatest is called a forced win, as a lesser one may be a
/// loss against best play.
bool is_utmost(double value, const Game& game, int player) {
  const double utmost = internal::payoff_range(game.start(), player).high;
  return utmost > 0 && value >= utmost * (1 - 1e-9);
}

bool has_won(const Position& end, int player) {
  const std::vector<double> payoffs = end.payoffs();
  return end.over() && payoffs.size() == 2 && is_utmost(payoffs[player], end.game(), player) &&
         payoffs[1 - player] < 0;
}

}  // namespace

/// The nearest horizon at which `player` is sure of the most that the game can give.
std::optional<int> Reviewer::steps_to_win(const Position& position, int player, int most) {
  if (position.over()) return has_won(position, player) ? std::optional(0) : std::nullopt;
  SearchOptions small = options_;
  small.table_bytes /= kLongestProof;
  for (int depth = 1; depth <= std::min(most, kLongestProof); ++depth) {
    const Mind prover{kInfinity, -kInfinity, 0, depth};
    Search& search = provers_.try_emplace(depth, position.game(), prover, small).first->second;
    if (is_utmost(internal::total_value(search, position, player), position.game(), player))
      return depth;
  }
  return std::nullopt;
}

std::vector<std::string> Reviewer::best_line(Position position, std::size_t most) {
  std::vector<std::string> line;
  while (line.size() < most && position.turn() >= 0) {
    line.push_back(deep_.decide(position, 0).move);
    position = position.after(line.back());
  }
  return line;
}

/// Only the value, unless a forced win is proved.
Outlook Reviewer::forced_win(const Position& position, int player, Search& search) {
  Outlook undecided{.value = internal::total_value(search, position, player)};
  if (position.game().players() != 2) return undecided;
  const int winner = undecided.value > 0 ? player : 1 - player;
  if (!is_utmost(std::abs(undecided.value), position.game(), winner)) return undecided;
  Position end = position;
  // Each move brings the win one nearer: the winner can do no better, and the loser no worse.
  Outlook won{.value = undecided.value, .winner = winner};
  for (int left = steps_to_win(end, winner, search.mind().depth).value_or(0);
       left-- > 0 && end.turn() >= 0;) {
    const std::vector<Choice> moves = end.moves();
    const auto next = std::ranges::find_if(moves, [&](const Choice& choice) {
      return steps_to_win(end.after(choice.move), winner, left) == left;
    });
    if (next == moves.end()) break;
    won.wins_in += end.turn() == winner ? 1 : 0;
    won.line.push_back(next->move);
    end = end.after(next->move);
  }
  return has_won(end, winner) ? won : undecided;
}

void Reviewer::add_forced_win(const Position& before, const std::string& move,
                              Judgement& judgement) {
  if (internal::plans_whole(before.game(), mind())) return;
  const int player = before.turn();
  const Outlook played = forced_win(before.after(move), player, after_a_move_);
  if (!played.winner) return;
  judgement.winner = played.winner;
  judgement.wins_in = played.wins_in + (played.winner == player ? 1 : 0);
  const Outlook best = forced_win(before, player, deep_);
  if (best.winner != played.winner) return;
  judgement.best_wins_in = best.wins_in;
  if (best.wins_in != judgement.wins_in) judgement.best = best.line.front();
}

Outlook Reviewer::foresee(const Position& position, int player, Search& search) {
  Outlook outlook = forced_win(position, player, search);
  if (position.game().players() == 2 && outlook.value == 0 &&
      (mind().depth == kFullDepth || position.over())) {
    const std::vector<std::string> line = best_line(position, kLongestProof);
    const Position end = internal::after_line(position, line);
    outlook.drawn = end.over() && end.payoffs() == std::vector<double>{0, 0};
    if (outlook.drawn) outlook.line = line;
  }
  return outlook;
}

Outlook Reviewer::outlook(const Position& position) {
  if (judges_from_root()) {
    if (position.turn() < 0) return {.value = values(position)[position.mover()]};
    Outlook best = outlooks_from_root(position).front();
    best.line = {best.move};
    return best;
  }
  if (position.game().facts().hidden &&
      !position.over()) {  // No line is certain, and none may be given away.
    Outlook outlook{.value = internal::total_value(deep_, position, position.mover())};
    if (position.turn() >= 0)
      outlook.line = {
          outlook.move =
              std::ranges::max(deep_.solve(position).moves, {}, &MoveValue::probability).move};
    return outlook;
  }
  const int player = position.over() ? 0 : position.mover();
  Search& search = position.turn() == kChance ? after_a_move_ : deep_;
  Outlook outlook = least_losses_ ? Outlook{.value = worth(search, position, player)}
                                  : foresee(position, player, search);
  if (outlook.line.empty()) outlook.line = best_line(position, kLineLength);
  if (!outlook.line.empty()) outlook.move = outlook.line.front();
  return outlook;
}

std::vector<Outlook> Reviewer::outlooks(const Position& position) {
  if (judges_from_root()) return outlooks_from_root(position);
  std::vector<Outlook> all;
  const int player = position.mover();
  if (internal::plans_whole(position.game(), mind())) {
    for (const MoveValue& move : deep_.solve(position).moves)
      all.push_back({move.move, position.payoffs()[player] + move.value});
    std::ranges::stable_sort(all, std::greater{}, &Outlook::value);
    return all;
  }
  for (const Choice& choice : position.moves()) {
    Outlook& outlook =
        all.emplace_back(foresee(position.after(choice.move), player, after_a_move_));
    outlook.move = choice.move;
    if (outlook.winner || outlook.drawn) outlook.line.insert(outlook.line.begin(), choice.move);
    if (outlook.winner == position.turn()) ++outlook.wins_in;
  }
  std::ranges::stable_sort(all, std::greater{}, [&](const Outlook& outlook) {
    return std::pair(outlook.value, outlook.winner == player ? -outlook.wins_in : outlook.wins_in);
  });
  return all;
}

}  // namespace satisfice
