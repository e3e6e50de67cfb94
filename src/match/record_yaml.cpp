#include "match/record_yaml.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "agent/agent_keys.hpp"
#include "game/spec_yaml.hpp"
#include "io/file_kinds.hpp"
#include "io/lists.hpp"
#include "io/numbers.hpp"
#include "io/text.hpp"
#include "io/warnings.hpp"
#include "io/words.hpp"
#include "io/yaml.hpp"

namespace satisfice {
namespace {

using internal::KeyGroup;

constexpr int kRecordVersion = 3;
constexpr std::string_view kOpenHeading = "# A Satisfice match record, saved step by step.\n";

Effort read_effort(const io::YamlNode& map) {
  const io::YamlFields fields(map, {"method", "proposals", "rejections", "nodes"});
  return {fields.at("method").parse(parse_method), fields.at("proposals").parse(io::parse_unsigned),
          fields.at("rejections").parse(io::parse_unsigned),
          fields.at("nodes").parse(io::parse_unsigned)};
}

/// Reads one step, and moves `position` on by it.
Step read_step(const io::YamlNode& map, Position& position) {
  static const std::vector<std::string> keys{"player",  "move",   "mind", "budget",
                                             "hurried", "effort", "note"};
  const io::YamlFields fields(map, keys);
  Step step;
  const io::YamlNode player = fields.at("player");
  if (io::lower(player.text()) != "chance") {
    step.player = static_cast<int>(player.whole(1, position.game().players())) - 1;
  }
  player.blame([&] { internal::require_turn(position, step.player); });
  step.move = fields.at("move").parse([&](std::string_view move) { return position.spell(move); });
  position = position.after(step.move);
  if (const auto mind = fields.find("mind")) {
    step.mind = internal::read_agent(*mind, position.game(), KeyGroup::Mind).mind;
  }
  if (const auto budget = fields.find("budget"))
    step.budget = internal::read_agent(*budget, position.game(), KeyGroup::Budget).budget;
  if (const auto hurried = fields.find("hurried")) step.hurried = hurried->parse(io::parse_flag);
  if (const auto effort = fields.find("effort")) step.effort = read_effort(*effort);
  step.note = fields.text("note");
  return step;
}

/// Adds the position after each step to `positions`.
std::vector<Step> read_steps(const io::YamlNode& list, std::vector<Position>& positions) {
  std::vector<Step> steps;
  for (const io::YamlNode& step : list.is_empty() ? std::vector<io::YamlNode>{} : list.items()) {
    positions.push_back(positions.back());
    steps.push_back(read_step(step, positions.back()));
  }
  return steps;
}

void check_step_count(const io::YamlNode& count, std::size_t steps) {
  if (count.parse(io::parse_unsigned) == steps) return;
  count.fail(
      fmt::format("the file has {} steps, not {}, so it was cut short or edited; "
                  "if you edited it, delete this line",
                  steps, count.text()));
}

Variation read_variation(const io::YamlNode& map, const std::vector<Position>& played) {
  const io::YamlFields fields(map, {"after", "steps"});
  const auto after = static_cast<std::size_t>(fields.at("after").whole(0, std::ssize(played) - 1));
  std::vector<Position> line{played[after]};
  Variation variation{after, read_steps(fields.at("steps"), line)};
  if (variation.steps.empty()) map.fail("a variation needs at least one step");
  return variation;
}

Seat read_seat(const io::YamlFields& fields, const Game& game) {
  Seat seat{fields.text("name")};
  if (const auto agent = fields.find("agent")) seat.agent = internal::read_agent(*agent, game);
  return seat;
}

std::vector<Handover> read_handovers(const io::YamlFields& record, const Game& game,
                                     std::size_t steps) {
  std::vector<Handover> handovers;
  for (const io::YamlNode& item : record.items("handovers")) {
    const io::YamlFields fields(item, {"after", "seat", "name", "agent"});
    const std::size_t earliest = handovers.empty() ? 0 : handovers.back().after;
    handovers.push_back({static_cast<std::size_t>(fields.at("after").whole(earliest, steps)),
                         static_cast<int>(fields.at("seat").whole(1, game.players())) - 1,
                         read_seat(fields, game)});
  }
  return handovers;
}

std::vector<Seat> read_seats(const io::YamlNode& list, const Game& game) {
  std::vector<Seat> seats;
  for (const io::YamlNode& item : list.items())
    seats.push_back(read_seat(io::YamlFields(item, {"name", "agent"}), game));
  if (std::ssize(seats) != game.players()) {
    list.fail(fmt::format("the game needs {}, but there are {}", game.players(), seats.size()));
  }
  return seats;
}

constexpr int kMostPoints = 1'000'000'000;

Record::Result read_result(const io::YamlNode& map, const Game& game) {
  const io::YamlFields fields(map, {"winner", "payoff", "points", "how"});
  const double payoff = fields.at("payoff").number();
  if (std::isinf(payoff)) fields.at("payoff").fail("it must be finite");
  return {static_cast<int>(fields.at("winner").whole(1, game.players())) - 1, payoff,
          static_cast<int>(fields.at("points").whole(0, kMostPoints)), fields.text("how")};
}

Record::Series read_series(const io::YamlNode& map, const Game& game) {
  const io::YamlFields fields(map, {"game", "games", "length", "score"});
  const auto games = static_cast<int>(fields.at("games").whole(1, kMostPoints));
  Record::Series series{static_cast<int>(fields.at("game").whole(1, games)), games,
                        static_cast<int>(fields.at("length").whole(0, kMostPoints))};
  for (const io::YamlNode& points : fields.at("score").items())
    series.score.push_back(static_cast<int>(points.whole(0, kMostPoints)));
  if (std::ssize(series.score) != game.players())
    fields.at("score").fail("expected one for each seat");
  return series;
}

Record read_game_record(const io::YamlFields& fields) {
  const Game game = internal::read_stored_game(fields);
  Record record{.game = game.spec(),
                .position = fields.text("position"),
                .seed = fields.at("seed").parse(io::parse_unsigned),
                .started = fields.text("started"),
                .note = fields.text("note"),
                .seats = read_seats(fields.at("seats"), game)};
  const io::YamlNode start = fields.find("position").value_or(fields.node());
  std::vector<Position> played{start.blame([&] { return game.position(record.position); })};
  record.steps = read_steps(fields.at("steps"), played);
  if (const auto count = fields.find("step_count")) check_step_count(*count, record.steps.size());
  if (const auto copied = fields.find("copied_steps"))
    record.copied_steps = copied->whole(0, std::ssize(record.steps));
  record.handovers = read_handovers(fields, game, record.steps.size());
  for (const io::YamlNode& item : fields.items("variations"))
    record.variations.push_back(read_variation(item, played));
  if (const auto series = fields.find("series")) record.series = read_series(*series, game);
  if (const auto result = fields.find("result")) record.result = read_result(*result, game);
  return record;
}

/// A full disk or a power cut can leave half a step at the end of a record that was being added to.
std::string_view without_torn_step(std::string_view text, const std::string& name) {
  constexpr std::string_view kStepStart = "  - {player: ";
  const std::size_t last_line = text.rfind('\n') + 1;
  const std::string_view tail = text.substr(last_line);
  const bool is_open = text.starts_with(kOpenHeading);
  if (!is_open || tail.empty() || !tail.starts_with(kStepStart.substr(0, tail.size()))) return text;
  if (tail.ends_with('}') && std::ranges::count(tail, '{') == std::ranges::count(tail, '}'))
    return text;
  io::warn(io::place(name, 1 + std::ranges::count(text, '\n')) +
           ": the last step is cut short, and is left out");
  return text.substr(0, last_line);
}

io::YamlWriter& write_seat(io::YamlWriter& out, const Seat& seat) {
  out.pair("name", seat.name);
  if (seat.agent) internal::write_agent(out.text("agent"), *seat.agent);
  return out;
}

void write_step(io::YamlWriter& out, const Step& step) {
  out.open_map(io::Layout::Flow).text("player");
  out.plain(step.player == kChance ? "chance" : std::to_string(step.player + 1));
  out.pair("move", step.move);
  if (step.mind)
    internal::write_agent(out.text("mind"), {.name = "", .mind = *step.mind}, KeyGroup::Mind);
  if (step.budget.is_set())
    internal::write_agent(out.text("budget"), {.name = "", .budget = step.budget},
                          KeyGroup::Budget);
  if (step.hurried) out.pair("hurried", true);
  if (const auto& effort = step.effort) {
    out.text("effort").open_map(io::Layout::Flow).pair("method", method_name(effort->method));
    out.pair("proposals", effort->proposals).pair("rejections", effort->rejections);
    out.pair("nodes", effort->nodes).close();
  }
  if (!step.note.empty()) out.pair("note", step.note);
  out.close();
}

/// They end a map, which this closes.
void write_steps(io::YamlWriter& out, const std::vector<Step>& steps) {
  out.text("steps").open_list();
  for (const Step& step : steps) write_step(out, step);
  out.close().close();
}

void write_variations(io::YamlWriter& out, std::vector<Variation> variations) {
  std::erase_if(variations, [](const Variation& variation) { return variation.steps.empty(); });
  if (variations.empty()) return;
  out.text("variations").open_list();
  for (const Variation& variation : variations)
    write_steps(out.open_map().pair("after", variation.after), variation.steps);
  out.close();
}

/// The earliest that can hold it, so that earlier releases read as many records as they can.
int version_for(const Record& record) {
  const auto is_new = [](const Mind& mind) {
    return mind.self_interested || mind.filter != kInfinity || mind.per_stake;
  };
  const auto seated = [&](const Seat& seat) {
    return seat.agent && (is_new(seat.agent->mind) || !seat.agent->rating.empty());
  };
  const auto moved = [&](const Step& step) { return step.mind && is_new(*step.mind); };
  const bool needs_3 = !record.handovers.empty() || std::ranges::any_of(record.seats, seated) ||
                       std::ranges::any_of(record.steps, moved);
  return needs_3 ? 3 : 2;
}

void write_all_but_steps(io::YamlWriter& out, const Record& record) {
  internal::write_game_spec(out, record.game);
  out.pair_if_any("position", record.position).pair("seed", record.seed);
  out.pair_if_any("started", record.started).pair_if_any("note", record.note);
  out.text("seats").open_list();
  for (const Seat& seat : record.seats) write_seat(out.open_map(), seat).close();
  out.close();
  if (!record.handovers.empty()) {
    out.text("handovers").open_list();
    for (const auto& [after, seat, holder] : record.handovers)
      write_seat(out.open_map().pair("after", after).pair("seat", seat + 1), holder).close();
    out.close();
  }
  if (const auto& series = record.series) {
    out.text("series").open_map(io::Layout::Flow).pair("game", series->game);
    out.pair("games", series->games).pair("length", series->length);
    out.text("score").list(series->score).close();
  }
  if (const auto& result = record.result) {
    out.text("result").open_map(io::Layout::Flow).pair("winner", result->winner + 1);
    out.pair("payoff", result->payoff).pair("points", result->points);
    if (!result->how.empty()) out.pair("how", result->how);
    out.close();
  }
  if (record.copied_steps > 0) out.pair("copied_steps", record.copied_steps);
  write_variations(out, record.variations);
}

/// All but the last game's steps, which come last so that more can be appended.
std::string heading_yaml(const Record& record, std::span<const Record> earlier, bool counts_steps) {
  io::YamlWriter out;
  out.open_map().pair("version", earlier.empty() ? version_for(record) : kRecordVersion);
  if (!earlier.empty()) {
    out.text("earlier_games").open_list();
    for (const Record& game : earlier) {
      write_all_but_steps(out.open_map(), game);
      write_steps(out, game.steps);
    }
    out.close();
  }
  write_all_but_steps(out, record);
  if (counts_steps) out.pair("step_count", record.steps.size());
  return out.finish();
}

}  // namespace

std::string internal::step_line(const Step& step) {
  io::YamlWriter out;
  write_step(out, step);
  return "  - " + out.finish();
}

std::string internal::record_yaml(const Record& record, std::span<const Record> earlier) {
  return std::string(kRecordMark) + ".\n" + heading_yaml(record, earlier, true) +
         (record.steps.empty() ? "steps: []\n" : "steps:\n") +
         io::joined(record.steps, "", step_line);
}

std::string internal::series_yaml(std::span<const Record> games) {
  return record_yaml(games.back(), games.first(games.size() - 1));
}

std::string internal::open_record_yaml(const Record& record, std::span<const Record> earlier) {
  return std::string(kOpenHeading) + heading_yaml(record, earlier, false) + "steps:\n" +
         io::joined(record.steps, "", step_line);
}

std::vector<Record> internal::parse_series(std::string_view text, const std::string& name) {
  const io::YamlDocument document(without_torn_step(text, name), name);
  document.require_version(kRecordVersion);
  const std::vector<std::string> keys{"game",       "parameters", "tree",   "position",
                                      "seed",       "started",    "note",   "seats",
                                      "handovers",  "series",     "result", "copied_steps",
                                      "variations", "step_count", "steps"};
  std::vector<std::string> outermost = keys;
  outermost.insert(outermost.end(), {"version", "earlier_games"});
  const io::YamlFields fields(document.root(), outermost);
  std::vector<Record> games;
  for (const io::YamlNode& game : fields.items("earlier_games"))
    games.push_back(read_game_record(io::YamlFields(game, keys)));
  games.push_back(read_game_record(fields));
  return games;
}

Record internal::parse_record(std::string_view text, const std::string& name) {
  std::vector<Record> games = parse_series(text, name);
  if (games.size() == 1) return std::move(games[0]);
  throw InputError(
      fmt::format("{}: it holds {} games, which load_series reads", name, games.size()));
}

Record load_record(const std::filesystem::path& path) {
  return io::read_text_as(io::FileKind::Record, path, [&](const std::string& text) {
    return internal::parse_record(text, path.string());
  });
}

void save_record(const Record& record, const std::filesystem::path& path) {
  io::require_fitting_name(path, io::FileKind::Record);
  io::write_atomically(path, internal::record_yaml(record));
}

}  // namespace satisfice
