// What `bench` measures. The list names games, so it lives with them, in games/benchmarks.cpp.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "satisfice/search.hpp"

namespace satisfice::cli {

/// One piece of work, done in each of several ways so that they can be compared.
struct Benchmark {
  std::string suite;
  std::string name;
  GameSpec game;
  std::uint64_t repeats = 1;  ///< Playouts, or decisions, each from an empty table.
  Mind mind{};
  std::vector<SearchOptions> ways{};  ///< With none, the work is random playouts.
  std::vector<std::string> moves{};
  bool with_model =
      false;  ///< The mind takes the shipped one. With no ways, the work is its evaluations.
  bool value_only = false;
  std::vector<std::string> players{};  ///< With two, the work is `repeats` games between them.
};

std::vector<Benchmark> benchmarks();

}  // namespace satisfice::cli
