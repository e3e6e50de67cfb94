// The samplers' view of a plan: one choice, among the moves of the set in focus.
#include <algorithm>
#include <numeric>

#include "game/any_rules.hpp"
#include "hidden/solution.hpp"
#include "search/plans.hpp"

namespace satisfice::internal {
namespace {

/// The paper's single-step sampler, with the best move's value as its aspiration.
class SetCoins final : public AnyCoins {
 public:
  SetCoins(std::vector<theory::Prospect> prospects, double t, const std::string* names,
           Worker& worker)
      : prospects_(std::move(prospects)),
        t_(t),
        aspiration_(theory::extreme_value(prospects_, t)),
        names_(names),
        worker_(worker) {}

  bool trial(Random random) override {
    worker_.visit();
    double unspent = random.uniform();
    for (std::size_t move = 0; move < prospects_.size() && unspent > 0; ++move) {
      if (prospects_[move].prior > 0) last_ = move;
      unspent -= prospects_[move].prior;
    }
    return random.uniform() < std::exp(t_ * (prospects_[last_].value - aspiration_));
  }
  [[nodiscard]] std::string proposal() const override { return names_[last_]; }

 private:
  std::vector<theory::Prospect> prospects_;
  double t_;
  double aspiration_;
  const std::string* names_;
  Worker& worker_;
  std::size_t last_ = 0;
};

class SetSearch final : public AnySearch {
 public:
  SetSearch(const AnyRules& rules, Plans& plans, const Mind& mind, const SearchOptions& options)
      : rules_(rules),
        plans_(plans),
        game_(plans.game()),
        mind_(mind),
        options_{options.method, 1, 0, options.progress},
        threads_(table_, options_) {}

  Focus look_at(const void* state, int player, const std::vector<std::string>& line) override {
    AnyState held;
    for (const std::string& move : line) {
      if (rules_.turn(state) == kOver) refuse_move(move, {});
      std::vector<double> no_rewards;
      held = rules_.after(state, move, no_rewards);
      state = held.get();
    }
    if (rules_.turn(state) == kOver)
      return {.range = {}, .leaf_value = rules_.worth(state, player)};
    const int number = game_.nodes[plans_.node_of(state)].set;
    set_ = &game_.sets[number];
    Focus focus{.range = {-game_.stakes, game_.stakes},
                .move_count = static_cast<std::uint64_t>(set_->actions),
                .own_temperature = 0};
    prospects_.clear();
    for (int move = 0; move < set_->actions; ++move)
      prospects_.push_back({game_.priors[set_->first_action + move], 0});
    if (mind_.depth == 0) {
      focus.leaf_value = 0;
      return focus;
    }
    const auto plan = plans_.plan(mind_, player, options_.progress);
    const hidden::Play& play = plan->play;
    focus.temperature = temperature_ = play.temperatures[number] / game_.stakes;
    // The advantages are what the policy was made from, so a draw from these values is a draw from
    // it.
    const auto first = play.policy.begin() + set_->first_action;
    const auto likeliest = std::max_element(first, first + set_->actions) - play.policy.begin();
    for (int move = 0; move < set_->actions; ++move) {
      const int action = set_->first_action + move;
      prospects_[move].value =
          game_.stakes * (temperature_ == 0
                              ? play.action_values[action]
                              : play.action_values[likeliest] +
                                    (play.advantages[action] - play.advantages[likeliest]));
    }
    return focus;
  }

  std::vector<double> priors() override {
    const auto first = game_.priors.begin() + set_->first_action;
    return {first, first + set_->actions};
  }
  [[nodiscard]] std::string name(std::size_t move) const override {
    return game_.names[set_->first_action + move];
  }
  std::vector<theory::Prospect> solve(std::uint64_t& nodes) override {
    nodes += game_.nodes.size();
    return prospects_;
  }
  Range bound(std::optional<std::size_t> move, Question /*question*/) override {
    const double value =
        move ? prospects_[*move].value : theory::certainty_equivalent(prospects_, temperature_);
    return {value, value};
  }
  std::vector<double> appeals() override { return std::vector<double>(prospects_.size()); }
  std::unique_ptr<AnyCoins> coins(Worker& worker) const override {
    return std::make_unique<SetCoins>(prospects_, temperature_, &game_.names[set_->first_action],
                                      worker);
  }
  void probe(Random& /*random*/, Probe& probe) override {
    probe = {{{0, static_cast<double>(set_->actions), false}}};
  }
  bool solves_within(std::uint64_t /*nodes*/) override { return true; }
  std::optional<Unrolled> unroll(Freedom /*freedom*/, std::size_t /*most_edges*/) override {
    return std::nullopt;
  }
  void set_depth(int depth) override { mind_.depth = depth; }
  SearchThreads& threads() override { return threads_; }
  [[nodiscard]] const SearchOptions& options() const override { return options_; }

 private:
  const AnyRules& rules_;
  Plans& plans_;
  const hidden::Extensive& game_;
  Mind mind_;
  SearchOptions options_;
  Table<std::uint8_t> table_{0};  // The threads want one.
  SearchThreads threads_;
  const hidden::Extensive::Set* set_ = nullptr;
  std::vector<theory::Prospect> prospects_;
  double temperature_ = 0;
};

}  // namespace

std::unique_ptr<AnySearch> Plans::search(const Mind& mind, const SearchOptions& options) {
  return std::make_unique<SetSearch>(rules_, *this, mind, options);
}

}  // namespace satisfice::internal
