// Keeps the match in play on disk.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <utility>

#include "satisfice/match.hpp"

namespace satisfice::gui {

class Autosave {
 public:
  /// New matches get a file in `folder`, once somebody has moved.
  explicit Autosave(std::filesystem::path folder) : folder_(std::move(folder)) {}

  /// Leaves the present file as it is, and goes on in this one, or with none in a fresh one.
  void switch_to(std::filesystem::path file = {});
  /// After any change.
  void save(const Match& match);
  /// After a change that only added steps.
  void extend(const Match& match);

  [[nodiscard]] const std::filesystem::path& file() const { return file_; }
  /// Why the match is not being saved, or "".
  [[nodiscard]] const std::string& error() const { return error_; }

 private:
  std::filesystem::path folder_;
  std::filesystem::path file_;
  std::optional<Recorder> recorder_;
  std::string error_;
};

bool has_moves(const Record& record);

}  // namespace satisfice::gui
