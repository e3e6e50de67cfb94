// What ./run asks of each package manager. They are stand-ins here, which note their arguments.
#include <fmt/format.h>

#include "support/program.hpp"

namespace satisfice::test {
namespace {

struct SetUp : Shell {
  SetUp() {
    std::filesystem::create_directory(scratch.path("bin"));
    stand_in("sudo", "exec \"$@\"");
  }

  void stand_in(const std::string& program, const std::string& script) {
    scratch.write("bin/" + program,
                  fmt::format("#!/bin/sh\necho {} \"$@\" >>log\n{}\n", program, script));
  }

  /// Only the stand-ins are on the path, so the machine's own manager is out of reach.
  [[nodiscard]] Ran require(const std::string& groups) const {
    return shell(fmt::format(
        "chmod +x bin/*; ln -s $(command -v env) $(command -v bash) bin; PATH=$PWD/bin; "
        "bash -euc 'source {}; require_packages {}; echo went on'",
        source_file("cmake/packages.sh"), groups));
  }
};

}  // namespace

TEST_CASE_METHOD(SetUp, "the set-up forbids apt to remove anything, and stops if it would") {
  stand_in("dpkg-query", "case $3 in libboost1.*) echo installed;; *) exit 1;; esac");
  stand_in("apt-get", "[ \"$1\" = update ]");
  const Ran ran = require("library program");
  CHECK(ran.status == 1);
  CHECK(ran.out.empty());
  CHECK_THAT(ran.err, says("Nothing was removed"));
  CHECK_THAT(read("log"), says("--no-remove") && says("libfmt-dev libeigen3-dev nlohmann"));
}

TEST_CASE_METHOD(SetUp, "the set-up asks apt for a package by the name that this release has") {
  const bool renamed = GENERATE(false, true);
  stand_in("dpkg-query", "exit 1");
  stand_in("apt-get", "");
  stand_in("apt-cache", renamed ? "" : "exit 100");
  CHECK(require("test").out == "went on\n");
  CHECK_THAT(read("log"),
             says(renamed ? "recommends libcatch2-dev xvfb" : "recommends catch2 xvfb"));
}

TEST_CASE_METHOD(SetUp, "the set-up installs only what is missing, by each system's names") {
  std::string wanted;
  SECTION("Fedora") {
    stand_in("rpm", "[ $3 != highway-devel ]");
    stand_in("dnf", "");
    wanted = "dnf install --assumeyes highway-devel\n";
  }
  SECTION("Arch") {
    stand_in("pacman", "[ $2 != sfml ]");
    wanted = "pacman --sync --needed --noconfirm sfml\n";
  }
  SECTION("Homebrew") {
    stand_in("brew", "[ \"$3\" != eigen ]");
    wanted = "brew install eigen\n";
  }
  CHECK(require("library program").out == "went on\n");
  CHECK_THAT(read("log"), says(wanted));
}

TEST_CASE_METHOD(SetUp, "on an unknown system the set-up lists what is needed, and goes on") {
  const Ran ran = require("library");
  CHECK(ran.out == "went on\n");
  CHECK_THAT(ran.err, says("  libfmt-dev\n") && !says("sfml"));
}

}  // namespace satisfice::test
