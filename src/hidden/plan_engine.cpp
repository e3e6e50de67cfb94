// A `Search` that plans whole reads its answers from the plan.
#include <algorithm>

#include "game/any_rules.hpp"
#include "hidden/solution.hpp"
#include "io/lists.hpp"
#include "search/engine.hpp"
#include "search/plan_cache.hpp"

namespace satisfice::internal {
namespace {

class PlanEngine final : public Engine {
 public:
  PlanEngine(const Game& game, const Mind& mind, const SearchOptions& options)
      : rules_(Access::rules(game)), mind_(mind), options_(options) {
    if (mind.alpha != 0 && mind.depth != 0) rules_.plans().game();  // It refuses one too large.
  }

  [[nodiscard]] const Mind& mind() const override { return mind_; }

  Analysis solve(const Position& root, const std::vector<std::string>& line) override {
    return analyse(after_line(root, line), root.mover());
  }

  Analysis value(const Position& root, int player) override {
    const Analysis whole = analyse(root, player);
    return {.player = player, .value = whole.value, .nodes = whole.nodes, .moves = {}};
  }

  Draws draw(const Position& root, const DrawRequest& request) override {
    const std::vector<Choice> choices = root.moves();
    std::vector<double> priors = io::mapped(choices, &Choice::prior);
    std::optional<AcceptanceTest> test;
    if (!plays_its_prior(root)) {
      const auto [plan, number, set] = look_up(root, root.mover());
      // The policy was made from the advantages, so a draw by them is a draw from it.
      std::vector<theory::Prospect> prospects(set.actions);
      for (int move = 0; move < set.actions; ++move)
        prospects[move] = {priors[move], plan->assessment.advantages[set.first_action + move]};
      test.emplace(FocusedNode{plan->assessment.temperatures[number], {}}, prospects,
                   rules_.plans().game().nodes.size());
    }
    const Method usual = test ? Method::Exact : Method::Coin;
    return sampler_by_values(
        std::move(priors), [&](std::size_t move) { return choices[move].move; }, std::move(test),
        options_.method == Method::Auto ? usual : options_.method, options_.progress)(request);
  }

 private:
  struct PlannedSet {
    std::shared_ptr<const hidden::Solution> plan;
    int number;
    const hidden::ExtensiveForm::Set& set;
  };

  /// That takes no plan, so it can be done in a game of any size.
  [[nodiscard]] bool plays_its_prior(const Position& position) const {
    const double usual = temperature_on(mind_, position.turn(), position.mover());
    if (mind_.depth == 0 || mind_.self_interested) return mind_.depth == 0 || usual == 0;
    return rules_.walk(Access::state(position))->temperature().value_or(usual) == 0;
  }

  [[nodiscard]] PlannedSet look_up(const Position& position, int player) const {
    PlanCache& plans = rules_.plans();
    const int number = plans.game().nodes[plans.node_of(Access::state(position))].set;
    return {plans.plan(mind_, player, options_.progress), number, plans.game().sets[number]};
  }

  /// An equilibrium values each action for the player who takes it, who may be another.
  [[nodiscard]] double value_of(int action, const hidden::ExtensiveForm::Set& set,
                                const hidden::Assessment& assessment, int player) const {
    if (!mind_.self_interested || set.player == player) return assessment.action_values[action];
    const hidden::ExtensiveForm& game = rules_.plans().game();
    double value = 0;
    for (const int node : set.nodes) {
      const int child = game.child(node, action - set.first_action);
      const double reward = game.offset(node, player) - game.offset(child, player);
      value += assessment.beliefs[node] * (reward + assessment.value(child, player));
    }
    return value;
  }

  [[nodiscard]] Analysis analyse(const Position& position, int player) const {
    Analysis analysis{.player = player, .nodes = 1, .moves = {}};
    if (position.over()) {
      analysis.value = analysis.expected = rules_.worth(Access::state(position), player);
    } else if (mind_.depth == 0) {
      for (const auto& [move, prior] : position.moves())
        add_move(analysis, {move, prior, 0, prior});
    } else {
      const hidden::ExtensiveForm& game = rules_.plans().game();
      const auto [plan, number, set] = look_up(position, player);
      const hidden::Assessment& assessment = plan->assessment;
      analysis.temperature = assessment.temperatures[number];
      analysis.nodes = game.nodes.size();
      for (const int node : set.nodes)
        analysis.value += assessment.beliefs[node] * assessment.value(node, player);
      for (int action = set.first_action; action < set.first_action + set.actions; ++action)
        add_move(analysis, {game.names[action], game.priors[action],
                            value_of(action, set, assessment, player), assessment.policy[action]});
    }
    return analysis;
  }

  const AnyRules& rules_;
  Mind mind_;
  SearchOptions options_;
};

}  // namespace

std::unique_ptr<Engine> make_plan_engine(const Game& game, const Mind& mind,
                                         const SearchOptions& options) {
  return std::make_unique<PlanEngine>(game, mind, options);
}

}  // namespace satisfice::internal
