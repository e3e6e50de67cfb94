// The sanitizers watch these, so none may touch what it should not.
#include <cmath>
#include <functional>
#include <thread>
#include <vector>

#include "c/interface/stones.hpp"

namespace satisfice::test {
namespace {

/// One handle of each kind. A test spoils one at a time.
struct Handles {
  void* game;
  void* position;
  void* files;
  void* agent;
  void* task;
};

struct Call {
  const char* name;
  std::vector<void * Handles::*> takes;
  std::function<satisfice_status(const Handles&)> make;
};

/// Passes for a handle of any kind, as `void*` does in C.
struct AnyHandle {
  void* handle;
  template <class Kind>
  operator Kind*() const {
    return static_cast<Kind*>(handle);
  }
};

/// Room for an answer of any kind.
struct AnyRoom {
  template <class Value>
  operator Value*() const {
    static Value room{};
    if constexpr (requires { room.size; }) room.size = sizeof room;
    return &room;
  }
};

std::vector<Call> every_call_with_a_handle() {
  constexpr auto kGame = &Handles::game;
  constexpr auto kPosition = &Handles::position;
  constexpr auto kFiles = &Handles::files;
  constexpr auto kAgent = &Handles::agent;
  constexpr auto kTask = &Handles::task;
  // NOLINTBEGIN(bugprone-macro-parentheses)
#define CALL(function, takes, ...)                                                  \
  Call {                                                                            \
#function, takes, [](const Handles& all) {                                        \
         [[maybe_unused]] const AnyHandle game{all.game}, position{all.position},        \
             files{all.files}, agent{all.agent}, task{all.task};                         \
         [[maybe_unused]] const AnyRoom room;                                            \
         return satisfice_##function(__VA_ARGS__);                                       \
       } \
  }
#define TAKES(...) (std::vector{__VA_ARGS__})
  // NOLINTEND(bugprone-macro-parentheses)
  return {CALL(position_start, TAKES(kGame), game, room),
          CALL(position_from_text, TAKES(kGame), game, "", room),
          CALL(position_from_state, TAKES(kGame), game, nullptr, room),
          CALL(position_after, TAKES(kPosition), position, "a1", room),
          CALL(position_describe, TAKES(kPosition), position, room),
          CALL(position_move, TAKES(kPosition), position, 0, room),
          CALL(position_draw, TAKES(kPosition), position, 1, room),
          CALL(position_payoff, TAKES(kPosition), position, 0, room),
          CALL(files_add, TAKES(kFiles), files, "a", "", 0),
          CALL(files_count, TAKES(kFiles), files, room),
          CALL(files_get, TAKES(kFiles), files, 0, room),
          CALL(files_read_folder, TAKES(kFiles), files, "."),
          CALL(files_write_folder, TAKES(kFiles), files, "."),
          CALL(agent_load, TAKES(kGame), game, "random", nullptr, room),
          CALL(agent_at_level, TAKES(kGame), game, 1, nullptr, room),
          CALL(choose, TAKES(kAgent, kPosition), agent, position, nullptr, room),
          CALL(solve, TAKES(kAgent, kPosition), agent, position, nullptr, room),
          CALL(learn, TAKES(kGame, kFiles), game, files, "a", nullptr, room),
          CALL(calibrate, TAKES(kGame, kFiles), game, files, nullptr, nullptr, room),
          CALL(task_poll, TAKES(kTask), task, 0, room),
          CALL(task_move, TAKES(kTask), task, 0, room),
          CALL(task_cancel, TAKES(kTask), task),
          CALL(task_hurry, TAKES(kTask), task)};
#undef TAKES
#undef CALL
}

Handles handles_of(Table& table, Handle<satisfice_files>& files) {
  CHECK_OK(satisfice_files_new(files.out()));
  CHECK_OK(satisfice_solve(table.agent, table.start, nullptr, table.task.out()));
  return {table.game, table.start, files, table.agent, table.task};
}

}  // namespace

TEST_CASE("from C, a handle that is null, freed, made up or of another kind is refused") {
  Handles stale{};
  {
    Table gone("tictactoe", "random");
    Handle<satisfice_files> files;
    stale = handles_of(gone, files);
  }
  Table table("tictactoe", "random");
  Handle<satisfice_files> files;
  const Handles sound = handles_of(table, files);
  for (const Call& call : every_call_with_a_handle()) {
    for (const auto member : call.takes) {
      INFO(call.name);
      const auto with = [&](void* handle) {
        Handles spoilt = sound;
        spoilt.*member = handle;
        return call.make(spoilt);
      };
      CHECK_REFUSED(with(nullptr), SATISFICE_BAD_HANDLE, "is NULL");
      CHECK_REFUSED(with(stale.*member), SATISFICE_BAD_HANDLE, "has been freed");
      CHECK_REFUSED(with(&stale), SATISFICE_BAD_HANDLE, "never was one");
      CHECK_REFUSED(with(member == &Handles::game ? sound.task : sound.game), SATISFICE_BAD_HANDLE,
                    "is that of a");
    }
  }
  CHECK(satisfice_free(nullptr) == SATISFICE_OK);
  CHECK_REFUSED(satisfice_free(stale.game), SATISFICE_BAD_HANDLE, "has been freed");

  const Table other("connect4", "random");
  CHECK_REFUSED(satisfice_choose(other.agent, table.start, nullptr, table.task.out()),
                SATISFICE_BAD_HANDLE, "of different games");
}

TEST_CASE("from C, bad arguments are refused by name") {
  Table table("tictactoe", "random");
  Handle<satisfice_game> game;
  const auto refused = [](satisfice_status status, const char* message) {
    CHECK_REFUSED(status, SATISFICE_BAD_INPUT, message);
  };
  refused(satisfice_game_named(nullptr, nullptr, game.out()), "name is NULL");
  refused(satisfice_game_named("pig\xff", nullptr, game.out()), "name is not UTF-8");
  refused(satisfice_game_named("pig", nullptr, nullptr), "new handle is NULL");
  refused(satisfice_game_named("pig", "gaol: 5", game.out()), "did you mean 'goal'");
  refused(satisfice_game_named("pig", "{goal: 5", game.out()), "settings:");
  refused(satisfice_game_from_text(nullptr, 5, game.out()), "bytes is NULL");
  refused(satisfice_position_describe(table.start, nullptr), "info is NULL");
  auto move = blank<satisfice_move_info>();
  refused(satisfice_position_move(table.start, 9, &move), "9 is not below 9");
  move.size = 0;
  refused(satisfice_position_move(table.start, 0, &move), "its size is 0");
  double payoff = 0;
  refused(satisfice_position_payoff(table.start, 2, &payoff), "player");
  Handle<satisfice_position> position;
  refused(satisfice_position_after(table.start, "z9", position.out()), "z9");
  refused(satisfice_position_from_state(table.game, &payoff, position.out()), "rules of your own");
  auto options = blank<satisfice_options>();
  options.seconds = NAN;
  refused(satisfice_choose(table.agent, table.start, &options, table.task.out()), "seconds: nan");
  Handle<satisfice_files> files;
  CHECK_OK(satisfice_files_new(files.out()));
  refused(satisfice_files_add(files, "../level1.yaml", "", 0), "no folder");
  CHECK_OK(satisfice_files_add(files, "level1.yaml", "alhpa: 1", 8));
  refused(satisfice_agent_at_level(table.game, 1, files, table.agent.out()), "level1.yaml:1");

  Stones stones;
  satisfice_rules rules = stones.plain();
  refused(satisfice_game_from_rules(&rules, "stones", "depth: 3", game.out()), "facts:1");
  refused(satisfice_game_from_rules(&rules, "pig", nullptr, game.out()), "already a game");
  rules.state_size = 0;
  refused(satisfice_game_from_rules(&rules, "stones", nullptr, game.out()), "no 'release'");
  CHECK(stones.destroyed == 3);
}

TEST_CASE("from C, the rules may fail at any call, and nothing is leaked or spoilt") {
  Stones stones;
  stones.stones = 6;
  const bool is_plain = GENERATE(true, false);
  const char* player = GENERATE("alpha=inf", "alpha=0.2,method=coin", "alpha=50,method=pruned",
                                "level3", "playouts=5");
  auto options = blank<satisfice_options>();
  options.seed = 1;
  options.in_background = is_plain ? 0 : 1;
  satisfice_status status = SATISFICE_RULES_FAILED;
  for (long calls = 0; status != SATISFICE_OK; calls += 1 + calls / 16) {
    stones.calls_to_failure = -1;
    Table table(is_plain ? stones.plain() : stones.counted(), player);
    stones.calls_to_failure = calls;
    status = satisfice_choose(table.agent, table.start, &options, table.task.out());
    if (status == SATISFICE_OK) status = satisfice_task_poll(table.task, INFINITY, nullptr);
    if (stones.calls_to_failure >= 0) break;
    CHECK_REFUSED(status, SATISFICE_RULES_FAILED, "the stones are stuck");
    CHECK_OK(satisfice_choose(table.agent, table.start, &options, table.task.out()));
    CHECK(table.result().number >= 1);
  }
  CHECK(status == SATISFICE_OK);
  CHECK(stones.alive == 0);
}

TEST_CASE("from C, a game that never ends is refused") {
  Stones stones;
  satisfice_rules rules = stones.plain();
  rules.after = [](void*, void*, satisfice_move, void**) -> satisfice_failure { return nullptr; };
  Table table(rules, "alpha=2");
  for (const auto ask : {satisfice_choose, satisfice_solve}) {
    CHECK_REFUSED(ask(table.agent, table.start, nullptr, table.task.out()), SATISFICE_BAD_INPUT,
                  "too long to search");
  }
}

TEST_CASE("from C, a game that states no depth and proves too large says so") {
  Stones stones;
  stones.stones = 150;
  satisfice_rules rules = stones.counted();
  rules.equal = [](void*, void*, void*, int* out) -> satisfice_failure {
    *out = 0;  // So no position is met twice.
    return nullptr;
  };
  rules.hash = [](void*, void* state, std::uint64_t* out) -> satisfice_failure {
    *out = reinterpret_cast<std::uintptr_t>(state);
    return nullptr;
  };
  Table table(rules, "alpha=5");
  CHECK_REFUSED(satisfice_solve(table.agent, table.start, nullptr, table.task.out()),
                SATISFICE_BAD_INPUT, "stones states no depth");
  auto options = blank<satisfice_options>();
  options.nodes = 1000;
  CHECK_OK(satisfice_choose(table.agent, table.start, &options, table.task.out()));
  CHECK(table.result().depth >= 2);
}

TEST_CASE("from C, handles may be freed under a task, and a task from within itself") {
  Stones stones;
  stones.stones = 200;
  struct Shared {
    std::atomic<satisfice_task*> task{nullptr};
  } shared;
  {
    Table table(stones.counted(), "alpha=3");
    auto options = blank<satisfice_options>();
    options.in_background = 1;
    options.user = &shared;
    options.keep_going = [](void* user, std::uint64_t /*work*/) {
      while (static_cast<Shared*>(user)->task == nullptr) std::this_thread::yield();
      satisfice_free(static_cast<Shared*>(user)->task);
      return 1;
    };
    satisfice_task* task = nullptr;
    CHECK_OK(satisfice_solve(table.agent, table.start, &options, &task));
    table.game.out();
    table.agent.out();
    table.start.out();
    shared.task = task;
  }
  while (stones.destroyed == 0) std::this_thread::yield();
  CHECK(stones.alive == 0);
  CHECK(satisfice_task_cancel(shared.task) == SATISFICE_BAD_HANDLE);
}

TEST_CASE("from C, freeing everything stops the tasks that are at work") {
  Table table("connect4", "alpha=5,depth=20");
  auto options = blank<satisfice_options>();
  options.in_background = 1;
  CHECK_OK(satisfice_choose(table.agent, table.start, &options, table.task.out()));
  satisfice_free_all();
  CHECK(satisfice_task_poll(table.task, 0, nullptr) == SATISFICE_BAD_HANDLE);
}

}  // namespace satisfice::test
