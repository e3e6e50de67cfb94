#include "gui/model/play/autosave.hpp"

#include <algorithm>

#include "gui/model/play/seating.hpp"
#include "io/failures.hpp"
#include "io/folders.hpp"

namespace satisfice::gui {
namespace {

/// A record with more of a tree than this would take a frame or more to write.
constexpr std::size_t kQuicklyWrittenBytes = std::size_t{256} << 10;

/// The window's matches leave out their tree's text; see seating.hpp.
Match with_source(const Match& match) {
  return match.game().spec().source.empty() ? match : Match(whole_record(match), match.game());
}

std::string failure_of(const std::function<void()>& write) {
  try {
    write();
    return "";
  } catch (const std::exception& error) {
    return std::string("This match is not being saved: ") + io::failure_text(error);
  }
}

/// Whether a player has moved in it, other than in the match that it took over.
bool has_moves(const Record& record) {
  return !record.variations.empty() || record.result ||
         std::any_of(record.steps.begin() + record.copied_steps, record.steps.end(),
                     [](const Step& step) { return step.player >= 0; });
}

}  // namespace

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

Autosave::~Autosave() {
  task_.wait();
  for (std::size_t i = 1; i < waiting_.size(); ++i) failure_of(waiting_[i]);
}

void Autosave::in_turn(std::function<void()> write, bool is_slow) {
  if (!is_slow && waiting_.empty()) return note_outcome(failure_of(write));
  waiting_.push_back(std::move(write));
  if (waiting_.size() == 1) write_next();
}

void Autosave::write_next() {
  task_.start([this, write = waiting_.front()](const Job& job) {
    job.post([this, error = failure_of(write)] {
      note_outcome(error);
      waiting_.pop_front();
      if (!waiting_.empty()) write_next();
    });
  });
}

void Autosave::note_outcome(const std::string& error) {
  error_ = error;
  if (!error_.empty()) recorder_.reset();
  seen_ = stamp();
}

void Autosave::switch_to(std::filesystem::path file) {
  recorder_.reset();
  if (file != file_ || file.empty()) made_here_ = stub_ = false;
  file_ = std::move(file);
  error_.clear();
  seen_ = stamp();
}

void Autosave::among(std::vector<Record> others, std::size_t place) {
  recorder_.reset();
  others_ = std::move(others);
  place_ = place;
}

Autosave::Stamp Autosave::stamp() const {
  std::error_code missing;
  return {last_write_time(file_, missing), file_size(file_, missing)};
}

bool Autosave::changed_elsewhere() const {
  return !file_.empty() && waiting_.empty() && stamp() != seen_;
}

void Autosave::discard_stub() {
  if (made_here_ && stub_ && !changed_elsewhere())
    in_turn([file = file_] { std::filesystem::remove(file); }, false);
}

void Autosave::adopt(const Match& match) {
  made_here_ = true;
  stub_ = others_.empty() && is_stub(match);
}

void Autosave::save(const Match& match) {
  recorder_.reset();
  extend(match);
}

void Autosave::extend(const Match& match, bool even_unplayed) {
  if (changed_elsewhere()) switch_to();  // So each window's moves are kept.
  if (file_.empty()) {
    if (!has_moves(match.record()) && others_.empty() && !even_unplayed) return;
    file_ = io::fresh_path(folder_, match.record().game.name);
    made_here_ = true;
  }
  stub_ = others_.empty() && is_stub(match);
  if (!recorder_) recorder_ = std::make_shared<Recorder>(file_, others_, place_);
  in_turn([recorder = recorder_, match] { recorder->add(with_source(match)); },
          match.game().spec().source.size() > kQuicklyWrittenBytes);
}

}  // namespace satisfice::gui
