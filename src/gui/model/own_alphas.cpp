#include "gui/model/own_alphas.hpp"

#include <fmt/format.h>

#include <cmath>

#include "gui/model/question.hpp"
#include "gui/model/wording.hpp"

namespace satisfice::gui {
namespace {

std::vector<Observation> own_choices(const Match& match, int seat) {
  std::vector<Observation> observed = observations(match, seat);
  std::erase_if(observed, [](const Observation& seen) {
    return seen.position.move_count() > kMostShownMoves;
  });
  return observed;
}

}  // namespace

std::string Portrait::alpha_words() const {
  if (alpha.bounded()) return "about " + short_text(alpha.best.value_or(alpha.low));
  if (std::isfinite(alpha.low)) return "at least " + short_text(alpha.low);
  return std::isfinite(alpha.high) ? "at most " + short_text(alpha.high) : "not known";
}

std::string Portrait::detail_words() const {
  const std::string trust =
      alpha.bounded() ? fmt::format("From {}: between {} and {}, at 95%.", counted(moves, "choice"),
                                    short_text(alpha.low), short_text(alpha.high))
      : alpha.informative()
          ? fmt::format("{} can bound it on one side only.", counted(moves, "choice"))
          : fmt::format("{} cannot bound it.", counted(moves, "choice"));
  return level.empty() ? trust
                       : fmt::format("{} The nearest level is {}.", trust, title_text(level));
}

void OwnAlphas::follow(const Match& match, const Seating& seating) {
  if (latest_ && same_moment(*latest_, match.position())) return;
  latest_ = match.position();
  portraits_.clear();
  if (!match.position().over()) return worker_.cancel();
  worker_.start([this, match, seating](const Job& job) {
    for (int seat = 0; seat < std::ssize(seating); ++seat) {
      const std::vector<Observation> observed = own_choices(match, seat);
      if (seating[seat] || observed.empty()) continue;
      Portrait portrait{seat, observed.size(), fit(observed, {}, job.options()).alpha};
      if (portrait.alpha.informative()) {
        if (const auto level = nearest_level(observed, job.options())) portrait.level = level->name;
      }
      job.post([this, portrait] { portraits_.push_back(portrait); });
    }
  });
}

}  // namespace satisfice::gui
