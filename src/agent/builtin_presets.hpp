#pragma once

#include <string_view>
#include <vector>

namespace satisfice::internal {

struct BuiltinPreset {
  std::string_view name;
  std::string_view text;
};

/// The files in configs/agents. The build compiles them in, so that a program which links the
/// library has them wherever it runs.
std::vector<BuiltinPreset> builtin_presets();

/// The names of the files in configs/games.
std::vector<std::string_view> builtin_variants();

}  // namespace satisfice::internal
