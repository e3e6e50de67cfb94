// What Gambit's two formats have in common.
#pragma once

#include <fmt/format.h>

#include <set>
#include <string>

#include "io/words.hpp"
#include "tree/efg_tokens.hpp"
#include "tree/tree.hpp"

namespace satisfice::tree {

/// Gambit's labels are free text, and ours are names: one trimmed line.
std::string one_line(std::string label);

/// Gambit allows blank and repeated labels. Those get their place in the list as a number.
class DistinctNames {
 public:
  static DistinctNames of_actions() { return {}; }
  /// Players are told apart in any letter case, and from chance.
  static DistinctNames of_players() {
    DistinctNames names;
    names.any_case_ = true;
    names.taken_.insert("chance");
    return names;
  }

  std::string next(const std::string& label) {
    ++count_;
    std::string name = label.empty() ? std::to_string(count_) : label;
    while (!taken_.insert(any_case_ ? io::lower(name) : name).second)
      name += fmt::format("-{}", count_);
    return parse_name(name);
  }

 private:
  std::set<std::string> taken_;
  std::size_t count_ = 0;
  bool any_case_ = false;
};

/// Up to the end of the list of players. `format` is "EFG" or "NFG".
void read_gambit_heading(EfgTokens& tokens, const std::string& format, std::string_view version,
                         Tree& tree);

}  // namespace satisfice::tree
