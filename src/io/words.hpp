// Small pieces of text handling that error messages and readers share.
#pragma once

#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "satisfice/error.hpp"

namespace satisfice::io {

/// Lower case for ASCII letters; other bytes stay as they are.
std::string lower(std::string_view text);

/// Without blanks at either end, no-break spaces included.
std::string_view trim(std::string_view text);

/// The pieces between separators, trimmed. Empty pieces are kept.
std::vector<std::string> split(std::string_view text, char separator);

/// The lines as they are, without their newlines.
std::vector<std::string_view> lines_of(std::string_view text);

/// Pieces of the form KEY=VALUE, by key in lower case. Throws InputError for a key that comes
/// twice, and with `hint` for any other piece.
std::map<std::string, std::string> key_values(const std::vector<std::string>& pieces,
                                              std::string_view hint = "");

/// A key in lower case, with `_` for `-` and for a space.
std::string key_form(std::string_view key);
bool same_key(std::string_view first, std::string_view second);

/// The one of `known` that `word` looks like a slip for, if any.
std::optional<std::string> suggestion(std::string_view word, const std::vector<std::string>& known);

/// "unknown key 'alhpa'; did you mean 'alpha'?", or the list of `known` if none is close.
std::string unknown(std::string_view kind, std::string_view word,
                    const std::vector<std::string>& known);

/// Where `word` is among `known`, in any letter case. Otherwise it throws that message.
std::size_t place_among(const std::vector<std::string>& known, std::string_view kind,
                        std::string_view word);

/// Where a person's `name` is among `names`: as it is spelt, or else the only one that looks like
/// it.
std::optional<int> find_name(std::span<const std::string> names, const std::string& name);
/// The same, but if there is none it throws that message too.
int require_name(std::span<const std::string> names, std::string_view kind,
                 const std::string& name);

/// It is the same on every system, and may go on from an earlier `sum`.
std::uint64_t checksum(std::string_view text, std::uint64_t sum = 0);

/// Runs `work`, and puts `place` in front of any InputError it throws.
template <class Work>
auto at_place(std::string_view place, const Work& work) -> decltype(work()) {
  try {
    return work();
  } catch (const InputError& error) {
    throw InputError(std::string(place) + ": " + error.what());
  }
}

}  // namespace satisfice::io
