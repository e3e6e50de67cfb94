#include "gui/model/background/task.hpp"

#include <atomic>
#include <list>
#include <set>

#include "gui/model/background/live.hpp"
#include "gui/support.hpp"

namespace satisfice::gui {
namespace {

/// A search that would not end in anyone's lifetime.
void search_for_ever(const Job& job) {
  const Game game = load_game("connect4");
  Search(game, {.depth = kFullDepth}, job.options()).solve(game.start());
}

TEST_CASE("work runs on another thread, and its results on the caller's") {
  Task task(Priority::Interactive);
  std::thread::id worked_on;
  std::thread::id delivered_on;
  task.start([&](const Job& job) {
    job.post([&, id = std::this_thread::get_id()] {
      worked_on = id;
      delivered_on = std::this_thread::get_id();
    });
  });
  test::finish(task);
  CHECK(worked_on != std::this_thread::get_id());
  CHECK(delivered_on == std::this_thread::get_id());
}

TEST_CASE("a result that was posted before a cancellation is never delivered") {
  Task task(Priority::Interactive);
  std::atomic<bool> posted = false;
  bool delivered = false;
  task.start([&](const Job& job) {
    job.post([&] { delivered = true; });
    posted = true;
  });
  REQUIRE(test::eventually([&] { return posted.load(); }));
  task.cancel();
  CHECK_FALSE(deliver_results());
  CHECK_FALSE(delivered);
  CHECK_FALSE(task.busy());
}

TEST_CASE("of many jobs started in a rush, only the newest is heard from") {
  Task task(Priority::Interactive);
  std::vector<int> heard;
  for (int i = 0; i < 500; ++i) {
    task.start([&heard, i](const Job& job) { job.post([&heard, i] { heard.push_back(i); }); });
  }
  test::finish(task);
  CHECK(heard == std::vector{499});
}

TEST_CASE("new work, and quitting, each stop an endless search") {
  Task task(Priority::Interactive);
  task.start(search_for_ever);
  REQUIRE(test::eventually([&] { return task.nodes() > 0; }));
  bool next_ran = false;
  task.start([&](const Job& job) { job.post([&] { next_ran = true; }); });
  test::finish(task);
  CHECK(next_ran);
  CHECK(task.error().empty());

  task.start(search_for_ever);
  CHECK(test::eventually([&] { return task.nodes() > 0; }));
}

TEST_CASE("a job's failure is reported, and the next job clears it") {
  Task task(Priority::Interactive);
  task.start([](const Job& /*job*/) { throw InputError("no such thing"); });
  test::finish(task);
  CHECK(task.error() == "no such thing");
  task.start([](const Job& /*job*/) {});
  test::finish(task);
  CHECK(task.error().empty());
}

TEST_CASE("endless work makes way for more urgent work, and is run again afterwards") {
  const auto [low, high] =
      GENERATE(table<Priority, Priority>({{Priority::Background, Priority::Interactive},
                                          {Priority::Interactive, Priority::Uninterrupted}}));
  std::atomic<std::size_t> begun = 0;
  std::atomic<bool> released = false;
  std::set<std::thread::id> threads;
  std::size_t ended = 0;
  std::list<Task> crowd;
  for (std::size_t i = 0; i < 3 * kPoolThreads; ++i) {
    crowd.emplace_back(low).start([&](const Job& job) {
      for (++begun; !released; std::this_thread::sleep_for(std::chrono::milliseconds(1)))
        job.check();
      job.post([&, id = std::this_thread::get_id()] {
        threads.insert(id);
        ++ended;
      });
    });
  }
  REQUIRE(test::eventually([&] { return begun >= kPoolThreads; }));

  Task urgent(high);
  urgent.start([](const Job& /*job*/) {});
  test::finish(urgent);
  released = true;
  for (const Task& task : crowd) test::finish(task);
  CHECK(ended == crowd.size());
  CHECK(begun > crowd.size());
  CHECK(threads.size() <= kPoolThreads);
}

TEST_CASE("a live result is worked out only when its inputs change, and its jobs keep an object") {
  Live<int, int> live;
  const auto running_sum = [](const Job& job, int input) { return job.kept<int>(0) += input; };
  const auto result_for = [&](int input) {
    live.follow(input, running_sum);
    test::finish(live);
    return live.result();
  };
  CHECK(result_for(2) == 2);
  CHECK(result_for(2) == 2);
  CHECK(result_for(3) == 5);
  live.forget();
  live.follow(7, running_sum);
  CHECK(live.result() == 5);
  CHECK(result_for(7) == 7);
  live.follow_afresh(1, running_sum);
  CHECK(live.result() == 0);
}

}  // namespace
}  // namespace satisfice::gui
