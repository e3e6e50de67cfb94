// Learning and calibrating for a program that keeps its files itself.
#pragma once

#include "io/files.hpp"
#include "satisfice/learn.hpp"

namespace satisfice::internal {

/// `learn`. It keeps the model as `name` among `files`, and its checkpoint beside that.
Learned learn_into(io::Files& files, const std::string& name, const Game& game,
                   const LearnOptions& options);

/// `save_levels`. Any model that the levels use must be among `files`, under the name it was
/// loaded by.
void save_levels_into(io::Files& files, const Game& game, const std::vector<Level>& levels);

}  // namespace satisfice::internal
