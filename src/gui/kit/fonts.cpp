#include "gui/kit/fonts.hpp"

#include <fmt/format.h>
#include <fribidi.h>

#include <algorithm>
#include <array>
#include <vector>

#include "gui/backend/imgui_versions.hpp"
#include "gui/backend/typefaces.hpp"
#include "io/unicode.hpp"

namespace satisfice::gui {
namespace {

/// Latin and Greek; then punctuation, arrows and mathematics.
constexpr std::array<ImWchar, 17> kTextGlyphs{0x20,   0xff,   0x3b1,  0x3b3,  0x2010, 0x2026,
                                              0x2070, 0x2079, 0x2190, 0x2193, 0x2212, 0x221e,
                                              0x2248, 0x2248, 0x2264, 0x2265, 0};
/// Large type is only for figures and short words, and all the glyphs would swell the atlas.
constexpr std::array<ImWchar, 9> kDisplayGlyphs{0x20,   0x7e,   0x3b1,  0x3b3, 0x2013,
                                                0x2026, 0x2212, 0x221e, 0};

}  // namespace

void Fonts::build(double scale) {
  const auto sound = borrowed_;
  for (const char32_t letter : wanted_) {
    if (letter <= IM_UNICODE_CODEPOINT_MAX) borrowed_.insert(letter);
  }
  if (!rasterise(scale)) {
    borrowed_ = sound;
    rasterise(scale);
  }
  for (const char32_t letter : std::exchange(wanted_, {})) {
    if (!imgui::has_glyph(*face(0, false), letter)) missing_.insert(letter);
  }
}

bool Fonts::rasterise(double scale) {
  ImGui::GetIO().Fonts->Clear();
  regular_.clear();
  bold_.clear();
  for (const int size : {11, 12, 13, 18})
    regular_[size * scale] = typefaces::add({size * scale, false}, kTextGlyphs.data(), borrowed_);
  for (const int size : {11, 13, 15, 20})
    bold_[size * scale] = typefaces::add({size * scale, true}, kTextGlyphs.data(), borrowed_);
  for (const int size : {30, 52})
    bold_[size * scale] = typefaces::add({size * scale, true}, kDisplayGlyphs.data());
  if (!typefaces::finish()) return false;
  imgui::set_default_font(*face(13 * scale, false), static_cast<float>(13 * scale * kLinePerEm));
  return true;
}

ImFont* Fonts::face(double pixels, bool bold) const {
  const FacesBySize& ladder = bold ? bold_ : regular_;
  const auto large_enough = ladder.lower_bound(pixels - 0.01);
  return large_enough == ladder.end() ? ladder.rbegin()->second : large_enough->second;
}

void Fonts::fetch(std::string_view line) const {
  for (const char32_t letter : io::code_points(line)) {
    if (letter >= ' ' && !missing_.contains(letter) && !imgui::has_glyph(*face(0, false), letter))
      wanted_.insert(letter);
  }
}

std::string Fonts::drawable(std::string_view line, bool cut) const {
  if (std::ranges::all_of(line, [](char byte) { return (byte & 0x80) == 0; }))
    return std::string(line) + (cut ? "…" : "");
  const std::u32string letters = io::code_points(line);
  std::vector<FriBidiChar> stored(letters.begin(), letters.end());
  if (cut) {
    const auto last = std::find_if(stored.rbegin(), stored.rend(), [](FriBidiChar letter) {
      return FRIBIDI_IS_LETTER(fribidi_get_bidi_type(letter)) != 0;
    });
    const bool leftward =
        last != stored.rend() && FRIBIDI_IS_RTL(fribidi_get_bidi_type(*last)) != 0;
    stored.insert(stored.end(), {U'…', leftward ? U'\u200f' : U'\u200e'});  // Direction marks.
  }
  const int length = static_cast<int>(stored.size());
  std::vector<FriBidiChar> seen(stored.size() + 1);
  FriBidiParType direction = FRIBIDI_PAR_LTR;
  if (fribidi_log2vis(stored.data(), length, &direction, seen.data(), nullptr, nullptr, nullptr) ==
      0)
    seen = stored;
  seen.resize(fribidi_remove_bidi_marks(seen.data(), length, nullptr, nullptr, nullptr));

  std::string text;
  for (const char32_t letter : seen)
    text += missing_.contains(letter) ? fmt::format("[{:X}]", std::uint32_t{letter})
                                      : io::utf8_of({&letter, 1});
  fetch(text);
  return text;
}

}  // namespace satisfice::gui
