#include "gui/model/play/variations.hpp"

#include <algorithm>

namespace satisfice::gui {

std::size_t Variations::shared_steps() const {
  const Record& record = game_.record();
  return variation_ ? record.variations[*variation_].after : record.steps.size();
}

void Variations::show(std::optional<std::size_t> variation) {
  variation_ = variation;
  is_new_ = false;
  line_.reset();
  if (variation) line_ = game_.along(game_.record().variations.at(*variation));
}

bool Variations::branch(std::size_t steps, const std::string& move) {
  std::vector<Step> path(shown().record().steps.begin(), shown().record().steps.begin() + steps);
  path.push_back({.move = shown().positions()[steps].spell(move)});
  const auto takes_path = [&](const Match& line) {
    const std::vector<Step>& own = line.record().steps;
    return std::ranges::mismatch(path, own, {}, &Step::move, &Step::move).in1 == path.end();
  };
  if (takes_path(shown())) return false;
  const std::vector<Variation>& variations = game_.record().variations;
  for (std::size_t i = 0; i <= variations.size(); ++i) {
    if (!takes_path(i == 0 ? game_ : game_.along(variations[i - 1]))) continue;
    show(i == 0 ? std::nullopt : std::optional(i - 1));
    return false;
  }

  const std::size_t after = std::min(steps, shared_steps());
  if (!line_ || steps < line_->record().steps.size()) {
    if (!line_) line_ = game_.along({.after = steps});
    line_->rewind(steps);
    // Comments stay with the variation that they were made in.
    for (std::size_t step = after; step < steps; ++step) line_->set_note(step, "");
    variation_ = variations.size();
    is_new_ = true;
  }
  line_->play(move);
  store_line(after);
  return true;
}

void Variations::store_line(std::size_t after) {
  std::vector<Variation> variations = game_.record().variations;
  variations.resize(std::max(variations.size(), *variation_ + 1));
  const std::vector<Step>& steps = line_->record().steps;
  variations[*variation_] = {after, {steps.begin() + after, steps.end()}};
  game_.set_variations(std::move(variations));
}

void Variations::delete_variation(bool restorable) {
  if (!variation_) return;
  std::vector<Variation> variations = game_.record().variations;
  Variation gone = std::move(variations[*variation_]);
  variations.erase(variations.begin() + *variation_);
  game_to_change().set_variations(std::move(variations));
  if (restorable) deleted_ = std::move(gone);
}

void Variations::restore_variation() {
  std::vector<Variation> variations = game_.record().variations;
  variations.push_back(deleted_.value());
  game_to_change().set_variations(std::move(variations));
}

void Variations::set_note(std::size_t step, const std::string& note) {
  if (line_) line_->set_note(step, note);
  if (step < shared_steps()) return game_.set_note(step, note);
  store_line(shared_steps());
}

}  // namespace satisfice::gui
