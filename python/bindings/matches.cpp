// match.hpp and review.hpp.
#include "binding.hpp"
#include "satisfice/review.hpp"

namespace satisfice::python {
namespace {

void bind_records(py::module_& module) {
  Value<Agent>(module, "Agent", "A way of playing, as a preset describes it.")
      .fields(SATISFICE_FIELDS(name, description, mind, method, learns_beta, matches_alpha,
                               playouts, budget, remembers, rating));
  Value<Seat>(module, "Seat", "A name, and the agent unless it is a person.")
      .fields(SATISFICE_FIELDS(name, agent));
  Value<Step>(module, "Step", "One move or roll.")
      .fields(SATISFICE_FIELDS(player, move, mind, effort, note, budget, hurried));
  Value<Variation>(module, "Variation", "What might have been played instead.")
      .fields(SATISFICE_FIELDS(after, steps));
  Value<Handover>(module, "Handover", "A seat changing hands in mid-match.")
      .fields(SATISFICE_FIELDS(after, seat, holder));
  Value<Record::Result>(module, "RecordResult",
                        "That somebody gave up, or what the cube made of a win.")
      .fields(SATISFICE_FIELDS(winner, payoff, points, how));
  Value<Record::Series>(module, "RecordSeries", "A game's place in a match of several.")
      .fields(SATISFICE_FIELDS(game, games, length, score));
  Value<Record>(module, "Record", "A match, finished or not.")
      .fields(SATISFICE_FIELDS(game, position, seed, started, note, seats, steps, result, series,
                               variations, copied_steps, handovers));

  module.def("load_agent", as_work(load_agent, "loading"), "name_file_or_inline"_a, "game"_a,
             "From a preset's name, a file, or text like 'alpha=3,depth=4'.");
  module.def("presets", as_work(presets, "loading"), "game"_a, "Every preset that suits the game.");
  module.def("load_record", as_work(load_record, "loading"), "path"_a,
             "Reads a record, and checks every move.");
  module.def("load_records", as_work(load_records, "loading"), "path"_a,
             "Every game in a record, or without its cube in a .mat or .sgf file.");
  module.def("load_series", as_work(load_series, "loading"), "path"_a, "The same, with the cube.");
  module.def("save_series", save_series, "games"_a, "path"_a, "In one record, or as .mat.");
  module.def("save_record", save_record, "record"_a, "path"_a, "Writes it atomically.");
}

void bind_play(py::module_& module) {
  constexpr auto kCopy = py::return_value_policy::copy;
  py::class_<Match>(module, "Match", "A record, and the positions that it passes through.")
      .def(py::init<const Game&, std::vector<Seat>, std::uint64_t, const std::string&>(), "game"_a,
           "seats"_a, "seed"_a, "position"_a = "")
      .def(py::init<Record>(), "record"_a)
      .def(py::init<Record, const Game&>(), "record"_a, "game"_a)
      .def("game", &Match::game, kCopy)
      .def("record", &Match::record, kCopy)
      .def("positions", &Match::positions, kCopy)
      .def("position", &Match::position, kCopy)
      .def("finished", &Match::finished)
      .def("payoffs", &Match::payoffs)
      .def("winner", &Match::winner)
      .def("play", py::overload_cast<const std::string&>(&Match::play), "move"_a)
      .def("play", py::overload_cast<Step>(&Match::play), "step"_a)
      .def("roll", &Match::roll, "Lets chance move, fairly.")
      .def("concede", &Match::concede, "result"_a, "Ends the game by somebody's giving up.")
      .def("hand_over", &Match::hand_over, "seat"_a, "holder"_a, "Gives a seat to another player.")
      .def("rewind", &Match::rewind, "steps"_a, "Takes back all but the first steps.")
      .def("__reduce__", [](const Match& self) {
        return py::make_tuple(py::type::of<Match>(), py::make_tuple(self.record(), self.game()));
      });
  module.def("open_game", open_game, "game"_a, "seats"_a, "seed"_a, "With its opening roll.");
  module.def("next_game", next_game, "last"_a, "The next game of a match to some points, or None.");
  py::class_<Recorder>(module, "Recorder", "Saves a match as it is played.")
      .def(py::init<std::filesystem::path>(), "path"_a)
      .def("add", &Recorder::add, "match"_a, "Adds the steps made since the last call.")
      .def("finish", &Recorder::finish, "match"_a, "Writes the match whole.");
  py::class_<Working<Player>>(module, "Player", "An agent at the table.")
      .def(py::init([](const Game& game, const Agent& agent, const SearchOptions& options) {
             auto self = std::make_unique<Working<Player>>();
             const py::gil_scoped_release release;
             self->object.emplace(game, agent, self->work.watching(options));
             return self;
           }),
           "game"_a, "agent"_a, "options"_a = SearchOptions())
      .def("mind", as_work(&Player::mind, "thinking"), "match"_a, "seat"_a,
           "The mind that it would use now.")
      .def("choose", as_work(&Player::choose, "thinking"), "match"_a,
           "Its move, ready for Match.play.");
}

void bind_review(py::module_& module) {
  py::enum_<Grade>(module, "Grade", "How costly a move was.")
      .value("Fine", Grade::Fine)
      .value("Mistake", Grade::Mistake)
      .value("Blunder", Grade::Blunder);
  Value<Judgement>(module, "Judgement", "The verdict on one move or roll.")
      .fields(SATISFICE_FIELDS(had_choice, loss, best, grade, luck, winner, wins_in, best_wins_in,
                               is_about_cube, is_obvious, is_doubtful));
  Value<Outlook>(module, "Outlook", "How a position stands, with best play.")
      .fields(SATISFICE_FIELDS(move, value, winner, wins_in, drawn, line));
  Value<ReviewOptions>(module, "ReviewOptions", "The judge.")
      .fields(SATISFICE_FIELDS(depth, estimate, search));
  Value<Performance>(module, "Performance", "One player's moves in sum.")
      .fields(SATISFICE_FIELDS(moves, total_loss, luck, mistakes, blunders, decisions,
                               cube_decisions, cube_loss, doubtful))
      .def("rating", &Performance::rating, "Backgammon's PR.")
      .def("checker_rating", &Performance::checker_rating)
      .def("cube_rating", &Performance::cube_rating)
      .def("grade", &Performance::grade)
      .def("mean_loss", &Performance::mean_loss);
  Value<CostlyMove>(module, "CostlyMove", "A move that lost something.")
      .fields(SATISFICE_FIELDS(file, game, step, position, roll, move, judgement));
  Value<PlayerReview>(module, "PlayerReview", "One player in one game.")
      .fields(SATISFICE_FIELDS(name, game, judge, performance, worst, assumption, has_cube));
  py::class_<Working<Reviewer>>(module, "Reviewer", "A flawless, risk-neutral judge of one game.")
      .def(py::init([](const Game& game, const ReviewOptions& options) {
             auto self = std::make_unique<Working<Reviewer>>();
             self->work.wait_for("judging",
                                 [&] { self->object.emplace(game, self->work.watching(options)); });
             return self;
           }),
           "game"_a, "options"_a = ReviewOptions())
      .def(
          "assumption", [](Working<Reviewer>& self) { return self.object->assumption(); },
          "What it takes the players to want, where that is in doubt.")
      .def("values", as_work(&Reviewer::values, "judging"), "position"_a)
      .def("judge", as_work(&Reviewer::judge, "judging"), "before"_a, "move"_a)
      .def("outlook", as_work(&Reviewer::outlook, "judging"), "position"_a)
      .def("cube_outlooks", as_work(&Reviewer::cube_outlooks, "judging"), "position"_a,
           "No double, double and take, and double and drop.")
      .def("outlooks", as_work(&Reviewer::outlooks, "judging"), "position"_a,
           "One for each move, the best first.");
  Value<RolloutOptions>(module, "RolloutOptions", "How much to roll out.")
      .fields(SATISFICE_FIELDS(games, most_moves, seed, estimate, search));
  Value<Rollout>(module, "Rollout", "A line's value, with its 95% interval.")
      .fields(SATISFICE_FIELDS(line, value, low, high));
  module.def("roll_out", watched<RolloutOptions, Position>(roll_out, "rolling out"), "position"_a,
             "options"_a = RolloutOptions(), "Plays the likeliest moves out many times.");
  module.def("review",
             watched<ReviewOptions, std::vector<std::filesystem::path>, std::size_t>(
                 [](const auto& paths, const auto&... rest) {
                   return review({paths.begin(), paths.end()}, rest...);
                 },
                 "judging"),
             "paths"_a, "worst_kept"_a = 5, "options"_a = ReviewOptions(),
             "Judges records, .mat matches and folders of them.");
}

}  // namespace

void bind_matches(py::module_& module) {
  bind_records(module);
  bind_play(module);
  bind_review(module);
}

}  // namespace satisfice::python
