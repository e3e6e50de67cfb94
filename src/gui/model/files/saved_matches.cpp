#include "gui/model/files/saved_matches.hpp"

#include <fmt/chrono.h>

#include <algorithm>

#include <chrono>
#include <iomanip>
#include <sstream>
#include <utility>

#include "gui/model/style/wording.hpp"
#include "io/folders.hpp"
#include "io/lists.hpp"
#include "io/system.hpp"
#include "io/unicode.hpp"
#include "io/words.hpp"
#include "match/record_files.hpp"
#include "match/scoring.hpp"

namespace satisfice::gui {
namespace {

/// Another program's file gives the players' own day, in no known zone.
std::string date_words(const std::string& utc, bool imported) {
  std::tm parts{};
  if (!(std::istringstream(utc) >> std::get_time(&parts, "%Y-%m-%dT%H:%M"))) return utc;
  const std::chrono::sys_days day =
      std::chrono::year(1900 + parts.tm_year) / (parts.tm_mon + 1) / parts.tm_mday;
  const std::time_t moment = std::chrono::system_clock::to_time_t(day) +
                             std::time_t{60} * (60 * parts.tm_hour + parts.tm_min);
  return imported ? fmt::format("{:%d %b %Y}", io::utc_time(moment))
                  : fmt::format("{:%d %b %Y, %H:%M}", io::local_time(moment));
}

std::string when_saved(const std::filesystem::path& file) {
  std::error_code gone;
  const auto age = std::filesystem::file_time_type::clock::now() - last_write_time(file, gone);
  const std::time_t moment =
      std::time(nullptr) - std::chrono::duration_cast<std::chrono::seconds>(age).count();
  return fmt::format("{:%Y-%m-%dT%H:%M:%SZ}", io::utc_time(moment));
}

void add_game(SavedMatch& saved, const Match& match, std::size_t games,
              const OutcomeWording& outcome) {
  const Record& record = match.record();
  const std::vector<Participant> players = participants(match);
  std::vector<std::string> names(record.seats.size());
  for (const Participant& one : players) {
    if (one.tenures.back().end == record.steps.size()) names[one.seat] = one.name;
  }
  saved.moves +=
      std::ranges::count_if(record.steps, [](const Step& step) { return step.player >= 0; });
  const bool several = games > 1;
  const bool is_imported = internal::is_imported(record);
  saved.finished = is_imported || (match.finished() && !internal::match_goes_on(record));
  saved.outcome = !several        ? ending_words(match, names, outcome)
                  : record.series ? fmt::format("{}, in {} games", score_words(match, names), games)
                                  : counted(games, "game");
  if (!saved.game.empty()) return;
  saved.game = game_title(match.game());
  for (std::size_t i = 0; i < players.size(); ++i) {
    const Participant& one = players[i];
    saved.players += (i == 0                            ? ""
                      : players[i - 1].seat == one.seat ? ", then "
                                                        : " against ") +
                     one.name;
    const auto is_namesake = [&](const Participant& other) {
      return other.holder.name == one.holder.name;
    };
    if (!one.holder.agent && std::ranges::count_if(players, is_namesake) == 1)
      saved.people.push_back(one.holder.name);
  }
  saved.started = record.started.empty() ? when_saved(saved.file) : record.started;
  saved.date = (record.started.empty() ? "Added " : "") +
               date_words(saved.started, is_imported || record.started.empty());
}

SavedMatch summarise(const std::filesystem::path& file, const OutcomeWording& outcome) {
  SavedMatch saved{file};
  try {
    std::vector<Record> games = load_series(file);
    for (Record& game : games) add_game(saved, Match(std::move(game)), games.size(), outcome);
  } catch (const InputError& error) {
    // The row has little room, and every file is in the same folder.
    saved = {.file = file, .error = error.what()};
    const std::string folder = (file.parent_path() / "").string();
    if (saved.error.starts_with(folder)) saved.error.erase(0, folder.size());
  }
  saved.words = io::loose_name(fmt::format("{} {} {} {} {}", saved.game, saved.players,
                                           saved.outcome, saved.date, saved.error));
  return saved;
}

std::filesystem::path once_deleted(const std::filesystem::path& file) {
  return file.parent_path().parent_path() / "deleted" / file.filename();
}

}  // namespace

std::vector<std::filesystem::path> newest_first(const std::filesystem::path& folder) {
  std::vector<std::pair<std::filesystem::file_time_type, std::filesystem::path>> dated;
  std::error_code missing;
  for (const auto& entry : std::filesystem::directory_iterator(folder, missing)) {
    if (entry.path().extension() != ".yaml" || !entry.is_regular_file(missing)) continue;

    dated.emplace_back(entry.last_write_time(missing), entry.path());
  }
  std::sort(dated.rbegin(), dated.rend());
  return io::mapped(dated, [](const auto& entry) { return entry.second; });
}

void SavedMatches::scan(const std::filesystem::path& folder, const OutcomeWording& outcome) {
  matches_.clear();
  start([this, folder, outcome](const Job& job) {
    job.post([this] { matches_.clear(); });  // It may have been interrupted.
    const WarningHandler given_on_opening;
    join_split_matches(folder, folder.parent_path() / "deleted");
    for (const std::filesystem::path& file : newest_first(folder))
      job.post([this, match = summarise(file, outcome)] { matches_.push_back(match); });
  });
}

std::vector<const SavedMatch*> SavedMatches::matches() const {
  const std::vector<std::string> wanted = io::split(io::loose_name(filter), ' ');
  std::vector<const SavedMatch*> found;
  for (const SavedMatch& match : matches_) {
    const auto has = [&](const std::string& word) {
      return match.words.find(word) != std::string::npos;
    };
    if (std::ranges::all_of(wanted, has)) found.push_back(&match);
  }
  return found;
}

void SavedMatches::remove(const SavedMatch& match) {
  io::create_folders(once_deleted(match.file).parent_path());
  std::filesystem::rename(match.file, once_deleted(match.file));
  const auto place = std::ranges::find(matches_, match.file, &SavedMatch::file);
  removals_.push_back({match, static_cast<std::size_t>(place - matches_.begin())});
  if (place != matches_.end()) matches_.erase(place);
}

void SavedMatches::undo_removal() {
  if (removals_.empty()) return;
  const Removal last = removals_.back();
  removals_.pop_back();
  std::filesystem::rename(once_deleted(last.match.file), last.match.file);
  if (std::ranges::count(matches_, last.match.file, &SavedMatch::file) == 0)
    matches_.insert(matches_.begin() + std::min(last.place, matches_.size()), last.match);
}

const SavedMatch* SavedMatches::last_removed() const {
  return removals_.empty() ? nullptr : &removals_.back().match;
}

}  // namespace satisfice::gui
