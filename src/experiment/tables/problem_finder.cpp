#include "experiment/tables/problem_finder.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "game/registry.hpp"
#include "io/text.hpp"
#include "io/unicode.hpp"
#include "io/words.hpp"
#include "tree/tree.hpp"

namespace satisfice::experiment {
namespace {

/// With no outcomes, if the row does not offer it.
Gamble read_gamble(const GambleCells& cells, const io::TableRow& row, const TableLayout& layout) {
  const auto number = [&](std::size_t cell, const auto& parse) {
    return io::at_place(layout.name_of(cell), [&] { return parse(row.cells[cell]); });
  };
  std::vector<double> outcomes;
  std::vector<tree::Move> draws;
  std::vector<const GambleCells::Outcome*> without_chance;
  double rest = 1;
  for (const GambleCells::Outcome& outcome : cells.outcomes) {
    const bool has_chance = outcome.chance && !row.cells[*outcome.chance].empty();
    const double chance = has_chance ? number(*outcome.chance, tree::parse_probability) : 0;
    if (row.cells[outcome.amount].empty()) {
      if (chance > 0) throw InputError(layout.name_of(outcome.amount) + " is missing");
      continue;
    }
    outcomes.push_back(number(outcome.amount, tree::parse_payoff));
    draws.push_back({"", chance});
    rest -= chance;
    if (!has_chance) without_chance.push_back(&outcome);
  }
  Gamble gamble{cells.name};
  if (without_chance.size() == outcomes.size()) {
    gamble.is_ambiguous = outcomes.size() > 1;
    for (tree::Move& draw : draws) draw.prior = 1 / static_cast<double>(draws.size());
  } else if (!without_chance.empty()) {
    if (without_chance[0] != &cells.outcomes.back() || without_chance[0]->chance) {
      throw InputError(fmt::format(
          "{} has no chance; give every outcome of '{}' one, or none if it is ambiguous",
          layout.name_of(without_chance[0]->amount), cells.name));
    }
    draws.back().prior = rest > 1e-12 ? rest : 0;  // The table has no column for it.
  }
  if (!draws.empty())
    io::at_place("gamble " + cells.name, [&] { return tree::normalise_priors(draws); });
  for (std::size_t i = 0; i < outcomes.size(); ++i) {
    if (draws[i].prior == 0) continue;
    gamble.outcomes.push_back(outcomes[i]);
    gamble.chances.push_back(draws[i].prior);
  }
  return gamble;
}

/// Such as "A: 3; B: 4 (0.8), 0 (0.2)".
std::string gambles_text(const std::vector<Gamble>& gambles) {
  std::vector<std::string> texts;
  for (const Gamble& gamble : gambles) {
    std::vector<std::string> outcomes;
    for (std::size_t i = 0; i < gamble.outcomes.size(); ++i) {
      const bool is_bare = gamble.is_ambiguous || gamble.outcomes.size() == 1;
      outcomes.push_back(fmt::format("{}", gamble.outcomes[i]) +
                         (is_bare ? "" : fmt::format(" ({})", gamble.chances[i])));
    }
    texts.push_back(fmt::format("{}: {}", gamble.name, fmt::join(outcomes, ", ")));
  }
  return fmt::format("{}", fmt::join(texts, "; "));
}

}  // namespace

int ProblemFinder::game(const std::string& name, const std::filesystem::path& folder) {
  const bool is_given = query_.games.contains(name);
  const std::pair key(name, is_given ? std::filesystem::path() : folder);
  if (const auto known = games_.find(key); known != games_.end()) return known->second;
  if (is_given) return games_[key] = builder_.add_game(name, query_.games.at(name));
  if (!name.empty()) return games_[key] = load(name, folder);
  if (!query_.game) {
    throw InputError(
        "the row does not say what game it is; add a column 'game', or give --game. Gambles need "
        "columns of outcomes, like A_x1 and B_x1");
  }
  return games_[key] = builder_.find_or_add(*query_.game, false);
}

int ProblemFinder::load(const std::string& name, const std::filesystem::path& folder) {
  for (const char* ending : {"", ".nfg", ".efg", ".yaml"}) {
    const std::filesystem::path file = folder / (name + ending);
    if (std::error_code unreadable; !std::filesystem::is_regular_file(file, unreadable)) continue;
    const std::filesystem::path real = std::filesystem::canonical(file);
    if (const auto known = files_.find(real); known != files_.end()) return known->second;
    return files_[real] =
               builder_.add_game(name, internal::load_game_file(file.string(), {}), real);
  }
  try {
    const std::optional<GameSpec> variant = internal::parse_variant_name(name);
    const Game game = variant ? load_game(variant->name, variant->parameters) : load_game(name);
    // A file that ships is found by its name from any folder.
    const bool is_built_in = variant || internal::find_game_type(name) != nullptr;
    return is_built_in ? builder_.find_or_add(game, true) : builder_.add_game(name, game);
  } catch (const InputError& error) {
    throw InputError(fmt::format("the game '{:.80}' is no file in '{}': {}", name,
                                 folder.empty() ? "." : folder.string(), error.what()));
  }
}

int ProblemFinder::gambles(const std::string& name, const io::TableRow& row,
                           const TableLayout& layout, const std::string& file) {
  std::vector<Gamble> offered;
  for (const GambleCells& cells : layout.gambles()) {
    if (Gamble gamble = read_gamble(cells, row, layout); !gamble.outcomes.empty())
      offered.push_back(std::move(gamble));
  }
  const std::string key = name.empty() ? gambles_text(offered) : io::canonical_name(name);
  if (const auto known = gambles_.find(key); known != gambles_.end()) {
    const Stated& stated = known->second;
    const bool is_here = stated.file == file;
    if (offered.empty() ? is_here : offered == builder_.problem(stated.problem).gambles)
      return stated.problem;
    if (is_here) {
      throw InputError(fmt::format("the problem '{:.80}' has other outcomes or chances on line {}",
                                   name, stated.line));
    }
  }
  if (offered.size() < 2) throw InputError("a problem needs the outcomes of at least two gambles");
  return (gambles_[key] = {builder_.add_gambles(key, std::move(offered)), file, row.line}).problem;
}

}  // namespace satisfice::experiment
