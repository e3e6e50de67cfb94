// Where letters come from. Each back end defines these, and they fill ImGui's atlas.
#pragma once

#include <imgui.h>

#include <set>
#include <string>

namespace satisfice::gui::typefaces {

struct Face {
  double pixels;  ///< To the em.
  bool bold;
};

/// Adds Inter, or the nearest thing, with these ranges of `glyphs`. They must last until `finish`.
/// Whichever of the `more` letters the system can draw are added to it.
ImFont* add(Face face, const ImWchar* glyphs, const std::set<char32_t>& more = {});

/// Makes the faces that were added ready for use. Returns false if one of them is unreadable.
bool finish();

/// For the back ends: adds the font at `index` of a file, or merges it into the last one. With no
/// file, it is ImGui's own.
ImFont* add_file(const std::string& path, int index, double pixels, const ImWchar* glyphs,
                 bool merged = false);

}  // namespace satisfice::gui::typefaces
