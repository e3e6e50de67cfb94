#include "gui/kit/fonts.hpp"

#include <fmt/format.h>
#include <fontconfig/fontconfig.h>
#include <fribidi.h>

#include <algorithm>
#include <array>
#include <deque>
#include <filesystem>
#include <memory>
#include <vector>

#include "gui/backend/imgui_versions.hpp"
#include "io/text.hpp"
#include "io/words.hpp"

namespace satisfice::gui {
namespace {

/// Latin and Greek; then punctuation, arrows and mathematics.
constexpr std::array<ImWchar, 17> kTextGlyphs{0x20,   0xff,   0x3b1,  0x3b3,  0x2010, 0x2026,
                                              0x2070, 0x2079, 0x2190, 0x2193, 0x2212, 0x221e,
                                              0x2248, 0x2248, 0x2264, 0x2265, 0};
/// Large type is only for figures and short words, and all the glyphs would swell the atlas.
constexpr std::array<ImWchar, 9> kDisplayGlyphs{0x20,   0x7e,   0x3b1,  0x3b3, 0x2013,
                                                0x2026, 0x2212, 0x221e, 0};

/// The system's font nearest to Inter that has `letter` and that ImGui can read, or no path.
std::pair<std::string, int> find_font(char32_t letter, bool bold = false) {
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

/// They are kept for good, since ImGui may come back to them for another letter.
std::string& font_bytes(const std::string& path) {
  static std::map<std::string, std::string> files;
  std::string& bytes = files[path];
  if (bytes.empty()) bytes = io::read_bytes(path);
  return bytes;
}

std::vector<FriBidiChar> letters_of(std::string_view line) {
  std::vector<FriBidiChar> letters(line.size() + 1);
  letters.resize(fribidi_charset_to_unicode(FRIBIDI_CHAR_SET_UTF8, line.data(),
                                            static_cast<int>(line.size()), letters.data()));
  return letters;
}

/// Holds ranges of letters, which must last until the atlas is built.
struct FontSources {
  std::deque<std::vector<ImWchar>> ranges;

  ImFont* add(const std::pair<std::string, int>& file, double pixels, const ImWchar* glyphs,
              bool merged) {
    ImFontConfig config;
    config.SizePixels = static_cast<float>(pixels * Fonts::kLinePerEm);
    config.OversampleH = pixels < 24 ? 2 : 1;
    config.RasterizerMultiply = 1.15F;  // Unhinted stems come out a little faint.
    ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
    if (file.first.empty()) return atlas.AddFontDefault(&config);
    config.FontNo = file.second;
    config.MergeMode = merged;
    config.FontDataOwnedByAtlas = false;
    std::string& data = font_bytes(file.first);
    ImFont* font = atlas.AddFontFromMemoryTTF(data.data(), static_cast<int>(data.size()),
                                              config.SizePixels, &config, glyphs);
    return font != nullptr || merged ? font : add({}, pixels, glyphs, false);
  }

  const ImWchar* range_of(const std::set<char32_t>& letters) {
    std::vector<ImWchar>& range = ranges.emplace_back();
    for (const char32_t letter : letters)
      range.insert(range.end(), 2, static_cast<ImWchar>(letter));
    range.push_back(0);
    return range.data();
  }
};

}  // namespace

void Fonts::build(double scale) {
  const auto sound = borrowed_;
  for (const char32_t letter : wanted_) {
    const File file = letter <= IM_UNICODE_CODEPOINT_MAX ? find_font(letter) : File{};
    if (!file.first.empty()) borrowed_[file].insert(letter);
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
  static const File regular = find_font(U'a');
  static const File bold = find_font(U'a', true);
  ImGui::GetIO().Fonts->Clear();
  FontSources sources;
  const auto text_face = [&](const File& file, int size) {
    ImFont* font = sources.add(file, size * scale, kTextGlyphs.data(), false);
    for (const auto& [other, letters] : borrowed_)
      sources.add(other == regular ? file : other, size * scale, sources.range_of(letters), true);
    return font;
  };
  regular_.clear();
  bold_.clear();
  for (const int size : {11, 12, 13, 18}) regular_[size * scale] = text_face(regular, size);
  for (const int size : {11, 13, 15, 20}) bold_[size * scale] = text_face(bold, size);
  for (const int size : {30, 52})
    bold_[size * scale] = sources.add(bold, size * scale, kDisplayGlyphs.data(), false);
  if (!imgui::finish_fonts()) return false;
  imgui::set_default_font(*face(13 * scale, false), static_cast<float>(13 * scale * kLinePerEm));
  return true;
}

ImFont* Fonts::face(double pixels, bool bold) const {
  const FacesBySize& ladder = bold ? bold_ : regular_;
  const auto large_enough = ladder.lower_bound(pixels - 0.01);
  return large_enough == ladder.end() ? ladder.rbegin()->second : large_enough->second;
}

void Fonts::fetch(std::string_view line) const {
  for (const FriBidiChar letter : letters_of(line)) {
    if (letter >= ' ' && !missing_.contains(letter) && !imgui::has_glyph(*face(0, false), letter))
      wanted_.insert(letter);
  }
}

std::string Fonts::drawable(std::string_view line, bool cut) const {
  if (std::ranges::all_of(line, [](char byte) { return (byte & 0x80) == 0; }))
    return std::string(line) + (cut ? "…" : "");
  std::vector<FriBidiChar> stored = letters_of(line);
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
  for (const FriBidiChar letter : seen) {
    if (missing_.contains(letter)) {
      text += fmt::format("[{:X}]", letter);
      continue;
    }
    std::array<char, 8> bytes{};
    text.append(bytes.data(),
                fribidi_unicode_to_charset(FRIBIDI_CHAR_SET_UTF8, &letter, 1, bytes.data()));
  }
  fetch(text);
  return text;
}

}  // namespace satisfice::gui
