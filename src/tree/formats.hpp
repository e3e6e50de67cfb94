// Trees to and from text. Readers take decoded text, and throw InputError naming `name` and a line.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "io/yaml.hpp"
#include "tree/tree.hpp"

namespace satisfice::tree {

/// The version of game files, trees and variants alike.
inline constexpr int kGameFileVersion = 1;

/// A draft's probabilities need not sum to 1 yet.
enum class Stage { Finished, Draft };

Tree read_yaml(const io::YamlDocument& document, Stage stage = Stage::Finished);
std::string write_yaml(const Tree& tree);

bool looks_like_efg(std::string_view text);

Tree read_efg(std::string_view text, const std::string& name);
/// Adds a line to `warnings` for each kind of thing that the format cannot hold.
std::string write_efg(const Tree& tree, std::vector<std::string>& warnings);

bool looks_like_nfg(std::string_view text);
Tree read_nfg(std::string_view text, const std::string& name);
/// Any other tree than one of simultaneous moves becomes its strategic form.
std::string write_nfg(const Tree& tree, std::vector<std::string>& warnings);

std::string write_graphviz(const Tree& tree);

}  // namespace satisfice::tree
