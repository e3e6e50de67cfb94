#include "gui/model/window_model.hpp"

#include <algorithm>
#include <utility>

#include "game/registry.hpp"
#include "gui/model/play/setup.hpp"
#include "gui/model/style/wording.hpp"
#include "io/folders.hpp"
#include "io/text.hpp"

namespace satisfice::gui {

WindowModel::WindowModel(const Launch& launch)
    : preferences(read_preferences()),
      shown(opening_match(launch, preferences), launch.record, io::matches_folder(), launch.search),
      studying(!launch.record.empty()),
      remembered_(preferences),
      lock_(io::data_folder() / "window.lock"),
      first_window_(lock_.held() && !launch.beside_another),
      copies_files_(launch.copies_files) {
  if (launch.game && game().facts().hidden) preferences.tab = "Plan";
  shown.name_people(preferences.names);
  if (studying) preferences.tab = "Review";
  if (launch.record.empty())
    take_up_last_match(launch.is_plain() && !launch.seed, launch.own_match);
  attempt([this] { lessons_ = lesson_files(); });
  const bool file_remembered =
      !launch.game && launch.record.empty() && game().spec().name == "tree";
  watcher.watch(file_remembered ? preferences.game : launch.game_file);
  load_presets();
  if (!launch.link.empty())
    std::visit([this](const auto& held) { follow(held); }, parse_link(launch.link));
  if (!launch.file.empty()) read_file(launch.file, game())();
}

Preferences WindowModel::read_preferences() {
  try {
    return load_preferences(preferences_file());
  } catch (const InputError& error) {
    notice_ = std::string(error.what()) + ". Until that is fixed, your settings will not be saved.";
    may_save_preferences_ = false;
    return {};
  }
}

void WindowModel::settle_in(bool for_study) {
  studying = for_study;
  lesson_.reset();
  if (for_study) {
    watcher.watch("");
    sitting_ = {};
  }
  load_presets();
}

void WindowModel::reload_lists() {
  attempt([this] { lessons_ = lesson_files(); });
  presets_for_.reset();
  load_presets();
}

void WindowModel::load_presets() {
  if (std::exchange(presets_for_, GameInput{game()}) == GameInput{game()}) return;
  has_chance_ = meets_chance(game());
  has_mixed_motives_ = internal::has_mixed_motives(game());
  scale_ = TemperatureScale(game());
  presets_.clear();
  attempt([this] { presets_ = sorted_presets(game()); });
}

bool WindowModel::update(double now, const VisibleViews& visible) {
  now_ = now;
  shown.set_pace(preferences.pace);
  watcher.update(now, [this](const Game& game) {
    if (attempt([&] { shown.change_game(game); })) notify("The game file was reloaded.");
    load_presets();
  });
  bool changed = deliver_results();
  if (!loader_.error().empty()) notify(loader_.error());
  if (!loader_.busy()) loader_.cancel();  // So that its error is told only once.
  open_next_file();
  follow_tutor();
  changed |= shown.update(now);
  study.update(views_open());
  ask_for(visible);
  changed |= sampler.update(now);
  // A kill then loses neither the settings nor the way back to the match.
  if (std::exchange(remembered_file_, shown.file()) != shown.file() ||
      (may_save_preferences_ && preferences != remembered_)) {
    remember();
  }

  const double reading_time = 3 + notice_.size() / 15.0;
  if (!notice_.empty() && now - notified_ > reading_time) {
    notice_.clear();
    changed = true;
  }
  return changed;
}

PositionAndMind WindowModel::question() const {
  const AdaptedMind* reading = adaptation.of(shown.viewed_seat());
  return reading != nullptr ? PositionAndMind{shown.position(), reading->mind} : shown.question();
}

void WindowModel::ask_for(const VisibleViews& visible) {
  adaptation.ask(shown.played(), shown.live() ? shown.seating() : Seating{});
  player_fits.ask(shown.played(), shown.live() ? shown.file() : "");
  const PositionAndMind question = this->question();
  const bool wanted = visible.position && showing_hints() && !question.position.over();
  if (wanted) {
    live_analysis.ask(question);
  } else {
    live_analysis.stop();
  }

  if (visible.position && showing_hints()) {
    std::vector<Mind> minds(game().players(), question.mind);
    for (int seat = 0; shown.at_present() && seat < game().players(); ++seat) {
      if (shown.seating()[seat]) minds[seat] = slider_mind(*shown.seating()[seat], game());
    }
    live_profile.ask(question.position, minds);
  } else {
    live_profile.stop();
  }
  if (!visible.plot) curves.stop();

  // These two keep to the depth that the live analysis has reached, so that all views agree.
  const std::optional<AnalysisAtDepth>& answer = live_analysis.result();
  if (visible.tree && answer) {
    explorer.ask(answer->question);
  } else {
    explorer.stop();
    explorer.forget();
  }
  const bool samples = visible.sampler && wanted && (answer || !live_analysis.error().empty());
  sampler.ask(samples ? std::optional(answer ? answer->question : question) : std::nullopt,
              sampler_method);
}

void WindowModel::begin(const Match& match, bool seats_moved_on) {
  const bool other_game = !same_game(match.game(), game());
  sitting_ = internal::is_same_game(match.game().spec(), game().spec()) ? sitting() : Sitting();
  if (seats_moved_on) sitting_.rotate();
  shown.begin(match);
  study.seat.reset();
  settle_in(false);
  if (other_game && game().facts().hidden) preferences.tab = "Plan";
  remember();
}

void WindowModel::start(const Game& game, const std::string& file) {
  const bool same =
      internal::is_same_game(game.spec(), this->game().spec()) && shown.live() && !lesson_;
  const Match match =
      table_match(game, same ? shown.seating() : seating_for(game, {}), fresh_seed());
  watcher.watch(file);
  begin(match);
}

/// A record of people alone is somebody else's, so the person who opened it needs an opponent.
Seating WindowModel::next_seating() const {
  const bool among_people = !first_agent(shown.seating());
  return lesson_ || (!shown.live() && among_people) ? seating_for(game(), {}) : shown.seating();
}

void WindowModel::start_again() {
  if (shown.awaits_next_game()) {
    studying = false;
    return shown.begin_next_game();
  }
  // An opening roll decides who starts, and a bettor and a host are not two sides of a contest.
  const GameType* type = internal::find_game_type(game().spec().name);
  const bool alternates = preferences.alternates && shown.live() && shown.played().finished() &&
                          shown.played().record().position.empty() && !lesson_ &&
                          !game().facts().others_unknown && (type == nullptr || !type->open);
  if (alternates) return swap_seats();
  if (!lesson_)
    return begin(table_match(internal::as_first_game(game()), next_seating(), fresh_seed()));
  // With the sliders as the person has left them.
  const internal::PositionAndMoves& setting = lesson_step()->setting;
  shown.begin(match_from(game(), shown.seating(), 0, setting)
                  .taken_over(setting.moves.size(), seats_of(shown.seating()), fresh_seed()));
}

void WindowModel::swap_seats() {
  Seating seating = next_seating();
  std::rotate(seating.begin(), seating.end() - 1, seating.end());
  if (std::vector<std::string>& names = preferences.names; !names.empty() && !seating.front()) {
    const auto people = std::count(seating.begin(), seating.end(), std::nullopt);
    names.resize(std::max<std::size_t>(names.size(), people));
    std::rotate(names.begin(), names.begin() + people - 1, names.begin() + people);
    shown.name_people(names, false);
  }
  const std::string& position = shown.played().record().position;
  begin(position.empty() ? table_match(internal::as_first_game(game()), seating, fresh_seed())
                         : seated_match(game(), seating, fresh_seed(), position),
        true);
}

void WindowModel::start_from(const internal::PositionAndMoves& setting) {
  Seating seating = next_seating();
  const Match given = match_from(game(), seating, 0, setting);
  if (const auto person = first_person(seating); person && !given.position().over())
    std::swap(seating[*person], seating[given.position().mover()]);
  const bool was_studying = studying;
  begin(given.taken_over(setting.moves.size(), seats_of(seating), fresh_seed()));
  studying = was_studying;
}

void WindowModel::take_over() {
  shown.take_over(fresh_seed(), usual_opponent(game()));
  studying = false;
  study.seat.reset();
}

void WindowModel::go_to(const LosingMove& mistake, bool is_worst) {
  study.end_retry();
  studying = true;
  shown.show_game(mistake.game);
  study.begin_retry(mistake, is_worst);
}

void WindowModel::name_person(int seat, const std::string& name) {
  io::require_plain_text(name);
  const Seating& seating = shown.seating();
  const auto place = std::count(seating.begin(), seating.begin() + seat, std::nullopt);
  std::vector<std::string>& names = preferences.names;
  names.resize(std::max<std::size_t>(names.size(), place + 1));
  names[place] = name;
  shown.name_people(names);
}

std::vector<std::string> WindowModel::names() const {
  const std::size_t steps = std::min(shown.cursor(), shown.shared_steps());
  return seat_names(game(), internal::seats_after(shown.played().record(), steps));
}

std::string WindowModel::name_at(std::size_t step) const {
  const int seat = shown.match().record().steps[step].player;
  if (step < shown.shared_steps()) {
    for (const Participant& one : participants(shown.played())) {
      if (one.seat == seat && one.held_seat_at(step)) return one.name;
    }
  }
  return side_name(game(), seat);
}

bool WindowModel::has_chance() const {
  return has_chance_ || std::ranges::count(shown.match().positions(), kChance, &Position::turn) > 0;
}

void WindowModel::open_views(bool open) {
  if (!open) study.end_retry();
  // Opening them for one review says nothing of how the person likes to play.
  if (shown.live() || !open) preferences.hints = open;
  studying = open && !shown.live();
}

bool WindowModel::showing_hints() const {
  return views_open() && (!study.retry() || study.retry()->answer_shown);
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
    if (shown.live() && !lesson_ && first_window_) preferences.match = shown.file();
    if (shown.live() && !lesson_ && (named || !watcher.file().empty())) {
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
    const Preferences before = std::exchange(remembered_, preferences);
    save_changes(before, preferences, preferences_file());
  });
}

}  // namespace satisfice::gui
