// `auto`: forecasts what each method would cost, and picks one before the draw.
#pragma once

#include <cstdint>

#include "search/any_search.hpp"

namespace satisfice::internal {

/// The choice depends only on the tree and `draws`: never on the draw's own random numbers, which
/// would bias it, nor on the table or the threads, which would make a seed unrepeatable.
Method choose_method(AnySearch& search, const FocusedNode& focus, const Mind& mind,
                     std::uint64_t draws);

/// Whether there seem to be over 10^18 lines of play below the focus, which must be no leaf.
bool has_vast_tree(AnySearch& search);

/// Throws InputError if coins cannot sample this tree, or would never finish.
void require_coins_can(AnySearch& search, const FocusedNode& focus, const Mind& mind);

}  // namespace satisfice::internal
