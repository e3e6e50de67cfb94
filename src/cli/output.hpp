// Results on standard output, as JSON or as a table.
#pragma once

#include <string>
#include <vector>

#include "json/results.hpp"

namespace satisfice::cli {

/// One line.
void print_json(const Json& json);

/// The first row is the heading. The first `left` columns align left, and the rest right.
void print_table(const std::vector<std::vector<std::string>>& rows, std::size_t left = 1);

/// "alpha 4, beta -4, gamma 0, depth full"
std::string mind_text(const Mind& mind);

/// "12.3%"
std::string percent_text(double share);

/// "1,234,567"
std::string count_text(std::uint64_t count);

}  // namespace satisfice::cli
