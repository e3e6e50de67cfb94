#include "gui/model/worker.hpp"

#include <atomic>

#include "gui/support.hpp"

namespace satisfice::gui {
namespace {

void drain(Worker& worker) {
  REQUIRE(test::eventually([&] {
    worker.deliver();
    return !worker.busy();
  }));
}

/// A search that would not end in anyone's lifetime.
void search_for_ever(const Job& job) {
  const Game game = load_game("connect4");
  Search(game, {.depth = kFullDepth}, job.options()).solve(game.start());
}

TEST_CASE("work runs on another thread, and its results on the caller's") {
  Worker worker;
  std::thread::id worked_on;
  std::thread::id delivered_on;
  worker.start([&](const Job& job) {
    job.post([&, id = std::this_thread::get_id()] {
      worked_on = id;
      delivered_on = std::this_thread::get_id();
    });
  });
  drain(worker);
  CHECK(worked_on != std::this_thread::get_id());
  CHECK(delivered_on == std::this_thread::get_id());
}

TEST_CASE("a result that was posted before a cancellation is never delivered") {
  Worker worker;
  std::atomic<bool> posted = false;
  bool delivered = false;
  worker.start([&](const Job& job) {
    job.post([&] { delivered = true; });
    posted = true;
  });
  REQUIRE(test::eventually([&] { return posted.load(); }));
  worker.cancel();
  CHECK_FALSE(worker.deliver());
  CHECK_FALSE(delivered);
  CHECK_FALSE(worker.busy());
}

TEST_CASE("of many jobs started in a rush, only the newest is heard from") {
  Worker worker;
  std::vector<int> heard;
  for (int i = 0; i < 500; ++i) {
    worker.start([&heard, i](const Job& job) { job.post([&heard, i] { heard.push_back(i); }); });
  }
  drain(worker);
  CHECK(heard == std::vector{499});
}

TEST_CASE("new work, and quitting, each stop an endless search") {
  Worker worker;
  worker.start(search_for_ever);
  REQUIRE(test::eventually([&] { return worker.nodes() > 0; }));
  bool next_ran = false;
  worker.start([&](const Job& job) { job.post([&] { next_ran = true; }); });
  drain(worker);
  CHECK(next_ran);
  CHECK(worker.error().empty());

  worker.start(search_for_ever);
  CHECK(test::eventually([&] { return worker.nodes() > 0; }));
}

TEST_CASE("a job's failure is reported, and the next job clears it") {
  Worker worker;
  worker.start([](const Job& /*job*/) { throw InputError("no such thing"); });
  drain(worker);
  CHECK(worker.error() == "no such thing");
  worker.start([](const Job& /*job*/) {});
  drain(worker);
  CHECK(worker.error().empty());
}

}  // namespace
}  // namespace satisfice::gui
