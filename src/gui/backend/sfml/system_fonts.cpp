// The desktop's typefaces, which Fontconfig finds.
#include <fontconfig/fontconfig.h>

#include <deque>
#include <filesystem>
#include <map>
#include <memory>
#include <vector>

#include "gui/backend/imgui_versions.hpp"
#include "gui/backend/typefaces.hpp"
#include "io/words.hpp"

namespace satisfice::gui {
namespace {

using FontFile = std::pair<std::string, int>;  ///< A path, and which of its fonts.

/// The system's font nearest to Inter that has `letter` and that ImGui can read, or no path.
FontFile find_font(char32_t letter, bool bold) {
  const char* name = bold ? "Inter,sans-serif:demibold" : "Inter,sans-serif:regular";
  const std::unique_ptr<FcPattern, decltype(&FcPatternDestroy)> wish(
      FcNameParse(reinterpret_cast<const FcChar8*>(name)), FcPatternDestroy);
  FcConfigSubstitute(nullptr, wish.get(), FcMatchPattern);
  FcDefaultSubstitute(wish.get());
  FcResult result{};
  const std::unique_ptr<FcFontSet, decltype(&FcFontSetDestroy)> fonts(
      FcFontSort(nullptr, wish.get(), FcFalse, nullptr, &result), FcFontSetDestroy);
  for (int i = 0; fonts && i < fonts->nfont; ++i) {
    FcChar8* file = nullptr;
    FcCharSet* letters = nullptr;
    FcBool coloured = FcFalse;
    int index = 0;
    FcPatternGetString(fonts->fonts[i], FC_FILE, 0, &file);
    FcPatternGetCharSet(fonts->fonts[i], FC_CHARSET, 0, &letters);
    FcPatternGetBool(fonts->fonts[i], FC_COLOR, 0, &coloured);
    FcPatternGetInteger(fonts->fonts[i], FC_INDEX, 0, &index);
    if (file == nullptr || coloured != FcFalse || FcCharSetHasChar(letters, letter) == FcFalse)
      continue;
    const std::filesystem::path path = reinterpret_cast<const char*>(file);
    const std::string kind = io::lower(path.extension().string());
    // The high half of the index picks a weight of a variable font, which ImGui cannot do.
    if (kind == ".ttf" || kind == ".otf" || kind == ".ttc") return {path, index & 0xffff};
  }
  return {};
}

const FontFile& font_with(char32_t letter, bool bold = false) {
  static std::map<std::pair<char32_t, bool>, FontFile> found;
  const auto [entry, is_new] = found.try_emplace({letter, bold});
  if (is_new) entry->second = find_font(letter, bold);
  return entry->second;
}

/// Ranges of letters, which must last until the atlas is built.
std::deque<std::vector<ImWchar>> borrowed_ranges;

}  // namespace

ImFont* typefaces::add(Face face, const ImWchar* glyphs, const std::set<char32_t>& more) {
  const FontFile& own = font_with(U'a', face.bold);
  ImFont* font = add_file(own.first, own.second, face.pixels, glyphs);
  std::map<FontFile, std::vector<ImWchar>> lenders;
  for (const char32_t letter : more) {
    const FontFile& file = font_with(letter);
    if (file.first.empty()) continue;
    std::vector<ImWchar>& range = lenders[file == font_with(U'a') ? own : file];
    range.insert(range.end(), 2, static_cast<ImWchar>(letter));
  }
  for (auto& [file, range] : lenders) {
    range.push_back(0);
    add_file(file.first, file.second, face.pixels, borrowed_ranges.emplace_back(range).data(),
             true);
  }
  return font;
}

bool typefaces::finish() {
  const bool built = imgui::build_fonts();
  if (imgui::kFontsAreBuiltOnce) {
    ImGui::GetIO().Fonts->ClearInputData();
    borrowed_ranges.clear();
  }
  return built;
}

}  // namespace satisfice::gui
