#pragma once

#include <exception>
#include <new>
#include <stdexcept>

namespace satisfice::io {

/// What to tell a user of an exception. It allocates nothing.
inline const char* failure_text(const std::exception& error) {
  const bool is_out_of_memory = dynamic_cast<const std::bad_alloc*>(&error) != nullptr ||
                                dynamic_cast<const std::length_error*>(&error) != nullptr;
  return is_out_of_memory ? "there is not enough memory for this; try a lower --memory or depth, "
                            "fewer threads, or a smaller file"
                          : error.what();
}

}  // namespace satisfice::io
