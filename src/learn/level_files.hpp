#pragma once

#include <filesystem>

#include "satisfice/learn.hpp"

namespace satisfice::internal {

/// It lies beside the levels until they are finished.
inline constexpr const char* kCalibrationCheckpoint = "calibration.checkpoint";

/// Throws the InputError that `save_levels` would, so that it can come before the long work.
void require_room_for_levels(const Game& game, const std::filesystem::path& folder);

}  // namespace satisfice::internal
