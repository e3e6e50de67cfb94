// A parsed YAML document in three flat arrays, since yaml-cpp's own tree of nodes would take many
// times the memory.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "io/yaml.hpp"

namespace satisfice::io {

struct YamlStore {
  enum class Kind : std::uint8_t { Empty, Text, List, Map };

  struct Node {
    Kind kind = Kind::Empty;
    bool aliased = false;
    bool plain = false;  ///< Text that was written without quotes.
    std::uint32_t line = 0;
    std::uint32_t first = 0;  ///< Into `letters` for text, and into `links` for a list or a map.
    std::uint32_t size = 0;
  };

  std::string name;
  std::vector<Node> nodes{};  ///< The root first.
  /// A map's keys and values alternate, with merges (`<<`) resolved.
  std::vector<std::uint32_t> links{};
  std::string letters{};
  std::vector<YamlComment> comments{};

  [[nodiscard]] std::string_view text(std::uint32_t id) const {
    if (nodes[id].kind != Kind::Text) return {};
    return std::string_view(letters).substr(nodes[id].first, nodes[id].size);
  }

  [[nodiscard]] std::span<const std::uint32_t> children(std::uint32_t id) const {
    return std::span(links).subspan(nodes[id].first, nodes[id].size);
  }
};

/// Throws InputError.
YamlStore parse_yaml(std::string_view text, const std::string& name, Quotes quotes);

}  // namespace satisfice::io
