// Writing a game. docs/tutorial.md walks through one, and docs/library.md lists every hook.
#pragma once

#include <memory>
#include <string>
#include <utility>

#include "satisfice/game.hpp"
#include "satisfice/internal/search/compiled_rules.hpp"

namespace satisfice {

/// Compiles the solver and the samplers against `rules`. The `Rules` concept, `Range` and the
/// optional hooks come with this header.
template <Rules R>
Game make_game(R rules, std::string name = "custom") {
  return internal::Access::game(std::make_shared<internal::CompiledRules<R>>(std::move(rules)),
                                GameSpec{std::move(name)});
}

}  // namespace satisfice
