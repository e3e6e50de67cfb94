// The window's colours, as the files in assets/themes give them.
#pragma once

#include <filesystem>
#include <string>

namespace satisfice::gui {

/// Each part runs from 0 to 1.
struct Colour {
  float red = 0;
  float green = 0;
  float blue = 0;
  float opacity = 1;

  [[nodiscard]] Colour faded(double share) const {
    return {red, green, blue, static_cast<float>(opacity * share)};
  }
  /// This colour at 0, and `other` at 1.
  [[nodiscard]] Colour towards(const Colour& other, double share) const;
  /// Relative luminance, as the Web Content Accessibility Guidelines define it.
  [[nodiscard]] double luminance() const;
};

inline constexpr Colour kBlack{0, 0, 0};
inline constexpr Colour kWhite{1, 1, 1};

/// From 1, for equal colours, to 21, for black on white.
double contrast(const Colour& one, const Colour& other);

/// Black or white, whichever reads better on `ground`.
Colour ink_on(const Colour& ground);

struct Theme {
  Colour backdrop, panel, raised, line;
  Colour text, muted;
  Colour accent;   ///< The policy, what can be clicked, and positive temperatures.
  Colour warning;  ///< Rejections, blunders and negative temperatures.
  Colour neutral;  ///< The prior, chance and temperature 0.
  Colour first, second, third;
  Colour board, frame, light_point, dark_point, light_piece, dark_piece;

  [[nodiscard]] Colour player(int seat) const;
  [[nodiscard]] Colour temperature(double value) const;
};

/// Throws InputError.
Theme load_theme(const std::filesystem::path& file);
/// The user's own theme of this name, or else the one that ships. Throws InputError.
Theme find_theme(const std::string& name);

}  // namespace satisfice::gui
