#include "gui/model/files/lessons.hpp"

#include <algorithm>

#include "game/registry.hpp"
#include "gui/model/play/setup.hpp"
#include "gui/model/style/wording.hpp"
#include "io/folders.hpp"
#include "io/words.hpp"
#include "io/yaml_writer.hpp"

namespace satisfice::gui {
namespace {

constexpr int kLessonVersion = 1;
constexpr std::size_t kMostLessonSteps = 200;
const std::vector<std::string> kSliders{"alpha", "beta", "gamma"};
const std::vector<std::string> kViews{"Moves", "Sampler", "Tree",   "Map",  "Review", "Plan",
                                      "Plot",  "Nash",    "Belief", "Cube", "Rollout"};
const std::vector<std::string> kAxes(kAxisNames.begin(), kAxisNames.end());
const std::vector<std::string> kHeights{"probability", "payoff"};

std::size_t place_among(const std::vector<std::string>& known, const char* kind,
                        const io::YamlNode& word) {
  return word.parse([&](std::string_view text) { return io::place_among(known, kind, text); });
}

std::string parse_player(std::string_view text) {
  for (const std::string& piece : io::split(text, ',')) {
    const std::size_t equals = piece.find('=');
    const std::string key = io::key_form(io::trim(piece.substr(0, equals)));
    const bool names_something = equals == std::string::npos || key == "estimate" || key == "prior";
    const std::string value(io::trim(piece.substr(equals + 1)));
    if (key.find('/') != key.npos ||
        (names_something && (value.find_first_of("/\\.") != value.npos || value == "-")))
      throw InputError("a lesson's player cannot use a file");
  }
  return std::string(text);
}

std::string parse_game_name(std::string_view text) {
  std::string name(text);
  const bool ships = (name.starts_with("games/") || name.starts_with("configs/")) &&
                     name.find("..") == name.npos && io::find_resource(name);
  if (ships || internal::find_game_type(name) != nullptr) return name;
  throw InputError(
      "expected a game's name, or the path of one that ships; put a game of your own under 'tree'");
}

PlotChoice read_plot(const io::YamlNode& map) {
  const io::YamlFields fields(map, {"player", "set", "against", "of"});
  PlotChoice plot{fields.text("player"), fields.text("set")};
  if (const auto axis = fields.find("against"))
    plot.axis = static_cast<Axis>(place_among(kAxes, "axis", *axis));
  if (const auto height = fields.find("of"))
    plot.shows_payoffs = place_among(kHeights, "quantity", *height) == 1;
  return plot;
}

LessonStep read_step(const io::YamlNode& map) {
  const io::YamlFields fields(map, {"title", "text", "game", "parameters", "tree", "position",
                                    "moves", "players", "adviser", "sliders", "view", "plot"});
  LessonStep step{
      .title = fields.text("title"), .text = fields.text("text"), .tree = fields.text("tree")};
  if (step.tree.empty()) step.game = fields.at("game").parse(parse_game_name);
  if (!step.tree.empty() && (fields.find("game") || fields.find("parameters")))
    fields.at("tree").fail("a step has either this, or 'game' and its 'parameters'");
  step.parameters = fields.settings("parameters");
  step.setting = {fields.text("position"), fields.texts("moves")};
  for (const io::YamlNode& player : fields.items("players"))
    step.players.push_back(player.parse(parse_player));
  if (const auto adviser = fields.find("adviser")) step.adviser = adviser->parse(parse_player);
  for (const io::YamlNode& slider : fields.items("sliders"))
    step.sliders.push_back(kSliders[place_among(kSliders, "slider", slider)]);
  if (const auto view = fields.find("view")) step.view = kViews[place_among(kViews, "view", *view)];
  if (const auto plot = fields.find("plot")) step.plot = read_plot(*plot);
  map.blame([&] {
    const Match match = step.begin(0);
    if (!step.adviser.empty()) load_agent(step.adviser, match.game());
  });
  return step;
}

void write_step(io::YamlWriter& out, const LessonStep& step) {
  out.open_map().pair_if_any("title", step.title).pair_if_any("text", step.text);
  out.pair_if_any("game", step.game).pair_if_any("parameters", step.parameters);
  out.pair_if_any("position", step.setting.position).pair_if_any("moves", step.setting.moves);
  out.pair_if_any("players", step.players).pair_if_any("adviser", step.adviser);
  out.pair_if_any("sliders", step.sliders).pair_if_any("view", step.view);
  if (step.plot != PlotChoice{}) {
    out.text("plot").open_map(io::Layout::Flow);
    if (!step.plot.player.empty()) out.pair("player", step.plot.player).pair("set", step.plot.set);
    out.pair("against", kAxes[static_cast<int>(step.plot.axis)]);
    out.pair("of", kHeights[step.plot.shows_payoffs ? 1 : 0]).close();
  }
  out.pair_if_any("tree", step.tree).close();
}

}  // namespace

Game LessonStep::load() const {
  return tree.empty() ? load_game(game, parameters)
                      : restore_game({.name = "tree", .source = tree});
}

Match LessonStep::begin(std::uint64_t seed) const {
  const Game loaded = load();
  Seating seating = seating_for(loaded, players);
  for (std::optional<Agent>& agent : seating) {
    if (agent && agent->name.find('=') != std::string::npos) agent->name = "custom";
  }
  return match_from(loaded, seating, 0, setting)
      .taken_over(setting.moves.size(), seats_of(seating), seed);
}

Lesson parse_lesson(std::string_view text, const std::string& name) {
  const io::YamlDocument document(text, name);
  document.require_version(kLessonVersion);
  const io::YamlFields fields(document.root(), {"version", "lesson", "steps"});
  Lesson lesson{std::string(fields.at("lesson").text()), {}, document.comment_lines()};
  const std::vector<io::YamlNode> steps = fields.at("steps").items();
  if (steps.empty() || steps.size() > kMostLessonSteps)
    fields.at("steps").fail("a lesson has 1 to 200 steps");
  for (const io::YamlNode& step : steps) lesson.steps.push_back(read_step(step));
  return lesson;
}

std::string lesson_yaml(const Lesson& lesson) {
  io::YamlWriter out;
  out.open_map()
      .pair("version", kLessonVersion)
      .pair("lesson", lesson.title)
      .text("steps")
      .open_list();
  for (const LessonStep& step : lesson.steps) write_step(out, step);
  return lesson.comments + out.finish();
}

std::filesystem::path lessons_folder() { return io::data_folder() / "lessons"; }

std::vector<LessonFile> lesson_files() {
  std::vector<LessonFile> files;
  for (const auto& path : io::yaml_resources("assets/lessons")) files.push_back({path, "", false});
  for (const auto& path : io::entries_of(lessons_folder())) files.push_back({path, "", true});
  for (LessonFile& file : files) {
    file.title = title_text(file.path.stem().string());
    try {
      const io::YamlDocument document(file.path);
      if (const auto title = document.root().peek("lesson")) file.title = title->text();
    } catch (const InputError&) {  // Opening it will say what is wrong.
    }
  }
  return files;
}

}  // namespace satisfice::gui
