#include "tournament/results_file.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <limits>
#include <utility>

#include "agent/agent_keys.hpp"
#include "game/spec_yaml.hpp"
#include "io/file_kinds.hpp"
#include "io/numbers.hpp"
#include "io/text.hpp"
#include "io/yaml.hpp"
#include "tournament/schedule.hpp"

namespace satisfice {
namespace {

constexpr int kResultsVersion = 1;
constexpr int kLargestCount = std::numeric_limits<int>::max() - 1;

std::string results_heading(const Tournament& tournament) {
  io::YamlWriter out;
  out.comment("Satisfice tournament results.").open_map().pair("version", kResultsVersion);
  internal::write_game_spec(out, tournament.game.spec());
  out.pair_if_any("position", tournament.position);
  out.pair_if_any("opening", tournament.opening, io::Layout::Block);
  out.pair("seed", tournament.seed).pair("games", tournament.games);
  out.pair("most_steps", tournament.most_steps).text("players").open_list();
  for (const Agent& agent : tournament.players) internal::write_agent(out, agent);
  out.close().text("pairs").open_list();
  for (const Pairing& pair : tournament.pairs) out.list(std::array{pair.a + 1, pair.b + 1});
  out.close().comment("[pair, game, finished, then payoff, moves and seconds for a, and for b]");
  return out.finish() + "results:\n";
}

/// The name is checked before the file is made.
const std::filesystem::path& results_path(const std::filesystem::path& path) {
  io::require_fitting_name(path, io::FileKind::Results);
  return path;
}

std::vector<io::YamlNode> row_of(const io::YamlNode& list, std::size_t size) {
  std::vector<io::YamlNode> cells = list.items();
  if (cells.size() != size)
    list.fail(fmt::format("expected {} values, not {}", size, cells.size()));
  return cells;
}

std::size_t read_place(const io::YamlNode& cell, std::size_t count) {
  return cell.whole(1, static_cast<std::int64_t>(count)) - 1;
}

Tournament read_results_heading(const io::YamlFields& file) {
  Tournament tournament{
      .game = internal::read_stored_game(file),
      .players = {},
      .pairs = {},
      .games = static_cast<int>(file.at("games").whole(1, kLargestCount)),
      .seed = file.at("seed").parse(io::parse_unsigned),
      .position = file.text("position"),
      .most_steps = static_cast<int>(file.at("most_steps").whole(1, kLargestCount))};
  tournament.opening = file.texts("opening");
  for (const io::YamlNode& player : file.at("players").items()) {
    tournament.players.push_back(internal::read_agent(player, tournament.game));
  }
  const std::size_t players = tournament.players.size();
  for (const io::YamlNode& pair : file.at("pairs").items()) {
    const std::vector<io::YamlNode> cells = row_of(pair, 2);
    tournament.pairs.push_back({read_place(cells[0], players), read_place(cells[1], players)});
  }
  file.at("pairs").blame([&] { require_known_shape(tournament); });
  return tournament;
}

GameResult read_game_result(const io::YamlNode& row, std::size_t pairs) {
  const std::vector<io::YamlNode> cells = row_of(row, 9);
  const auto side = [&](std::size_t first) {
    return GameResult::Side{cells[first].number(),
                            static_cast<int>(cells[first + 1].whole(0, kLargestCount)),
                            cells[first + 2].number()};
  };
  return {read_place(cells[0], pairs), static_cast<int>(read_place(cells[1], kLargestCount)),
          side(3), side(6), cells[2].flag()};
}

/// The number of games may differ, so that a finished tournament can be made longer.
void require_same_tournament(const Tournament& found, const Tournament& wanted,
                             std::string_view found_in, std::string_view wanted_by) {
  const auto check = [&](bool same, std::string_view what) {
    if (same) return;
    throw InputError(fmt::format("{}: these results are of another tournament than {}: {}",
                                 found_in, wanted_by, what));
  };
  check(found.game.spec() == wanted.game.spec(), "the game or its parameters differ");
  check(found.position == wanted.position && found.opening == wanted.opening,
        "the starting position differs");
  check(found.players == wanted.players && found.pairs == wanted.pairs, "the players differ");
  check(found.seed == wanted.seed, fmt::format("the seed is {}, not {}", found.seed, wanted.seed));
  check(found.most_steps == wanted.most_steps, "the limit on a game's length differs");
}

/// Drops the repeats of a game, which must agree.
void keep_each_game_once(std::vector<GameResult>& games, std::string_view name) {
  std::ranges::stable_sort(games, {}, &GameResult::identity);
  const auto clash = std::ranges::adjacent_find(games, [](const GameResult& x,
                                                          const GameResult& y) {
    return x.identity() == y.identity() && (x.a.payoff != y.a.payoff || x.b.payoff != y.b.payoff);
  });
  if (clash != games.end()) {
    throw InputError(
        fmt::format("{}: game {} of pair {} has two different results; was one edited, "
                    "or played by another version?",
                    name, clash->number + 1, clash->pair + 1));
  }
  const auto same_game = [](const GameResult& x, const GameResult& y) {
    return x.identity() == y.identity();
  };
  games.erase(std::unique(games.begin(), games.end(), same_game), games.end());
}

/// The text without a last row that lacks its closing bracket.
std::string_view whole_rows(std::string_view text) {
  const std::size_t last_line = text.rfind('\n') + 1;
  const std::string_view tail = text.substr(last_line);
  const bool torn = tail.starts_with(std::string_view("  - [").substr(0, tail.size())) &&
                    tail.find(']') == std::string_view::npos;
  return torn ? text.substr(0, last_line) : text;
}

}  // namespace

Results parse_results(std::string_view text, const std::string& name) {
  const io::YamlDocument document(whole_rows(text), name);
  document.require_version(kResultsVersion);
  if (!document.root().is_map() || !document.root().peek("pairs")) {
    document.root().fail("this is not a file of tournament results");
  }
  const io::YamlFields file(document.root(),
                            {"version", "game", "parameters", "tree", "position", "opening", "seed",
                             "games", "most_steps", "players", "pairs", "results"});
  Results results{read_results_heading(file), {}};
  if (const io::YamlNode rows = file.at("results"); !rows.is_empty()) {
    for (const io::YamlNode& row : rows.items()) {
      results.games.push_back(read_game_result(row, results.tournament.pairs.size()));
      results.tournament.games =
          std::max(results.tournament.games, results.games.back().number + 1);
    }
  }
  keep_each_game_once(results.games, name);
  return results;
}

Results merge_results(const std::vector<std::string>& paths) {
  const auto load = [](const std::string& path) {
    return io::read_text_as(io::FileKind::Results, path,
                            [&](const std::string& text) { return parse_results(text, path); });
  };
  if (paths.empty()) throw InputError("there is no results file to read");
  Results all = load(paths[0]);
  for (std::size_t i = 1; i < paths.size(); ++i) {
    const Results more = load(paths[i]);
    require_same_tournament(more.tournament, all.tournament, paths[i], paths[0]);
    all.tournament.games = std::max(all.tournament.games, more.tournament.games);
    all.games.insert(all.games.end(), more.games.begin(), more.games.end());
    keep_each_game_once(all.games, paths[i]);
  }
  return all;
}

ResultsFile::ResultsFile(const std::filesystem::path& path, const Tournament& tournament)
    : path_(results_path(path)), file_(path, io::File::Mode::Append) {
  if (!io::is_stream(path) && !file_.claim()) {
    throw InputError(path.string() +
                     ": another run is writing to it; give each shard its own file");
  }
  if (io::holds_data(path)) {
    resume(tournament);
  } else {
    file_.write(results_heading(tournament));
  }
}

void ResultsFile::resume(const Tournament& tournament) {
  const std::string text = io::read_text(path_);
  Results found = parse_results(text, path_.string());
  require_same_tournament(found.tournament, tournament, path_.string(), "this one");
  if (text.size() != file_size(path_) || text.find("\nresults:\n") == std::string::npos) {
    throw InputError(
        fmt::format("{0}: it has been saved in another encoding or layout, so it cannot "
                    "be added to; copy it with --merge {0} --results NEW",
                    path_.string()));
  }
  earlier_ = std::move(found.games);
  const std::string_view kept = whole_rows(text);
  resize_file(path_, kept.size());
  if (!kept.ends_with('\n')) file_.write("\n");
}

void ResultsFile::append(const GameResult& game) {
  io::YamlWriter out;
  out.open_list(io::Layout::Flow).value(game.pair + 1).value(game.number + 1).value(game.finished);
  for (const GameResult::Side& side : {game.a, game.b})
    out.value(side.payoff).value(side.moves).plain(fmt::format("{:.9f}", side.seconds));
  file_.write("  - " + out.finish());
}

void ResultsFile::append_missing(const std::vector<GameResult>& games) {
  std::vector<GameResult> all = earlier_;
  all.insert(all.end(), games.begin(), games.end());
  keep_each_game_once(all, path_.string());
  for (const GameResult& game : all) {
    if (!std::ranges::binary_search(earlier_, game.identity(), {}, &GameResult::identity))
      append(game);
  }
}

void save_results(const Results& results, const std::filesystem::path& path) {
  require_sound(results.tournament);
  ResultsFile file(path, results.tournament);
  file.append_missing(results.games);
  file.sync();
}

}  // namespace satisfice
