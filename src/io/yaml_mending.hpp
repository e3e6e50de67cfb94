// libyaml reads YAML 1.1, strictly. These let it read what YAML 1.2 and JSON allow besides, and the
// harmless liberties that earlier releases took.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace satisfice::io {

/// The length of the character that `text` begins with, if YAML 1.1 forbids it or takes it for a
/// line break, and otherwise 0. Control characters below the space are not its concern.
std::size_t unprintable_length(std::string_view text);

/// Hides those characters from the parser, behind ones for private use that the text lacks.
class StandIns {
 public:
  explicit StandIns(std::string_view text);

  [[nodiscard]] bool needed() const { return !prefix_.empty(); }
  [[nodiscard]] std::string hide(std::string_view text) const;
  [[nodiscard]] std::string reveal(std::string_view text) const;

 private:
  std::string prefix_;  ///< The first three bytes of every stand-in.
};

/// What the parser said, and at which bytes.
struct YamlProblem {
  std::string_view context;
  std::string_view problem;
  std::size_t context_at = 0;
  std::size_t problem_at = 0;

  [[nodiscard]] bool is_unclosed_quote() const {
    return context == "while scanning a quoted scalar" && problem.starts_with("found unexpected");
  }
};

/// Rewrites the place at fault if its meaning is beyond doubt, keeping every line where it was.
bool mend_yaml(std::string& text, const YamlProblem& fault);

}  // namespace satisfice::io
