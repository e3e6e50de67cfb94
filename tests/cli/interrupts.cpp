#include <sys/wait.h>
#include <unistd.h>

#include <chrono>
#include <csignal>
#include <cstdlib>
#include <thread>

#include "cli/watch.hpp"
#include "support/catch.hpp"

namespace satisfice::test {
namespace {

/// The wait status of a child that is interrupted twice, and succeeds if its work is cancelled.
int status_after_two_interrupts(std::chrono::milliseconds apart) {
  const pid_t child = fork();
  if (child == 0) {
    cli::Watch watch;
    std::raise(SIGINT);
    std::this_thread::sleep_for(apart);
    std::raise(SIGINT);
    std::_Exit(watch.progress()->cancelled ? EXIT_SUCCESS : EXIT_FAILURE);
  }
  REQUIRE(child > 0);
  int status = 0;
  REQUIRE(waitpid(child, &status, 0) == child);
  return status;
}

}  // namespace

TEST_CASE("an interrupt that arrives twice at once cancels the work, and does not kill") {
  const int status = status_after_two_interrupts(std::chrono::milliseconds(0));
  REQUIRE(WIFEXITED(status));
  CHECK(WEXITSTATUS(status) == EXIT_SUCCESS);
}

TEST_CASE("a second Ctrl-C kills work that has not stopped") {
  const int status = status_after_two_interrupts(std::chrono::milliseconds(300));
  REQUIRE(WIFSIGNALED(status));
  CHECK(WTERMSIG(status) == SIGINT);
}

}  // namespace satisfice::test
