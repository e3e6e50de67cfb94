#include "match/subjects.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "io/text.hpp"
#include "io/words.hpp"
#include "match/choices_csv.hpp"
#include "match/record_files.hpp"

namespace satisfice {
namespace {

class SubjectList {
 public:
  explicit SubjectList(const SubjectQuery& query) : query_(query) {}

  void read(const std::filesystem::path& path) {
    if (is_choices_csv(path)) return read_table(path);
    for (Record& record : load_records(path)) read_match(Match(std::move(record)), path);
  }

  std::vector<Subject> finish() {
    for (std::size_t i = 0; i < subjects_.size(); ++i) {
      if (minds_[i].size() == 1) subjects_[i].recorded = minds_[i][0];
    }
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

  std::size_t index_of(const std::string& name) {
    const std::size_t index =
        std::ranges::find(subjects_, name, &Subject::name) - subjects_.begin();
    if (index == subjects_.size()) {
      subjects_.push_back({name});
      minds_.emplace_back();
    }
    return index;
  }

  void read_table(const std::filesystem::path& path) {
    const std::vector<ChoiceRow> rows = load_choices_csv(path);
    if (!query_.game) {
      throw InputError(path.string() +
                       ": a table of moves does not say what game it is; name it, as in "
                       "--game NAME --set KEY=VALUE");
    }
    for (const ChoiceRow& row : rows) {
      io::at_place(io::place(path.string(), row.line), [&] {
        const Position position = query_.game->position(row.position);
        const std::string move = position.spell(row.move);
        if (position.turn() == kChance)
          throw InputError("it is chance's turn here, not a player's");
        if (!wanted(row.player, position.turn())) return;
        Subject& subject = subjects_[index_of(row.player)];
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
    for (int seat = 0; seat < players; ++seat) {
      const std::string& name = seats[seat].name;
      if (!wanted(name, seat)) continue;
      const bool by_seat = query_.seat && query_.name.empty();
      const std::size_t index = index_of(by_seat ? fmt::format("seat {}", seat + 1) : name);
      std::ranges::move(observations(match, seat), std::back_inserter(subjects_[index].observed));
      for (const Step& step : match.record().steps) {
        if (step.player == seat && minds_[index].size() < 2 &&
            std::ranges::count(minds_[index], step.mind) == 0) {
          minds_[index].push_back(step.mind);
        }
      }
    }
  }

  const SubjectQuery& query_;
  std::vector<Subject> subjects_;
  std::vector<std::vector<std::optional<Mind>>> minds_;  // The first two different ones of each.
  std::vector<std::string> names_;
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

std::vector<Subject> gather_subjects(const SubjectQuery& query) {
  SubjectList list(query);
  for (const std::string& path : query.paths) {
    for (const std::filesystem::path& file : files_at(path)) list.read(file);
  }
  return list.finish();
}

}  // namespace satisfice
