// Reloads a game file, in the background, when it is saved.
#pragma once

#include <filesystem>
#include <functional>
#include <string>

#include "gui/model/background/task.hpp"

namespace satisfice::gui {

/// Its error says what is wrong with the file as it now is.
class GameWatcher : public Task {
 public:
  GameWatcher() : Task(Priority::Interactive) {}

  /// "" watches nothing.
  void watch(const std::string& file);
  [[nodiscard]] const std::string& file() const { return file_; }

  /// Has `reloaded` called with each new version that loads.
  void update(double now, const std::function<void(const Game&)>& reloaded);

 private:
  [[nodiscard]] std::filesystem::file_time_type last_written() const;

  std::string file_;
  std::filesystem::file_time_type written_;
  double checked_ = 0;
};

}  // namespace satisfice::gui
