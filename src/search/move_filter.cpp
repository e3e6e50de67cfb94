#include "search/move_filter.hpp"

#include <algorithm>
#include <cmath>

namespace satisfice::internal {

std::vector<std::optional<double>> filter_moves(std::span<const std::optional<double>> shallow,
                                                double t, double margin) {
  constexpr std::size_t kMostMoves = 6;
  constexpr double kRare = 3;  // The logarithm of the odds against such a move.
  const auto merit = [&](std::size_t move) { return t < 0 ? -*shallow[move] : *shallow[move]; };
  std::vector<std::size_t> ranking;
  for (std::size_t move = 0; move < shallow.size(); ++move) {
    if (shallow[move]) ranking.push_back(move);
  }
  const std::size_t places = std::min(kMostMoves, ranking.size());
  std::partial_sort(ranking.begin(), ranking.begin() + static_cast<std::ptrdiff_t>(places),
                    ranking.end(), [&](std::size_t a, std::size_t b) {
                      return merit(a) > merit(b) || (merit(a) == merit(b) && a < b);
                    });
  std::vector<std::optional<double>> dropped(shallow.begin(), shallow.end());
  for (const std::size_t move : std::span(ranking).first(places)) {
    if (merit(move) >= merit(ranking[0]) - margin - kRare / std::abs(t)) dropped[move].reset();
  }
  return dropped;
}

}  // namespace satisfice::internal
