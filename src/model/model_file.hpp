// Model files and checkpoints, as docs/formats/model.md describes them.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "model/model.hpp"

namespace satisfice::internal {

struct ModelFile {
  Model model;
  /// In a checkpoint, what else learning needs to go on. Each is as long as the model's weights.
  std::vector<Weights> learning_state{};
  std::uint64_t checksum = 0;  ///< Set by reading. It also names the model.
};

std::string model_bytes(const Model& model, const std::vector<Weights>& learning_state = {});

/// Throws InputError, naming `name`.
ModelFile parse_model(std::string_view bytes, const std::string& name);
/// Only the heading: quick, but with no weights and no check for damage.
ModelFile parse_model_heading(std::string_view bytes, const std::string& name);

/// Whether the two differ at most in who starts and from where.
bool suits(const Model& model, const GameSpec& game);
/// Throws InputError unless it suits the game.
void require_suits(const Model& model, Use use, const Game& game);

/// The files in assets/models. The build compiles them in, as it does the presets.
std::vector<std::string_view> builtin_models();

}  // namespace satisfice::internal
