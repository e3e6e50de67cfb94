// A run of learning: its files, its clock, and the trials that show how far it has come.
#include "satisfice/learn.hpp"

#include <fmt/format.h>

#include <bit>

#include "game/registry.hpp"
#include "io/file_kinds.hpp"
#include "io/stopwatch.hpp"
#include "io/text.hpp"
#include "io/words.hpp"
#include "learn/in_memory.hpp"
#include "learn/trainer.hpp"
#include "search/tree_queries.hpp"

namespace satisfice {
namespace {

using internal::Trainer;

constexpr double kSecondsBetweenCheckpoints = 5;
constexpr std::uint64_t kFirstPointOfCurve = 256;

struct TrialSize {
  int depth;
  int games;
  double seconds;  ///< Slow games get a shorter trial.
};

LearningPoint try_against(const Game& game, Estimator estimate, Estimator rival, TrialSize size,
                          int threads) {
  LearningPoint point{.depth = size.depth};
  if (game.players() != 2) return point;
  constexpr int kGamesAShare = 8;
  // Sharp, but not so sharp that a game without dice is the same every time.
  const double alpha = 50 / internal::usual_stake(game);
  const auto agent_with = [&](Estimator own) {
    return Agent{own.text(), "", {alpha, -alpha, 0, size.depth, 0, own}};
  };
  const Tournament trial =
      round_robin(game, {agent_with(estimate), agent_with(rival)}, size.games, 1);
  const io::Stopwatch watch;
  std::vector<GameResult> results;
  for (Shard shard{1, size.games / kGamesAShare};
       shard.index <= shard.count && watch.seconds() < size.seconds; ++shard.index) {
    std::ranges::copy(play_tournament(trial, {threads, shard}), std::back_inserter(results));
  }
  const PairStanding standing = standings_of(trial, results).pairs[0];
  point.trial_games = standing.outcomes.games();
  point.score = standing.score;
  point.mean_payoff = standing.outcomes.mean_payoff();
  return point;
}

/// A run writes its checkpoint and then its model, so the model is never the further on. One that
/// is, or that is from another run, was put there since.
void require_from_same_run(const std::string& name, std::string_view bytes,
                           const internal::Model& checkpoint) {
  const internal::Model model = internal::parse_model(bytes, name).model;
  const bool is_earlier = model.games < checkpoint.games || model.weights == checkpoint.weights;
  if (model.use == internal::Use::Estimate && internal::is_same_game(model.game, checkpoint.game) &&
      model.seed == checkpoint.seed && is_earlier)
    return;
  throw InputError(fmt::format(
      "it is at {} games with seed {}, and going on from it would replace {}, which is another "
      "model ({} games, seed {}); choose another name",
      checkpoint.games, checkpoint.seed, name, model.games, model.seed));
}

Trainer trainer_for(const Game& game, const std::filesystem::path& file,
                    const std::string& checkpoint, const LearnOptions& options) {
  if (options.afresh || io::is_stream(file) || !io::names_file(checkpoint)) {
    if (!options.afresh && io::holds_data(file)) {
      throw InputError(
          file.string() +
          ": it exists, and has no checkpoint to go on from; add --force to replace it");
    }
    return {game, options.seed.value_or(1)};
  }
  try {
    internal::ModelFile found = internal::parse_model(io::read_bytes(checkpoint), checkpoint);
    return io::at_place(checkpoint, [&] {
      const internal::Model& model = found.model;
      if (options.seed.value_or(model.seed) != model.seed)
        throw InputError(fmt::format("its seed is {}, not {}", model.seed, *options.seed));
      if (options.games && *options.games + Trainer::kGamesARound <= model.games)
        throw InputError(fmt::format("it is past {} games, at {}", *options.games, model.games));
      const internal::Model saved = model;
      Trainer trainer(game, std::move(found));
      if (io::holds_data(file)) require_from_same_run(file.string(), io::read_bytes(file), saved);
      return trainer;
    });
  } catch (const InputError& error) {
    throw InputError(fmt::format("{}; add --force to start afresh", error.what()));
  }
}

void require_learnable(const Game& game, const LearnOptions& options) {
  if (game.facts().has_cube)
    throw InputError("learn this game without the cube; the model then serves with it too");
  if (!options.minutes && !options.games)
    throw InputError("say how many minutes or games to learn for");
  if (options.minutes && !(*options.minutes > 0)) throw InputError("the minutes must be above 0");
}

/// It calls `save` now and then, and `keep` for the finished model.
Learned train(const Game& game, Trainer& trainer, const LearnOptions& options,
              const std::function<void()>& save, const std::function<Estimator()>& keep) {
  const internal::Model& model = trainer.model();
  Learned learned{{}, Estimator::learned(game), model.seed, model.games};
  const io::Stopwatch watch;
  const auto measure = [&](Estimator estimate, TrialSize size) {
    const double seconds = watch.seconds();
    LearningPoint point = try_against(game, estimate, learned.rival, size, options.threads);
    point.games = model.games;
    point.seconds = seconds;
    return point;
  };

  save();  // A path that cannot be written should fail now, not at the end.
  double saved_at = 0;
  Progress* const progress = options.progress;
  while (model.games < options.games.value_or(UINT64_MAX) &&
         watch.seconds() < 60 * options.minutes.value_or(kInfinity)) {
    trainer.play_round(options.threads);
    if (progress != nullptr) progress->nodes = model.games;
    if (progress != nullptr && progress->poll) progress->poll();
    const bool cancelled = progress != nullptr && progress->cancelled;
    if (cancelled || watch.seconds() - saved_at > kSecondsBetweenCheckpoints) {
      save();
      saved_at = watch.seconds();
    }
    if (cancelled) throw Cancelled();
    if (model.games >= kFirstPointOfCurve && std::has_single_bit(model.games)) {
      learned.curve.push_back(measure(internal::Models::adopt(model), {1, 400, 0.3}));
      if (options.on_point) options.on_point(learned.curve.back());
    }
  }
  save();
  learned.estimate = keep();
  // A search that reaches the end of the game would never ask either estimate.
  const bool sees_the_end = game.facts().usual_depth == kFullDepth;
  const int depth = sees_the_end ? 1 : internal::reading_depth(game, learned.estimate);
  learned.result = measure(learned.estimate, {depth, 2000, 5});
  return learned;
}

}  // namespace

Learned learn(const Game& game, const std::filesystem::path& file, const LearnOptions& options) {
  require_learnable(game, options);
  io::require_fitting_name(file, io::FileKind::Model);
  const std::string checkpoint = file.string() + ".checkpoint";
  Trainer trainer = trainer_for(game, file, checkpoint, options);
  const auto save = [&] {
    if (io::is_stream(file)) return;  // It takes the model once, at the end.
    io::write_atomically(checkpoint, trainer.checkpoint_bytes());
    io::write_atomically(file, internal::model_bytes(trainer.model()));
  };
  return train(game, trainer, options, save, [&] {
    if (!io::is_stream(file)) return Estimator::load(absolute(file).string(), game);
    io::write_atomically(file, internal::model_bytes(trainer.model()));
    return internal::Models::adopt(trainer.model());
  });
}

Learned internal::learn_into(io::Files& files, const std::string& name, const Game& game,
                             const LearnOptions& options) {
  require_learnable(game, options);
  const std::string checkpoint = name + ".checkpoint";
  if (files.contains(name) && !files.contains(checkpoint))
    throw InputError(name + ": it is there already, and has no checkpoint to go on from");
  Trainer trainer = files.contains(checkpoint)
                        ? Trainer(game, parse_model(files[checkpoint], checkpoint))
                        : Trainer(game, options.seed.value_or(1));
  if (files.contains(name)) require_from_same_run(name, files[name], trainer.model());
  const auto save = [&] {
    files[checkpoint] = trainer.checkpoint_bytes();
    files[name] = model_bytes(trainer.model());
  };
  return train(game, trainer, options, save, [&] { return Models::adopt(trainer.model()); });
}

}  // namespace satisfice
