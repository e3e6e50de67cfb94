#include "learn/self_play.hpp"

#include <fmt/format.h>

#include <cmath>

#include "game/any_walk.hpp"
#include "search/prior.hpp"

namespace satisfice::internal {
namespace {

using Outputs = PayoffBins::Outputs;

/// Two untrained players can keep a game that loops going for ever.
constexpr int kLongestSelfPlay = 2000;
/// Dice bring variety by themselves, so after a roll a slip need be far rarer.
constexpr double kSlipChance = 0.05;
constexpr double kSlipChanceAfterRoll = 0.02;
/// Without dice, a game opens with up to this many random moves.
constexpr int kLongestRandomOpening = 8;
/// The share of a later surprise that is passed back a step: the lambda of TD(lambda).
constexpr float kTrace = 0.3F;

std::size_t draw_from_prior(const AnyWalk& walk, std::size_t moves, Random& random) {
  const auto weight = [&](std::size_t move) { return walk.prior(move, {}); };
  return draw_by_weight(moves, weight, random);
}

/// Prospects are all seen from player 0 here, until they are stored.
class SelfPlay {
 public:
  SelfPlay(const Game& game, const Model& model, Random random)
      : model_(model), bins_(model.bins), walk_(walk_from(game.start())), random_(random) {}

  Lessons play() && {
    const auto opening = static_cast<int>(random_.below(kLongestRandomOpening + 1));
    for (int step = 0; step < kLongestSelfPlay && walk_->turn() != kOver; ++step) {
      if (walk_->is_stop()) begin_lesson();
      const std::size_t moves = walk_->list_moves();
      walk_->enter(walk_->turn() == kChance ? roll(moves) : choose(moves, step < opening));
    }
    if (awaiting_target_) set_target(prospects());
    return finish();
  }

 private:
  struct Visit {
    int mover;
    Outputs guess;
    Outputs target{};
    bool slipped = false;
  };
  struct Best {
    std::size_t move = 0;
    Outputs prospects{};
  };

  void begin_lesson() {
    Features features;
    walk_->features(features);
    const Outputs guess = bins_.seen_from(model_.evaluate(features), walk_->mover(), 0);
    if (awaiting_target_) set_target(guess);
    lessons_.lessons.push_back({lessons_.terms.size(), features.terms().size()});
    lessons_.terms.insert(lessons_.terms.end(), features.terms().begin(), features.terms().end());
    visits_.push_back({walk_->mover(), guess});
    awaiting_target_ = true;
    rewards_on_the_way_.fill(0);
  }

  void set_target(Outputs target) {
    for (int player = 0; player < bins_.players; ++player)
      bins_.add_reward(target, player, rewards_on_the_way_[player]);
    visits_.back().target = target;
    awaiting_target_ = false;
  }

  std::size_t roll(std::size_t moves) {
    has_rolled_ = true;
    const std::size_t move = draw_from_prior(*walk_, moves, random_);
    for (int player = 0; player < bins_.players; ++player)
      rewards_on_the_way_[player] += walk_->reward(move, player);
    return move;
  }

  std::size_t choose(std::size_t moves, bool is_opening) {
    const Best best = best_move(moves);
    if (awaiting_target_) set_target(best.prospects);
    const double slip = has_rolled_ ? kSlipChanceAfterRoll : is_opening ? 1 : kSlipChance;
    if (random_.uniform() >= slip) return best.move;
    if (!visits_.empty()) visits_.back().slipped = true;
    return draw_from_prior(*walk_, moves, random_);
  }

  Best best_move(std::size_t moves) {
    const int player = walk_->turn();
    Best best;
    double highest = -kInfinity;
    for (std::size_t move = 0; move < moves; ++move) {
      if (walk_->prior(move, {}) <= 0) continue;
      const Outputs found = prospects_of(move);
      if (const double value = bins_.value(found, 0, player); value > highest) {
        highest = value;
        best = {move, found};
      }
    }
    return best;
  }

  Outputs prospects_of(std::size_t move) {
    walk_->enter(move);
    Outputs found = prospects();
    walk_->leave();
    for (int player = 0; player < bins_.players; ++player)
      bins_.add_reward(found, player, walk_->reward(move, player));
    return found;
  }

  /// Looks ahead only as far as the next position that the model can judge.
  Outputs prospects() {
    Outputs found{};
    const int turn = walk_->turn();
    if (turn == kOver) {
      for (int player = 0; player < bins_.players; ++player)
        bins_.set(found, player, walk_->payoff(player));
      return found;
    }
    if (walk_->is_stop()) {
      Features features;
      walk_->features(features);
      return bins_.seen_from(model_.evaluate(features), walk_->mover(), 0);
    }
    const std::size_t moves = walk_->list_moves();
    if (turn != kChance) return best_move(moves).prospects;
    float total = 0;
    for (std::size_t move = 0; move < moves; ++move) {
      const auto weight = static_cast<float>(walk_->prior(move, {}));
      const Outputs outcome = prospects_of(move);
      for (std::size_t k = 0; k < found.size(); ++k) found[k] += weight * outcome[k];
      total += weight;
    }
    for (float& rung : found) rung /= total;
    return found;
  }

  Lessons finish() {
    for (std::size_t i = visits_.size(); i-- > 0;) {
      Visit& visit = visits_[i];
      if (i + 1 < visits_.size() && !visit.slipped) {
        const Visit& next = visits_[i + 1];
        for (std::size_t k = 0; k < visit.target.size(); ++k)
          visit.target[k] += kTrace * (next.target[k] - next.guess[k]);
      }
      lessons_.lessons[i].target = bins_.seen_from(visit.target, 0, visit.mover);
    }
    return std::move(lessons_);
  }

  const Model& model_;
  const PayoffBins& bins_;
  std::unique_ptr<AnyWalk> walk_;
  Random random_;
  Lessons lessons_;
  std::vector<Visit> visits_;
  std::array<double, PayoffBins::kMostPlayers> rewards_on_the_way_{};
  bool awaiting_target_ = false;
  bool has_rolled_ = false;
};

/// Random games show how far payoffs range, and whether one player's gain is the other's loss.
PayoffBins survey_payoffs(const Game& game) {
  constexpr int kSurveyGames = 50;
  PayoffBins bins{{kInfinity, -kInfinity}, game.players(), game.players() == 2};
  Random random(0);
  for (int i = 0; i < kSurveyGames; ++i) {
    const std::unique_ptr<AnyWalk> walk = walk_from(game.start());
    for (int step = 0; step < kLongestSelfPlay && walk->turn() != kOver; ++step) {
      for (int player = 0; player < game.players(); ++player) {
        const Range range = walk->range(player);
        bins.payoffs = {std::min(bins.payoffs.low, range.low),
                        std::max(bins.payoffs.high, range.high)};
      }
      const std::size_t move = draw_from_prior(*walk, walk->list_moves(), random);
      bins.opposed = bins.opposed && walk->reward(move, 0) == -walk->reward(move, 1);
      walk->enter(move);
    }
    if (bins.opposed && walk->turn() == kOver) bins.opposed = walk->payoff(0) == -walk->payoff(1);
  }
  if (!bins.opposed) return bins;
  const double stake = std::max(-bins.payoffs.low, bins.payoffs.high);
  return {{-stake, stake}};
}

}  // namespace

Lessons play_itself(const Game& game, const Model& model, Random random) {
  return SelfPlay(game, model, random).play();
}

Model untrained_model(const Game& game, std::uint64_t seed) {
  if (game.players() > PayoffBins::kMostPlayers)
    throw InputError(fmt::format("a model is for at most {} players", PayoffBins::kMostPlayers));
  Features features;
  walk_from(game.start())->features(features);
  Model model{game.spec(), features.count(), survey_payoffs(game), seed};
  if (!(model.bins.step() > 0) || std::isinf(model.bins.step()))
    throw InputError("there is nothing to learn unless payoffs have a finite range above 0");
  model.weights.resize(network::size_for(model.features));
  Random random(seed);
  for (float& weight : model.weights) weight = static_cast<float>(0.3 * (random.uniform() - 0.5));
  return model;
}

}  // namespace satisfice::internal
