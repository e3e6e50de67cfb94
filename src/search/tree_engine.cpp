// A `Search` of a game that is seen in full: it picks a method and, with a budget, a depth.
#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "game/any_rules.hpp"
#include "model/model.hpp"
#include "search/engine.hpp"
#include "search/iterative_deepening.hpp"
#include "search/method_choice.hpp"
#include "search/tree_queries.hpp"

namespace satisfice::internal {
namespace {

constexpr std::chrono::seconds kPatience{10};

/// Threads would visit what their timing made them, and so change the depth that nodes pay for.
SearchOptions within(SearchOptions options, Budget budget) {
  if (budget.nodes != Budget::kAnyNodes) options.threads = 1;
  return options;
}

class TreeEngine final : public Engine {
 public:
  TreeEngine(const Game& game, const Mind& mind, const SearchOptions& options, Budget budget,
             bool depth_is_stated)
      : game_(game), asked_(mind), mind_(mind), options_(options), budget_(budget) {
    begin_search();
    if (depth_is_stated || deepening_ || game.facts().loops) may_give_up_ = false;
  }

  [[nodiscard]] const Mind& mind() const override { return mind_; }

  Analysis solve(const Position& root, const std::vector<std::string>& line) override {
    follow_stake(root);
    return deepest(root, [&] { return solve_at_depth(root, line); });
  }

  Analysis value(const Position& root, int player) override {
    follow_stake(root);
    return deepest(root, [&] { return value_at_depth(root, player); });
  }

  Draws draw(const Position& root, const DrawRequest& request) override {
    follow_stake(root);
    if (!deepening_)
      return unless_too_large([&] { return sampler_at(root, request.count)(request); });
    if (root.move_count() == 1) {  // Every depth gives the same, so none is paid for.
      search_->set_depth(0);
      mind_.depth = deepening_->depth_of_a_forced_move();
      return sampler_at(root, request.count)(request);
    }
    Sampler rehearsed;
    mind_.depth = deepening_->deepen([&] {
      Sampler sampler = sampler_at(root, request.count);
      sampler(deepening_->rehearsal());
      rehearsed = std::move(sampler);
    });
    search_->look_at(Access::state(root), root.mover(), {});
    Draws draws = (rehearsed ? rehearsed : sampler_at(root, request.count))(request);
    draws.effort.nodes = std::max<std::uint64_t>(1, deepening_->nodes());
    return draws;
  }

  void ponder(const std::vector<Position>& roots) override {
    const auto is_a_choice = [](const Position& root) { return root.move_count() > 1; };
    if (!deepening_ || std::ranges::none_of(roots, is_a_choice)) return;
    follow_stake(roots.front());
    deepening_->ponder(roots.size(), [&] {
      for (const Position& root : roots) {
        if (is_a_choice(root)) sampler_at(root, 1)(deepening_->rehearsal());
      }
    });
  }

 private:
  void begin_search() {
    deepening_.reset();
    searched_ = asked_;
    for (double* t : {&searched_.alpha, &searched_.beta, &searched_.gamma}) *t /= stake_;
    search_ = Access::rules(game_).search(searched_, within(options_, budget_),
                                          Models::of(asked_, game_));
    const bool iterates = game_.facts().loops && asked_.depth == kFullDepth;
    if ((budget_.is_set() || options_.may_be_hurried) && !iterates)
      deepening_.emplace(*search_, budget_, asked_.depth);
  }

  /// Values at other temperatures are of no use, so a turn of the cube takes a new search.
  void follow_stake(const Position& root) {
    if (!asked_.per_stake) return;
    const double stake = stake_of(root, 0).width() / 2;
    if (std::exchange(stake_, stake) != stake) begin_search();
  }

  /// Only trying can tell, since a vast tree may have few different positions.
  void limit_patience(const FocusedNode& focus) {
    if (focus.leaf_value) return;
    if (!may_give_up_) may_give_up_ = has_vast_tree(*search_);
    if (*may_give_up_) search_->threads().set_limit({.deadline = Clock::now() + kPatience});
  }

  template <class Work>
  std::invoke_result_t<Work> unless_too_large(const Work& work) {
    if (may_give_up_ == true) search_->threads().set_limit({});
    try {
      return work();
    } catch (const OverBudget&) {
      throw InputError(fmt::format(
          "{} states no depth, and after {} s it has proved too large to search to the end. Give a "
          "depth or a time, or set usual_depth in its facts. With a depth of full, it goes on",
          game_.spec().name, kPatience.count()));
    }
  }

  template <class Solve>
  Analysis deepest(const Position& root, const Solve& solve) {
    if (!deepening_ || root.over()) return unless_too_large(solve);
    std::optional<Analysis> analysis;
    mind_.depth = deepening_->deepen([&] { analysis = solve(); });
    if (!analysis) analysis = solve();
    analysis->nodes = std::max(analysis->nodes, deepening_->nodes());
    return std::move(*analysis);
  }

  Sampler sampler_at(const Position& root, std::uint64_t draws) {
    const FocusedNode focus = search_->look_at(Access::state(root), root.mover(), {});
    Method method = search_->options().method;
    if (method == Method::Coin) require_coins_can(*search_, focus, searched_);
    if (method == Method::Auto) method = choose_method(*search_, focus, searched_, draws);
    if (method == Method::Coin) {
      return [this, focus](const DrawRequest& request) {
        return draw_by_coins(*search_, focus, request);
      };
    }
    limit_patience(focus);
    return sampler_by_values(*search_, focus, method);
  }

  /// Bounds soon close to a point only where both players are infinitely sharp.
  [[nodiscard]] bool bounds_pay() const {
    const Method method = search_->options().method;
    return (method == Method::Auto || method == Method::Pruned) && std::isinf(mind_.alpha) &&
           std::isinf(mind_.beta) && !game_.facts().loops && mind_.filter == kInfinity;
  }

  /// The exact value of a move, or with none of the node in focus.
  double value_by_bounds(const FocusedNode& focus, std::optional<std::size_t> move,
                         std::uint64_t& nodes) {
    const std::uint64_t nodes_before = search_->threads().nodes();
    // Asking first which side of the middle it is on leaves less to prove.
    const double middle = focus.range.low / 2 + focus.range.high / 2;
    const double hair = focus.range.width() * 1e-9;
    if (!deepening_ && mind_.depth == kFullDepth &&
        search_->bound(move, {{middle - hair, middle}}).low >= middle)
      search_->bound(move, {{middle, middle + hair}});
    const double value = search_->bound(move, {}).low;
    nodes += search_->threads().nodes() - nodes_before;
    return value;
  }

  Analysis solve_at_depth(const Position& root, const std::vector<std::string>& line) {
    const FocusedNode focus = search_->look_at(Access::state(root), root.mover(), line);
    limit_patience(focus);
    Analysis analysis{.player = root.mover(), .temperature = focus.temperature, .moves = {}};
    // An agent of depth 0 still has moves, and cannot tell them apart.
    const bool has_moves = !focus.leaf_value || (line.empty() && !root.over());
    std::vector<theory::Prospect> prospects;
    for (const double prior : has_moves ? search_->priors() : std::vector<double>{})
      prospects.push_back({prior, focus.leaf_value.value_or(0)});
    if (focus.leaf_value) {
      analysis.nodes = 1;
    } else if (bounds_pay()) {
      for (std::size_t move = 0; move < prospects.size(); ++move)
        prospects[move].value = value_by_bounds(focus, move, analysis.nodes);
      ++analysis.nodes;
    } else {
      prospects = search_->solve(analysis.nodes);
    }
    const double t = focus.temperature;
    const std::vector<double> policy =
        theory::policy(prospects, t, focus.tie_margin(theory::extreme_value(prospects, t)));
    double mass = 0;
    for (const theory::Prospect& prospect : prospects) mass += prospect.prior;
    for (std::size_t i = 0; i < prospects.size(); ++i)
      add_move(analysis,
               {search_->name(i), prospects[i].prior / mass, prospects[i].value, policy[i]});
    if (focus.leaf_value) analysis.expected = *focus.leaf_value;
    analysis.value =
        focus.leaf_value ? *focus.leaf_value : theory::certainty_equivalent(prospects, t);
    return analysis;
  }

  Analysis value_at_depth(const Position& root, int player) {
    const FocusedNode focus = search_->look_at(Access::state(root), player, {});
    if (focus.leaf_value)
      return {.player = player, .value = *focus.leaf_value, .nodes = 1, .moves = {}};
    require_listable(focus.move_count);
    limit_patience(focus);
    Analysis analysis{.player = player, .moves = {}};
    analysis.value =
        bounds_pay() || search_->options().method == Method::Pruned
            ? value_by_bounds(focus, std::nullopt, analysis.nodes)
            : theory::certainty_equivalent(search_->solve(analysis.nodes), focus.temperature);
    return analysis;
  }

  Game game_;
  Mind asked_;
  Mind mind_;      // With the depth of the last answer.
  Mind searched_;  // With the temperatures for the present stake.
  SearchOptions options_;
  Budget budget_;
  double stake_ = 1;
  std::optional<bool> may_give_up_;  // Unknown until a position has been looked at.
  std::unique_ptr<AnySearch> search_;
  std::optional<IterativeDeepening> deepening_;
};

}  // namespace

std::unique_ptr<Engine> make_tree_engine(const Game& game, const Mind& mind,
                                         const SearchOptions& options, Budget budget,
                                         bool depth_is_stated) {
  return std::make_unique<TreeEngine>(game, mind, options, budget, depth_is_stated);
}

}  // namespace satisfice::internal
