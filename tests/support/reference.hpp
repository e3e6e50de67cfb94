// The answers under tests/reference, which were computed apart from this code.
#pragma once

#include <fstream>
#include <nlohmann/json.hpp>
#include <string>

#include "satisfice/search.hpp"
#include "support/files.hpp"

namespace satisfice::test {

inline nlohmann::json reference(const std::string& name) {
  return nlohmann::json::parse(std::ifstream(source_file("tests/reference/" + name)));
}

inline double temperature(const nlohmann::json& value) {
  if (value.is_number()) return value;
  return value == "inf" ? kInfinity : -kInfinity;
}

}  // namespace satisfice::test
