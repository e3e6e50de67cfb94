// Writing a game. docs/tutorial.md walks through one, and docs/library.md lists every hook.
#pragma once

#include <memory>
#include <string>
#include <utility>

#include "satisfice/game.hpp"
#include "satisfice/internal/search/compiled_rules.hpp"

namespace satisfice {

/// Compiles the solver and the samplers against `rules`. The `Rules` concept, `Range`, `Features`
/// and the optional hooks come with this header.
template <Rules R>
Game make_game(R rules, std::string name = "custom") {
  return internal::compile_game(std::move(rules), std::move(name));
}

// The same, with a warning. Only a deprecated overload is reported at the caller's own line, and so
// is still heard when these are system headers.
#define SATISFICE_WARN_OF_HOOK(hook, signature, call)                                             \
  template <Rules R>                                                                              \
  requires(internal::hook_with_wrong_signature<R>() == #hook)                                     \
      [[deprecated("the hook '" #hook "' is never called, since it should be: " signature)]] Game \
      make_game(R rules, std::string name = "custom") {                                           \
    return internal::compile_game(std::move(rules), std::move(name));                             \
  }
SATISFICE_FOR_EACH_HOOK(SATISFICE_WARN_OF_HOOK)
SATISFICE_WARN_OF_HOOK(kTurnsOpenWithRoll, "static constexpr bool kTurnsOpenWithRoll", )
#undef SATISFICE_WARN_OF_HOOK

}  // namespace satisfice
