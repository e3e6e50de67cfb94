#pragma once

#include <string>

#include "satisfice/error.hpp"

namespace satisfice::test {

/// Gathers this thread's warnings, a line each.
struct Warnings {
  mutable std::string text;
  WarningHandler handler{[this](const std::string& warning) { text += warning + '\n'; }};
};

}  // namespace satisfice::test
