#include <fmt/format.h>

#include "cli/options.hpp"
#include "cli/reports.hpp"
#include "cli/window.hpp"
#include "io/folders.hpp"
#include "io/text.hpp"
#include "match/record_files.hpp"

namespace satisfice::cli {
namespace {

/// The file has been read once already, and its warnings given.
std::vector<std::filesystem::path> import_again(const std::string& path) {
  const WarningHandler said_before;
  return import_records(path, io::matches_folder());
}

void print_checked(const std::vector<Record>& records, bool as_json) {
  if (as_json) return print_json(json_of(records));
  for (const Record& record : records) {
    if (&record != records.data()) fmt::print("\n");
    print_match(Match(record));
  }
}

void run_replay(const Arguments& arguments) {
  const std::string path = arguments.text("FILE");
  if (gui::is_link(path)) {
    arguments.refuse({"--check", "--json", "--game"}, "does not go with a link");
    return show({.search = read_search_options(arguments), .link = path});
  }
  // Scripts read a foreign game's moves as rolls and plays in turn, so JSON leaves out its cube.
  const RecordFile file = load_record_file(path, !arguments.has("--json"));
  const std::optional<std::int64_t> chosen = arguments.whole("--game", 1, std::ssize(file.records));
  if (arguments.has("--check") || arguments.has("--json")) {
    print_checked(chosen ? std::vector{file.records[*chosen - 1]} : file.records,
                  arguments.has("--json"));
    return;
  }
  gui::Launch launch;
  launch.record = path;
  launch.record_game = chosen.value_or(1) - 1;
  const bool is_copied = file.is_foreign || io::is_stream(path);
  for (const auto& copy : is_copied ? import_again(path) : std::vector<std::filesystem::path>{}) {
    launch.record = copy.string();
    const std::size_t games = load_series(copy).size();
    if (launch.record_game < games) break;
    launch.record_game -= games;
  }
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
