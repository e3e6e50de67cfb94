// A game from a file: a tree in YAML, .efg or .nfg, or a variant of a named game.
#include <fmt/format.h>

#include <algorithm>
#include <tuple>
#include <utility>

#include "game/registry.hpp"
#include "io/file_kinds.hpp"
#include "io/folders.hpp"
#include "io/text.hpp"
#include "io/words.hpp"
#include "tree/formats.hpp"
#include "tree/tree_game.hpp"

namespace satisfice {
namespace {

/// The files that ship with the program, such as games/trees/trust.yaml, open from any folder.
std::filesystem::path locate_game_file(const std::filesystem::path& path) {
  if (std::error_code ignored; exists(path, ignored)) return path;
  return io::find_resource(path).value_or(path);
}

const GameType& read_game_type(const io::YamlNode& name) {
  if (const GameType* type = internal::find_game_type(std::string(name.text()))) return *type;
  std::vector<std::string> known{"tree"};
  for (const GameType& type : game_types()) known.push_back(type.name);
  name.fail(io::unknown("game", name.text(), known));
}

/// `settings` come from the command line, and win over the file's.
Game read_variant(const io::YamlNode& root, const GameType& type, const Settings& settings) {
  std::vector<std::string> names;
  for (const Parameter& parameter : type.parameters) {
    if (const auto misplaced = root.peek(parameter.name))
      misplaced->fail("this goes under 'parameters'");
    names.push_back(parameter.name);
  }
  const io::YamlFields file(root, {"version", "game", "title", "description", "parameters"});
  const io::YamlNode blamed = file.find("parameters").value_or(root);
  Settings merged;
  if (file.find("parameters")) {
    const io::YamlFields given(blamed, names);
    for (const Parameter& parameter : type.parameters) {
      const auto value = given.find(parameter.name);
      if (!value) continue;
      if (parameter.least < parameter.most)
        std::ignore = value->whole(parameter.least, parameter.most);
      merged[parameter.name] = value->text_or_empty();
    }
  }
  if (settings.empty()) return blamed.blame([&] { return load_game(type.name, merged); });
  for (const auto& [key, value] : settings) merged[io::lower(key)] = value;
  return load_game(type.name, merged);
}

void refuse_tree_settings(const std::string& path, const Settings& settings) {
  if (settings.empty()) return;
  throw InputError(fmt::format("{}: a tree has no parameters, so '{:.80}' cannot be set", path,
                               settings.begin()->first));
}

/// Parsing millions of moves takes minutes, and counting their names takes a moment.
void refuse_too_many_names(const std::string& path, std::string_view text) {
  constexpr std::string_view kKey = "name:";
  std::size_t names = 0;
  for (auto at = text.find(kKey); at != std::string_view::npos; at = text.find(kKey, at + 1)) {
    if (++names <= tree::kMostMoves) continue;
    const std::size_t line = 1 + std::ranges::count(text.substr(0, at), '\n');
    throw InputError(fmt::format("{}: the tree passes the limit of {} moves", io::place(path, line),
                                 tree::kMostMoves));
  }
}

Game parse_game_file(std::string& text, const std::filesystem::path& file, const std::string& path,
                     const Settings& settings) {
  const auto game_of = [&](tree::Tree tree, std::string source) {
    return io::at_place(path,
                        [&] { return tree::make_tree_game(std::move(tree), std::move(source)); });
  };
  const std::string extension = io::ending_of(file);
  const bool is_nfg =
      tree::looks_like_nfg(text) || (extension == ".nfg" && !tree::looks_like_efg(text));
  if (is_nfg || extension == ".efg" || tree::looks_like_efg(text)) {
    refuse_tree_settings(path, settings);
    return game_of(is_nfg ? tree::read_nfg(text, path) : tree::read_efg(text, path), "");
  }
  refuse_too_many_names(path, text);
  std::optional<io::YamlDocument> document(std::in_place, text, path);
  document->require_version(tree::kGameFileVersion);
  const std::optional<io::YamlNode> name = document->root().peek("game");
  if (name && io::lower(name->text()) != "tree") {
    return read_variant(document->root(), read_game_type(*name), settings);
  }
  refuse_tree_settings(path, settings);
  tree::Tree tree = tree::read_yaml(*document);
  document.reset();  // It is as large as the tree.
  return game_of(std::move(tree), std::move(text));
}

}  // namespace

Game internal::load_game_file(const std::string& path, const Settings& settings) {
  const std::filesystem::path file = locate_game_file(path);
  return io::read_text_as(io::FileKind::Game, file, [&](std::string& text) {
    return parse_game_file(text, file, path, settings);
  });
}

Game internal::load_game_text(std::string_view bytes) {
  std::string text = io::decode_text(std::string(bytes));
  return parse_game_file(text, {}, "the game's text", {});
}

Game internal::restore_tree(const std::string& source) {
  const WarningHandler said_when_first_read;
  return tree::make_tree_game(
      tree::read_yaml(io::YamlDocument(source, "the embedded tree", io::Quotes::Forgiven)), source);
}

}  // namespace satisfice
