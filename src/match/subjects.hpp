// Whose moves to fit, gathered from records, .mat matches and tables of choices.
#pragma once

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

  /// The mind that its records say it played with, if that was the same throughout.
  [[nodiscard]] std::optional<Mind> recorded_mind() const;
};

struct SubjectQuery {
  std::vector<std::string> paths;  ///< Files, or folders of them.
  std::optional<Game> game{};      ///< For tables, which name none.
  std::optional<int>
      seat{};          ///< From 0. Records then give one subject, whatever the names and games.
  std::string name{};  ///< Only this player.
};

/// In order of first appearance. Throws InputError.
std::vector<Subject> gather_subjects(const SubjectQuery& query);

}  // namespace satisfice
