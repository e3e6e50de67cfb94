// What the tests of the window share.
#pragma once

#include <chrono>
#include <cstdlib>
#include <functional>
#include <thread>

#include "gui/model/background/task.hpp"
#include "support/files.hpp"

namespace satisfice::test {

/// Points the user's folders into a scratch one, for this program and those it starts.
class Home : public Scratch {
 public:
  Home() {
    setenv("XDG_CONFIG_HOME", path("config").c_str(), 1);
    setenv("XDG_DATA_HOME", path("data").c_str(), 1);
    std::filesystem::create_directories(path("config/satisfice"));
  }
};

/// Polls until `done`. The patience only keeps a broken test from hanging.
inline bool eventually(const std::function<bool()>& done,
                       std::chrono::microseconds pause = std::chrono::milliseconds(1)) {
  const auto deadline = std::chrono::steady_clock::now() + std::chrono::seconds(60);
  while (!done()) {
    if (std::chrono::steady_clock::now() > deadline) return false;
    std::this_thread::sleep_for(pause);
  }
  return true;
}

/// Takes in results until this task has ended.
inline void finish(const gui::Task& task) {
  REQUIRE(eventually([&] {
    gui::deliver_results();
    return !task.busy();
  }));
}

inline Position played(Position position, std::initializer_list<const char*> moves) {
  for (const char* move : moves) position = position.after(move);
  return position;
}

}  // namespace satisfice::test
