#include "games/tictactoe/rules.hpp"

#include <fmt/format.h>

#include <cmath>
#include "games/tictactoe/move_features.hpp"

namespace satisfice::games {

template <int Words>
Mnk<Words>::Mnk(const Grid& grid) : grid_(grid), cell_count_(grid.cells()) {
  std::vector<std::vector<Board>> through(cell_count_);
  for (const std::vector<int>& cells : grid.lines()) {
    Board& line = lines_.emplace_back();
    for (const int cell : cells) line.add(cell);
    for (const int cell : cells) through[cell].push_back(line);
  }
  for (const auto& lines : through) most_lines_ = std::max<int>(most_lines_, lines.size());
  Board unfillable;
  unfillable.add(cell_count_);
  for (int cell = 0; cell < cell_count_; ++cell) {
    all_.add(cell);
    through[cell].resize(most_lines_, unfillable);
    lines_by_cell_.insert(lines_by_cell_.end(), through[cell].begin(), through[cell].end());
  }
  for (Board cells; is_tabled() && cells.words[0] >> cell_count_ == 0; ++cells.words[0]) {
    CellSet& set = sets_.emplace_back();
    set.has_line =
        std::ranges::any_of(lines_, [&](const Board& line) { return line.without(cells).empty(); });
    int count = 0;
    all_.without(cells).for_each([&](int cell) { set.others[count++] = cell; });
  }
  // Each mark makes an open line about four times as dangerous. An untouched one favours nobody.
  for (int lacking = 0; lacking < grid.line; ++lacking) worth_.push_back(std::pow(0.25, lacking));
  worth_.push_back(0);
}

template <int Words>
typename Mnk<Words>::Tally Mnk<Words>::count_tally(const State& s) const {
  Tally tally;
  for (const Board& line : lines_) {
    const bool ours = line.meets(s.next);
    if (ours == line.meets(s.last)) continue;
    const Board gaps = line.without(ours ? s.next : s.last);
    const int lacking = gaps.size();
    tally.lead += ours ? worth_[lacking] : -worth_[lacking];
    if (lacking == 1 && ours) tally.our_wins = tally.our_wins | gaps;
    if (lacking == 1 && !ours) tally.their_wins = tally.their_wins | gaps;
  }
  return tally;
}

/// Worths are powers of two, so the lead is exactly `count_tally`'s whatever the order of moves.
template <int Words>
typename Mnk<Words>::Tally Mnk<Words>::tally_after(const State& s, Tally tally, Move cell) const {
  for (const Board& line : lines_through(cell)) {
    if (!line.has(cell)) break;
    const bool ours = line.meets(s.next);
    if (line.meets(s.last)) {
      if (!ours) tally.lead += worth_[line.without(s.last).size()];
      continue;
    }
    const Board gaps = line.without(s.next);
    const int lacking = (ours ? gaps.size() : grid_.line) - 1;
    tally.lead += worth_[lacking] - worth_[lacking + 1];
    if (lacking == 1) tally.our_wins = tally.our_wins | gaps;
  }
  Board taken;
  taken.add(cell);
  return {-tally.lead, tally.their_wins.without(taken), tally.our_wins.without(taken)};
}

template <int Words>
double Mnk<Words>::estimate(const State& s, int player) const {
  const Tally tally = tally_of(s);
  constexpr double kTempo = 0.05;
  const double lead = 2 * (tally.lead + kTempo);
  double value = 0.7 * lead / (1 + std::abs(lead));
  if (tally.their_wins.size() > 1) value = -0.8;
  if (!tally.our_wins.empty()) value = 0.9;
  return player == (s.marks & 1) ? value : -value;
}

template <int Words>
void Mnk<Words>::features(const State& s, Features& list) const {
  constexpr int kMostLacking = 4;
  for (const auto& [own, other] : {std::pair(s.next, s.last), std::pair(s.last, s.next)}) {
    std::array<int, kMostLacking + 1> open_lines{};  // By the marks that they lack.
    Board wins;
    Board threats;
    Board forks;  // The cells that would make two threats at once.
    for (const Board& line : lines_) {
      if (line.meets(other) || !line.meets(own)) continue;
      const Board gaps = line.without(own);
      const int lacking = gaps.size();
      ++open_lines[std::min(lacking, kMostLacking)];
      if (lacking == 1) wins = wins | gaps;
      if (lacking != 2) continue;
      forks = forks | gaps.without(gaps.without(threats));
      threats = threats | gaps;
    }
    for (const Board& cells : {own, wins, threats, forks}) {
      list.group(cell_count_);
      cells.for_each([&](int cell) { list.set(cell); });
    }
    list.one_of(3, std::min(wins.size(), 2));
    list.one_of(4, std::min(forks.size(), 3));
    for (int lacking = 2; lacking <= kMostLacking; ++lacking)
      list.amount(std::sqrt(open_lines[lacking]) / 2);
  }
  list.amount(s.marks & 1);
}

template <int Words>
double Mnk<Words>::habit(const State& s, Move cell) const {
  const Tally tally = tally_of(s);
  const Board& urgent = tally.our_wins.empty() ? tally.their_wins : tally.our_wins;
  return urgent.empty() || urgent.has(cell) ? 1 : 0;
}

template <int Words>
double Mnk<Words>::promise(const State& s, Move cell) const {
  double score = 0;
  for (const Board& line : lines_through(cell)) {
    if (!line.has(cell)) break;
    const bool ours = line.meets(s.next);
    const bool theirs = line.meets(s.last);
    if (ours && theirs) continue;
    const int lacking = (ours || theirs ? line.without(s.next | s.last).size() : grid_.line) - 1;
    if (!theirs) score += lacking == 0 ? 1e6 : worth_[lacking];
    if (!ours) score += 0.9 * (lacking == 0 ? 1e3 : worth_[lacking]);
  }
  return score;
}

template <int Words>
GameFacts Mnk<Words>::facts() const {
  if (cell_count_ <= 12) return {.players = {"X", "O"}, .cells = grid_.names_from_top()};
  const auto depth_within = [&](double lines) {
    return std::max(2, static_cast<int>(std::log(lines) / std::log(cell_count_)));
  };
  return {.players = {"X", "O"},
          .usual_depth = depth_within(2e6),
          .deepest_depth = depth_within(2e8),
          .kind = cell_count_ < 64 ? "medium-board" : "large-board",
          .cells = grid_.names_from_top()};
}

template <int Words>
std::optional<typename Mnk<Words>::Move> Mnk<Words>::parse_move(const State& s,
                                                                std::string_view text) const {
  const std::optional<int> cell = grid_.find(text);
  return cell && vacant(s).has(*cell) ? std::optional<Move>(*cell) : std::nullopt;
}

template <int Words>
typename Mnk<Words>::State Mnk<Words>::parse_position(std::string_view text) const {
  const std::string letters = grid_.read_marks(text);
  Board x;
  Board o;
  for (int cell = 0; cell < cell_count_; ++cell) {
    if (letters[cell] != '.') (letters[cell] == 'x' ? x : o).add(cell);
  }
  if (x.size() != o.size() && x.size() != o.size() + 1) {
    throw InputError(fmt::format("X has {} marks and O has {}, but they take turns, X first",
                                 x.size(), o.size()));
  }
  State s = x.size() == o.size() ? State{x, o} : State{o, x};
  s.marks = x.size() + o.size();
  for (const Board& line : lines_) {
    if (line.without(s.next).empty()) throw InputError("play went on after a line was complete");
    s.won = s.won || line.without(s.last).empty();
  }
  if constexpr (kKeepsTally) s.tally = count_tally(s);
  return s;
}

template <int Words>
std::string Mnk<Words>::marks(const State& s) const {
  std::string letters(cell_count_, '.');
  s.next.for_each([&](int cell) { letters[cell] = "xo"[s.marks & 1]; });
  s.last.for_each([&](int cell) { letters[cell] = "ox"[s.marks & 1]; });
  return letters;
}

template class Mnk<1>;
template class Mnk<6>;

}  // namespace satisfice::games
