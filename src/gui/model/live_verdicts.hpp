// What the judge makes of the position on show, and of each move from it.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "gui/model/worker.hpp"
#include "satisfice/review.hpp"

namespace satisfice::gui {

class LiveVerdicts {
 public:
  /// Does nothing if it is the last position again.
  void ask(const Position& position);
  void stop();
  bool update() { return worker_.deliver(); }

  /// Null until they are known, and for any other position than the last asked about.
  [[nodiscard]] const Outlook* of(const Position& position) const;
  [[nodiscard]] const Outlook* of(const Position& position, const std::string& move) const;
  [[nodiscard]] bool busy() const { return worker_.busy(); }

 private:
  std::optional<Position> asked_;
  std::optional<Outlook> whole_;
  std::vector<Outlook> by_move_;
  std::optional<Game> game_;
  std::shared_ptr<std::optional<Reviewer>> reviewer_;  ///< Touched only by jobs.
  Worker worker_;
};

}  // namespace satisfice::gui
