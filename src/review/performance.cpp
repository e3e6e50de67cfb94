#include <algorithm>
#include <array>

#include "satisfice/review.hpp"

namespace satisfice {
namespace {

double rating_of(double loss, std::size_t decisions) {
  return decisions == 0 ? 0 : 500 * loss / static_cast<double>(decisions);
}

}  // namespace

void Performance::add(const Judgement& judgement, int mover, int seat) {
  if (!judgement.luck.empty()) luck += judgement.luck[seat];
  if (mover != seat || !judgement.had_choice) return;
  moves += judgement.is_about_cube ? 0 : 1;
  (judgement.is_about_cube ? cube_loss : total_loss) += judgement.loss;
  (judgement.is_about_cube ? cube_decisions : decisions) += judgement.is_obvious ? 0 : 1;
  doubtful += judgement.is_doubtful ? 1 : 0;
  mistakes += judgement.grade == Grade::Mistake ? 1 : 0;
  blunders += judgement.grade == Grade::Blunder ? 1 : 0;
}

double Performance::rating() const {
  return rating_of(total_loss + cube_loss, decisions + cube_decisions);
}
double Performance::checker_rating() const { return rating_of(total_loss, decisions); }
double Performance::cube_rating() const { return rating_of(cube_loss, cube_decisions); }

std::string Performance::grade() const {
  constexpr std::array kThousandthsLost{2, 5, 8, 12, 18, 26, 35};
  constexpr std::array kGrades{"supernatural", "world class",   "expert",   "advanced",
                               "intermediate", "casual player", "beginner", "awful"};
  const double error_rate = 2 * rating_of(total_loss + cube_loss, moves + cube_decisions);
  return kGrades[std::ranges::count_if(kThousandthsLost,
                                       [&](int most) { return error_rate >= most; })];
}

}  // namespace satisfice
