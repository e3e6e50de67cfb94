#include "io/file_kinds.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <vector>

#include "io/words.hpp"
#include "io/yaml.hpp"

namespace satisfice::io {
namespace {

constexpr std::size_t kMostParsedBytes = std::size_t{16} << 20;

struct Recognised {
  std::string_view what;
  std::vector<FileKind> suits{};
};

std::optional<Recognised> recognise_foreign(const std::string& extension, std::string_view start) {
  const std::string head = lower(start);
  const auto has = [&](std::string_view part) { return head.find(part) != std::string::npos; };
  if (head.starts_with("# a satisfice match record"))
    return std::nullopt;  // Whatever its notes say.
  if (head.starts_with("(;") || extension == ".sgf") {
    return Recognised{"an SGF match; replay, review and fit take one of backgammon",
                      {FileKind::Matches}};
  }
  if (head.starts_with("rgmh") || extension == ".xg" || extension == ".xgp") {
    return Recognised{
        "an eXtreme Gammon file (.xg), which is not read; export the match from there as .mat, or "
        "copy a position's XGID to --position"};
  }
  if (extension == ".bgf" || extension == ".sgg" || extension == ".tmg" || extension == ".gam") {
    return Recognised{
        "a match in a format that is not read; import it into GNU Backgammon, and export it as "
        ".mat"};
  }
  if (head.starts_with("#agg") || head.starts_with("#bagg"))
    return Recognised{"an action-graph game, which is not read; have Gambit write it as .nfg"};
  if (extension == ".gbt")
    return Recognised{"a Gambit workbook (.gbt), which is not read; export it as .efg"};
  if (head.starts_with("digraph"))
    return Recognised{"a Graphviz drawing, which is not read; give the tree that it was made from"};
  if (head.starts_with("efg ") || head.starts_with("nfg "))
    return Recognised{"a game; solve, play, match and convert take it", {FileKind::Game}};
  if (head.starts_with("# a satisfice model")) {
    return Recognised{"a model; --estimate or --prior takes it", {FileKind::Model}};
  }
  if (head.starts_with("# a satisfice backup"))
    return Recognised{"a backup; the window opens it, and review and fit read its matches",
                      {FileKind::Matches, FileKind::Backup}};
  if (extension == ".mat" || (has("point match") && has("game 1"))) {
    return Recognised{"a .mat match; replay, review and fit take it", {FileKind::Matches}};
  }
  const std::string_view first_line = std::string_view(head).substr(0, head.find('\n'));
  const auto heads_a_column = [&](std::string_view name) {
    return first_line.find(name) != std::string::npos;
  };
  if (extension == ".csv" || extension == ".tsv" ||
      (heads_a_column("player") && heads_a_column("position") && heads_a_column("move") &&
       !heads_a_column(":"))) {
    return Recognised{"a table; fit takes one of moves, with --game", {FileKind::Moves}};
  }
  return std::nullopt;
}

std::optional<Recognised> recognise_yaml(std::string_view content) {
  try {
    const YamlDocument document(content, "");
    const auto has = [&](std::string_view key) { return document.root().peek(key).has_value(); };
    if (has("pairs") || has("results"))
      return Recognised{"a tournament's results; tournament --merge takes it", {FileKind::Results}};
    if (has("lesson")) return Recognised{"a lesson; the window opens it", {FileKind::Lesson}};
    if (has("steps") || has("seats")) {
      return Recognised{"a match record; replay, review and fit take it",
                        {FileKind::Record, FileKind::Matches}};
    }
    if (has("theme") || has("pace"))
      return Recognised{"the window's settings, which it finds by itself"};
    if (has("root") || (has("game") && !has("alpha") && !has("seed")))
      return Recognised{"a game; solve, play, match and convert take it", {FileKind::Game}};
    if (has("alpha") || has("beta") || has("gamma") || has("playouts") || has("games") ||
        has("depth") || has("time"))
      return Recognised{"a preset; --agent and --player take it", {FileKind::Preset}};
  } catch (const InputError&) {  // The reader's own complaint is the best there is.
  }
  return std::nullopt;
}

std::optional<Recognised> recognise(const std::filesystem::path& path, std::string_view content) {
  constexpr std::size_t kTellingBytes = 2048;
  // The content tells more than the name, which anyone can change.
  const std::string_view start = trim(content.substr(0, kTellingBytes));
  std::optional<Recognised> found = recognise_foreign("", start);
  if (!found && content.size() < kMostParsedBytes) found = recognise_yaml(content);
  return found ? found : recognise_foreign(ending_of(path), "");
}

}  // namespace

FileKind likely_kind(const std::filesystem::path& path) {
  std::string content = read_bytes(path);
  const WarningHandler left_to_the_reader;
  try {
    content = decode_text(content);
  } catch (const InputError&) {  // A model is not all text.
  }
  const std::optional<Recognised> found = recognise(path, content);
  if (found && !found->suits.empty()) return found->suits.back();
  const bool is_record = content.find("\nseats:") != std::string::npos;
  return !found && content.size() >= kMostParsedBytes && !is_record ? FileKind::Game
                                                                    : FileKind::Matches;
}

void require_fitting_name(const std::filesystem::path& path, FileKind written) {
  if (std::error_code absent; written == FileKind::Model && is_directory(path, absent))
    throw InputError(path.string() + ": this is a folder; name a file");
  const std::string ending = ending_of(path);
  const bool is_foreign = recognise_foreign(ending, "") || ending == ".efg" || ending == ".nfg" ||
                          ending == ".xls" || ending == ".xlsx" || ending == ".ods";
  if (!is_foreign || (has_table_ending(path) && written == FileKind::Moves)) return;
  const char* fitting = written == FileKind::Moves   ? "CSV, so end the name in .csv"
                        : written == FileKind::Model ? "a model, so end the name in .model"
                                                     : "YAML, so end the name in .yaml";
  throw InputError(fmt::format("{}: this would not be a {} file: it is written as {}",
                               path.string(), ending, fitting));
}

void refuse_other_kind(FileKind wanted, const std::filesystem::path& path,
                       std::string_view content) {
  const std::optional<Recognised> found = recognise(path, content);
  if (found && std::ranges::count(found->suits, wanted) == 0)
    throw InputError(fmt::format("{}: this is {}", path.string(), found->what));
}

}  // namespace satisfice::io
