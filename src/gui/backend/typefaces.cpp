#include "gui/backend/typefaces.hpp"

#include <map>

#include "gui/kit/fonts.hpp"
#include "io/text.hpp"

namespace satisfice::gui {

ImFont* typefaces::add_file(const std::string& path, int index, double pixels,
                            const ImWchar* glyphs, bool merged) {
  ImFontConfig config;
  config.SizePixels = static_cast<float>(pixels * Fonts::kLinePerEm);
  config.OversampleH = pixels < 24 ? 2 : 1;
  config.RasterizerMultiply = 1.15F;  // Unhinted stems come out a little faint.
  ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
  if (path.empty()) return atlas.AddFontDefault(&config);
  config.FontNo = index;
  config.MergeMode = merged;
  config.FontDataOwnedByAtlas = false;
  // They are kept for good, since ImGui may come back to them for another letter.
  static std::map<std::string, std::string> files;
  std::string& bytes = files[path];
  if (bytes.empty()) bytes = io::read_bytes(path);
  ImFont* font = atlas.AddFontFromMemoryTTF(bytes.data(), static_cast<int>(bytes.size()),
                                            config.SizePixels, &config, glyphs);
  return font != nullptr || merged ? font : add_file("", 0, pixels, glyphs);
}

}  // namespace satisfice::gui
