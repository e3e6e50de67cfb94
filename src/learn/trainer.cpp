#include "learn/trainer.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "search/parallel_for.hpp"

namespace satisfice::internal {
namespace {

constexpr std::size_t kBatch = 256;
constexpr double kFirstRate = 0.002;
/// The rate falls as the square root of the games played, counted in these.
constexpr double kGamesAtFirstRate = 10'000;
/// Adam's running means start at 0, so its first steps must be held back.
constexpr double kWarmUpGames = 1000;
constexpr double kAveragedShare = 0.1;

}  // namespace

Trainer::Trainer(const Game& game, std::uint64_t seed)
    : game_(game),
      average_(untrained_model(game, seed)),
      player_(average_),
      weights_(average_.weights),
      moments_{Weights(weights_.size()), Weights(weights_.size())},
      gradient_(weights_.size()) {}

Trainer::Trainer(const Game& game, ModelFile checkpoint)
    : game_(game), average_(std::move(checkpoint.model)), player_(average_) {
  require_suits(average_, Use::Estimate, game);
  std::vector<Weights>& state = checkpoint.learning_state;
  if (state.size() != 4 || average_.games % kGamesARound != 0)
    throw InputError("this is a model, not a checkpoint");
  player_.weights = std::move(state[0]);
  weights_ = std::move(state[1]);
  moments_ = {std::move(state[2]), std::move(state[3])};
  gradient_.resize(weights_.size());
  const std::uint64_t games = average_.games;
  for (std::uint64_t number = games - std::min(games, kGamesARound); number < games; ++number)
    unstudied_.push_back(play_game(number));
}

std::string Trainer::checkpoint_bytes() const {
  return model_bytes(average_, {player_.weights, weights_, moments_.mean, moments_.mean_square});
}

Lessons Trainer::play_game(std::uint64_t number) const {
  return play_itself(game_, player_, Random(average_.seed).fork(number));
}

void Trainer::play_round(int threads) {
  player_.weights = weights_;
  std::vector<Lessons> played(kGamesARound);
  parallel_for(1 + kGamesARound, threads, [&](std::size_t job) {
    if (job == 0) return study(unstudied_);
    played[job - 1] = play_game(average_.games + job - 1);
  });
  unstudied_ = std::move(played);
  average_.games += kGamesARound;
}

void Trainer::study(const std::vector<Lessons>& round) {
  std::vector<network::Example> examples;
  Random random = Random(~average_.seed).fork(average_.games);
  for (const Lessons& game : round) {
    for (const Lessons::Lesson& lesson : game.lessons) {
      examples.push_back(
          {std::span(game.terms).subspan(lesson.first_term, lesson.terms), lesson.target});
      std::swap(examples.back(), examples[random.below(examples.size())]);
    }
  }
  const auto games = static_cast<double>(average_.games);
  const double rate =
      kFirstRate * std::min(1.0, games / kWarmUpGames) / std::sqrt(1 + games / kGamesAtFirstRate);
  const std::size_t batches = (examples.size() + kBatch - 1) / kBatch;
  for (std::size_t batch = 0; batch < batches; ++batch) {
    const std::size_t first = examples.size() * batch / batches;
    const std::size_t end = examples.size() * (batch + 1) / batches;
    network::descend(std::span(examples).subspan(first, end - first), static_cast<float>(rate),
                     weights_, moments_, gradient_);
  }
  const auto share = static_cast<float>(1 / (1 + kAveragedShare * games / kGamesARound));
  for (std::size_t i = 0; i < weights_.size(); ++i)
    average_.weights[i] += share * (weights_[i] - average_.weights[i]);
}

}  // namespace satisfice::internal
