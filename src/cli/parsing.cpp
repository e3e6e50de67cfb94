#include "cli/parsing.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "io/numbers.hpp"
#include "io/words.hpp"

namespace satisfice::cli {
namespace {

bool is_positional(const Option& option) { return !option.name.starts_with('-'); }

class WordReader {
 public:
  explicit WordReader(const Command& command) : options_(command.options) {}

  /// Takes `word`, and `next` too if that is its value. Says whether it did that.
  bool take_option(const std::string& word, const std::string* next) {
    const Option* option = named_by(word);
    if (option == nullptr) refuse_unknown(word);
    const std::size_t equals = word.find('=');
    const bool is_joined = equals != std::string::npos;
    if (option->value.empty()) {
      flags_[option->name] = !is_joined || io::at_place(option->name, [&] {
        return io::parse_flag(word.substr(equals + 1));
      });
      give(*option, "");
      return false;
    }
    if (!is_joined && (next == nullptr || named_by(*next) != nullptr))
      throw InputError(
          fmt::format("{} needs a value: {} {}", option->name, option->name, option->value));
    give(*option, is_joined ? word.substr(equals + 1) : *next);
    return !is_joined;
  }

  void take_positional(const std::string& word) {
    const auto free = std::ranges::find_if(options_, [&](const Option& option) {
      return is_positional(option) && (option.repeats || !given_.contains(option.name));
    });
    if (free == options_.end()) throw InputError(fmt::format("unexpected argument '{}'", word));
    give(*free, word);
  }

  Arguments finish() && {
    for (const Option& option : options_) {
      if (option.required && !given_.contains(option.name))
        throw InputError(option.name + " is required; see --help");
    }
    return {std::move(given_), std::move(flags_)};
  }

 private:
  [[nodiscard]] const Option* named_by(const std::string& word) const {
    const auto found = std::ranges::find(options_, word.substr(0, word.find('=')), &Option::name);
    return found == options_.end() || is_positional(*found) ? nullptr : &*found;
  }

  [[noreturn]] void refuse_unknown(const std::string& word) const {
    std::vector<std::string> known;
    for (const Option& option : options_) {
      if (!is_positional(option)) known.push_back(option.name);
    }
    throw InputError(io::unknown("option", word.substr(0, word.find('=')), known));
  }

  void give(const Option& option, std::string value) {
    std::vector<std::string>& values = given_[option.name];
    if (!values.empty() && !option.repeats)
      throw InputError(option.name + " is given more than once");
    values.push_back(std::move(value));
  }

  const Options& options_;
  std::map<std::string, std::vector<std::string>> given_;
  std::map<std::string, bool> flags_;
};

std::string help_line(std::string_view name, std::string_view meaning) {
  return fmt::format("  {:<24}  {}\n", name, meaning);
}

std::string examples_text(const std::vector<std::string>& examples) {
  return fmt::format("\nExamples:\n  satisfice {}\n", fmt::join(examples, "\n  satisfice "));
}

}  // namespace

std::optional<Arguments> parse_arguments(const Command& command,
                                         std::span<const std::string> words) {
  WordReader reader(command);
  bool options_ended = false;
  for (std::size_t i = 0; i < words.size(); ++i) {
    const std::string& word = words[i];
    const std::string* next = i + 1 < words.size() ? &words[i + 1] : nullptr;
    if (options_ended || word == "-" || !word.starts_with('-')) {
      reader.take_positional(word);
    } else if (word == "--") {
      options_ended = true;
    } else if (word == "--help" || word == "-h") {
      return std::nullopt;
    } else if (reader.take_option(word, next)) {
      ++i;
    }
  }
  return std::move(reader).finish();
}

std::string command_help(const Command& command) {
  std::string usage;
  std::string lines;
  for (const Option& option : command.options) {
    const std::string shown = option.name + (option.value.empty() ? "" : " " + option.value);
    const std::string all = shown + (option.repeats ? "..." : "");
    if (option.required || is_positional(option))
      usage += option.required ? " " + all : " [" + all + "]";
    lines += help_line(shown, option.help);
  }
  return fmt::format("{}\n\nUsage: satisfice {}{} [OPTIONS]\n\n{}{}", command.summary, command.name,
                     usage, lines, examples_text(command.examples));
}

std::string program_help(const std::vector<Command>& commands) {
  std::string lines;
  std::vector<std::string> examples;
  for (const Command& command : commands) {
    lines += help_line(command.name, command.summary);
    examples.push_back(command.examples.front());
  }
  return fmt::format(
      "Game-playing agents with tunable, bounded rationality.\n\nUsage: satisfice [COMMAND] "
      "[OPTIONS], or "
      "satisfice --version\n\nCommands:\n{}{}\nEach command has its own --help.\n",
      lines, examples_text(examples));
}

}  // namespace satisfice::cli
