// The words, quoted strings and braces of a Gambit file.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include <cstdint>
#include <limits>
#include "satisfice/error.hpp"

namespace satisfice::tree {

/// Throws InputError with the cause alone; `line()` is then the place.
class EfgTokens {
 public:
  explicit EfgTokens(std::string_view text) : rest_(text) {}

  /// The line of the token last taken or refused.
  [[nodiscard]] std::size_t line() const { return token_line_; }

  bool at_end();
  bool next_is(char mark);
  /// Takes `mark` if it comes next.
  bool take(char mark);

  /// Each of these takes one token. `what` is how a message describes it.
  void expect(char mark, std::string_view what);
  std::string quoted(std::string_view what);
  std::string_view word(std::string_view what);

  std::int64_t whole(std::string_view what, std::int64_t least,
                     std::int64_t most = std::numeric_limits<int>::max());

  [[noreturn]] void refuse_next(std::string_view expected);

 private:
  void skip_blanks();
  void advance(std::size_t letters);

  std::string_view rest_;
  std::size_t rest_line_ = 1;
  std::size_t token_line_ = 1;
};

}  // namespace satisfice::tree
