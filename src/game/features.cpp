#include "game/features.hpp"

#include <fmt/format.h>

#include "satisfice/error.hpp"

namespace satisfice {

void Features::refuse(std::size_t which) const {
  if (size_ == kMostTerms) {
    throw InputError(fmt::format("features: a position sets more than {} of them", kMostTerms));
  }
  throw InputError(fmt::format("features: there is no number {} in a group of {}, counting from 0",
                               static_cast<std::ptrdiff_t>(which), count_ - first_));
}

}  // namespace satisfice
