#include "tree/gambit_text.hpp"

#include <algorithm>

namespace satisfice::tree {

std::string one_line(std::string label) {
  std::ranges::replace_if(
      label, [](unsigned char letter) { return letter < ' '; }, ' ');
  std::string name(io::trim(label));
  if (!name.empty()) parse_name(name);
  return name;
}

void read_gambit_heading(EfgTokens& tokens, const std::string& format, std::string_view version,
                         Tree& tree) {
  if (io::lower(tokens.word(format)) != io::lower(format))
    throw InputError(fmt::format("an .{} file begins with {}", io::lower(format), format));
  if (const std::string_view given = tokens.word("the format version"); given != version) {
    throw InputError(fmt::format(
        "format version {:.20} is not the one this program reads, which is {}", given, version));
  }
  if (const std::string kind = io::lower(tokens.word("R")); kind != "r" && kind != "d")
    throw InputError(fmt::format("expected R after {} {}", format, version));
  tree.title = tokens.quoted("the title");
  tokens.expect('{', "'{' and the players");
  auto names = DistinctNames::of_players();
  while (!tokens.take('}')) {
    require_player_count(tree.players.size() + 1);
    tree.players.push_back(names.next(one_line(tokens.quoted("a player"))));
  }
  require_player_count(tree.players.size());
}

}  // namespace satisfice::tree
