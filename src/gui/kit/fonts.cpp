#include "gui/kit/fonts.hpp"

#include <imgui.h>

#include <array>
#include <filesystem>
#include <initializer_list>
#include <string>

namespace satisfice::gui {
namespace {

/// Latin, Greek and Cyrillic for people's names; then punctuation, arrows and mathematics.
constexpr std::array<ImWchar, 19> kTextGlyphs{
    0x20,   0x17f,  0x391,  0x3c9,  0x400,  0x45f,  0x2010, 0x2026, 0x2070, 0x2079,
    0x2190, 0x2193, 0x2212, 0x221e, 0x2248, 0x2248, 0x2264, 0x2265, 0};
/// Large type is only for figures and short words, and all the glyphs would swell the atlas.
constexpr std::array<ImWchar, 9> kDisplayGlyphs{0x20,   0x7e,   0x3b1,  0x3b3, 0x2013,
                                                0x2026, 0x2212, 0x221e, 0};

std::string find_font_file(std::initializer_list<const char*> names) {
  for (const char* name : names) {
    for (const char* folder : {"opentype/inter", "truetype/inter", "inter", "rsms-inter-fonts",
                               "truetype/dejavu", "dejavu-sans-fonts", "TTF", "truetype"}) {
      const auto file = std::filesystem::path("/usr/share/fonts") / folder / name;
      std::error_code unreadable;
      if (std::filesystem::is_regular_file(file, unreadable)) return file;
    }
  }
  return "";
}

ImFont* add_face(const std::string& file, double pixels, const ImWchar* glyphs) {
  ImFontConfig config;
  config.SizePixels = static_cast<float>(pixels * Fonts::kLinePerEm);
  config.OversampleH = pixels < 24 ? 2 : 1;
  config.RasterizerMultiply = 1.15F;  // Unhinted stems come out a little faint.
  ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
  if (file.empty()) return atlas.AddFontDefault(&config);
  return atlas.AddFontFromFileTTF(file.c_str(), config.SizePixels, &config, glyphs);
}

}  // namespace

void Fonts::build(double scale) {
  const std::string regular =
      find_font_file({"Inter-Regular.otf", "Inter-Regular.ttf", "DejaVuSans.ttf"});
  const std::string bold = find_font_file(
      {"Inter-SemiBold.otf", "Inter-SemiBold.ttf", "DejaVuSans-Bold.ttf", "DejaVuSans.ttf"});
  ImGui::GetIO().Fonts->Clear();
  regular_.clear();
  bold_.clear();
  for (const int size : {11, 12, 13, 18}) {
    regular_.push_back(add_face(regular, size * scale, kTextGlyphs.data()));
  }
  for (const int size : {11, 13, 15, 20}) {
    bold_.push_back(add_face(bold, size * scale, kTextGlyphs.data()));
  }
  for (const int size : {30, 52}) {
    bold_.push_back(add_face(bold, size * scale, kDisplayGlyphs.data()));
  }
  ImGui::GetIO().Fonts->Build();
  ImGui::GetIO().FontDefault = face(13 * scale, false);
}

ImFont* Fonts::face(double pixels, bool bold) const {
  const std::vector<ImFont*>& ladder = bold ? bold_ : regular_;
  for (ImFont* font : ladder) {
    if (font->FontSize >= pixels * kLinePerEm - 0.01) return font;
  }
  return ladder.back();
}

}  // namespace satisfice::gui
