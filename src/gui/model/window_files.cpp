// What the window does with files: opening any kind, and taking up the last match again.
#include <fmt/format.h>

#include "gui/model/play/setup.hpp"
#include "gui/model/style/wording.hpp"
#include "gui/model/window_model.hpp"
#include "io/file_kinds.hpp"
#include "io/folders.hpp"
#include "io/words.hpp"
#include "match/record_files.hpp"
#include "satisfice/learn.hpp"

namespace satisfice::gui {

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

void WindowModel::open_file(const std::filesystem::path& file, const std::function<void()>& then) {
  const auto read = [this, file, current = game()]() -> std::function<void()> {
    std::error_code missing;
    const bool is_shipped = !exists(file, missing) && file.is_relative() && io::find_resource(file);
    switch (is_shipped ? io::FileKind::Game : io::likely_kind(file)) {
      case io::FileKind::Game: return [this, file, game = load_game(file)] { start(game, file); };
      case io::FileKind::Preset:
        return [this, agent = load_agent(file, current)] {
          shown.seat(shown.tuned_seat().value_or(game().players() - 1), agent);
          notify(title_text(agent.name) + " has taken a seat.");
        };
      case io::FileKind::Model:
        return [this, estimate = Estimator::load(file, current)] {
          Mind mind = shown.sliders();
          mind.estimate = estimate;
          shown.tune(mind);
          notify("The agent now uses this model to judge positions.");
        };
      default:
        const std::filesystem::path first = import_records(file, io::matches_folder()).front();
        return [this, first, match = load_match(first)] { show_record(match, first); };
    }
  };
  in_background(read, then);
}

void WindowModel::seat_imitator(int seat) {
  notify("Learning from your saved matches…");
  in_background([this, seat, current = game()]() -> std::function<void()> {
    Subject person{"person"};
    try {
      const WarningHandler given_on_opening;
      person = gather_subjects({.paths = {io::matches_folder()},
                                .game = current,
                                .name = "person",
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
  if (std::ranges::count(study.series.files(), file) == 0) study.seat.reset();
  shown.replay(match, file);
  study.series.ask(file);
  settle_in(true);
}

void WindowModel::resume() {
  shown.resume();
  studying = false;
}

/// With `wanted` false, it only clears a stub away.
void WindowModel::take_up_last_match(bool wanted) {
  // Two windows must not write one record.
  if (!first_window_.held() || preferences.match.empty()) return;
  const std::filesystem::path file = preferences.match;
  std::error_code gone;
  if (!std::filesystem::exists(file, gone) || file == shown.file()) return;
  attempt([&] {
    const Match match = load_match(file);
    if (wanted && !match.finished()) return shown.take_up(match, file);
    if (is_stub(match)) std::filesystem::remove(file, gone);
  });
}

void WindowModel::remove_match(const SavedMatch& match) {
  const bool on_show = std::ranges::count(match.files, shown.file()) > 0;
  if (attempt([&] { saved_matches.remove(match); }) && on_show) start_again();
}

}  // namespace satisfice::gui
