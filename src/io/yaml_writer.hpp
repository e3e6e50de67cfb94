// Writes YAML with yaml-cpp, so that readers of YAML 1.1 and 1.2 take it alike.
#pragma once

#include <concepts>
#include <memory>
#include <string>
#include <string_view>
#include <type_traits>

#include "io/yaml.hpp"

namespace satisfice::io {

/// `Flow` is one line, within brackets.
enum class Layout { Block, Flow };

/// A number as both versions take it: `.inf`, and a point before an exponent.
std::string yaml_number(double number);

/// One document. Within a map, what is written is a key and its value by turns.
class YamlWriter {
 public:
  YamlWriter();
  YamlWriter(const YamlWriter&) = delete;
  YamlWriter& operator=(const YamlWriter&) = delete;
  ~YamlWriter();

  YamlWriter& open_map(Layout layout = Layout::Block);
  YamlWriter& open_list(Layout layout = Layout::Block);
  YamlWriter& close();

  /// Quoted if any reader could take it for something else.
  YamlWriter& text(std::string_view text);
  /// The same, but as a block of lines if it has several.
  YamlWriter& lines(std::string_view text);
  /// Quoted only if the syntax demands it: for numbers, and for words that are ours.
  YamlWriter& plain(std::string_view word);
  /// A value from a document, with its lists and maps in brackets.
  YamlWriter& copy(const YamlNode& node);
  YamlWriter& anchor(const std::string& name);
  YamlWriter& alias(const std::string& name);
  /// On a line of its own, before a key or at the end of a map that is not in brackets.
  YamlWriter& comment(std::string_view text);

  template <class Value>
  YamlWriter& value(const Value& value) {
    if constexpr (std::same_as<Value, bool>) {
      return plain(value ? "true" : "false");
    } else if constexpr (std::integral<Value>) {
      return plain(std::to_string(value));
    } else if constexpr (std::floating_point<Value>) {
      return plain(yaml_number(value));
    } else {
      return text(value);
    }
  }
  template <class Value>
  YamlWriter& pair(std::string_view key, const Value& value) {
    return text(key).value(value);
  }
  template <class Values>
  YamlWriter& list(const Values& values, Layout layout = Layout::Flow) {
    open_list(layout);
    for (const auto& item : values) value(item);
    return close();
  }

  /// A key with text, a list or a map, unless that is empty.
  template <class Value>
  YamlWriter& pair_if_any(std::string_view key, const Value& value, Layout layout = Layout::Flow) {
    if (value.empty()) return *this;
    if constexpr (std::convertible_to<Value, std::string_view>) {
      return text(key).lines(value);
    } else if constexpr (requires { typename Value::mapped_type; }) {
      text(key).open_map(layout);
      for (const auto& [name, setting] : value) pair(name, setting);
      return close();
    } else {
      return text(key).list(value, layout);
    }
  }

  /// Closes whatever is open. The text ends in a newline.
  std::string finish();

 private:
  struct Output;
  std::unique_ptr<Output> out_;
};

}  // namespace satisfice::io
