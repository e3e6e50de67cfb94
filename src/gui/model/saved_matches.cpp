#include "gui/model/saved_matches.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <ctime>
#include <utility>

#include "gui/model/wording.hpp"

namespace satisfice::gui {
namespace {

std::string local_time(const std::string& utc) {
  std::tm parts{};
  if (strptime(utc.c_str(), "%Y-%m-%dT%H:%M:%SZ", &parts) == nullptr) return utc;
  const std::time_t moment = timegm(&parts);
  std::array<char, 40> text{};
  std::strftime(text.data(), text.size(), "%d %b %Y, %H:%M", localtime_r(&moment, &parts));
  return text.data();
}

SavedMatch summarise(const std::filesystem::path& file, const SavedMatches::Wording& outcome) {
  try {
    const Match match(load_record(file));
    const Record& record = match.record();
    const std::vector<std::string> names = seat_names(match.game(), record.seats);
    const bool finished = match.finished();
    const auto moves =
        std::ranges::count_if(record.steps, [](const Step& step) { return step.player >= 0; });
    return {.file = file,
            .game = game_title(match.game()),
            .players = fmt::format("{}", fmt::join(names, " against ")),
            .started = local_time(record.started),
            .outcome = match.position().over() ? outcome(match.position(), names)
                       : finished              ? concession_words(record, names)
                                               : "Unfinished",
            .moves = static_cast<std::size_t>(moves),
            .finished = finished};
  } catch (const InputError& error) {
    // The row has little room, and every file is in the same folder.
    std::string cause = error.what();
    const std::string folder = (file.parent_path() / "").string();
    if (cause.starts_with(folder)) cause.erase(0, folder.size());
    return {.file = file, .error = cause};
  }
}

std::vector<std::filesystem::path> newest_first(const std::filesystem::path& folder) {
  std::vector<std::pair<std::filesystem::file_time_type, std::filesystem::path>> dated;
  std::error_code missing;
  for (const auto& entry : std::filesystem::directory_iterator(folder, missing)) {
    if (entry.path().extension() != ".yaml" || !entry.is_regular_file(missing)) continue;

    dated.emplace_back(entry.last_write_time(missing), entry.path());
  }
  std::sort(dated.rbegin(), dated.rend());
  std::vector<std::filesystem::path> files;
  files.reserve(dated.size());
  for (const auto& entry : dated) files.push_back(entry.second);
  return files;
}

}  // namespace

void SavedMatches::scan(const std::filesystem::path& folder, const Wording& outcome) {
  matches_.clear();
  worker_.start([this, folder, outcome](const Job& job) {
    for (const std::filesystem::path& file : newest_first(folder)) {
      job.post([this, match = summarise(file, outcome)] { matches_.push_back(match); });
    }
  });
}

std::vector<std::string> seat_names(const Game& game, const std::vector<Seat>& seats) {
  std::vector<std::string> plain;
  plain.reserve(seats.size());
  for (const Seat& seat : seats) {
    const std::string title = title_text(seat.name);
    plain.push_back(title == "Person" ? "You" : title == "Custom" ? "Agent" : title);
  }
  std::vector<std::string> names = plain;
  for (std::size_t seat = 0; seat < seats.size(); ++seat) {
    if (std::ranges::count(plain, plain[seat]) == 1) continue;
    const std::string side = capitalised(game.facts().players[seat]);
    names[seat] = seats[seat].agent ? fmt::format("{} ({})", plain[seat], side) : side;
  }
  return names;
}

std::string concession_words(const Record& record, const std::vector<std::string>& names) {
  const Record::Result& result = *record.result;
  return fmt::format("{} wins{}", names[result.winner],
                     result.how.empty() ? "" : " by " + result.how);
}

std::string outcome_words(const Position& end, const std::vector<std::string>& names) {
  const std::vector<double> payoffs = end.payoffs();
  if (payoffs.size() == 1) return fmt::format("{} got {}", names[0], short_text(payoffs[0]));
  if (payoffs.size() > 2 || payoffs[0] != -payoffs[1]) {  // Not a contest, so nobody wins.
    std::vector<std::string> shares;
    for (std::size_t seat = 0; seat < payoffs.size(); ++seat) {
      shares.push_back(fmt::format("{} got {}", names[seat], short_text(payoffs[seat])));
    }
    return fmt::format("{}", fmt::join(shares, ", "));
  }
  const int winner = winner_of(payoffs);
  if (winner < 0) return "A draw";
  return fmt::format("{} win{}{}", names[winner], names[winner] == "You" ? "" : "s",
                     payoffs[winner] == 1 ? "" : " " + short_text(payoffs[winner]));
}

}  // namespace satisfice::gui
