// Links, backups, presets of one's own, and two windows at once.

#include "gui/model/play/setup.hpp"
#include "gui/model/window_model.hpp"
#include "gui/support.hpp"
#include "io/backup.hpp"
#include "io/folders.hpp"
#include "io/packing.hpp"
#include "io/text.hpp"

namespace satisfice::test {
namespace {

using gui::Sharing;

void wait_until_opened(gui::WindowModel& model) {
  REQUIRE(eventually([&] {
    model.update(0);
    return !model.loading();
  }));
}

gui::Launch between_people(const std::string& game) {
  return {.game = load_game(game), .players = {"person", "person"}};
}

std::string link_from(const gui::WindowModel& model, Sharing sharing) {
  return gui::link_text(gui::link_to(model.shown, sharing), "https://school.example/games/#old");
}

std::string moves_of(const Match& match) {
  std::string moves;
  for (const Step& step : match.record().steps) moves += (moves.empty() ? "" : ",") + step.move;
  return moves;
}

std::string link_holding(const std::string& contents) { return "#open=" + io::pack(contents); }

std::vector<std::filesystem::path> saved_records() { return io::entries_of(io::matches_folder()); }

}  // namespace

TEST_CASE("packed bytes come back as they were, and any damage shows") {
  Random random(1);
  std::string bytes;
  for (const std::size_t size : {0, 1, 2, 3, 100, 16384, 16385, 100'000}) {
    for (const int letters : {1, 4, 256}) {
      bytes.resize(size);
      for (char& byte : bytes) byte = static_cast<char>(random.below(letters));
      CHECK(io::unpack(io::pack(bytes), size) == bytes);
    }
  }
  CHECK_THROWS_WITH(io::unpack(io::pack(bytes), 99'999), says("unpacks to more than"));
  bytes.resize(300);
  const std::string word = io::pack(bytes);
  for (std::size_t i = 0; i < word.size(); ++i) {
    CHECK_THROWS_AS(io::unpack(word.substr(0, i), 1000), InputError);
    std::string changed = word;
    changed[i] = changed[i] == 'A' ? 'B' : 'A';
    try {
      const std::string unpacked = io::unpack(changed, 1000);
      CHECK(unpacked == bytes);  // A few bits, such as those that pad a block, mean nothing.
    } catch (const InputError& error) {
      CHECK_THAT(error.what(), says("damaged"));
    }
  }
}

TEST_CASE_METHOD(Home, "a link holds the game, the position or the match, with the sliders") {
  gui::WindowModel sender(between_people("connect4"));
  for (const char* move : {"4", "4", "5", "3"}) sender.shown.play(move);
  sender.shown.comment("<b>§ 1</b>");
  sender.shown.seat(1, load_agent("level5", sender.game()));
  Mind mind = sender.shown.sliders();
  mind.beta = 2.5;
  sender.shown.tune(mind);
  CHECK(link_from(sender, Sharing::Game).starts_with("https://school.example/games/#open="));

  const gui::WindowModel game({.link = link_from(sender, Sharing::Game)});
  CHECK(game.shown.length() == 0);
  CHECK(game.shown.sliders() == mind);

  const gui::WindowModel position({.link = link_from(sender, Sharing::Position)});
  CHECK(position.shown.persons_turn());
  CHECK(moves_of(position.shown.match()) == "4,4,5,3");
  CHECK(position.shown.seating() == sender.shown.seating());

  sender.shown.seek(2);
  mind.alpha = 77;
  sender.shown.tune(mind);
  const gui::WindowModel match({.link = "See (" + link_from(sender, Sharing::Match) + ").\n"});
  CHECK_FALSE(match.shown.live());
  CHECK(match.shown.cursor() == 2);
  CHECK(match.shown.sliders() == mind);
  CHECK(match.shown.played().record().steps == sender.shown.played().record().steps);
  CHECK(match.shown.played().record().seats[0].name == "sender");  // They are not your moves.
}

TEST_CASE_METHOD(Home, "every game in the list goes through a link") {
  for (const gui::CatalogueEntry& entry : gui::catalogue()) {
    CAPTURE(entry.source);
    const gui::WindowModel sender({.game = load_game(entry.source)});
    for (const Sharing sharing : {Sharing::Game, Sharing::Position, Sharing::Match}) {
      const gui::Link link = std::get<gui::Link>(gui::parse_link(link_from(sender, sharing)));
      CHECK(link.match.game().spec() == sender.game().spec());
      CHECK(gui::seating_after(link.match.record(), 0) == sender.shown.seating());
    }
  }
}

TEST_CASE_METHOD(Home, "a link of format version 1 still opens") {
  const gui::Link link = std::get<gui::Link>(
      gui::parse_link(io::read_text(source_file("tests/samples/link-version-1.txt"))));
  CHECK(link.sharing == Sharing::Match);
  CHECK(moves_of(link.match) == "4,4,5,3");
  CHECK(link.step == 3);
  CHECK(link.sliders == Mind{7, -2, 0, 4});
}

TEST_CASE_METHOD(Home, "a bad link is refused with its cause, and names no file to be read") {
  const auto refusal = [](const std::string& text, const std::string& cause) {
    CHECK_THROWS_WITH(gui::parse_link(text), says(cause));
  };
  refusal("#section-2", "it has no #open=");
  refusal("#open=", "damaged");
  refusal("#open=" + std::string(60'001, 'A'), "at most 60,000");
  refusal(link_holding(std::string(3 << 20, ' ')), "more than 2 MB");
  refusal(link_holding("version: 2\nlesson: x\n"), "update Satisfice");
  refusal(link_holding("holds: \x1b[2J\n"), "control character");
  const std::string seats = "seats: [{name: a}, {name: b, agent: {Estimate: my.model}}]";
  refusal(link_holding("holds: game\nrecord: '{game: pig, " + seats + "}'\n"), "model file");
  refusal(link_holding("holds: game\nrecord: '{game: pig, seed: 1, seats: [{name: a}, {name: b}], "
                       "steps: [{player: 1, move: fly}]}'\n"),
          "fly");

  gui::WindowModel sender(between_people("connect4"));
  sender.shown.seat(
      1, load_agent("estimate=" + source_file("assets/models/connect4.model"), sender.game()));
  CHECK_THROWS_WITH(link_from(sender, Sharing::Game), says("model file"));
}

TEST_CASE("a backup brings every file to another home, and replaces none") {
  std::string text;
  {
    const Home old;
    gui::WindowModel model(between_people("tictactoe"));
    for (const char* move : {"b2", "a1", "c3"}) model.shown.play(move);
    model.shown.seat(1, load_agent("alpha=1.25", model.game()));
    model.save_preset(1, "Sparring");
    io::write_atomically(io::data_folder() / "priors/raw.model", std::string("\0\xff\r\n", 4));
    model.preferences.theme = "light";
    model.remember();
    text = io::backup_text();
  }
  const Home home;
  io::write_atomically(io::agents_folder() / "sparring.yaml", "alpha: 9\n");
  io::write_atomically(home.path("backup.yaml"), text);
  gui::WindowModel model({});
  model.open_file(home.path("backup.yaml"));
  wait_until_opened(model);
  CHECK(model.notice() == "Brought back 3 files, and your settings.");
  CHECK(model.preferences.theme == "light");
  CHECK(load_record(saved_records().at(0)).steps.size() == 3);
  CHECK(io::read_bytes(io::data_folder() / "priors/raw.model") == std::string("\0\xff\r\n", 4));
  CHECK(load_agent("sparring", model.game()).mind.alpha == 9);
  CHECK(load_agent("sparring-2", model.game()).mind.alpha == 1.25);
  model.open_file(home.path("backup.yaml"));
  wait_until_opened(model);
  CHECK_THAT(model.notice(), says("You had 3 others already"));
  CHECK(load_records(home.path("backup.yaml")) == std::vector{load_record(saved_records().at(0))});
}

TEST_CASE_METHOD(Home, "a backup that is cut short, or reaches outside, changes nothing") {
  const std::string whole = io::read_text(source_file("tests/samples/backup-version-1.yaml"));
  const auto restore = [&](const std::string& text) {
    return io::restore_files(io::read_backup(text, "backup.yaml"));
  };
  CHECK_THROWS_WITH(restore(whole.substr(0, whole.rfind("  - "))), says("cut short"));
  CHECK_THROWS_WITH(restore(whole.substr(0, whole.size() - 20)), says("never closed"));
  for (const char* name : {"data/../x", "/etc/x", "data//x", "data", "home/x", "data/.hidden"}) {
    std::string text = whole;
    const std::size_t start = text.rfind("name: ") + 6;
    CHECK_THROWS_WITH(restore(text.replace(start, text.find('\n', start) - start, name)),
                      says("name"));
  }
  CHECK_FALSE(exists(io::agents_folder()));
  CHECK(restore(whole) == 3);
  CHECK(gui::load_preferences(gui::preferences_file()).theme == "light");
  CHECK(load_agent("sparring", load_game("pig")).mind.alpha == 1.25);
}

TEST_CASE_METHOD(Home, "a saved preset is the same agent, and is listed in its own game") {
  gui::WindowModel model({.game = load_game("connect4"), .players = {"person", "level6"}});
  const Agent before = *model.shown.seating()[1];
  CHECK_THROWS_WITH(model.save_preset(1, "level 3"), says("already"));
  model.save_preset(1, "Žofie: #1");
  const auto saved = std::ranges::find(model.presets(), "Žofie: #1", &Agent::name);
  REQUIRE(saved != model.presets().end());
  CHECK(saved->mind == before.mind);
  CHECK(saved->budget == before.budget);
  CHECK(std::ranges::count(presets(load_game("pig")), "Žofie: #1", &Agent::name) == 0);
  model.remember();
  CHECK(gui::WindowModel({}).shown.seating()[1] == *saved);
}

TEST_CASE_METHOD(Home, "two windows that play on in one match each keep their moves") {
  gui::WindowModel first(between_people("tictactoe"));
  for (const char* move : {"b2", "a1"}) first.shown.play(move);
  gui::WindowModel second({.record = first.shown.file()});
  second.resume();
  second.shown.play("c3");
  first.shown.play("c1");
  CHECK(load_record(first.shown.file()).steps.back().move == "c1");
  CHECK(load_record(second.shown.file()).steps.back().move == "c3");

  first.preferences.theme = "light";
  first.remember();
  second.preferences.pace = 0;
  second.remember();
  const gui::Preferences stored = gui::load_preferences(gui::preferences_file());
  CHECK(stored.theme == "light");
  CHECK(stored.pace == 0);
  CHECK(stored.match == first.shown.file());
}

}  // namespace satisfice::test
