// Taking a lesson, and making one from what is on show.
#include <algorithm>
#include <utility>

#include "agent/agent_keys.hpp"
#include "gui/model/play/setup.hpp"
#include "gui/model/window_model.hpp"
#include "io/folders.hpp"
#include "io/text.hpp"
#include "tree/tree_game.hpp"

namespace satisfice::gui {

const LessonStep* WindowModel::lesson_step() const {
  return lesson_ ? &lesson_->lesson.steps[lesson_->step] : nullptr;
}

void WindowModel::begin_lesson(Lesson lesson, const std::filesystem::path& file) {
  remember();
  if (!lesson_) shown.set_aside();
  lesson_ = {std::move(lesson), file, file.parent_path() == lessons_folder()};
  go_to_step(0);
}

void WindowModel::go_to_step(std::size_t step) {
  TakenLesson taken = *lesson_;
  taken.step = step;
  const LessonStep& wanted = taken.lesson.steps[step];
  shown.begin(wanted.begin(fresh_seed()));
  if (!wanted.adviser.empty() && !shown.tuned_seat())
    shown.tune(load_agent(wanted.adviser, game()).mind);
  settle_in(true);
  preferences.tab = wanted.view;
  plot = wanted.plot;
  lesson_ = std::move(taken);
}

void WindowModel::end_lesson() {
  shown.begin(opening_match({}, preferences));
  take_up_last_match(true);
  watcher.watch(game().spec().name == "tree" ? preferences.game : "");
  settle_in(false);
}

LessonStep WindowModel::step_on_show(const std::string& title, const std::string& text) const {
  const GameSpec& spec = game().spec();
  const bool is_tree = tree::tree_of(game()) != nullptr;
  LessonStep step{title, text, is_tree ? "" : spec.name, spec.parameters, spec.source};
  if (!shown.viewer()) step.setting = internal::PositionAndMoves::at(shown.match(), shown.cursor());
  // In full, since the class will not have this person's presets.
  const auto in_words = [&](Agent agent) {
    return internal::inline_agent_text(customised(std::move(agent)), game());
  };
  for (int seat = 0; seat < game().players(); ++seat) {
    std::optional<Agent> agent = shown.seating()[seat];
    if (agent && seat == shown.tuned_seat() && shown.asking_what_if())
      agent->mind = shown.sliders();
    step.players.push_back(agent ? in_words(*agent) : "person");
  }
  if (!shown.tuned_seat()) step.adviser = in_words({"", "", shown.sliders()});
  if (views_open()) step.view = preferences.tab;
  if (step.view == "Plot") step.plot = plot;
  return step;
}

std::size_t WindowModel::add_step(const std::string& lesson_title, const LessonStep& step) {
  if (lesson_title.empty()) throw InputError("Give the lesson a name.");
  const auto own = std::ranges::find_if(
      lessons_, [&](const LessonFile& file) { return file.is_own && file.title == lesson_title; });
  Lesson lesson = own == lessons_.end() ? Lesson{lesson_title}
                                        : parse_lesson(io::read_text(own->path), own->path);
  lesson.steps.push_back(step);
  const std::string text = lesson_yaml(lesson);
  parse_lesson(text, "This step");  // What would not open is not saved.
  if (own == lessons_.end()) {
    io::keep_yaml(lessons_folder(), lesson_title, text);
  } else {
    io::write_atomically(own->path, text);
    if (lesson_ && lesson_->file == own->path) lesson_->lesson = lesson;
  }
  reload_lists();
  return lesson.steps.size();
}

void WindowModel::remove_step() {
  const TakenLesson before = *lesson_;
  io::copy_into(io::deleted_folder(), before.file);
  std::vector<LessonStep>& steps = lesson_->lesson.steps;
  if (steps.size() == 1) {
    std::filesystem::remove(before.file);
    end_lesson();
  } else {
    steps.erase(steps.begin() + static_cast<std::ptrdiff_t>(before.step));
    io::write_atomically(before.file, lesson_yaml(lesson_->lesson));
    go_to_step(std::min(before.step, steps.size() - 1));
  }
  reload_lists();
}

}  // namespace satisfice::gui
