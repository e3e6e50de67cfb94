// Small pieces of text handling that error messages and readers share.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "satisfice/error.hpp"

namespace satisfice::io {

/// Lower case for ASCII letters; other bytes stay as they are.
std::string lower(std::string_view text);

std::string_view trim(std::string_view text);

/// The pieces between separators, trimmed. Empty pieces are kept.
std::vector<std::string> split(std::string_view text, char separator);

/// "unknown key 'alhpa'; did you mean 'alpha'?", or the list of `known` if none is close.
std::string unknown(std::string_view kind, std::string_view word,
                    const std::vector<std::string>& known);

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
