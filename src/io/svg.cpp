#include "io/svg.hpp"

#include <fmt/format.h>

namespace satisfice::io {

std::string svg_opening(double width, double height, std::string_view title) {
  return fmt::format(
      R"(<svg xml:space="preserve" xmlns="http://www.w3.org/2000/svg" width="{0:.0f}" height="{1:.0f}" )"
      R"(viewBox="0 0 {0:.0f} {1:.0f}" font-family="Inter, Helvetica, Arial, sans-serif" )"
      R"(stroke-linejoin="round">)"
      "\n<title>{2}</title>\n",
      width, height, svg_text(title));
}

std::string svg_text(std::string_view words) {
  std::string text;
  for (const char letter : words) {
    const bool is_control = static_cast<unsigned char>(letter) < ' ';
    text += letter == '&'   ? "&amp;"
            : letter == '<' ? "&lt;"
            : letter == '>' ? "&gt;"
                            : std::string(1, is_control ? ' ' : letter);
  }
  return text;
}

}  // namespace satisfice::io
