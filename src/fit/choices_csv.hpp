// People's moves as a table with the columns player, position and move.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "satisfice/fit.hpp"

namespace satisfice {

struct ChoiceRow {
  std::string player;
  Observation observed;
};

/// Whether the file's name ends in .csv or .tsv, or its text has the header row.
bool is_choices_csv(const std::filesystem::path& path, const Settings& columns = {});

/// Every row, checked against the query's game. Rows with the same position share one Position.
/// Throws InputError, naming `name` and a line.
std::vector<ChoiceRow> parse_choices_csv(std::string_view text, const std::string& name,
                                         const SubjectQuery& query);

}  // namespace satisfice
