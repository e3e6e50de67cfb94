#pragma once

#include <exception>
#include <new>
#include <stdexcept>
#include <string>

#include "satisfice/error.hpp"

namespace satisfice::io {

/// What to tell a user of an exception. It allocates nothing.
inline const char* failure_text(const std::exception& error) {
  const bool is_out_of_memory = dynamic_cast<const std::bad_alloc*>(&error) != nullptr ||
                                dynamic_cast<const std::length_error*>(&error) != nullptr;
  return is_out_of_memory ? "there is not enough memory for this; try a lower --memory or depth, "
                            "fewer threads, or a smaller file"
                          : error.what();
}

/// Runs `work`, and returns the message of its InputError, or "" if it throws none.
template <class Work>
std::string refusal_of(const Work& work) {
  try {
    work();
    return "";
  } catch (const InputError& error) {
    return error.what();
  }
}

template <class Work>
bool is_accepted(const Work& work) {
  return refusal_of(work).empty();
}

}  // namespace satisfice::io
