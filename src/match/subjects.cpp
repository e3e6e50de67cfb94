#include "match/subjects.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "game/any_rules.hpp"
#include "game/registry.hpp"
#include "io/text.hpp"
#include "io/words.hpp"
#include "match/choices_csv.hpp"
#include "match/record_files.hpp"
#include "tree/tree_game.hpp"

namespace satisfice {
namespace {

/// The different games met so far, each under a name of its own.
class GameNames {
 public:
  std::string of(const Game& game) {
    for (const auto& [name, spec] : named_) {
      if (internal::is_same_game(spec, game.spec())) return name;
    }
    const tree::Tree* tree = tree::tree_of(game);
    const std::string plain =
        tree != nullptr && !tree->title.empty() ? tree->title : internal::variant_name(game.spec());
    std::string name = plain;
    for (int number = 2; named_.contains(name); ++number)
      name = fmt::format("{} {}", plain, number);
    named_.emplace(name, game.spec());
    return name;
  }

 private:
  std::map<std::string, GameSpec> named_;
};

class SubjectList {
 public:
  explicit SubjectList(const SubjectQuery& query) : query_(query) {}

  void read(const std::filesystem::path& path) {
    if (is_choices_csv(path)) return read_table(path);
    for (Record& record : load_records(path)) read_match(Match(std::move(record)), path);
  }

  std::vector<Subject> finish() {
    if (subjects_.empty() && !query_.name.empty())
      throw InputError(io::unknown("player", query_.name, names_));
    if (subjects_.empty()) throw InputError("there is no move to fit");
    return std::move(subjects_);
  }

 private:
  bool wanted(const std::string& name, int seat) {
    if (std::ranges::count(names_, name) == 0) names_.push_back(name);
    return query_.seat.value_or(seat) == seat && (query_.name.empty() || query_.name == name);
  }

  Subject& subject_for(const std::string& name, const std::string& game) {
    const auto found = std::ranges::find_if(subjects_, [&](const Subject& subject) {
      return subject.name == name && (query_.seat || subject.games[0] == game);
    });
    Subject& subject = found != subjects_.end() ? *found : subjects_.emplace_back(Subject{name});
    if (std::ranges::count(subject.games, game) == 0) subject.games.push_back(game);
    return subject;
  }

  /// The first Position met for this game and text. Experiments put one question many times, and
  /// copies of one Position are solved once.
  Position shared(const Position& position, const std::string& game, const std::string& text) {
    const Position& first = starts_.try_emplace({game, text}, position).first->second;
    return first.game().spec() == position.game().spec() ? first : position;
  }

  void read_table(const std::filesystem::path& path) {
    const std::vector<ChoiceRow> rows = load_choices_csv(path);
    if (!query_.game) {
      throw InputError(path.string() +
                       ": a table of moves does not say what game it is; name it, as in "
                       "--game NAME --set KEY=VALUE");
    }
    const std::string game = games_.of(*query_.game);
    for (const ChoiceRow& row : rows) {
      io::at_place(io::place(path.string(), row.line), [&] {
        const Position position = shared(query_.game->position(row.position), game, row.position);
        const std::string move = position.spell(row.move);
        if (position.turn() == kChance)
          throw InputError("it is chance's turn here, not a player's");
        if (!wanted(row.player, position.turn())) return;
        Subject& subject = subject_for(row.player, game);
        subject.is_person = true;
        if (position.move_count() > 1) subject.observed.push_back({position, move});
      });
    }
  }

  void read_match(const Match& match, const std::filesystem::path& path) {
    const int players = match.game().players();
    if (query_.seat.value_or(0) >= players) {
      throw InputError(fmt::format("{}: there is no seat {} in a game for {}", path.string(),
                                   *query_.seat + 1, players));
    }
    const std::vector<Seat>& seats = match.record().seats;
    const std::string game = games_.of(match.game());
    const Position& start = match.positions()[0];
    for (int seat = 0; seat < players; ++seat) {
      const std::string& name = seats[seat].name;
      if (!wanted(name, seat)) continue;
      const bool by_seat = query_.seat && query_.name.empty();
      Subject& subject = subject_for(by_seat ? fmt::format("seat {}", seat + 1) : name, game);
      subject.is_person = subject.is_person || !seats[seat].agent;
      for (Observation& seen : observations(match, seat)) {
        if (internal::Access::state(seen.position) == internal::Access::state(start))
          seen.position = shared(start, game, match.record().position);
        subject.observed.push_back(std::move(seen));
      }
    }
  }

  const SubjectQuery& query_;
  std::vector<Subject> subjects_;
  std::vector<std::string> names_;
  GameNames games_;
  std::map<std::pair<std::string, std::string>, Position> starts_;
};

std::vector<std::filesystem::path> files_at(const std::filesystem::path& path) {
  std::error_code unreadable;
  if (!std::filesystem::is_directory(path, unreadable)) return {path};
  std::vector<std::filesystem::path> files;
  for (const auto& entry : std::filesystem::directory_iterator(path, unreadable)) {
    if (entry.is_regular_file() && !entry.path().filename().string().starts_with('.'))
      files.push_back(entry);
  }
  if (files.empty()) throw InputError(path.string() + ": there is no file to read in this folder");
  std::ranges::sort(files);
  return files;
}

}  // namespace

std::optional<Mind> Subject::recorded_mind() const {
  const auto is_first_mind = [&](const Observation& seen) { return seen.mind == observed[0].mind; };
  if (observed.empty() || !std::ranges::all_of(observed, is_first_mind)) return std::nullopt;
  return observed[0].mind;
}

std::vector<Subject> gather_subjects(const SubjectQuery& query) {
  SubjectList list(query);
  for (const std::string& path : query.paths) {
    for (const std::filesystem::path& file : files_at(path)) list.read(file);
  }
  return list.finish();
}

}  // namespace satisfice
