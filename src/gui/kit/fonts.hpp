#pragma once

#include <map>
#include <set>
#include <string>
#include <string_view>
#include <utility>

struct ImFont;

namespace satisfice::gui {

/// The window's type, rasterised at a ladder of sizes for one display scale. A letter that it lacks
/// is fetched from the system's fonts when it is first met.
class Fonts {
 public:
  /// Refills ImGui's atlas.
  void build(double scale);
  /// Whether letters have been met that the next `build` will look for.
  [[nodiscard]] bool stale() const { return !wanted_.empty(); }

  /// The smallest face that is at least this many pixels to the em, or else the largest.
  [[nodiscard]] ImFont* face(double pixels, bool bold) const;
  /// One line in the order and shapes in which it is seen. A letter that no font has is its number.
  /// A line that has been `cut` gets an ellipsis where its reader would come to it.
  [[nodiscard]] std::string drawable(std::string_view line, bool cut = false) const;
  /// Has the next `build` look for these letters as they are stored, which is how a box shows them.
  void fetch(std::string_view line) const;
  [[nodiscard]] std::size_t letters_missing() const { return missing_.size() + wanted_.size(); }

  /// ImGui sizes type by the line, which is this many ems.
  static constexpr double kLinePerEm = 1.21;

 private:
  using FacesBySize = std::map<double, ImFont*>;  ///< By pixels to the em.

  bool rasterise(double scale);

  FacesBySize regular_;
  FacesBySize bold_;
  std::set<char32_t> borrowed_;
  std::set<char32_t> missing_;
  mutable std::set<char32_t> wanted_;
};

}  // namespace satisfice::gui
