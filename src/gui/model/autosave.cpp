#include "gui/model/autosave.hpp"

#include <algorithm>
#include <chrono>

#include "io/failures.hpp"
#include "io/folders.hpp"

namespace satisfice::gui {
namespace {

/// A record with more of a tree than this would take a frame or more to write.
constexpr std::size_t kQuicklyWrittenBytes = std::size_t{256} << 10;

/// The window's matches leave out their tree's text; see seating.hpp.
Match with_source(const Match& match) {
  if (match.game().spec().source.empty()) return match;
  Record record = match.record();
  record.game = match.game().spec();
  return {std::move(record), match.game()};
}

}  // namespace

bool has_moves(const Record& record) {
  return !record.variations.empty() ||
         std::any_of(record.steps.begin() + record.copied_steps, record.steps.end(),
                     [](const Step& step) { return step.player >= 0; });
}

bool is_stub(const Match& match) {
  const Record& record = match.record();
  int turns = 0;
  int persons_moves = 0;
  int last = kChance;
  for (std::size_t i = record.copied_steps; i < record.steps.size(); ++i) {
    const Step& step = record.steps[i];
    if (!step.note.empty() && (i > 0 || step.player >= 0)) return false;
    if (step.player < 0) continue;
    turns += std::exchange(last, step.player) != step.player ? 1 : 0;
    persons_moves += step.mind ? 0 : 1;
  }
  return !match.finished() && record.variations.empty() && persons_moves <= 1 && turns <= 3;
}

template <class Write>
void Autosave::in_turn(Write write, bool is_slow) {
  const bool waits = !is_slow && !writing_.valid();
  writing_ = std::async(waits ? std::launch::deferred : std::launch::async,
                        [write, earlier = std::move(writing_)]() mutable -> std::string {
                          if (earlier.valid()) earlier.get();
                          try {
                            write();
                            return "";
                          } catch (const std::exception& error) {
                            return std::string("This match is not being saved: ") +
                                   io::failure_text(error);
                          }
                        });
  if (waits) update();
}

bool Autosave::update() {
  if (!writing_.valid() ||
      writing_.wait_for(std::chrono::seconds(0)) == std::future_status::timeout)
    return false;
  error_ = writing_.get();
  if (!error_.empty()) recorder_.reset();
  return true;
}

void Autosave::switch_to(std::filesystem::path file) {
  recorder_.reset();
  if (file != file_ || file.empty()) made_here_ = stub_ = false;
  file_ = std::move(file);
  error_.clear();
}

void Autosave::discard_stub() {
  if (made_here_ && stub_) in_turn([file = file_] { std::filesystem::remove(file); }, false);
}

void Autosave::adopt(const Match& match) {
  made_here_ = true;
  stub_ = is_stub(match);
}

void Autosave::save(const Match& match) {
  recorder_.reset();
  extend(match);
}

void Autosave::extend(const Match& match) {
  if (file_.empty()) {
    if (!has_moves(match.record())) return;
    file_ = io::fresh_path(folder_, match.record().game.name);
    made_here_ = true;
  }
  stub_ = is_stub(match);
  if (!recorder_) recorder_ = std::make_shared<Recorder>(file_);
  in_turn([recorder = recorder_, match] { recorder->add(with_source(match)); },
          match.game().spec().source.size() > kQuicklyWrittenBytes);
}

}  // namespace satisfice::gui
