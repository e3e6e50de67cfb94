// Checked YAML. Whatever is wrong throws an InputError that reads "file:line: key: cause".
#pragma once

#include <cstdint>
#include <filesystem>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "satisfice/error.hpp"

namespace satisfice::io {

struct YamlStore;

struct YamlComment {
  std::size_t line = 0;
  std::string text;  ///< What follows the `#`.
};

/// A value in a YamlDocument, which must outlive it. An alias is the very node it refers to.
class YamlNode {
 public:
  YamlNode(const YamlStore& store, std::uint32_t id, std::string_view key = {})
      : store_(&store), id_(id), key_(key) {}

  /// Whether it is a key with nothing after it.
  [[nodiscard]] bool is_empty() const;
  [[nodiscard]] bool is_list() const;
  [[nodiscard]] bool is_map() const;
  /// Whether it is text that was written without quotes.
  [[nodiscard]] bool is_plain() const;
  /// Whether any alias refers to it.
  [[nodiscard]] bool is_aliased() const;
  [[nodiscard]] std::uint32_t id() const { return id_; }
  /// The key that it is the value of, as written.
  [[nodiscard]] std::string_view key() const { return key_; }

  [[nodiscard]] std::string_view text() const;
  /// The same, but a key with nothing after it gives "".
  [[nodiscard]] std::string text_or_empty() const;
  [[nodiscard]] double number() const;
  [[nodiscard]] std::int64_t whole(std::int64_t least, std::int64_t most) const;
  [[nodiscard]] bool flag() const;

  [[nodiscard]] std::vector<YamlNode> items() const;
  /// A map's values, each with its `key()`. Refuses a key that comes twice, in any letter case.
  [[nodiscard]] std::vector<YamlNode> entries() const;
  /// A map's keys and values, unchecked.
  [[nodiscard]] std::vector<std::pair<YamlNode, YamlNode>> pairs() const;
  /// A map's value for `key`, without checking the other keys.
  [[nodiscard]] std::optional<YamlNode> peek(std::string_view key) const;

  [[nodiscard]] std::size_t line() const;
  /// "file:line"
  [[nodiscard]] std::string place() const;
  [[noreturn]] void fail(std::string_view cause) const;

  /// Runs `work`, and blames this node for any InputError it throws.
  template <class Work>
  auto blame(const Work& work) const -> decltype(work()) {
    try {
      return work();
    } catch (const InputError& error) {
      fail(error.what());
    }
  }

  /// `parser(text())`, blaming this node.
  template <class Parser>
  auto parse(const Parser& parser) const {
    const std::string_view value = text();
    return blame([&] { return parser(value); });
  }

 private:
  const YamlStore* store_;
  std::uint32_t id_;
  std::string_view key_;
};

/// A map whose keys all come from a known list, each at most once. Letter case does not matter,
/// and `-` or a space may stand for `_`.
class YamlFields {
 public:
  YamlFields(const YamlNode& map, const std::vector<std::string>& known);

  [[nodiscard]] std::optional<YamlNode> find(std::string_view key) const;
  /// Fails if the key is missing.
  [[nodiscard]] YamlNode at(std::string_view key) const;
  /// "" if the key is missing.
  [[nodiscard]] std::string text(std::string_view key) const;
  /// A list's items, the same as text, and a map's text by key. Each is empty if the key is
  /// missing.
  [[nodiscard]] std::vector<YamlNode> items(std::string_view key) const;
  [[nodiscard]] std::vector<std::string> texts(std::string_view key) const;
  [[nodiscard]] std::map<std::string, std::string> settings(std::string_view key) const;
  [[nodiscard]] const YamlNode& node() const { return map_; }

 private:
  YamlNode map_;
  std::vector<YamlNode> values_;
};

/// The first release read on past a quote that was never closed, and its records embed such text.
enum class Quotes { MustClose, Forgiven };

class YamlDocument {
 public:
  /// `text` is decoded already, and `name` is what messages call it.
  YamlDocument(std::string_view text, const std::string& name, Quotes quotes = Quotes::MustClose);
  explicit YamlDocument(const std::filesystem::path& path);

  [[nodiscard]] YamlNode root() const;

  [[nodiscard]] const std::vector<YamlComment>& comments() const;
  /// The same as lines of YAML, to go at the top of a file that is written again.
  [[nodiscard]] std::string comment_lines() const;
  [[nodiscard]] std::size_t count_maps() const;

  /// Refuses a `version` above `newest`. Call it first: a newer file may well have unknown keys.
  void require_version(int newest) const;

 private:
  std::shared_ptr<const YamlStore> store_;
};

}  // namespace satisfice::io
