#pragma once

#include <filesystem>

#include "satisfice/learn.hpp"

namespace satisfice::internal {

/// Throws the InputError that `save_levels` would, so that it can come before the long work.
void require_room_for_levels(const Game& game, const std::filesystem::path& folder);

}  // namespace satisfice::internal
