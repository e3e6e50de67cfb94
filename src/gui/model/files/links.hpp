// Links that hold a game, a position, a match or a lesson. docs/formats/link.md describes them.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include <variant>
#include "gui/model/files/lessons.hpp"
#include "gui/model/play/shown_match.hpp"

namespace satisfice::gui {

enum class Sharing { Game, Position, Match, Lesson };

struct Link {
  Sharing sharing;
  Match match;
  std::size_t step = 0;  ///< Of a match, the one to show.
  /// Where they are not those of an agent in the match.
  std::optional<Mind> sliders{};
};

/// What is on show, as it would be shared. Throws InputError.
Link link_to(const ShownMatch& shown, Sharing sharing);

/// A link to the page at `address`. Throws InputError if it would be too long, or needs a file.
std::string link_text(const Link& link, std::string_view address);
std::string link_text(const Lesson& lesson, std::string_view address);
/// The address does not matter. Throws InputError.
std::variant<Link, Lesson> parse_link(std::string_view text);

}  // namespace satisfice::gui
