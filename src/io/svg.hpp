// What every SVG file that we write has in common.
#pragma once

#include <string>
#include <string_view>

namespace satisfice::io {

/// The opening tag and the title.
std::string svg_opening(double width, double height, std::string_view title);

/// Words as the content of an element. They stay text, whatever marks they hold.
std::string svg_text(std::string_view words);

}  // namespace satisfice::io
