#include "gui/model/studio.hpp"

#include <algorithm>
#include <utility>

#include "game/registry.hpp"
#include "gui/model/setup.hpp"
#include "io/folders.hpp"

namespace satisfice::gui {
namespace {

std::filesystem::path preferences_file() { return io::config_folder() / "window.yaml"; }

}  // namespace

Studio::Studio(const Launch& launch)
    : preferences(read_preferences()),
      arena(opening_match(launch, preferences), launch.record, io::matches_folder(), launch.search),
      remembered_(preferences) {
  const bool file_remembered =
      !launch.game && launch.record.empty() && game().spec().name == "tree";
  watcher.watch(file_remembered ? preferences.game : launch.game_file);
  load_presets();
}

Preferences Studio::read_preferences() {
  try {
    return load_preferences(preferences_file());
  } catch (const InputError& error) {
    notice_ = std::string(error.what()) + ". Until that is mended, settings are not remembered.";
    may_save_preferences_ = false;
    return {};
  }
}

void Studio::load_presets() {
  presets_.clear();
  attempt([this] { presets_ = sorted_presets(game()); });
}

bool Studio::update(double now, const Attention& attention) {
  now_ = now;
  arena.set_pace(preferences.pace);
  bool changed = watcher.update(now, [this](const Game& game) {
    if (attempt([&] { arena.change_game(game); })) notify("The game file was reloaded.");
  });
  changed |= arena.update(now);
  changed |= analyst.update();
  changed |= explorer.update();
  changed |= review.update();
  changed |= adaptation.update();
  changed |= appraisal.update();
  changed |= library.update();
  changed |= sweep.update();
  direct(attention);
  changed |= sampler.update(now);

  const double reading_time = 3 + notice_.size() / 15.0;
  if (!notice_.empty() && now - notified_ > reading_time) {
    notice_.clear();
    changed = true;
  }
  return changed;
}

Question Studio::question() const {
  const Reading* reading = adaptation.reading(arena.viewed_seat());
  return reading != nullptr ? Question{arena.position(), reading->mind} : arena.question();
}

void Studio::direct(const Attention& attention) {
  adaptation.follow(arena.match(), arena.live() ? arena.seating() : Seating{});
  appraisal.follow(arena.match(), arena.seating());
  const Question question = this->question();
  const bool wanted = attention.position && revealing() && !question.position.over();
  if (revealing()) review.follow(arena.match());
  if (wanted) {
    analyst.ask(question);
  } else {
    analyst.stop();
  }

  // These two keep to the depth that the analyst has reached, so that all views agree.
  const Answer* answer = analyst.answer();
  if (attention.tree && answer != nullptr) {
    explorer.ask(answer->question);
  } else {
    explorer.stop();
  }
  if (attention.sampler && wanted && (answer != nullptr || !analyst.error().empty())) {
    sampler.ask(answer != nullptr ? answer->question : question, sampler_method);
  } else {
    sampler.stop();
  }
}

void Studio::start(const Game& game, const std::string& file) {
  const bool same = game.spec() == this->game().spec() && arena.live();
  arena.begin(seated_match(game, same ? arena.seating() : seating_for(game, {}), fresh_seed()));
  watcher.watch(file);
  load_presets();
  remember();
}

void Studio::start_again() {
  arena.begin(seated_match(game(), arena.seating(), fresh_seed(), arena.match().record().position));
  remember();
}

void Studio::swap_seats() {
  Seating seating = arena.seating();
  std::rotate(seating.begin(), seating.end() - 1, seating.end());
  arena.begin(seated_match(game(), seating, fresh_seed(), arena.match().record().position));
  remember();
}

void Studio::open_record(const std::filesystem::path& file) {
  arena.replay(Match(load_record(file)), file);
  watcher.watch("");
  load_presets();
}

std::vector<std::string> Studio::names() const {
  if (!arena.live()) return seat_names(game(), arena.match().record().seats);
  return seat_names(game(), seats_of(arena.seating()));
}

bool Studio::revealing() const {
  return preferences.hints || !arena.live() || arena.match().position().over();
}

void Studio::notify(std::string words) {
  notice_ = std::move(words);
  notified_ = now_;
}

bool Studio::attempt(const std::function<void()>& action) {
  try {
    action();
    return true;
  } catch (const std::runtime_error& error) {
    notify(error.what());
    return false;
  }
}

void Studio::remember() {
  attempt([this] {
    const GameSpec& spec = game().spec();
    const bool named = internal::find_game_type(spec.name) != nullptr;
    if (arena.live() && (named || !watcher.file().empty())) {
      std::error_code shipped;
      const std::string path = std::filesystem::canonical(watcher.file(), shipped);
      preferences.game = named ? spec.name : shipped ? watcher.file() : path;
      preferences.parameters = spec.parameters;
      preferences.players.clear();
      for (const auto& agent : arena.seating()) {
        preferences.players.push_back(player_text(agent, game()));
      }
    }
    if (!may_save_preferences_ || preferences == remembered_) return;
    remembered_ = preferences;
    save_preferences(preferences, preferences_file());
  });
}

}  // namespace satisfice::gui
