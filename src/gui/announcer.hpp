// What a screen reader is told: each move, whose turn it is, notices, and where the keyboard is.
#pragma once

#include <array>
#include <string>
#include <vector>

namespace satisfice::gui {

struct PanelContext;

class Announcer {
 public:
  /// The lines that have changed since it was last asked.
  std::vector<std::string> news(const PanelContext& context);

 private:
  std::array<std::string, 5> said_;
  std::size_t cursor_ = 0;
};

}  // namespace satisfice::gui
