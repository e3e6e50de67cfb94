#include "agent/agent_keys.hpp"
#include "agent/preset_file.hpp"
#include "c/interface/objects.hpp"
#include "c/interface/task.hpp"
#include "game/any_rules.hpp"
#include "json/results.hpp"

namespace satisfice::c {

/// An agent, and what it remembers from one task to the next.
class Thinker {
 public:
  Thinker(Game game, Agent agent) : game_(std::move(game)), agent_(std::move(agent)) {
    progress_.poll = [this] {
      if (task_ != nullptr) task_->steer(progress_, progress_.nodes);
    };
    player_.emplace(game_, agent_);  // It refuses an agent that cannot play this game.
  }

  void require_can_answer(const satisfice_position& at) const {
    if (&internal::Access::rules(at.position.game()) != &internal::Access::rules(game_))
      throw Refusal(SATISFICE_BAD_HANDLE, "the position and the agent are of different games");
    if (internal::adapts(agent_) && !at.history)
      throw InputError(
          "this agent learns from the moves so far, so it needs a position that moves have led "
          "to, and not one made from a state");
  }

  Outcome choose(satisfice_task& task, satisfice_position& at, const satisfice_options& options) {
    begin(task, options);
    const std::uint64_t seed = seed_or_any(options.seed);
    const std::optional<Match> match = match_so_far(at);
    const Step step = player_->choose_at(at.position, seed, match ? &*match : nullptr);
    const Mind mind = step.mind.value_or(agent_.mind);
    const Sample sample{{{step.move, 1}}, step.effort.value_or(Effort{})};
    task.work_done = sample.effort.nodes;
    return {json_text(json_of(sample, mind, seed)), step.move, at.number_of(step.move), 0,
            step.mind ? mind.depth : 0};
  }

  Outcome solve(satisfice_task& task, satisfice_position& at, const satisfice_options& options) {
    if (agent_.playouts > 0) throw InputError("UCT has no exact values or policy");
    begin(task, options);
    const std::optional<Match> match = match_so_far(at);
    if (match || !search_) {
      search_.emplace(game_, match ? player_->mind(*match, at.position.mover()) : agent_.mind,
                      options_, budget_);
    }
    const Analysis analysis = search_->solve(at.position);
    task.work_done = analysis.nodes;
    Outcome outcome{.json = json_text(json_of(analysis, at.position, search_->mind(), false)),
                    .value = analysis.value,
                    .depth = search_->mind().depth,
                    .moves = analysis.moves};
    for (const MoveValue& move : analysis.moves) outcome.numbers.push_back(at.number_of(move.move));
    return outcome;
  }

 private:
  [[nodiscard]] std::optional<Match> match_so_far(const satisfice_position& at) const {
    if (!internal::adapts(agent_)) return std::nullopt;
    Match match(game_, std::vector<Seat>(game_.players()), 0, at.history->start);
    for (const std::string& move : at.history->moves) match.play(move);
    return match;
  }

  void begin(satisfice_task& task, const satisfice_options& options) {
    task_ = &task;
    progress_.cancelled = progress_.hurried = false;
    progress_.nodes = 0;
    Agent agent = agent_;
    if (options.seconds > 0) agent.budget.time = options.seconds;
    if (options.nodes > 0) agent.budget.nodes = options.nodes;
    if (options_.progress != nullptr && agent.budget == budget_ &&
        options.threads == options_.threads && options.memory == options_.table_bytes)
      return;
    const SearchOptions wanted{agent.method, options.threads, options.memory, &progress_};
    player_ = Player(game_, agent, wanted);
    search_.reset();
    options_ = wanted;
    budget_ = agent.budget;
  }

  Game game_;
  Agent agent_;
  Progress progress_;
  satisfice_task* task_ = nullptr;  // Whichever has the agent now.
  SearchOptions options_;
  Budget budget_;
  std::optional<Player> player_;
  std::optional<Search> search_;
};

}  // namespace satisfice::c

using namespace satisfice;
using namespace satisfice::c;

// NOLINTNEXTLINE(readability-identifier-naming): satisfice.h names it.
struct satisfice_agent final : Object {
  static constexpr const char* kKind = "an agent";
  satisfice_agent(const Game& game, const Agent& agent)
      : thinker("the agent is at work on another task", game, agent) {}
  Lendable<Thinker> thinker;
};

static satisfice_status ask_agent(decltype(&Thinker::choose) question, satisfice_agent* agent,
                                  satisfice_position* position, const satisfice_options* given,
                                  satisfice_task** task) {
  return hand_out(task, [&] {
    required(task, "task");
    const satisfice_options options = checked_options(given);
    const auto at = object_of(position);
    std::shared_ptr<Thinker> thinker = object_of(agent)->thinker.lend();
    thinker->require_can_answer(*at);
    return satisfice_task::start(options, [=, own = std::move(thinker)](satisfice_task& self) {
      return (*own.*question)(self, *at, options);
    });
  });
}

satisfice_status satisfice_agent_load(satisfice_game* game, const char* text,
                                      satisfice_files* files, satisfice_agent** agent) {
  return hand_out(agent, [&] {
    const Game own = object_of(game)->game;
    const io::Files copy = files == nullptr
                               ? io::Files()
                               : object_of(files)->files.with([](io::Files& all) { return all; });
    return std::make_shared<satisfice_agent>(
        own, internal::load_agent_from(copy, required_text(text, "text"), own));
  });
}

satisfice_status satisfice_agent_at_level(satisfice_game* game, double level,
                                          satisfice_files* files, satisfice_agent** agent) {
  std::string name;
  if (agent != nullptr) *agent = nullptr;
  const satisfice_status status = guarded([&] {
    if (!(level >= 1 && level <= 6))
      throw InputError(fmt::format("level: {} is not from 1 to 6", level));
    name = fmt::format("level{:.4g}", level);
  });
  return status == SATISFICE_OK ? satisfice_agent_load(game, name.c_str(), files, agent) : status;
}

satisfice_status satisfice_choose(satisfice_agent* agent, satisfice_position* position,
                                  const satisfice_options* options, satisfice_task** task) {
  return ask_agent(&Thinker::choose, agent, position, options, task);
}

satisfice_status satisfice_solve(satisfice_agent* agent, satisfice_position* position,
                                 const satisfice_options* options, satisfice_task** task) {
  return ask_agent(&Thinker::solve, agent, position, options, task);
}
