// Whose moves `fit` and `learn` read.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "cli/command.hpp"
#include "satisfice/fit.hpp"

namespace satisfice::cli {

Options subject_options();
SubjectQuery read_subject_query(const Arguments& arguments, std::vector<std::string> paths,
                                std::optional<Game> game);

/// Where people played, they are who is asked about: an agent's temperatures are in its records.
std::vector<Subject> read_subjects(const Arguments& arguments, std::vector<std::string> paths,
                                   std::optional<Game> game);

}  // namespace satisfice::cli
