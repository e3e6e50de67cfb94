#include "cli/subjects.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <functional>

#include "io/words.hpp"

namespace satisfice::cli {

Options subject_options() {
  return {{"--seat", "K", "Pool this seat's moves, from 1 (default: each player in each game)"},
          {"--player", "NAME", "Only this player (default: the people, or else the agents)"},
          {"--columns", "LIST", "What a table calls its columns, like player=subject,move=choice"},
          {"--cells-from", "0|1",
           "Where a table numbers a board's cells, the number of the top left one"}};
}

SubjectQuery read_subject_query(const Arguments& arguments, std::vector<std::string> paths,
                                std::optional<Game> game) {
  SubjectQuery query{std::move(paths), std::move(game)};
  if (const auto seat = arguments.whole("--seat", 1, 1000)) query.seat = *seat - 1;
  query.cells_from = arguments.whole("--cells-from", 0, 1);
  query.name = arguments.text("--player");
  if (arguments.has("--player") && query.name.empty())
    throw InputError("--player: the name is empty");
  const auto parse_columns = [](auto list) { return io::key_values(io::split(list, ',')); };
  query.columns = arguments.parsed("--columns", parse_columns).value_or(Settings{});
  query.on_skipped = [](const InputError& error) {
    fmt::print(stderr, "satisfice: skipping {}\n", error.what());
  };
  return query;
}

std::vector<Subject> read_subjects(const Arguments& arguments, std::vector<std::string> paths,
                                   std::optional<Game> game) {
  const SubjectQuery query = read_subject_query(arguments, std::move(paths), std::move(game));
  std::vector<Subject> subjects = gather_subjects(query);
  const auto is_choosing_person = [](const Subject& subject) {
    return subject.is_person && !subject.observed.empty();
  };
  if (query.seat || !query.name.empty() || std::ranges::none_of(subjects, is_choosing_person))
    return subjects;
  if (std::erase_if(subjects, std::not_fn(&Subject::is_person)) > 0)
    fmt::print(stderr, "satisfice: agents are left out; --player NAME fits one\n");
  return subjects;
}

}  // namespace satisfice::cli
