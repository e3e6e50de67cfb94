// A tournament's results on disk: a YAML heading, then one appended line for each game.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "io/output_file.hpp"
#include "satisfice/tournament.hpp"

namespace satisfice {

/// Reads decoded text. A last line that a kill cut short is left out. Throws InputError.
Results parse_results(std::string_view text, const std::string& name);

/// A results file that this run alone appends to.
class ResultsFile {
 public:
  /// Begins the file, or takes it up where it ends. Throws InputError, and leaves the file alone,
  /// if it holds anything but this tournament or if another run has it.
  ResultsFile(const std::filesystem::path& path, const Tournament& tournament);

  /// The games that it held when it was opened.
  [[nodiscard]] const std::vector<GameResult>& earlier() const { return earlier_; }

  void append(const GameResult& game);
  void sync() { file_.sync(); }
  /// Appends those that `earlier` lacks. Throws InputError if it has other results for some.
  void append_missing(const std::vector<GameResult>& games);

 private:
  void resume(const Tournament& tournament);

  std::filesystem::path path_;
  io::OutputFile file_;
  std::vector<GameResult> earlier_;
};

}  // namespace satisfice
