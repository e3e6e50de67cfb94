#include "satisfice/fit.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "fit/choices_csv.hpp"
#include "game/any_rules.hpp"
#include "game/registry.hpp"
#include "io/file_kinds.hpp"
#include "io/unicode.hpp"
#include "io/warnings.hpp"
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
    if (std::ranges::count(names_, name) == 0) {
      names_.push_back(name);
      if (const auto [alike, is_new] = loose_names_.emplace(io::loose_name(name), name); !is_new)
        io::warn(
            fmt::format("'{:.80}' and '{:.80}' are taken for two players", alike->second, name));
    }
    return query_.seat.value_or(seat) == seat &&
           (query_.name.empty() || io::canonical_name(query_.name) == name);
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
    std::vector<ChoiceRow> rows = io::read_text_as(
        io::FileKind::Moves, path,
        [&](const std::string& text) { return parse_choices_csv(text, path.string(), query_); });
    const std::string game = games_.of(*query_.game);
    std::vector<std::size_t> forced;
    for (auto& [player, seen] : rows) {
      const std::string name = io::canonical_name(player);
      if (!wanted(name, seen.position.turn())) continue;
      Subject& subject = subject_for(name, game);
      subject.is_person = true;
      seen.position = shared(seen.position, game, seen.setting);
      seen.position.move_count() > 1 ? subject.observed.push_back(std::move(seen))
                                     : forced.push_back(seen.step);
    }
    if (forced.empty()) return;
    io::warn(fmt::format(
        "{}: a forced move says nothing of its player, so {} left out",
        io::place(path.string(), forced[0]),
        forced.size() == 1 ? "this row is" : fmt::format("{} rows like this are", forced.size())));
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
      const std::string name = io::canonical_name(holder.name);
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
        seen.setting = internal::PositionAndMoves::at(match, seen.step - 1).text();
        subject.observed.push_back(std::move(seen));
      }
    }
  }

  const SubjectQuery& query_;
  std::vector<Subject> subjects_;
  std::vector<std::string> names_;
  std::map<std::string, std::string> loose_names_;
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
