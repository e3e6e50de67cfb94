// The page's typefaces: Inter, which it carries, and the browser's own for any other letter.
#include <imgui_impl_opengl3.h>

#include <cmath>
#include <utility>
#include <vector>

#include "gui/backend/browser/page.hpp"
#include "gui/backend/imgui_versions.hpp"
#include "gui/backend/typefaces.hpp"
#include "gui/kit/fonts.hpp"

static_assert(satisfice::gui::imgui::kFontsAreBuiltOnce,
              "The browser build needs a Dear ImGui before 1.92.");

namespace satisfice::gui {
namespace {

/// A letter that has a place in the atlas, and is yet to be drawn there.
struct BorrowedLetter {
  char32_t letter;
  typefaces::Face face;
  const ImFont* font;
  int place;
};

std::vector<BorrowedLetter> borrowed_letters;

/// Room for accents and tails that stick out.
int margin_of(typefaces::Face face) { return static_cast<int>(std::ceil(face.pixels / 4)); }

}  // namespace

ImFont* typefaces::add(Face face, const ImWchar* glyphs, const std::set<char32_t>& more) {
  ImFont* font =
      add_file(face.bold ? "/fonts/bold.otf" : "/fonts/regular.otf", 0, face.pixels, glyphs);
  const int margin = margin_of(face);
  for (const char32_t letter : more) {
    const double width = page_letter_width(letter, face.pixels, face.bold ? 1 : 0);
    const int place = ImGui::GetIO().Fonts->AddCustomRectFontGlyph(
        font, letter, std::ceil(width) + 2 * margin,
        std::ceil(face.pixels * Fonts::kLinePerEm) + 2 * margin, width, ImVec2(-margin, -margin));
    borrowed_letters.push_back({letter, face, font, place});
  }
  return font;
}

bool typefaces::finish() {
  const std::vector<BorrowedLetter> letters = std::exchange(borrowed_letters, {});
  if (!imgui::build_fonts()) return false;
  ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
  for (const auto& [letter, face, font, place] : letters) {
    const ImFontAtlasCustomRect& box = *atlas.GetCustomRectByIndex(place);
    page_draw_letter(letter, face.pixels, face.bold ? 1 : 0, margin_of(face),
                     margin_of(face) + std::round(font->Ascent),
                     atlas.TexPixelsAlpha8 + box.Y * atlas.TexWidth + box.X, box.Width, box.Height,
                     atlas.TexWidth);
  }
  ImGui_ImplOpenGL3_DestroyDeviceObjects();
  return ImGui_ImplOpenGL3_CreateDeviceObjects();
}

}  // namespace satisfice::gui
