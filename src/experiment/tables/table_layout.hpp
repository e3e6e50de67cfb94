// Which column of an experiment's table holds what. A wide table is read as a long one.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "io/table.hpp"
#include "satisfice/game.hpp"

namespace satisfice::experiment {

/// The first cells of a long row. The gambles' outcomes and chances follow.
enum Field : std::size_t {
  kGame,
  kProblem,
  kSubject,
  kGroup,
  kPlayer,
  kPosition,
  kMoves,
  kSet,
  kMove,
  kChoice,
  kCount,
  kFields
};

/// Where one gamble is in a long row.
struct GambleCells {
  struct Outcome {
    std::size_t amount = 0;
    std::optional<std::size_t> chance{};
  };
  std::string name;
  std::vector<Outcome> outcomes{};
};

class TableLayout {
 public:
  /// It looks for the header in the first `most_lines`. The text must outlive it. Throws InputError
  /// if `renamed` names a column that is not ours.
  TableLayout(std::string_view text, const Settings& renamed, std::size_t most_lines = SIZE_MAX);

  [[nodiscard]] bool has(std::size_t cell) const { return !headings_[0][cell].empty(); }
  [[nodiscard]] bool has_choices() const { return has(kMove) || has(kChoice); }
  [[nodiscard]] bool is_wide() const { return !repeats_[0].empty(); }
  /// Whether its columns are player, position and move, and no others of ours.
  [[nodiscard]] bool is_table_of_moves() const;
  [[nodiscard]] const std::vector<GambleCells>& gambles() const { return gambles_; }
  /// Ours, such as "count" or "A_x1".
  [[nodiscard]] const std::string& name_of(std::size_t cell) const { return names_[cell]; }

  /// The long rows. Each ends in one more cell, which has what a wide table's `*` stood for. Warns
  /// of columns that look like ours. Throws InputError, naming `file` and a line.
  [[nodiscard]] io::Table read(const std::string& file, bool needs_choices,
                               const io::IsData& is_data) const;

 private:
  [[nodiscard]] bool is_ours(const std::string& heading) const;
  [[nodiscard]] std::string heading_of(const std::string& name, const std::string& repeat) const;
  void find_repeats();
  void find_gambles();
  void check_header(bool needs_choices) const;
  void warn_of_unread_columns(const std::string& place) const;
  [[nodiscard]] std::vector<io::TableColumn> columns() const;
  [[nodiscard]] io::TableRow long_row(const io::TableRow& row, std::size_t repeat) const;

  std::string_view text_;
  Settings renamed_;  // In lower case.
  io::HeaderRow header_;
  std::vector<std::string> names_;    // By cell.
  std::vector<std::string> repeats_;  // What `*` stands for. In a long table, only "".
  /// By repeat and then by cell, in lower case. Empty if the table has no such column.
  std::vector<std::vector<std::string>> headings_;
  std::vector<GambleCells> gambles_;
};

}  // namespace satisfice::experiment
