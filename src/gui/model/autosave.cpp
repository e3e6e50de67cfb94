#include "gui/model/autosave.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "io/folders.hpp"

namespace satisfice::gui {

bool has_moves(const Record& record) {
  return std::ranges::any_of(record.steps, [](const Step& step) { return step.player >= 0; });
}

void Autosave::switch_to(std::filesystem::path file) {
  recorder_.reset();
  file_ = std::move(file);
  error_.clear();
}

void Autosave::save(const Match& match) {
  recorder_.reset();
  extend(match);
}

void Autosave::extend(const Match& match) {
  const Record& record = match.record();
  if (file_.empty() && !has_moves(record)) return;
  try {
    if (file_.empty()) file_ = io::fresh_path(folder_, record.game.name);
    if (!recorder_) recorder_.emplace(file_);
    recorder_->add(match);
    error_.clear();
  } catch (const std::exception& error) {
    recorder_.reset();
    error_ = fmt::format("This match is not being saved: {}", error.what());
  }
}

}  // namespace satisfice::gui
