#include <algorithm>

#include "c/interface/objects.hpp"
#include "c/interface/task.hpp"
#include "json/results.hpp"
#include "learn/in_memory.hpp"
#include "learn/level_files.hpp"
#include "model/model.hpp"

namespace satisfice::c {
namespace {

struct Job {
  Game game;
  std::shared_ptr<io::Files> files;
  std::string model;
  satisfice_options options;
};

Outcome learn_model(satisfice_task& task, const Job& job) {
  const satisfice_options& given = job.options;
  if (job.model.empty()) throw InputError("model is NULL; name the file that is to hold it");
  if (given.seconds == 0 && given.games == 0)
    throw InputError("say how many seconds or games to learn for");
  Progress progress;
  progress.poll = [&] { task.steer(progress, progress.nodes); };
  LearnOptions options{.threads = given.threads, .progress = &progress};
  if (given.seconds > 0) options.minutes = given.seconds / 60;
  if (given.games > 0) options.games = given.games;
  if (given.seed != 0) options.seed = given.seed;
  return {json_text(json_of(internal::learn_into(*job.files, job.model, job.game, options)))};
}

Outcome calibrate_levels(satisfice_task& task, const Job& job) {
  constexpr std::uint64_t kMostGames = 1'000'000;
  const satisfice_options& given = job.options;
  io::Files& files = *job.files;
  if (given.games > kMostGames)
    throw InputError(fmt::format("games: {} is over the limit of {}", given.games, kMostGames));
  std::atomic<std::uint64_t> compared = 0;
  Progress progress;
  progress.poll = [&] { task.steer(progress, compared); };
  CalibrateOptions options{.threads = given.threads, .progress = &progress};
  if (given.games > 0) options.games = static_cast<int>(given.games);
  if (given.seed != 0) options.seed = given.seed;
  if (given.depth != 0) options.depth = given.depth;
  if (!job.model.empty())
    options.estimate = Estimator::load(internal::Models::remember(files, job.model), job.game);
  if (const auto found = files.find(internal::kCalibrationCheckpoint); found != files.end())
    options.checkpoint = found->second;
  options.on_checkpoint = [&](const std::string& text) {
    files[internal::kCalibrationCheckpoint] = text;
    compared = std::ranges::count(text, '\n');
  };
  const std::vector<Level> levels = calibrate(job.game, options);
  internal::save_levels_into(files, job.game, levels);
  files.erase(internal::kCalibrationCheckpoint);
  return {json_text({{"levels", json_of_each(levels, job.game)}})};
}

satisfice_status start_job(decltype(&learn_model) work, satisfice_game* game,
                           satisfice_files* files, const char* model,
                           const satisfice_options* given, satisfice_task** task) {
  return hand_out(task, [&] {
    required(task, "task");
    const satisfice_options options = checked_options(given);
    Job job{object_of(game)->game, object_of(files)->files.lend(),
            model == nullptr ? "" : required_file_name(model), options};
    return satisfice_task::start(
        options, [work, own = std::move(job)](satisfice_task& self) { return work(self, own); });
  });
}

}  // namespace
}  // namespace satisfice::c

using namespace satisfice::c;

satisfice_status satisfice_learn(satisfice_game* game, satisfice_files* files, const char* model,
                                 const satisfice_options* options, satisfice_task** task) {
  return start_job(learn_model, game, files, model, options, task);
}

satisfice_status satisfice_calibrate(satisfice_game* game, satisfice_files* files,
                                     const char* model, const satisfice_options* options,
                                     satisfice_task** task) {
  return start_job(calibrate_levels, game, files, model, options, task);
}
