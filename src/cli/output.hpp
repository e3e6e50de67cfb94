// Results on standard output, as JSON or as a table.
#pragma once

#include <string>
#include <vector>

#include "io/numbers.hpp"
#include "json/results.hpp"

namespace satisfice::cli {

using io::count_text;
using io::counted;

/// One line.
void print_json(const Json& json);

using TextRows = std::vector<std::vector<std::string>>;

/// The first row is the heading. The first `left` columns align left, and the rest right.
void print_table(const TextRows& rows, std::size_t left = 1);

/// "alpha 4, beta -4, gamma 0, depth full"
std::string mind_text(const Mind& mind);

/// "12.3%"
std::string percent_text(double share);

/// "12.3% to 45.6%"
std::string interval_text(const Bounded& share);

}  // namespace satisfice::cli
