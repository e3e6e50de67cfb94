#include "gui/model/files/game_watcher.hpp"

#include <utility>

#include "io/folders.hpp"

namespace satisfice::gui {

std::filesystem::file_time_type GameWatcher::last_written() const {
  std::error_code missing;
  const auto written = std::filesystem::last_write_time(file_, missing);
  if (!missing) return written;
  const auto shipped = io::find_resource(file_);
  return shipped ? std::filesystem::last_write_time(*shipped, missing) : written_;
}

void GameWatcher::watch(const std::string& file) {
  cancel();
  file_ = file;
  if (!file_.empty()) written_ = last_written();
}

void GameWatcher::update(double now, const std::function<void(const Game&)>& reloaded) {
  constexpr double kSecondsBetweenChecks = 0.3;
  if (file_.empty() || now - checked_ < kSecondsBetweenChecks) return;
  checked_ = now;
  const auto written = last_written();
  if (std::exchange(written_, written) == written) return;
  start([file = file_, reloaded](const Job& job) {
    job.post([reloaded, game = load_game(file)] { reloaded(game); });
  });
}

}  // namespace satisfice::gui
