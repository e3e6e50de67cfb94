// A prior from people's moves, kept from fitting their noise by a test on those left out.
#include <fmt/format.h>

#include <algorithm>

#include "fit/choices.hpp"
#include "game/any_walk.hpp"
#include "game/registry.hpp"
#include "io/file_kinds.hpp"
#include "io/lists.hpp"
#include "io/text.hpp"
#include "learn/logit.hpp"
#include "model/model_file.hpp"
#include "satisfice/learn.hpp"
#include "search/parallel_for.hpp"

namespace satisfice {
namespace {

using internal::LogitData;

constexpr std::size_t kFewestMovesToLearn = 100;
constexpr std::size_t kFewestPeopleToLeaveOut = 3;
constexpr int kFolds = 5;
constexpr std::array kRidges{100.0, 30.0, 10.0, 3.0, 1.0};

void add_choices(const Game& game, const Subject& subject, LogitData& data) {
  const Choices choices(subject.observed, Estimator(), Prior());
  for (const auto& [situation, played] : choices.picks()) {
    const Position& position = choices.situations()[situation].position;
    if (!internal::has_same_rules(position.game().spec(), game.spec()))
      throw InputError(subject.name + " has moves from another game");
    const auto walk = internal::walk_from(position);
    const std::size_t moves = walk->list_moves();
    if (walk->prior(played, {}) <= 0)
      throw InputError(subject.name + " played a move with a prior of 0");
    for (std::size_t move = 0; move < moves; ++move) {
      Features features;
      walk->move_features(move, features);
      data.add_option(features, std::log(walk->prior(move, {})), move == played);
    }
    data.end_choice();
  }
}

/// For each move, its fold: whole people, the one with most moves first into the emptiest fold; or
/// with too few people, consecutive stretches.
std::vector<int> deal_folds(const std::vector<std::size_t>& moves_of, std::size_t moves) {
  std::vector<int> folds;
  folds.reserve(moves);
  if (moves_of.size() < kFewestPeopleToLeaveOut) {
    for (std::size_t i = 0; i < moves; ++i) folds.push_back(static_cast<int>(i * kFolds / moves));
    return folds;
  }
  const auto order = io::indices_by(
      moves_of.size(), [&](std::size_t person) { return -static_cast<double>(moves_of[person]); });
  std::array<std::size_t, kFolds> sizes{};
  std::vector<int> fold_of(moves_of.size());
  for (const std::size_t person : order) {
    fold_of[person] = static_cast<int>(std::ranges::min_element(sizes) - sizes.begin());
    sizes[fold_of[person]] += moves_of[person];
  }
  for (std::size_t person = 0; person < moves_of.size(); ++person)
    folds.insert(folds.end(), moves_of[person], fold_of[person]);
  return folds;
}

/// For each ridge, each move's log-probability under the weights that the other folds give.
std::vector<std::vector<double>> left_out_logs(const LogitData& data, const std::vector<int>& folds,
                                               const PriorOptions& options) {
  std::vector<std::vector<double>> logs(kRidges.size(), std::vector<double>(data.choices()));
  internal::parallel_for(kFolds, options.threads, [&](std::size_t fold) {
    std::array<std::vector<std::size_t>, 2> kept_and_left;
    for (std::size_t i = 0; i < folds.size(); ++i)
      kept_and_left[folds[i] == static_cast<int>(fold) ? 1 : 0].push_back(i);
    std::vector<double> weights(data.features());
    for (std::size_t r = 0; r < kRidges.size() && !kept_and_left[1].empty(); ++r) {
      data.maximise(kept_and_left[0], kRidges[r], weights, options.progress);
      for (const std::size_t i : kept_and_left[1]) logs[r][i] = data.log_probability(i, weights);
    }
  });
  return logs;
}

double mean_of(const std::vector<double>& logs) {
  return io::sum(logs) / static_cast<double>(logs.size());
}

std::vector<std::vector<double>> by_person(const std::vector<double>& logs,
                                           const std::vector<std::size_t>& moves_of) {
  auto end = logs.begin();
  return io::mapped(moves_of, [&](std::size_t moves) {
    end += moves;
    return std::vector(end - moves, end);
  });
}

}  // namespace

LearnedPrior learn_prior(const Game& game, std::span<const Subject> subjects,
                         const std::filesystem::path& file, const PriorOptions& options) {
  io::require_fitting_name(file, io::FileKind::Model);
  if (!options.afresh && io::holds_data(file))
    throw InputError(file.string() + ": it exists; add --force to replace it");
  LogitData data;
  std::vector<std::size_t> moves_of;
  for (const Subject& subject : subjects) {
    add_choices(game, subject, data);
    if (!subject.observed.empty()) moves_of.push_back(subject.observed.size());
  }
  if (data.choices() < kFewestMovesToLearn) {
    throw InputError(fmt::format(
        "there are too few moves to learn from: it takes {} that were not forced, and there are {}",
        kFewestMovesToLearn, data.choices()));
  }

  const auto logs = left_out_logs(data, deal_folds(moves_of, data.choices()), options);
  const std::size_t best = std::ranges::max_element(logs, {}, mean_of) - logs.begin();
  std::vector<double> weights(data.features());
  const std::vector<std::size_t> all = io::indices(data.choices());
  const auto blind =
      io::mapped(all, [&](std::size_t i) { return data.log_probability(i, weights); });
  LearnedPrior learned{.moves = data.choices(),
                       .people = moves_of.size(),
                       .people_left_out = moves_of.size() >= kFewestPeopleToLeaveOut,
                       .held_out = mean_of(logs[best]),
                       .random = mean_of(blind),
                       .gain = compare(by_person(logs[best], moves_of), by_person(blind, moves_of)),
                       .ridge = kRidges[best]};
  if (!(learned.gain.mean > 2 * learned.gain.standard_error)) {
    throw InputError(
        fmt::format("these {} moves are too few, or too like random play: a prior predicts those "
                    "left out at {:.3f} a move, and chance at {:.3f}",
                    learned.moves, learned.held_out, learned.random));
  }

  data.maximise(all, learned.ridge, weights, options.progress);
  const internal::Model model{.game = game.spec(),
                              .features = data.features(),
                              .weights = {weights.begin(), weights.end()},
                              .use = internal::Use::Prior,
                              .moves = data.choices()};
  io::write_atomically(file, internal::model_bytes(model));
  learned.prior = io::is_stream(file) ? internal::Models::adopt<Prior>(model)
                                      : Prior::load(absolute(file).string(), game);
  return learned;
}

Agent imitate(const Game& game, const Subject& subject, const std::filesystem::path& file,
              const PriorOptions& options) {
  const Prior prior = learn_prior(game, {&subject, 1}, file, options).prior;
  Mind mind = fit(subject.observed, {.prior = prior},
                  {.threads = options.threads, .progress = options.progress})
                  .mind;
  mind.alpha = std::max(mind.alpha, 0.0);
  return {.name = "like-" + subject.name, .mind = mind};
}

}  // namespace satisfice
