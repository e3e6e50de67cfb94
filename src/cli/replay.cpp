#include <fmt/format.h>

#include "cli/match_output.hpp"
#include "cli/options.hpp"
#include "cli/window.hpp"
#include "io/folders.hpp"
#include "match/record_files.hpp"
#include "match/record_yaml.hpp"

namespace satisfice::cli {
namespace {

/// The window shows records of ours, so another program's games join the saved matches. Each is
/// named for its content, and opening a file twice adds nothing.
std::vector<std::string> import_records(const std::vector<Record>& records,
                                        const std::filesystem::path& from) {
  std::vector<std::string> files;
  for (const Record& record : records) {
    const std::size_t digest = std::hash<std::string>{}(internal::record_yaml(record));
    files.push_back(io::matches_folder() / fmt::format("{}_game-{}_{:x}.yaml",
                                                       io::safe_file_name(from.stem().string()),
                                                       files.size() + 1, digest));
    if (!std::filesystem::exists(files.back())) save_record(record, files.back());
  }
  return files;
}

void print_checked(const std::vector<Record>& records, bool as_json) {
  Json games = Json::array();
  for (const Record& record : records) {
    const Match match(record);
    if (as_json) {
      games.push_back(json_match(match));
      if (!record.started.empty()) games.back()["started"] = record.started;
    } else {
      if (&record != records.data()) fmt::print("\n");
      print_match(match);
    }
  }
  if (!as_json) return;
  Json json = games.front();
  if (games.size() > 1) json["games"] = games;
  if (const Json& last = games.back(); last.contains("score")) {
    json["match"] = {{"length", last["match_length"]},
                     {"score", last["score"]},
                     {"date", last.value("started", "").substr(0, 10)}};
  }
  print_json(json);
}

void run_replay(const Arguments& arguments) {
  const std::string path = arguments.text("FILE");
  const RecordFile file = load_record_file(path);
  const std::optional<std::int64_t> chosen = arguments.whole("--game", 1, std::ssize(file.records));
  if (arguments.has("--check") || arguments.has("--json")) {
    print_checked(chosen ? std::vector{file.records[*chosen - 1]} : file.records,
                  arguments.has("--json"));
    return;
  }
  gui::Launch launch;
  launch.record =
      file.is_foreign ? import_records(file.records, path)[chosen.value_or(1) - 1] : path;
  launch.search = read_search_options(arguments);
  show(launch);
}

}  // namespace

Command replay_command() {
  return {"replay",
          "Open a saved match in the window, or check it",
          Options{{"FILE", "", "A match record, or another program's match file", false, true},
                  {"--check", "", "Verify every move and print the match, without a window"},
                  {"--game", "N", "Which game, of a file that holds several"}} +
              search_options() + json_option(),
          {"replay game.yaml", "replay game.yaml --check --json", "replay club-night.mat --game 2"},
          run_replay};
}

}  // namespace satisfice::cli
