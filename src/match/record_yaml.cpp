#include "match/record_yaml.hpp"

#include <fmt/format.h>

#include "io/numbers.hpp"
#include "io/text.hpp"
#include "io/words.hpp"
#include "io/yaml.hpp"
#include "match/agent_keys.hpp"

namespace satisfice {
namespace {

constexpr int kRecordVersion = 1;

std::string step_yaml(const Step& step) {
  std::string pairs = fmt::format(
      "player: {}, move: {}", step.player == kChance ? "chance" : std::to_string(step.player + 1),
      io::yaml_scalar(step.move));
  if (step.mind) pairs += ", mind: " + internal::mind_yaml(*step.mind);
  if (const auto& effort = step.effort) {
    pairs += fmt::format(", effort: {{method: {}, proposals: {}, rejections: {}, nodes: {}}}",
                         method_name(effort->method), effort->proposals, effort->rejections,
                         effort->nodes);
  }
  if (!step.note.empty()) pairs += ", note: " + io::yaml_scalar(step.note);
  return '{' + pairs + '}';
}

Effort read_effort(const io::YamlNode& map) {
  const io::YamlFields fields(map, {"method", "proposals", "rejections", "nodes"});
  return {fields.at("method").parse(parse_method), fields.at("proposals").parse(io::parse_unsigned),
          fields.at("rejections").parse(io::parse_unsigned),
          fields.at("nodes").parse(io::parse_unsigned)};
}

/// Reads one step, and moves `position` on by it.
Step read_step(const io::YamlNode& map, Position& position) {
  static const std::vector<std::string> keys{"player", "move", "mind", "effort", "note"};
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
    step.mind = internal::read_agent(*mind, internal::mind_keys()).mind;
  }
  if (const auto effort = fields.find("effort")) step.effort = read_effort(*effort);
  step.note = fields.text("note");
  return step;
}

std::vector<Step> read_steps(const io::YamlFields& record, Position position) {
  std::vector<Step> steps;
  for (const io::YamlNode& step : record.at("steps").items()) {
    steps.push_back(read_step(step, position));
  }
  const auto count = record.find("step_count");
  if (count && count->parse(io::parse_unsigned) != steps.size()) {
    count->fail(
        fmt::format("the file has {} steps, not {}, so it was cut short or edited; "
                    "if you edited it, delete this line",
                    steps.size(), count->text()));
  }
  return steps;
}

std::vector<Seat> read_seats(const io::YamlNode& list, const Game& game) {
  std::vector<Seat> seats;
  for (const io::YamlNode& item : list.items()) {
    const io::YamlFields fields(item, {"name", "agent"});
    Seat& seat = seats.emplace_back(Seat{fields.text("name")});
    if (const auto agent = fields.find("agent")) {
      seat.agent = internal::read_agent(*agent, internal::agent_keys());
    }
  }
  if (std::ssize(seats) != game.players()) {
    list.fail(fmt::format("the game needs {}, but there are {}", game.players(), seats.size()));
  }
  return seats;
}

}  // namespace

Game internal::read_stored_game(const io::YamlFields& file) {
  const io::YamlNode name = file.at("game");
  GameSpec spec{io::lower(name.text())};
  const auto parameters = file.find("parameters");
  if (spec.name == "tree") {
    if (parameters) parameters->fail("a tree has none");
    spec.source = file.at("tree").text();
    return file.at("tree").blame([&] { return restore_game(spec); });
  }
  if (file.find("tree")) name.fail("expected 'tree', since the file embeds one");
  for (const io::YamlNode& value :
       parameters ? parameters->entries() : std::vector<io::YamlNode>{}) {
    spec.parameters[std::string(value.key())] = value.text_or_empty();
  }
  return name.blame([&] { return restore_game(spec); });
}

std::string internal::game_yaml(const GameSpec& game) {
  std::string text = fmt::format("game: {}\n", io::yaml_scalar(game.name));
  if (!game.parameters.empty()) text += "parameters:\n";
  for (const auto& [key, value] : game.parameters) {
    text += fmt::format("  {}: {}\n", io::yaml_scalar(key), io::yaml_scalar(value));
  }
  if (!game.source.empty()) text += "tree: " + io::yaml_block(game.source);
  return text;
}

std::string internal::record_yaml(const Record& record) {
  std::string text = fmt::format("# A Satisfice match record.\nversion: {}\n{}", kRecordVersion,
                                 game_yaml(record.game));
  const auto add_unless_empty = [&](std::string_view key, const std::string& value) {
    if (!value.empty()) text += fmt::format("{}: {}", key, io::yaml_block(value));
  };
  add_unless_empty("position", record.position);
  text += fmt::format("seed: {}\n", record.seed);
  add_unless_empty("started", record.started);
  add_unless_empty("note", record.note);
  text += "seats:\n";
  for (const Seat& seat : record.seats) {
    text += fmt::format("  - name: {}\n", io::yaml_scalar(seat.name));
    if (seat.agent) text += fmt::format("    agent: {}\n", agent_yaml(*seat.agent));
  }
  text += fmt::format("step_count: {}\nsteps:{}\n", record.steps.size(),
                      record.steps.empty() ? " []" : "");
  for (const Step& step : record.steps) text += fmt::format("  - {}\n", step_yaml(step));
  return text;
}

Record internal::parse_record(std::string_view text, const std::string& name) {
  const io::YamlDocument document(text, name);
  document.require_version(kRecordVersion);
  if (document.root().peek("root")) document.root().fail("this is a game, not a match record");
  if (document.root().peek("pairs"))
    document.root().fail("these are a tournament's results, which hold no moves");
  const io::YamlFields fields(
      document.root(), {"version", "game", "parameters", "tree", "position", "seed", "started",
                        "note", "seats", "step_count", "steps"});
  const Game game = read_stored_game(fields);
  Record record{.game = game.spec(),
                .position = fields.text("position"),
                .seed = fields.at("seed").parse(io::parse_unsigned),
                .started = fields.text("started"),
                .note = fields.text("note"),
                .seats = read_seats(fields.at("seats"), game)};
  const io::YamlNode start = fields.find("position").value_or(fields.node());
  record.steps = read_steps(fields, start.blame([&] { return game.position(record.position); }));
  return record;
}

Record load_record(const std::filesystem::path& path) {
  return internal::parse_record(io::read_text(path), path.string());
}

void save_record(const Record& record, const std::filesystem::path& path) {
  io::write_atomically(path, internal::record_yaml(record));
}

}  // namespace satisfice
