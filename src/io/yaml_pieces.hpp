// Prepares YAML for yaml-cpp, to guard against its faults. The text is skimmed once, only to see
// where each quote, list and map begins and ends. Every line keeps its number.
//
//   yaml-cpp                                         the guard
//   stops at 499 levels of nesting                   deep parts are cut out, to be parsed apart
//   holds every token of a large item in brackets    so are large ones
//   knows an anchor only within one document         aliases are hidden from it
//   reads past a quote that is left open             the quote is refused here
//   misreads \_, \N and JSON's surrogate pairs       they are spelt another way
//   refuses `why?` and `a:[` within brackets         the word is quoted, or a space is added
//   takes a last line with no colon for a key        the line is refused here
//   refuses a value indented less than its key       it is indented
//   refuses some tabs that indent nothing            they become spaces
#pragma once

#include <cstddef>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "io/yaml.hpp"

namespace satisfice::io {

/// A plain scalar that begins with one of these bytes, which UTF-8 never has, stands for an alias
/// (its name follows) or for another piece (its number follows).
inline constexpr char kAliasMark = '\xF8';
inline constexpr char kPieceMark = '\xF9';

struct YamlPieces {
  struct Piece {
    std::size_t first_line = 1;
    std::string text{};
  };

  std::vector<Piece> pieces{};  ///< Each is a document. The outermost is the last.
  /// For each quote that runs over several lines, its last line and its first.
  std::map<std::size_t, std::size_t> long_quotes{};
  std::vector<YamlComment> comments{};
};

/// Throws InputError, calling the text `name`.
YamlPieces cut_yaml(std::string_view text, const std::string& name, Quotes quotes);

/// What to say of a fault on this line of `text`, with what usually lies behind one.
std::string invalid_yaml(std::string_view text, std::size_t line, std::string_view fault);
/// What to say of a quote that has swallowed the lines up to `last_line`.
std::string runaway_quote(std::size_t last_line);

}  // namespace satisfice::io
