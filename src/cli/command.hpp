// A command, described as data.
#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "io/words.hpp"

namespace satisfice::cli {

struct Option {
  std::string name;   ///< "--seed", or without dashes a positional argument, like "GAME".
  std::string value;  ///< What help calls its value, like "N". Empty for a flag or a positional.
  std::string help;
  bool repeats = false;
  bool required = false;
};

using Options = std::vector<Option>;

inline Options operator+(Options first, const Options& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

/// What the user typed. A bad value throws an InputError that names its option.
class Arguments {
 public:
  Arguments(std::map<std::string, std::vector<std::string>> given,
            std::map<std::string, bool> flags)
      : given_(std::move(given)), flags_(std::move(flags)) {}

  /// A flag that is given as `--flag=false` is not had.
  [[nodiscard]] bool has(const std::string& name) const {
    return given_.contains(name) && flag(name).value_or(true);
  }
  /// Whether a flag is on, if it is given.
  [[nodiscard]] std::optional<bool> flag(const std::string& name) const {
    return flags_.contains(name) ? std::optional(flags_.at(name)) : std::nullopt;
  }
  [[nodiscard]] std::vector<std::string> all(const std::string& name) const;
  [[nodiscard]] std::string text(const std::string& name, const std::string& otherwise = "") const;
  /// What `parse` makes of its text, if it is given.
  template <class Parse>
  [[nodiscard]] auto parsed(const std::string& name, const Parse& parse) const {
    const auto read = [&] { return parse(text(name)); };
    return has(name) ? std::optional(io::at_place(name, read)) : std::nullopt;
  }
  [[nodiscard]] std::optional<std::int64_t> whole(const std::string& name, std::int64_t least,
                                                  std::int64_t most) const;
  [[nodiscard]] bool has_any(const std::vector<std::string>& names) const;

  /// Throws InputError if both are given.
  void refuse_both(const std::string& one, const std::string& other) const;
  /// Throws InputError if one of these is given: its name, and then `fault`.
  void refuse(const std::vector<std::string>& names, const std::string& fault) const;

 private:
  std::map<std::string, std::vector<std::string>> given_;
  std::map<std::string, bool> flags_;
};

struct Command {
  std::string name;
  std::string summary;
  Options options;
  std::vector<std::string> examples;  ///< Each without the program's name.
  std::function<void(const Arguments&)> run;
};

/// Every command, in the order help lists them. Each lives in the file of its name.
std::vector<Command> commands();

/// Runs the program, and returns its exit status: 0 done, 2 bad input, 1 anything else.
int run(int argc, const char* const* argv);

}  // namespace satisfice::cli
