// What is odd about an input, but no reason to refuse it.
#pragma once

#include <string>

#include "satisfice/error.hpp"

namespace satisfice::io {

/// Tells this thread's WarningHandler, or else standard error.
void warn(const std::string& message);

}  // namespace satisfice::io
