// What is odd about an input, but no reason to refuse it.
#pragma once

#include <string>

#include "satisfice/error.hpp"

namespace satisfice::io {

/// Tells this thread's WarningHandler, or else standard error.
void warn(const std::string& message);

/// From now on, a warning that finds no handler is dropped. It is for a plug-in, which must not
/// print.
void keep_warnings_off_standard_error();

}  // namespace satisfice::io
