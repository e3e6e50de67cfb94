#include "satisfice/search.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "game/any_rules.hpp"
#include "game/require_player.hpp"
#include "io/numbers.hpp"
#include "io/words.hpp"
#include "search/engine.hpp"
#include "search/iterative_deepening.hpp"
#include "search/plan_cache.hpp"

namespace satisfice {
namespace {

using internal::Access;

constexpr std::array<std::string_view, 4> kMethodNames{"auto", "coin", "exact", "pruned"};
constexpr std::size_t kRejectionsNamed = 256;

Mind checked_mind(const Game& game, Mind mind, Budget budget) {
  if (!(budget.time >= 0))
    throw InputError(fmt::format("time is {}, but must be 0 or more seconds", budget.time));
  mind.depth = internal::furthest_depth(game, mind.depth, budget);
  if (std::isnan(mind.alpha) || std::isnan(mind.beta) || std::isnan(mind.gamma)) {
    throw InputError("alpha, beta and gamma must be numbers, not NaN");
  }
  if (!(mind.haste >= 0 && mind.haste < 1)) {
    throw InputError(fmt::format("haste is {}, but must be at least 0 and below 1", mind.haste));
  }
  if (!(mind.filter >= 0))
    throw InputError(fmt::format("filter is {}, but must be 0 or more", mind.filter));
  if (mind.depth < 0 || (mind.depth > io::kMostDepth && mind.depth != kFullDepth)) {
    throw InputError(
        fmt::format("depth is {}, but must be 0 to {}, or full", mind.depth, io::kMostDepth));
  }
  if (internal::plans_whole(game, mind)) return internal::planning_mind(game, mind);
  const auto is_scale_free = [](double t) { return t == 0 || std::isinf(t); };
  if (mind.depth == kFullDepth && game.facts().loops && mind.haste > 0 &&
      !std::ranges::all_of(std::array{mind.alpha, mind.beta, mind.gamma}, is_scale_free)) {
    throw InputError(fmt::format(
        "depth full: play in {} can loop, and with haste at these temperatures a position has "
        "another value each time round; set haste to 0, or give a number of moves",
        game.spec().name));
  }
  return mind;
}

std::unique_ptr<internal::Engine> make_engine(const Game& game, const Mind& asked,
                                              const SearchOptions& options, Budget budget) {
  const Mind mind = checked_mind(game, asked, budget);
  const bool depth_is_stated = asked.depth != kUsualDepth || mind.depth != kFullDepth;
  return internal::plans_whole(game, mind)
             ? internal::make_plan_engine(game, mind, options)
             : internal::make_tree_engine(game, mind, options, budget, depth_is_stated);
}

const Position& checked_root(const Game& game, const Position& root) {
  const internal::AnyRules& ours = Access::rules(game);
  const internal::AnyRules& theirs = Access::rules(root.game());
  if (&ours != &theirs && (typeid(ours) != typeid(theirs) || root.game().spec() != game.spec()))
    throw InputError("the position belongs to another game than the search");
  return root;
}

const Position& root_with_a_move(const Game& game, const Position& root) {
  if (checked_root(game, root).over())
    throw InputError("the game is over, so there is no move to choose");
  return root;
}

}  // namespace

void internal::add_move(Analysis& analysis, MoveValue move) {
  if (move.probability > 0) {
    analysis.expected += move.probability * move.value;
    analysis.bits += move.probability * (std::log2(move.probability) - std::log2(move.prior));
  }
  analysis.moves.push_back(std::move(move));
}

std::string_view method_name(Method method) { return kMethodNames.at(static_cast<int>(method)); }

Method parse_method(std::string_view name) {
  return static_cast<Method>(
      io::place_among({kMethodNames.begin(), kMethodNames.end()}, "method", name));
}

Search::Search(const Game& game, const Mind& mind, const SearchOptions& options, Budget budget)
    : game_(game), engine_(make_engine(game, mind, options, budget)) {}

Search::Search(Search&& other) noexcept = default;
Search& Search::operator=(Search&& other) noexcept = default;
Search::~Search() = default;

const Mind& Search::mind() const { return engine_->mind(); }

Analysis Search::solve(const Position& root, const std::vector<std::string>& line) {
  Analysis analysis = engine_->solve(checked_root(game_, root), line);
  analysis.bits = std::max(analysis.bits, 0.0);  // Rounding can leave it just below.
  return analysis;
}

Analysis Search::value(const Position& root, std::optional<int> player) {
  const int whose = player.value_or(checked_root(game_, root).mover());
  internal::require_player(game_, whose);
  return engine_->value(root, whose);
}

void Search::ponder(const std::vector<Position>& roots) {
  for (const Position& root : roots) checked_root(game_, root);
  engine_->ponder(roots);
}

Decision Search::decide(const Position& root, std::uint64_t seed) {
  internal::Draws draws =
      engine_->draw(root_with_a_move(game_, root), {Random(seed), 1, kRejectionsNamed});
  return {std::move(draws.moves.front().move), draws.effort, std::move(draws.rejected)};
}

Sample Search::sample(const Position& root, std::uint64_t count, std::uint64_t seed) {
  internal::Draws draws = engine_->draw(root_with_a_move(game_, root), {Random(seed), count});
  return {std::move(draws.moves), draws.effort};
}

}  // namespace satisfice
