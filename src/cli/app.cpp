// Parses the command line, runs the command, and turns what it throws into an exit status.
#include <fmt/format.h>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <cstdio>

#include "cli/command.hpp"
#include "io/words.hpp"
#include "satisfice/error.hpp"

namespace satisfice::cli {
namespace {

constexpr int kFailed = 1;
constexpr int kBadInput = 2;

std::string examples_text(const std::vector<std::string>& examples) {
  return fmt::format("Examples:\n  satisfice {}", fmt::join(examples, "\n  satisfice "));
}

void declare(CLI::App& app, const Command& command) {
  CLI::App* parser = app.add_subcommand(command.name, command.summary);
  parser->footer(examples_text(command.examples));
  for (const Option& option : command.options) {
    const bool positional = !option.name.starts_with('-');
    if (!positional && option.value.empty()) {
      parser->add_flag(option.name, option.help);
      continue;
    }
    CLI::Option* added = parser->add_option(option.name, CLI::callback_t{}, option.help);
    added->type_name(option.value)->required(option.required)->take_all();
    if (option.repeats && positional) added->expected(1, -1)->allow_extra_args();
  }
}

Arguments arguments_of(const CLI::App& parser, const Command& command) {
  std::vector<std::string> known;
  std::map<std::string, std::vector<std::string>> given;
  for (const Option& option : command.options) {
    if (option.name.starts_with('-')) known.push_back(option.name);
    const CLI::Option* parsed = parser.get_option(option.name);
    if (parsed->count() > 0) given[option.name] = parsed->results();
  }
  for (const std::string& extra : parser.remaining()) {
    if (extra == "--") continue;
    if (!extra.starts_with('-')) throw InputError(fmt::format("unexpected argument '{}'", extra));
    throw InputError(io::unknown("option", extra.substr(0, extra.find('=')), known));
  }
  for (const Option& option : command.options) {
    if (!option.repeats && given.contains(option.name) && given[option.name].size() > 1) {
      throw InputError(option.name + " is given more than once");
    }
  }
  return Arguments(std::move(given));
}

/// With no command, or only options, the user means `play`. CLI11 wants the words backwards.
std::vector<std::string> words_for(const std::vector<Command>& all, int argc,
                                   const char* const* argv) {
  std::vector<std::string> words(argv + 1, argv + argc);
  const std::string first = words.empty() ? "--" : words[0];
  std::vector<std::string> names;
  names.reserve(all.size());
  for (const Command& command : all) names.push_back(command.name);
  if (first == "help") {
    words.erase(words.begin());
    words.emplace_back("--help");
  } else if (!first.starts_with('-')) {
    if (std::ranges::count(names, first) == 0)
      throw InputError(io::unknown("command", first, names));
  } else if (first != "--help" && first != "-h" && first != "--version") {
    words.insert(words.begin(), "play");
  }
  return {words.rbegin(), words.rend()};
}

void dispatch(int argc, const char* const* argv) {
  const std::vector<Command> all = commands();
  CLI::App app("Game-playing agents with tunable, bounded rationality.", "satisfice");
  app.set_version_flag("--version", "satisfice " SATISFICE_VERSION);
  app.get_formatter()->label("SUBCOMMAND", "COMMAND");
  app.allow_extras()->require_subcommand(0, 1)->group("Commands");
  std::vector<std::string> examples;
  for (const Command& command : all) {
    declare(app, command);
    examples.push_back(command.examples.front());
  }
  app.footer(examples_text(examples) + "\n\nEach command has its own --help.");
  try {
    app.parse(words_for(all, argc, argv));
  } catch (const CLI::Success& help_or_version) {
    app.exit(help_or_version);
    return;
  } catch (const CLI::ParseError& error) {
    throw InputError(fmt::format("{}; see --help", error.what()));
  }
  for (const Command& command : all) {
    const CLI::App* parser = app.get_subcommand(command.name);
    if (parser->parsed()) command.run(arguments_of(*parser, command));
  }
}

int report(const std::exception& error, int status) {
  std::fflush(stdout);
  fmt::print(stderr, "satisfice: {}\n", error.what());
  return status;
}

}  // namespace

int run(int argc, const char* const* argv) {
  try {
    dispatch(argc, argv);
    if (std::fflush(stdout) != 0) throw std::runtime_error("cannot write to standard output");
    return 0;
  } catch (const InputError& error) {
    return report(error, kBadInput);
  } catch (const std::exception& error) {
    return report(error, kFailed);
  }
}

}  // namespace satisfice::cli
