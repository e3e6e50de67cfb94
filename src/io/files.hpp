#pragma once

#include <functional>
#include <map>
#include <string>

namespace satisfice::io {

/// A folder in memory: each file's bytes, by its name.
using Files = std::map<std::string, std::string, std::less<>>;

}  // namespace satisfice::io
