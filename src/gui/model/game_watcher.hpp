// Reloads a game file, in the background, when it is saved.
#pragma once

#include <filesystem>
#include <functional>
#include <string>

#include "gui/model/worker.hpp"

namespace satisfice::gui {

class GameWatcher {
 public:
  /// "" watches nothing.
  void watch(const std::string& file);
  [[nodiscard]] const std::string& file() const { return file_; }

  /// Calls `reloaded` with each new version that loads, and returns whether anything changed.
  bool update(double now, const std::function<void(const Game&)>& reloaded);
  /// What is wrong with the file as it now is, or "".
  [[nodiscard]] const std::string& error() const { return worker_.error(); }

 private:
  [[nodiscard]] std::filesystem::file_time_type last_written() const;

  std::string file_;
  std::filesystem::file_time_type written_;
  double checked_ = 0;
  Worker worker_;
};

}  // namespace satisfice::gui
