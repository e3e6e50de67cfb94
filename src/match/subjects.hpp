// Whose moves to fit, gathered from records, .mat matches and tables of choices.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "match/likelihood.hpp"

namespace satisfice {

/// One player in one game, or one seat in all.
struct Subject {
  std::string name;
  std::vector<std::string> games{};  ///< Named so that no two different ones look alike.
  std::vector<Observation> observed{};
  bool is_person = false;  ///< In at least one match, no agent had the seat.
};

struct SubjectQuery {
  std::vector<std::string> paths;  ///< Files, or folders of them.
  std::optional<Game> game{};      ///< Only this game. Tables need it, as they name none.
  std::optional<int> seat{};       ///< From 0. Records then give one subject, in all games.
  std::string name{};              ///< Only this player.
  /// Told of each file in a folder that cannot be read. Without it, such a file is an error.
  std::function<void(const InputError&)> on_skipped{};
};

/// In order of first appearance. Throws InputError.
std::vector<Subject> gather_subjects(const SubjectQuery& query);

}  // namespace satisfice
