// What the window does with files: opening any kind, following links, and taking up the last match
// again.
#include <fmt/format.h>

#include <algorithm>

#include "agent/preset_file.hpp"
#include "gui/model/play/setup.hpp"
#include "gui/model/style/wording.hpp"
#include "gui/model/window_model.hpp"
#include "io/backup.hpp"
#include "io/file_kinds.hpp"
#include "io/folders.hpp"
#include "io/text.hpp"
#include "io/warnings.hpp"
#include "io/words.hpp"
#include "match/record_files.hpp"
#include "match/record_yaml.hpp"
#include "match/scoring.hpp"
#include "satisfice/learn.hpp"
#include "tree/tree_game.hpp"

namespace satisfice::gui {
namespace {

bool is_stored(const std::filesystem::path& file) {
  const auto is_in = [&](const std::filesystem::path& folder) {
    return file.string().starts_with(folder.string());
  };
  return is_in(io::data_folder()) || is_in(io::find_resource("assets").value_or(io::data_folder()));
}

/// The file of a tree that came in a link, among the user's games. Any other game needs none.
std::string keep_tree(const Game& game) {
  const tree::Tree* tree = tree::tree_of(game);
  if (tree == nullptr) return "";
  return io::keep_yaml(io::games_folder(), tree->title, game.spec().source);
}

/// The window calls a seat named "person" You, and counts its moves as yours.
std::filesystem::path keep_senders_match(const Match& match) {
  Record record = whole_record(match);
  const auto rename = [](Seat& seat) {
    if (!seat.agent && seat.name == "person") seat.name = "sender";
  };
  std::ranges::for_each(record.seats, rename);
  for (Handover& handover : record.handovers) rename(handover.holder);
  return io::write_without_replacing(io::matches_folder() / "from-a-link.yaml",
                                     internal::record_yaml(record));
}

}  // namespace

void WindowModel::in_background(const std::function<std::function<void()>()>& work,
                                const std::function<void()>& then) {
  loader_.start([this, work, then](const Job& job) {
    std::vector<std::string> warnings;
    const WarningHandler gathered([&](const std::string& words) { warnings.push_back(words); });
    job.post([this, result = work(), warnings, then] {
      if (attempt(result) && then) attempt(then);
      if (warnings.empty()) return;
      notify(warnings.size() == 1
                 ? warnings[0]
                 : fmt::format("{} (and {}; `satisfice replay --check` lists them)", warnings[0],
                               counted(warnings.size() - 1, "more warning")));
    });
  });
}

std::function<void()> WindowModel::read_file(const std::filesystem::path& file, const Game& game) {
  std::error_code missing;
  const bool is_shipped = !exists(file, missing) && file.is_relative() && io::find_resource(file);
  // A file is read before it is copied, so that a bad one is not kept.
  const bool copies = copies_files_ && !is_shipped && !is_stored(file);
  switch (is_shipped ? io::FileKind::Game : io::likely_kind(file)) {
    case io::FileKind::Game:
      return
          [this, read = load_game(file),
           kept = copies ? io::copy_into(io::games_folder(), file) : file] { start(read, kept); };
    case io::FileKind::Preset: {
      Agent agent = load_agent(file, game);
      if (copies) agent = load_agent(internal::add_preset(file.stem(), io::read_bytes(file)), game);
      return [this, agent] {
        reload_lists();
        shown.seat(shown.tuned_seat().value_or(this->game().players() - 1), agent);
        notify(title_text(agent.name) + " has taken a seat.");
      };
    }
    case io::FileKind::Model: {
      Estimator estimate = Estimator::load(file, game);
      if (copies) estimate = Estimator::load(io::copy_into(io::agents_folder(), file), game);
      return [this, estimate] {
        Mind mind = shown.sliders();
        mind.estimate = estimate;
        shown.tune(mind);
        notify("The agent now uses this model to judge positions.");
      };
    }
    case io::FileKind::Lesson:
      return [this, lesson = parse_lesson(io::read_text(file), file),
              kept = copies ? io::copy_into(lessons_folder(), file) : file] {
        reload_lists();
        begin_lesson(lesson, kept);
      };
    case io::FileKind::Backup: return restore_backup(file);
    default:
      std::filesystem::path first = import_records(file, io::matches_folder()).front();
      const Match match = load_match(first);
      if (copies && first == file)
        first = io::write_without_replacing(io::matches_folder() / (file.stem() += ".yaml"),
                                            io::read_bytes(file));
      return [this, first, match] { show_record(match, first); };
  }
}

void WindowModel::open_file(const std::filesystem::path& file, const std::function<void()>& then) {
  const auto read = [this, file, current = game()] {
    try {
      return read_file(file, current);
    } catch (const InputError& error) {
      // A page puts it in a folder that the person has never heard of.
      const std::string folder = file.parent_path() / "";
      if (!copies_files_ || !std::string_view(error.what()).starts_with(folder)) throw;
      throw InputError(error.what() + folder.size());
    }
  };
  in_background(read, then);
}

void WindowModel::open_files(std::vector<std::filesystem::path> files,
                             const std::function<void()>& then) {
  // A preset may name a model that came with it.
  std::stable_partition(files.begin(), files.end(),
                        [](const auto& file) { return file.extension() == ".model"; });
  for (const std::filesystem::path& file : files) waiting_files_.emplace_back(file, then);
}

void WindowModel::open_next_file() {
  // After a failure it waits, so that the notice can be read.
  if (waiting_files_.empty() || loading() || (!last_file_opened_ && !notice_.empty())) return;
  last_file_opened_ = false;
  open_file(waiting_files_.front().first, [this, then = waiting_files_.front().second] {
    last_file_opened_ = true;
    then();
  });
  waiting_files_.pop_front();
}

std::function<void()> WindowModel::restore_backup(const std::filesystem::path& file) {
  std::vector<io::StoredFile> files = io::read_backup(io::read_text(file), file);
  std::optional<Preferences> wanted;
  if (const auto settings = std::ranges::find(files, preferences_file(), &io::StoredFile::path);
      settings != files.end()) {
    try {
      wanted = preferences_in({io::decode_text(settings->bytes), "window.yaml"});
    } catch (const InputError& error) {  // The matches matter more.
      io::warn(fmt::format("The backup's settings are left out: {}", error.what()));
    }
    files.erase(settings);
  }
  return [this, wanted, all = files.size(), added = io::restore_files(files)]() mutable {
    if (wanted) {  // These belong to this window and this machine.
      wanted->width = preferences.width;
      wanted->height = preferences.height;
      wanted->match = preferences.match;
      if (!preferences.names.empty()) wanted->names = preferences.names;
      preferences = *wanted;
      shown.name_people(preferences.names, false);
    }
    reload_lists();
    notify(fmt::format(
        "Brought back {}{}.{}", counted(added, "file"), wanted ? ", and your settings" : "",
        added == all ? "" : fmt::format(" You had {} already.", counted(all - added, "other"))));
  };
}

void WindowModel::open_link(const std::string& text, const std::function<void()>& then) {
  in_background(
      [this, text] {
        return [this, link = parse_link(text)] {
          std::visit([this](const auto& held) { follow(held); }, link);
        };
      },
      then);
}

void WindowModel::follow(const Lesson& lesson) {
  const std::filesystem::path file =
      io::keep_yaml(lessons_folder(), lesson.title, lesson_yaml(lesson));
  reload_lists();
  begin_lesson(lesson, file);
}

void WindowModel::follow(const Link& link) {
  const Match& match = link.match;
  const std::size_t steps = match.record().steps.size();
  if (link.sharing == Sharing::Match) {
    const std::filesystem::path file = keep_senders_match(match);
    show_record(load_match(file), file);
    shown.seek(link.step);
    preferences.tab = "Review";
  } else {
    const Seating seating = seating_after(match.record(), steps);
    watcher.watch(keep_tree(match.game()));
    begin(link.sharing == Sharing::Game ? table_match(match.game(), seating, fresh_seed())
                                        : match.taken_over(steps, seats_of(seating), fresh_seed()));
    if (link.sharing == Sharing::Position) shown.keep();  // So that it is there after a reload.
  }
  if (link.sliders) shown.tune(*link.sliders);
}

void WindowModel::save_preset(int seat, const std::string& name) {
  if (name.empty()) throw InputError("Give it a name.");
  for (const Agent& preset : presets_) {
    if (io::lower(title_text(preset.name)) == io::lower(title_text(name)))
      throw InputError("There is a preset of that name already.");
  }
  Agent agent = *shown.seating()[seat];
  agent.name = name;
  agent.description = "Your own: " + mind_text(slider_mind(agent, game()), game(), has_chance());
  const std::filesystem::path file =
      internal::add_preset(io::safe_file_name(name), internal::preset_yaml(agent, game()));
  reload_lists();
  shown.seat(seat, load_agent(file, game()));
  notify(title_text(name) + " is now in each seat's menu, in this game.");
}

void WindowModel::seat_imitator(int seat) {
  notify("Learning from your saved matches…");
  in_background([this, seat, current = game(),
                 name = shown.person_name(0)]() -> std::function<void()> {
    Subject person{name};
    try {
      const WarningHandler given_on_opening;
      person = gather_subjects({.paths = {io::matches_folder()},
                                .game = current,
                                .name = name,
                                .on_skipped = [](const InputError&) {}})
                   .front();
    } catch (const InputError&) {  // There are none yet, which learning will say.
    }
    Agent agent = io::at_place("Play a few more games first", [&] {
      return imitate(current, person,
                     io::fresh_path(io::data_folder() / "priors", current.spec().name, ".model"));
    });
    agent.name = "like-you";
    agent.description = "It has your habits and skill, learned from " +
                        counted(person.observed.size(), "move") + ".";
    return [this, seat, agent, current] {
      if (current.spec() != game().spec()) return;
      shown.seat(seat, agent);
      notify(agent.description);
    };
  });
}

void WindowModel::show_record(const Match& match, const std::filesystem::path& file) {
  study.seat.reset();
  shown.replay(match, file);
  settle_in(true);
}

void WindowModel::resume() {
  shown.resume();
  studying = false;
}

/// With `wanted` false, it only clears a stub away.
void WindowModel::take_up_last_match(bool wanted, const std::string& own_match) {
  // The last match is the first window's.
  const std::filesystem::path file =
      own_match.empty() && first_window_ ? preferences.match : own_match;
  std::error_code gone;
  if (!std::filesystem::exists(file, gone) || file == shown.file()) return;
  attempt([&] {
    const Match match = load_match(file, SIZE_MAX);
    const std::optional<Record::Series>& series = match.record().series;
    if (wanted && (!match.finished() || internal::match_goes_on(match.record())))
      return shown.take_up(match, file);
    if (is_stub(match) && (!series || series->game == 1)) std::filesystem::remove(file, gone);
  });
}

void WindowModel::remove_match(const SavedMatch& match) {
  const bool on_show = match.file == shown.file();
  if (attempt([&] { saved_matches.remove(match); }) && on_show) start_again();
}

}  // namespace satisfice::gui
