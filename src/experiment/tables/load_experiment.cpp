#include "experiment/tables/load_experiment.hpp"

#include <algorithm>

#include "experiment/tables/table_reader.hpp"
#include "game/registry.hpp"
#include "io/file_kinds.hpp"
#include "io/system.hpp"
#include "io/warnings.hpp"
#include "io/words.hpp"
#include "match/gathering.hpp"

namespace satisfice {
namespace experiment {
namespace {

class ExperimentLoader {
 public:
  explicit ExperimentLoader(const ExperimentQuery& query)
      : query_(query), problems_(query, builder_) {}

  Data load() && {
    std::vector<std::string> paths;
    for (const std::string& path : query_.paths)
      query_.is_design&& is_game(path) ? add_every_set(path) : paths.push_back(path);
    internal::for_each_file(
        paths, [&](const std::filesystem::path& file) { read(file); }, query_.on_skipped);
    add_recorded();
    return std::move(builder_).finish(query_);
  }

 private:
  [[nodiscard]] bool is_game(const std::string& path) const {
    if (query_.games.contains(path)) return true;
    if (io::holds_data(path)) return io::likely_kind(path) == io::FileKind::Game;
    std::error_code unreadable;
    return !io::is_stream(path) && !io::has_table_ending(path) &&
           !std::filesystem::is_directory(path, unreadable);
  }

  void add_every_set(const std::string& name) {
    const int problem = problems_.game(name, query_.folder.value_or(""));
    const ExtensiveForm* form =
        io::at_place(name, [&] { return &builder_.problem(problem).whole(); });
    for (const ExtensiveForm::Set& set : form->sets) {
      if (set.player != kChance && set.actions > 1)
        builder_.add_choice(builder_.at_set(problem, set), 0, 1, "", "");
    }
  }

  void read(const std::filesystem::path& file) {
    const std::optional<TableShape> shape = table_shape(file, query_.columns);
    if (!shape && !io::has_table_ending(file)) {
      // A table's games lie beside it, and hold no choices.
      const bool is_in_folder = std::ranges::count(query_.paths, file.string()) == 0;
      if (is_in_folder && io::likely_kind(file) == io::FileKind::Game) return;
      return gather(file, std::nullopt);
    }
    // Where no move is hidden, such a table means what it does to `fit` of single players.
    if (shape && shape->has_moves && !shape->has_more && query_.game &&
        !query_.game->facts().hidden)
      return gather(file, query_.game);
    io::read_text_as(io::FileKind::Moves, file, [&](const std::string& text) {
      read_choices(TableLayout(text, query_.columns), file, query_, problems_, builder_);
    });
  }

  void gather(const std::filesystem::path& file, const std::optional<Game>& game) {
    const SubjectQuery query{.paths = {file.string()},
                             .game = game,
                             .columns = game ? query_.columns : Settings(),
                             .cells_from = query_.cells_from};
    for (Subject& subject : gather_subjects(query)) {
      std::erase_if(subject.observed, [&](const Observation& seen) {
        return query_.game &&
               !internal::is_same_game(seen.position.game().spec(), query_.game->spec());
      });
      if (!subject.observed.empty()) recorded_.push_back(std::move(subject));
    }
  }

  void add_recorded() {
    if (!query_.seat && query_.subject.empty() &&
        std::ranges::any_of(recorded_, &Subject::is_person) &&
        std::erase_if(recorded_, std::not_fn(&Subject::is_person)) > 0)
      io::warn("agents are left out; --player NAME fits one");
    for (const Subject& subject : recorded_) {
      for (const Observation& seen : subject.observed) {
        const Game& game = seen.position.game();
        const int problem = builder_.find_or_add(game, !query_.game);
        io::at_place(io::place(seen.source, seen.step), [&] {
          const Place place = builder_.at_position(problem, seen.position, seen.setting);
          const int move = builder_.move_named(place, seen.move);
          if (builder_.problem(problem).priors[builder_.situation(place).first_action + move] == 0)
            throw InputError("this move has a prior of 0, so no model would play it");
          builder_.add_choice(place, move, 1, subject.name, "");
        });
      }
    }
  }

  const ExperimentQuery& query_;
  DataBuilder builder_;
  ProblemFinder problems_;
  std::vector<Subject> recorded_;
};

}  // namespace

std::optional<TableShape> table_shape(const std::filesystem::path& file, const Settings& columns) {
  constexpr std::size_t kMostTitleLines = 50;
  if (!io::holds_data(file) && !io::is_standard_stream(file)) return std::nullopt;
  const WarningHandler left_to_the_reader;
  const bool is_table = io::has_table_ending(file);
  return io::read_text_as(
      is_table ? io::FileKind::Moves : io::FileKind::Matches, file,
      [&](const std::string& text) -> std::optional<TableShape> {
        const TableLayout layout(text, columns, is_table ? SIZE_MAX : kMostTitleLines);
        const bool names_games = layout.has(kGame) || layout.is_wide() || !layout.gambles().empty();
        const bool is_likely =
            layout.has_choices() && (names_games || layout.has(kPlayer) || layout.has(kSubject));
        if (!is_table && !is_likely) return std::nullopt;
        const bool is_long = layout.has(kPlayer) && layout.has(kMove) && !layout.is_wide();
        const bool has_positions = layout.has(kPosition) || layout.has(kMoves);
        return TableShape{is_long && layout.has(kPosition), !layout.is_table_of_moves(),
                          is_long && layout.has(kCount) && (layout.has(kSet) || !has_positions),
                          names_games, layout.has_choices()};
      });
}

}  // namespace experiment

Experiment load_experiment(const ExperimentQuery& query) {
  return Experiment(std::make_shared<experiment::Data>(experiment::ExperimentLoader(query).load()));
}

}  // namespace satisfice
