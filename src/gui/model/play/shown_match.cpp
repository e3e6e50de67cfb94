#include "gui/model/play/shown_match.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "gui/model/play/setup.hpp"
#include "match/scoring.hpp"
#include "match/tenures.hpp"

namespace satisfice::gui {

ShownMatch::ShownMatch(Match match, std::filesystem::path file, std::filesystem::path folder,
                       const SearchOptions& options)
    : variations_(match), autosave_(std::move(folder)), agents_(options) {
  const bool live = file.empty();
  seats_.advise(usual_mind(match.game()));
  reset(std::move(match), std::move(file), live);
  find_other_games();
  unsaved_ = live;
}

void ShownMatch::reset(Match match, std::filesystem::path file, bool live) {
  forget_thoughts();
  if (!same_game(match.game(), played().game())) seats_.advise(usual_mind(match.game()));
  const bool same_rules = match.game().spec() == played().game().spec();
  variations_ = Variations(std::move(match));
  if (file != autosave_.file()) autosave_.discard_stub();
  autosave_.switch_to(std::move(file));
  autosave_.among({}, 0);
  unsaved_ = false;
  live_ = live;
  seats_.reset(seating_after(played().record(), length()));
  what_if_.reset();
  if (!same_rules || !any_remembers(seating())) agents_.forget();
  paused_ = autoplay_ = false;
  playback_.jump_to(live ? length() : 0);
}

std::string ShownMatch::person_name(std::size_t place) const {
  return place < people_.size() && !people_[place].empty() ? people_[place] : "person";
}

std::vector<Seat> ShownMatch::named(std::vector<Seat> seats) const {
  std::size_t place = 0;
  for (Seat& seat : seats) {
    if (!seat.agent) seat.name = person_name(place++);
  }
  return seats;
}

Match ShownMatch::named(const Match& match) const {
  Record record = match.record();
  const std::vector<Seat> before = internal::seats_after(record, record.steps.size());
  const std::vector<Seat> after = named(before);
  if (after == before) return match;
  const auto rename = [&](int seat, Seat& holder) {
    if (holder == before[seat]) holder = after[seat];
  };
  for (int seat = 0; seat < std::ssize(before); ++seat) rename(seat, record.seats[seat]);
  for (Handover& handover : record.handovers) rename(handover.seat, handover.holder);
  return {std::move(record), match.game()};
}

void ShownMatch::name_people(std::vector<std::string> names, bool now) {
  people_ = std::move(names);
  if (!now || !live_) return;
  variations_ = Variations(named(played()));
  seek(length());
  save();
}

void ShownMatch::begin(const Match& match) {
  reset(named(match), {}, true);
  save();
}

void ShownMatch::replay(Match match, std::filesystem::path file) {
  reset(std::move(match), std::move(file), false);
  find_other_games();
}

void ShownMatch::find_other_games() {
  if (file().empty() || !played().record().series) return;
  std::vector<Record> others = load_series(file());
  const auto own = std::ranges::find(others, played().record());
  if (own == others.end()) return;
  const auto place = own - others.begin();
  others.erase(own);
  autosave_.among(std::move(others), place);
}

std::vector<Record> ShownMatch::games() const {
  std::vector<Record> all = autosave_.others();
  all.insert(all.begin() + static_cast<std::ptrdiff_t>(game_number()), whole_record(played()));
  return all;
}

void ShownMatch::show_game(std::size_t number) {
  if (number >= game_count() || number == game_number()) return;
  std::vector<Record> others = games();
  Match match = light_match(others[number]);
  others.erase(others.begin() + static_cast<std::ptrdiff_t>(number));
  reset(std::move(match), file(), false);
  autosave_.among(std::move(others), number);
}

bool ShownMatch::awaits_next_game() const {
  return live_ && played().game().facts().has_cube && internal::match_goes_on(played().record());
}

bool ShownMatch::match_is_open() const {
  const Record& last =
      game_number() + 1 == game_count() ? played().record() : autosave_.others().back();
  return last.series && !internal::is_imported(last) &&
         (!last.result || internal::match_goes_on(last));
}

void ShownMatch::begin_next_game() {
  std::vector<Record> earlier = games();
  const Seating now = seating();
  reset(next_game(played()).value(), file(), true);
  const std::size_t place = earlier.size();
  autosave_.among(std::move(earlier), place);
  seats_.reset(now);
  record_seating();
  save();
}

void ShownMatch::resume() {
  show_game(game_count() - 1);
  if (!std::exchange(live_, true))
    seats_.reset(seating_after(played().record(), played().record().steps.size()));
  variations_.show(std::nullopt);
  seek(length());
}

void ShownMatch::take_up(Match match, std::filesystem::path file) {
  replay(std::move(match), std::move(file));
  autosave_.adopt(played());
  resume();
}

void ShownMatch::take_over(std::uint64_t seed, const std::optional<Agent>& opponent) {
  Seating seating = seating_after(match().record(), cursor());
  const bool among_people = !first_agent(seating);
  // Whoever is put out of the seat moves to the one a person had, so there is still an opponent.
  const std::optional<Agent> displaced = std::exchange(seating[position().mover()], std::nullopt);
  for (int seat = 0; seat < std::ssize(seating); ++seat) {
    if (!seating[seat] && seat != position().mover())
      seating[seat] = among_people ? opponent : displaced;
  }
  begin(match().taken_over(cursor(), seats_of(seating), seed));
}

void ShownMatch::change_game(const Game& game) {
  const Record& record = played().record();
  SeatControls seats = seats_;
  seats.resize(game.players());
  Seating first = seating_after(record, 0);
  first.resize(game.players());
  Match changed = seated_match(game, first, record.seed, record.position);
  seats_ = seats;
  try {
    for (const Step& step : record.steps) {
      if (changed.position().turn() != step.player) break;
      for (const Handover& handover : record.handovers) {
        if (handover.after == changed.record().steps.size())
          changed.hand_over(handover.seat, handover.holder);
      }
      changed.play(step);
    }
    changed.set_variations(record.variations);
  } catch (const InputError&) {  // The match goes on from the last move that is still legal.
  }
  const bool cut_short =
      changed.record().steps != record.steps || changed.record().variations != record.variations;
  if (cut_short || !live_ || played().position().over()) autosave_.switch_to();
  unsaved_ = live_ && !changed.position().over();
  forget_thoughts();
  variations_ = Variations(named(changed));
  record_seating();
  agents_.forget();
  if (cursor() > length()) playback_.jump_to(length());
}

bool ShownMatch::update(double now) {
  constexpr double kReportsASecond = 4;
  const bool tick =
      std::floor(now * kReportsASecond) != std::floor(playback_.now() * kReportsASecond);
  playback_.set_time(now);
  const std::size_t before = cursor();
  bool changed = tick && nodes_of_long_thought() > 0;
  if (held_) playback_.restart_wait();
  if (unsaved_ && !held_) save();
  if (at_present()) {
    advance_play();
  } else if (variation() && cursor() == length() && position().turn() == kChance) {
    // Not by the match's seed, which would give away the rolls to come in a game in play.
    Random random(fresh_seed());
    if (!held_ && playback_.overdue() >= 0) play(position().draw(random));
  } else if (autoplay_ && playback_.overdue() >= 0) {
    playback_.go_to(std::min(cursor() + 1, length()));
    autoplay_ = cursor() < length();
    changed = true;
  }
  return changed || before != cursor();
}

void ShownMatch::advance_play() {
  if (held_) return;
  if (persons_turn() || played().finished()) {
    if (tuned_seat() && !paused_) agents_.think(played(), *tuned_seat(), *seating()[*tuned_seat()]);
    return;
  }
  // Leaving the cube alone shows nothing, so the dice follow at once.
  const bool shows_nothing = length() > 0 && position().turn() == kChance &&
                             internal::is_cube_decision(played().positions()[length() - 1]) &&
                             played().record().steps.back().player == position().mover();
  const bool due = one_step_ || (!paused_ && (shows_nothing || playback_.overdue() >= 0));
  if (position().turn() == kChance) {
    if (!due) return;
    Random random(played().next_seed());
    commit({.move = position().draw(random)});
  } else if (agents_.chosen()) {
    if (due) commit(*agents_.chosen());
  } else if (one_step_ || !paused_) {
    agents_.think(played(), position().turn(), *seating()[position().turn()]);
  }
}

void ShownMatch::forget_thoughts() {
  agents_.reset();

  one_step_ = false;
  playback_.restart_wait();
}

void ShownMatch::commit(Step step) {
  variations_.game_to_change().play(std::move(step));
  forget_thoughts();
  playback_.go_to(length());
  if (paused_ && position().turn() >= 0) select(position().turn());
  if (unsaved_) return save();
  autosave_.extend(played());
}

void ShownMatch::save() {
  unsaved_ = false;
  autosave_.save(played());
}

void ShownMatch::record_seating() {
  if (!live_ || played().finished()) return;
  const Seating recorded = seating_after(played().record(), played().record().steps.size());
  for (int seat = 0; seat < std::ssize(recorded); ++seat) {
    if (recorded[seat] == seating()[seat]) continue;
    variations_.hand_over(seat, named(seats_of(seating()))[seat]);
    unsaved_ = true;
  }
}

const std::string& ShownMatch::trouble() const {
  return stuck() ? agents_.error() : autosave_.error();
}

bool ShownMatch::persons_turn() const {
  return at_present() && !played().finished() && position().turn() >= 0 &&
         !seating()[position().turn()];
}

void ShownMatch::play(const std::string& move) {
  if (persons_turn()) return commit({.move = move});
  if (at_present()) throw InputError("it is not a person's turn");
  if (variations_.branch(cursor(), move)) save();
  seek(cursor() + 1);
}

void ShownMatch::concede(const Record::Result& result) {
  variations_.game_to_change().concede(result);
  forget_thoughts();
  save();
}

void ShownMatch::enter_variation(std::size_t index) {
  variations_.show(index);
  seek(shared_steps() + 1);
}

void ShownMatch::leave_variation() {
  const std::size_t fork = std::min(cursor(), shared_steps());
  variations_.show(std::nullopt);
  seek(fork);
}

void ShownMatch::delete_variation(bool restorable) {
  const std::size_t fork = std::min(cursor(), shared_steps());
  variations_.delete_variation(restorable);
  seek(fork);
  save();
}

void ShownMatch::restore_variation() {
  variations_.restore_variation();
  enter_variation(played().record().variations.size() - 1);
  save();
}

void ShownMatch::comment(const std::string& note) {
  if (cursor() == 0) return;
  variations_.set_note(cursor() - 1, note);
  save();
}

std::optional<std::size_t> ShownMatch::undo_point() const {
  if (!live_ || variation()) return std::nullopt;
  const bool among_agents = !first_person(seating());
  for (std::size_t i = length(); i-- > 0;) {
    const int player = played().record().steps[i].player;
    if (player < 0 || !(among_agents || !seating()[player])) continue;
    if (among_agents || played().positions()[i].move_count() > 1) return i;
  }
  return std::nullopt;
}

void ShownMatch::undo() {
  const std::optional<std::size_t> point = undo_point();
  if (!point) return;
  // A finished match keeps its record.
  if (played().finished() && !awaits_next_game()) autosave_.switch_to();
  forget_thoughts();
  variations_.game_to_change().rewind(*point);
  record_seating();
  seek(length());
  if (!persons_turn()) set_running(false);
  save();
}

void ShownMatch::seek(std::size_t cursor) {
  autoplay_ = false;
  if (variation() && cursor < shared_steps()) variations_.show(std::nullopt);
  playback_.go_to(std::min(cursor, length()));
  if (at_present()) what_if_.reset();
}

void ShownMatch::step() {
  if (!at_present()) return seek(cursor() + 1);
  one_step_ = !persons_turn() && !played().finished();
}

void ShownMatch::set_running(bool running) {
  if (at_present()) {
    paused_ = !running;
    if (paused_) forget_thoughts();
    if (paused_ && position().turn() >= 0) select(position().turn());
    return;
  }
  if (running && cursor() == length()) seek(0);
  autoplay_ = running;
}

void ShownMatch::seat(int seat, std::optional<Agent> agent) {
  seats_.seat(seat, std::move(agent));
  forget_thoughts();
  record_seating();
}

std::optional<int> ShownMatch::viewer() const {
  if (!played().game().facts().hidden || played().finished()) return std::nullopt;
  const int turn = played().position().turn();
  return turn >= 0 && !seating()[turn] ? turn : first_person(seating());
}

std::optional<Mind> ShownMatch::recorded_mind() const {
  const std::vector<Step>& steps = played().record().steps;
  for (std::size_t i = std::min(cursor(), shared_steps()); i < steps.size(); ++i) {
    if (steps[i].mind) return with_depth_resolved(*steps[i].mind, played().game());
  }
  const bool has_sliders = tuned_seat() && seating()[*tuned_seat()]->playouts == 0;
  return has_sliders ? std::optional(seats_.mind_of(tuned_seat(), played().game())) : std::nullopt;
}

Mind ShownMatch::sliders() const {
  if (at_present()) return seats_.mind_of(tuned_seat(), played().game());
  return what_if_ ? *what_if_
                  : recorded_mind().value_or(seats_.mind_of(std::nullopt, played().game()));
}

void ShownMatch::tune(const Mind& mind) {
  if (mind == sliders()) return;
  if (!at_present()) {
    what_if_ = seats_.with_habits_to_match(std::nullopt, sliders(), mind);
    return;
  }
  seats_.tune(seats_.with_habits_to_match(tuned_seat(), sliders(), mind));
  if (tuned_seat()) forget_thoughts();
  record_seating();
}

std::optional<int> ShownMatch::viewed_seat() const {
  if (!at_present()) return std::nullopt;
  const bool agent_in_play =
      !paused_ && !held_ && !position().over() && seating()[position().mover()];
  return agent_in_play ? position().mover() : tuned_seat();
}

PositionAndMind ShownMatch::question() const {
  Mind mind = at_present() ? seats_.mind_of(viewed_seat(), played().game()) : sliders();
  // Solving costs far more than drawing, so the views would never reach the end of a budget's cap.
  const std::optional<int> seat = at_present() ? viewed_seat() : tuned_seat();
  if (seat && seating()[*seat]->budget.is_set())
    mind.depth = std::min(mind.depth, played().game().facts().usual_depth);
  return {position(), mind};
}

}  // namespace satisfice::gui
