#include "satisfice/search.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

#include "game/any_rules.hpp"
#include "io/numbers.hpp"
#include "io/words.hpp"
#include "model/model.hpp"
#include "search/forecast.hpp"
#include "search/inspect.hpp"
#include "search/sampler.hpp"

namespace satisfice {
namespace {

using internal::Access;
using internal::AnySearch;
using internal::Focus;

constexpr std::array<std::string_view, 4> kMethodNames{"auto", "coin", "exact", "pruned"};
constexpr std::size_t kRejectionsNamed = 256;

Mind checked_mind(const Game& game, Mind mind) {
  mind = internal::with_depth_resolved(mind, game);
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

internal::Draws draw(AnySearch& search, const Position& root, const Mind& mind,
                     const internal::DrawRequest& request) {
  if (root.over()) throw InputError("the game is over, so there is no move to choose");
  const Focus focus = search.look_at(Access::state(root), root.mover(), {});
  Method method = search.options().method;
  if (method == Method::Coin) internal::require_coins_can(search, focus, mind);
  if (method == Method::Auto) method = internal::choose_method(search, focus, mind, request.count);
  return method == Method::Coin ? internal::draw_by_coins(search, focus, request)
                                : internal::draw_by_values(search, focus, method, request);
}

}  // namespace

std::string_view method_name(Method method) { return kMethodNames.at(static_cast<int>(method)); }

Method parse_method(std::string_view name) {
  for (std::size_t i = 0; i < kMethodNames.size(); ++i) {
    if (io::lower(name) == kMethodNames[i]) return static_cast<Method>(i);
  }
  throw InputError(io::unknown("method", name, {kMethodNames.begin(), kMethodNames.end()}));
}

Search::Search(const Game& game, const Mind& mind, const SearchOptions& options)
    : game_(game),
      mind_(checked_mind(game, mind)),
      engine_(Access::rules(game).search(mind_, options,
                                         internal::Models::find(mind_.estimate, game))) {}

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

Analysis Search::solve(const Position& root, const std::vector<std::string>& line) {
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

Analysis Search::value(const Position& root, std::optional<int> player) {
  AnySearch& search = engine_for(root);
  Analysis analysis{.player = player.value_or(root.mover()), .moves = {}};
  if (analysis.player < 0 || analysis.player >= game_.players()) {
    throw InputError(fmt::format("there is no player {} in this game", analysis.player));
  }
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
    analysis.value = search.bound(std::nullopt, {}).low;
    analysis.nodes = search.threads().nodes() - nodes_before;
  } else {
    internal::require_listable(focus.move_count);
    analysis.value = theory::certainty_equivalent(search.solve(analysis.nodes), focus.temperature);
  }
  return analysis;
}

Decision Search::decide(const Position& root, std::uint64_t seed) {
  internal::Draws draws = draw(engine_for(root), root, mind_, {Random(seed), 1, kRejectionsNamed});
  return {std::move(draws.moves.front().move), draws.effort, std::move(draws.rejected)};
}

Sample Search::sample(const Position& root, std::uint64_t count, std::uint64_t seed) {
  internal::Draws draws = draw(engine_for(root), root, mind_, {Random(seed), count});
  return {std::move(draws.moves), draws.effort};
}

}  // namespace satisfice
