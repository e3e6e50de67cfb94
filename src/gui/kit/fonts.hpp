#pragma once

#include <vector>

struct ImFont;

namespace satisfice::gui {

/// The window's type, rasterised at a ladder of sizes for one display scale.
class Fonts {
 public:
  /// Refills ImGui's atlas, whose texture must then be uploaded again.
  void build(double scale);

  /// The smallest face that is at least this many pixels to the em, or else the largest.
  [[nodiscard]] ImFont* face(double pixels, bool bold) const;

  /// ImGui sizes type by the line, which is this many ems.
  static constexpr double kLinePerEm = 1.21;

 private:
  std::vector<ImFont*> regular_;
  std::vector<ImFont*> bold_;
};

}  // namespace satisfice::gui
