// The game or the gambles that a row of a table is about.
#pragma once

#include <map>
#include <string>

#include "experiment/tables/data_builder.hpp"
#include "experiment/tables/table_layout.hpp"

namespace satisfice::experiment {

/// It serves all of an experiment's files, so that a game is loaded once. Its members throw
/// InputError, and return the problem's number.
class ProblemFinder {
 public:
  /// Both must outlive it.
  ProblemFinder(const ExperimentQuery& query, DataBuilder& builder)
      : query_(query), builder_(builder) {}

  /// With no name, the query's own game.
  int game(const std::string& name, const std::filesystem::path& folder);
  /// A row may leave out the outcomes of a problem that an earlier row of the file has stated.
  int gambles(const std::string& name, const io::TableRow& row, const TableLayout& layout,
              const std::string& file);

 private:
  int load(const std::string& name, const std::filesystem::path& folder);

  struct Stated {
    int problem;
    std::string file;
    std::size_t line;
  };

  const ExperimentQuery& query_;
  DataBuilder& builder_;
  std::map<std::pair<std::string, std::filesystem::path>, int> games_;
  std::map<std::filesystem::path, int> files_;
  std::map<std::string, Stated> gambles_;
};

}  // namespace satisfice::experiment
