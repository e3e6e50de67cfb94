// What yaml-cpp finds in a text, as one stream of events.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "io/yaml.hpp"

namespace satisfice::io {

inline constexpr std::size_t kMostYamlValues = 60'000'000;

struct YamlEvent {
  /// An anchor comes just before the value that it names. `Close` ends a list or a map.
  enum class Kind : std::uint8_t { Anchor, Alias, Empty, Plain, Quoted, List, Map, Close };

  Kind kind;
  std::size_t line;
  std::string_view text;  ///< A scalar's, or the name of an anchor or an alias.
};

/// Tells `listener` of every event in order, and returns the comments. Throws InputError, calling
/// the text `name`.
std::vector<YamlComment> read_yaml_events(std::string_view text, const std::string& name,
                                          Quotes quotes,
                                          const std::function<void(const YamlEvent&)>& listener);

}  // namespace satisfice::io
