#include "gui/model/play/sitting.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "gui/model/style/wording.hpp"
#include "match/scoring.hpp"

namespace satisfice::gui {

void Sitting::add(const Match& match) {
  if (!match.finished() || internal::match_goes_on(match.record())) return;
  const bool is_match = match.record().series.has_value();
  if (is_match != counts_matches_) *this = {};
  counts_matches_ = is_match;
  std::vector<double> payoffs = match.payoffs();
  is_contest_ &= payoffs.size() == 2 && payoffs[0] == -payoffs[1];
  scores_.resize(payoffs.size());
  for (std::size_t seat = 0; seat < payoffs.size(); ++seat) {
    const double gained = is_match ? std::clamp(payoffs[seat], -1.0, 1.0) : payoffs[seat];
    scores_[seat].won += std::max(gained, 0.0);
    scores_[seat].net += gained;
  }
  ++games_;
}

void Sitting::rotate() {
  if (!scores_.empty()) std::rotate(scores_.begin(), scores_.end() - 1, scores_.end());
}

std::string Sitting::words(const std::vector<std::string>& names, bool chips) const {
  if (games_ == 0 || names.size() != scores_.size()) return "";
  std::vector<std::string> parts;
  for (std::size_t seat = 0; seat < scores_.size(); ++seat) {
    const auto [won, net] = scores_[seat];
    parts.push_back(fmt::format("{}: {}{}", names[seat], chips && net > 0 ? "+" : "",
                                short_text(is_contest_ && !chips ? won : net)));
  }
  const std::string span = !counts_matches_ ? counted(games_, chips ? "hand" : "game")
                           : games_ == 1    ? "1 match"
                                            : fmt::format("{} matches", games_);
  return fmt::format("{} after {}\n{}", chips ? "Chips" : "Score", span, fmt::join(parts, "    "));
}

}  // namespace satisfice::gui
