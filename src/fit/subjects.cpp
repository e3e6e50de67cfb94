#include "satisfice/fit.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "fit/choices_csv.hpp"
#include "game/any_rules.hpp"
#include "game/registry.hpp"
#include "io/text.hpp"
#include "io/words.hpp"
#include "match/gathering.hpp"
#include "match/position_text.hpp"
#include "match/tenures.hpp"

namespace satisfice {
namespace {

class SubjectList {
 public:
  explicit SubjectList(const SubjectQuery& query) : query_(query) {}

  void read(const std::filesystem::path& path) {
    if (is_choices_csv(path, query_.columns)) return read_table(path);
    for (Record& record : load_records(path)) read_match(Match(std::move(record)), path);
  }

  std::vector<Subject> finish() {
    if (names_.empty() && query_.game)
      throw InputError("there is no move of " + games_.of(*query_.game) + " to fit");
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
    const std::vector<ChoiceRow> rows = load_choices_csv(path, query_.columns);
    if (!query_.game) {
      throw InputError(path.string() +
                       ": a table of moves does not say what game it is; name it, as in "
                       "--game NAME --set KEY=VALUE");
    }
    const std::string game = games_.of(*query_.game);
    std::vector<Observation> checked;  // All of a table is taken, or none.
    checked.reserve(rows.size());
    for (const ChoiceRow& row : rows) {
      checked.push_back(
          io::at_place(io::place(path.string(), row.line), [&] { return observe(row, game); }));
      checked.back().source = path.string();
    }
    for (std::size_t i = 0; i < rows.size(); ++i) {
      const Position& position = checked[i].position;
      if (!wanted(rows[i].player, position.turn())) continue;
      Subject& subject = subject_for(rows[i].player, game);
      subject.is_person = true;
      if (position.move_count() > 1) subject.observed.push_back(checked[i]);
    }
  }

  Observation observe(const ChoiceRow& row, const std::string& game) {
    if (row.position.find("E+") != std::string::npos &&
        row.position.find_first_not_of("0123456789.,E+") == std::string::npos) {
      throw InputError(fmt::format(
          "a spreadsheet has rounded the position to {:.40}; format that column as text",
          row.position));
    }
    const Position position = shared(query_.game->position(row.position), game, row.position);
    const std::string move = position.spell(row.move);
    if (position.turn() == kChance) throw InputError("it is chance's turn here, not a player's");
    return {.position = position, .move = move, .step = row.line, .setting = row.position};
  }

  void read_match(const Match& match, const std::filesystem::path& path) {
    if (query_.game && !internal::is_same_game(match.game().spec(), query_.game->spec())) return;
    const int players = match.game().players();
    if (query_.seat.value_or(0) >= players) {
      throw InputError(fmt::format("{}: there is no seat {} in a game for {}", path.string(),
                                   *query_.seat + 1, players));
    }
    const std::string game = games_.of(match.game());
    const Position& start = match.positions()[0];
    for (const auto& [seat, holder, first, end] : internal::tenures(match.record())) {
      const std::string& name = holder.name;
      if (!wanted(name, seat)) continue;
      const bool by_seat = query_.seat && query_.name.empty();
      Subject& subject = subject_for(by_seat ? fmt::format("seat {}", seat + 1) : name, game);
      subject.is_person = subject.is_person || !holder.agent;
      const auto steps = match.record().steps.begin();
      const auto drawn = [own = seat](const Step& step) { return step.player == own && step.mind; };
      const bool by_sampler = holder.agent && std::any_of(steps + first, steps + end, drawn);
      for (Observation& seen :
           observations(match, seat, by_sampler ? Chooser::Sampler : Chooser::Other)) {
        if (seen.step <= first || seen.step > end) continue;
        if (internal::same_moment(seen.position, start))
          seen.position = shared(start, game, match.record().position);
        seen.source = path.string();
        seen.setting = internal::setting_text(internal::setting_at(match, seen.step - 1));
        subject.observed.push_back(std::move(seen));
      }
    }
  }

  const SubjectQuery& query_;
  std::vector<Subject> subjects_;
  std::vector<std::string> names_;
  internal::GameNames games_;
  std::map<std::pair<std::string, std::string>, Position> starts_;
};

}  // namespace

std::vector<Subject> gather_subjects(const SubjectQuery& query) {
  SubjectList list(query);
  internal::for_each_file(
      query.paths, [&](const std::filesystem::path& file) { list.read(file); }, query.on_skipped);
  return list.finish();
}

}  // namespace satisfice
