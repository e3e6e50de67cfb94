#include "satisfice/search.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

#include "game/any_rules.hpp"
#include "game/require_player.hpp"
#include "io/numbers.hpp"
#include "io/words.hpp"
#include "model/model.hpp"
#include "search/deepening.hpp"
#include "search/forecast.hpp"
#include "search/inspect.hpp"
#include "search/plans.hpp"
#include "search/sampler.hpp"

namespace satisfice {
namespace {

using internal::Access;
using internal::AnySearch;
using internal::Focus;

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
  if (mind.depth < 0 || (mind.depth > io::kMostDepth && mind.depth != kFullDepth)) {
    throw InputError(
        fmt::format("depth is {}, but must be 0 to {}, or full", mind.depth, io::kMostDepth));
  }
  if (game.facts().hidden) return internal::planning_mind(mind);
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

void describe_moves(AnySearch& search, const Focus& focus,
                    const std::vector<theory::Prospect>& prospects, Analysis& analysis) {
  const double t = focus.temperature;
  const double tie = internal::tie_margin(focus, theory::extreme_value(prospects, t));
  const std::vector<double> policy = theory::policy(prospects, t, tie);
  double mass = 0;
  for (const theory::Prospect& prospect : prospects) mass += prospect.prior;
  analysis.value = theory::certainty_equivalent(prospects, t);
  analysis.moves.reserve(prospects.size());
  for (std::size_t i = 0; i < prospects.size(); ++i) {
    const double prior = prospects[i].prior / mass;
    analysis.moves.push_back({search.name(i), prior, prospects[i].value, policy[i]});
    if (policy[i] == 0) continue;
    analysis.expected += policy[i] * prospects[i].value;
    analysis.bits += policy[i] * (std::log2(policy[i]) - std::log2(prior));
  }
  analysis.bits = std::max(analysis.bits, 0.0);
}

Focus look_for_a_move(AnySearch& search, const Position& root) {
  if (root.over()) throw InputError("the game is over, so there is no move to choose");
  return search.look_at(Access::state(root), root.mover(), {});
}

internal::Sampler sampler_at(AnySearch& search, const Position& root, const Mind& mind,
                             std::uint64_t draws) {
  const Focus focus = look_for_a_move(search, root);
  Method method = search.options().method;
  if (method == Method::Coin) internal::require_coins_can(search, focus, mind);
  if (method == Method::Auto) method = internal::choose_method(search, focus, mind, draws);
  if (method != Method::Coin) return internal::sampler_by_values(search, focus, method);
  return [&search, focus](const internal::DrawRequest& request) {
    return internal::draw_by_coins(search, focus, request);
  };
}

/// Threads would visit what their timing made them, and so change the depth that nodes pay for.
SearchOptions within(SearchOptions options, Budget budget) {
  if (budget.nodes != Budget::kAnyNodes) options.threads = 1;
  return options;
}

}  // namespace

std::string_view method_name(Method method) { return kMethodNames.at(static_cast<int>(method)); }

Method parse_method(std::string_view name) {
  for (std::size_t i = 0; i < kMethodNames.size(); ++i) {
    if (io::lower(name) == kMethodNames[i]) return static_cast<Method>(i);
  }
  throw InputError(io::unknown("method", name, {kMethodNames.begin(), kMethodNames.end()}));
}

Search::Search(const Game& game, const Mind& mind, const SearchOptions& options, Budget budget)
    : game_(game),
      mind_(checked_mind(game, mind, budget)),
      engine_(Access::rules(game).search(mind_, within(options, budget),
                                         internal::Models::of(mind_, game))) {
  const bool iterates = game.facts().loops && mind_.depth == kFullDepth;
  if ((budget.is_set() || options.may_be_hurried) && !iterates && !game.facts().hidden)
    deepening_ = std::make_unique<internal::Deepening>(*engine_, budget, mind_.depth);
}

Search::Search(Search&& other) noexcept = default;
Search& Search::operator=(Search&& other) noexcept = default;
Search::~Search() = default;

AnySearch& Search::engine_for(const Position& root) {
  const internal::AnyRules& ours = Access::rules(game_);
  const internal::AnyRules& theirs = Access::rules(root.game());
  if (&ours != &theirs && (typeid(ours) != typeid(theirs) || root.game().spec() != game_.spec())) {
    throw InputError("the position belongs to another game than the search");
  }
  return *engine_;
}

template <class Solve>
Analysis Search::deepest(const Position& root, const Solve& solve) {
  if (!deepening_ || root.over()) return solve();
  std::optional<Analysis> analysis;
  mind_.depth = deepening_->climb([&] { analysis = solve(); });
  if (!analysis) analysis = solve();
  analysis->nodes = std::max(analysis->nodes, deepening_->nodes());
  return std::move(*analysis);
}

Analysis Search::solve(const Position& root, const std::vector<std::string>& line) {
  return deepest(root, [&] { return solve_at_depth(root, line); });
}

Analysis Search::value(const Position& root, std::optional<int> player) {
  return deepest(root, [&] { return value_at_depth(root, player); });
}

Analysis Search::solve_at_depth(const Position& root, const std::vector<std::string>& line) {
  AnySearch& search = engine_for(root);
  const Focus focus = search.look_at(Access::state(root), root.mover(), line);
  Analysis analysis{.player = root.mover(), .temperature = focus.temperature, .moves = {}};
  if (!focus.leaf_value) {
    search.priors();
    describe_moves(search, focus, search.solve(analysis.nodes), analysis);
    return analysis;
  }
  // An agent of depth 0 still has moves, and cannot tell them apart.
  if (line.empty() && !root.over()) {
    std::vector<theory::Prospect> prospects;
    for (const double prior : search.priors()) prospects.push_back({prior, *focus.leaf_value});
    describe_moves(search, focus, prospects, analysis);
  }
  analysis.value = analysis.expected = *focus.leaf_value;
  analysis.nodes = 1;
  return analysis;
}

Analysis Search::value_at_depth(const Position& root, std::optional<int> player) {
  AnySearch& search = engine_for(root);
  Analysis analysis{.player = player.value_or(root.mover()), .moves = {}};
  internal::require_player(game_, analysis.player);
  const Focus focus = search.look_at(Access::state(root), analysis.player, {});
  // Bounds close to a point only where both players are infinitely sharp.
  const Method method = search.options().method;
  const bool prune =
      method == Method::Pruned || (method == Method::Auto && std::isinf(mind_.alpha) &&
                                   std::isinf(mind_.beta) && !game_.facts().loops);
  if (focus.leaf_value) {
    analysis.value = *focus.leaf_value;
    analysis.nodes = 1;
  } else if (prune) {
    internal::require_listable(focus.move_count);
    const std::uint64_t nodes_before = search.threads().nodes();

    // Asking first which side of the middle it is on leaves less to prove.
    const double middle = focus.range.low / 2 + focus.range.high / 2;
    const double hair = focus.range.width() * 1e-9;
    if (!deepening_ && mind_.depth == kFullDepth &&
        search.bound(std::nullopt, {{middle - hair, middle}}).low >= middle)
      search.bound(std::nullopt, {{middle, middle + hair}});
    analysis.value = search.bound(std::nullopt, {}).low;
    analysis.nodes = search.threads().nodes() - nodes_before;
  } else {
    internal::require_listable(focus.move_count);
    analysis.value = theory::certainty_equivalent(search.solve(analysis.nodes), focus.temperature);
  }
  return analysis;
}

internal::Draws Search::draw(const Position& root, const internal::DrawRequest& request) {
  AnySearch& search = engine_for(root);
  if (!deepening_) return sampler_at(search, root, mind_, request.count)(request);
  if (!root.over() && root.move_count() == 1) {  // Every depth gives the same, so none is paid for.
    search.set_depth(0);
    mind_.depth = deepening_->depth_of_a_forced_move();
    return sampler_at(search, root, mind_, request.count)(request);
  }
  internal::Sampler rehearsed;
  mind_.depth = deepening_->climb([&] {
    internal::Sampler sampler = sampler_at(search, root, mind_, request.count);
    sampler(deepening_->rehearsal());
    rehearsed = std::move(sampler);
  });
  look_for_a_move(search, root);
  internal::Draws draws =
      (rehearsed ? rehearsed : sampler_at(search, root, mind_, request.count))(request);
  draws.effort.nodes = std::max<std::uint64_t>(1, deepening_->nodes());
  return draws;
}

void Search::ponder(const std::vector<Position>& roots) {
  if (!deepening_ ||
      std::ranges::none_of(roots, [](const Position& root) { return root.move_count() > 1; }))
    return;
  deepening_->ponder(roots.size(), [&] {
    for (const Position& root : roots) {
      if (root.move_count() > 1)
        sampler_at(engine_for(root), root, mind_, 1)(deepening_->rehearsal());
    }
  });
}

Decision Search::decide(const Position& root, std::uint64_t seed) {
  internal::Draws draws = draw(root, {Random(seed), 1, kRejectionsNamed});
  return {std::move(draws.moves.front().move), draws.effort, std::move(draws.rejected)};
}

Sample Search::sample(const Position& root, std::uint64_t count, std::uint64_t seed) {
  internal::Draws draws = draw(root, {Random(seed), count});
  return {std::move(draws.moves), draws.effort};
}

}  // namespace satisfice
