#pragma once

#include <cstdlib>
#include <optional>
#include <string>
#include <utility>

#include "io/system.hpp"

namespace satisfice::test {

/// Sets an environment variable for as long as it lives.
class Variable {
 public:
  Variable(std::string name, const std::string& value) : name_(std::move(name)) {
    if (std::getenv(name_.c_str()) != nullptr) old_ = io::environment(name_.c_str());
    set(value);
  }
  Variable(const Variable&) = delete;
  Variable& operator=(const Variable&) = delete;
  ~Variable() { set(old_); }

 private:
  void set(const std::optional<std::string>& value) const {
#ifdef _WIN32
    _wputenv(std::filesystem::path(name_ + '=' + value.value_or("")).c_str());
#else
    value ? setenv(name_.c_str(), value->c_str(), 1) : unsetenv(name_.c_str());
#endif
  }

  std::string name_;
  std::optional<std::string> old_;
};

}  // namespace satisfice::test
