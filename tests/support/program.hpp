// Runs the built program as a user would: from a shell, in an empty folder, with no display.
#pragma once

#include <nlohmann/json.hpp>
#include <string>

#include "io/system.hpp"
#include "io/text.hpp"
#include "support/files.hpp"

namespace satisfice::test {

struct Ran {
  int status = 0;
  std::string out;
  std::string err;
};

/// A program to test in place of this build's, such as a script that runs one under Wine.
inline std::string another_build() { return io::environment("SATISFICE_UNDER_TEST"); }

/// A fixture, for tests with the tag [shell]. The user's data and config folders are `data` and
/// `config` in `scratch`.
struct Shell {
  Scratch scratch;

  /// Runs shell commands, among which `satisfice` is the program.
  [[nodiscard]] Ran shell(const std::string& commands) const {
    const std::string programs =
        std::filesystem::path(another_build().empty() ? SATISFICE_PROGRAM : another_build())
            .parent_path()
            .string();
    const std::string script = "cd '" + scratch.path() + "' && unset DISPLAY WAYLAND_DISPLAY && " +
                               "export PATH='" + programs + "':\"$PATH\" HOME=\"$PWD\" " +
                               "XDG_DATA_HOME=\"$PWD/data\" XDG_CONFIG_HOME=\"$PWD/config\" && { " +
                               commands + "\n} >.out 2>.err";
    const int status = std::system(script.c_str());
    return {status >> 8 & 0xff, read(".out"), read(".err")};
  }

  /// What a run that must succeed prints.
  std::string output(const std::string& arguments) const {
    const Ran ran = shell("satisfice " + arguments);
    INFO(arguments << "\n" << ran.err);
    REQUIRE(ran.status == 0);
    return ran.out;
  }

  [[nodiscard]] nlohmann::json json(const std::string& arguments) const {
    return nlohmann::json::parse(output(arguments + " --json"));
  }

  /// Checks that it is taken as bad input, with this in the message.
  void refuses(const std::string& arguments, const std::string& message) const {
    const Ran ran = shell("satisfice " + arguments);
    INFO(arguments);
    CHECK(ran.status == 2);
    CHECK(ran.out.empty());
    CHECK_THAT(ran.err, says(message));
  }

  [[nodiscard]] std::string read(const std::string& name) const {
    return io::read_text(scratch.path(name));
  }
};

}  // namespace satisfice::test
