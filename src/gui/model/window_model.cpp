#include "gui/model/window_model.hpp"

#include <algorithm>
#include <utility>

#include "game/registry.hpp"
#include "gui/model/setup.hpp"
#include "io/folders.hpp"

namespace satisfice::gui {
namespace {

std::filesystem::path preferences_file() { return io::config_folder() / "window.yaml"; }

}  // namespace

WindowModel::WindowModel(const Launch& launch)
    : preferences(read_preferences()),
      shown(opening_match(launch, preferences), launch.record, io::matches_folder(), launch.search),
      remembered_(preferences) {
  const bool file_remembered =
      !launch.game && launch.record.empty() && game().spec().name == "tree";
  watcher.watch(file_remembered ? preferences.game : launch.game_file);
  load_presets();
}

Preferences WindowModel::read_preferences() {
  try {
    return load_preferences(preferences_file());
  } catch (const InputError& error) {
    notice_ = std::string(error.what()) + ". Until that is mended, settings are not remembered.";
    may_save_preferences_ = false;
    return {};
  }
}

void WindowModel::load_presets() {
  presets_.clear();
  attempt([this] { presets_ = sorted_presets(game()); });
}

bool WindowModel::update(double now, const Attention& attention) {
  now_ = now;
  shown.set_pace(preferences.pace);
  bool changed = watcher.update(now, [this](const Game& game) {
    if (attempt([&] { shown.change_game(game); })) notify("The game file was reloaded.");
  });
  changed |= shown.update(now);
  changed |= live_analysis.update();
  changed |= explorer.update();
  changed |= review.update();
  changed |= adaptation.update();
  changed |= own_alphas.update();
  changed |= saved_matches.update();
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

Question WindowModel::question() const {
  const Reading* reading = adaptation.reading(shown.viewed_seat());
  return reading != nullptr ? Question{shown.position(), reading->mind} : shown.question();
}

void WindowModel::direct(const Attention& attention) {
  adaptation.follow(shown.match(), shown.live() ? shown.seating() : Seating{});
  own_alphas.follow(shown.match(), shown.seating());
  const Question question = this->question();
  const bool wanted = attention.position && revealing() && !question.position.over();
  if (revealing()) review.follow(shown.match());
  if (wanted) {
    live_analysis.ask(question);
  } else {
    live_analysis.stop();
  }

  // These two keep to the depth that the live analysis has reached, so that all views agree.
  const Answer* answer = live_analysis.answer();
  if (attention.tree && answer != nullptr) {
    explorer.ask(answer->question);
  } else {
    explorer.stop();
  }
  if (attention.sampler && wanted && (answer != nullptr || !live_analysis.error().empty())) {
    sampler.ask(answer != nullptr ? answer->question : question, sampler_method);
  } else {
    sampler.stop();
  }
}

void WindowModel::start(const Game& game, const std::string& file) {
  const bool same = game.spec() == this->game().spec() && shown.live();
  shown.begin(seated_match(game, same ? shown.seating() : seating_for(game, {}), fresh_seed()));
  watcher.watch(file);
  load_presets();
  remember();
}

void WindowModel::start_again() {
  shown.begin(seated_match(game(), shown.seating(), fresh_seed(), shown.match().record().position));
  remember();
}

void WindowModel::swap_seats() {
  Seating seating = shown.seating();
  std::rotate(seating.begin(), seating.end() - 1, seating.end());
  shown.begin(seated_match(game(), seating, fresh_seed(), shown.match().record().position));
  remember();
}

void WindowModel::open_record(const std::filesystem::path& file) {
  shown.replay(Match(load_record(file)), file);
  watcher.watch("");
  load_presets();
}

std::vector<std::string> WindowModel::names() const {
  if (!shown.live()) return seat_names(game(), shown.match().record().seats);
  return seat_names(game(), seats_of(shown.seating()));
}

bool WindowModel::revealing() const {
  return preferences.hints || !shown.live() || shown.match().position().over();
}

void WindowModel::notify(std::string words) {
  notice_ = std::move(words);
  notified_ = now_;
}

bool WindowModel::attempt(const std::function<void()>& action) {
  const WarningHandler shown_too([this](const std::string& warning) { notify(warning); });
  try {
    action();
    return true;
  } catch (const std::runtime_error& error) {
    notify(error.what());
    return false;
  }
}

void WindowModel::remember() {
  attempt([this] {
    const GameSpec& spec = game().spec();
    const bool named = internal::find_game_type(spec.name) != nullptr;
    if (shown.live() && (named || !watcher.file().empty())) {
      std::error_code shipped;
      const std::string path = std::filesystem::canonical(watcher.file(), shipped);
      preferences.game = named ? spec.name : shipped ? watcher.file() : path;
      preferences.parameters = spec.parameters;
      preferences.players.clear();
      for (const auto& agent : shown.seating()) {
        preferences.players.push_back(player_text(agent, game()));
      }
    }
    if (!may_save_preferences_ || preferences == remembered_) return;
    remembered_ = preferences;
    save_preferences(preferences, preferences_file());
  });
}

}  // namespace satisfice::gui
