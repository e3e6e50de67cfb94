// Parses the command line, runs the command, and turns what it throws into an exit status.
#include <fmt/format.h>

#include <algorithm>
#include <cstdio>

#include "cli/parsing.hpp"
#include "gui/window.hpp"
#include "io/failures.hpp"
#include "io/lists.hpp"
#include "io/system.hpp"
#include "io/words.hpp"
#include "satisfice/error.hpp"

namespace satisfice::cli {
namespace {

constexpr int kFailed = 1;
constexpr int kBadInput = 2;

void dispatch(std::vector<std::string> words) {
  const auto options_end = std::ranges::find(words, "--");
  if (std::find(words.begin(), options_end, "--version") != options_end)
    return fmt::print("satisfice " SATISFICE_VERSION "\n");
  const std::vector<Command> all = commands();
  if (!words.empty() && (words[0] == "help" || words[0] == "--help" || words[0] == "-h")) {
    words.erase(words.begin());
    if (words.empty()) return fmt::print("{}", program_help(all));
    words.insert(words.begin() + 1, "--help");
  }
  if (words.empty() || words[0].starts_with('-') || gui::is_link(words[0]))
    words.insert(words.begin(), "play");
  const auto command = std::ranges::find(all, words[0], &Command::name);
  if (command == all.end())
    throw InputError(io::unknown("command", words[0], io::mapped(all, &Command::name)));
  const std::optional<Arguments> arguments = parse_arguments(*command, std::span(words).subspan(1));
  arguments ? command->run(*arguments) : fmt::print("{}", command_help(*command));
}

int report(const std::exception& error, int status) {
  std::fflush(stdout);
  fmt::print(stderr, "satisfice: {}\n", io::failure_text(error));
  return status;
}

}  // namespace

int run(int argc, const char* const* argv) {
  try {
    dispatch(io::program_arguments(argc, argv));
    if (std::fflush(stdout) != 0) throw std::runtime_error("cannot write to standard output");
    return 0;
  } catch (const InputError& error) {
    return report(error, kBadInput);
  } catch (const std::exception& error) {
    return report(error, kFailed);
  }
}

}  // namespace satisfice::cli
