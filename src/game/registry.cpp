#include "game/registry.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <span>
#include <utility>

#include "game/any_rules.hpp"
#include "io/lists.hpp"
#include "io/numbers.hpp"
#include "io/text.hpp"
#include "io/words.hpp"

namespace satisfice {
namespace {

std::vector<GameType>& registry() {
  static std::vector<GameType> types = internal::builtin_games();
  return types;
}

std::string checked_value(const Parameter& parameter, const std::string& text) {
  if (parameter.least < parameter.most) {
    return std::to_string(io::parse_whole(text, parameter.least, parameter.most));
  }
  if (parameter.choices.empty()) return text;
  std::string choice = io::lower(text);
  if (std::ranges::count(parameter.choices, choice) == 0) {
    throw InputError(io::unknown("choice", text, parameter.choices));
  }
  return choice;
}

Settings checked_settings(const GameType& type, const Settings& given) {
  Settings settings;
  for (const Parameter& parameter : type.parameters) settings[parameter.name] = parameter.usual;
  for (const auto& setting : given) {
    const std::string& key = setting.first;
    const auto parameter = std::ranges::find(type.parameters, io::lower(key), &Parameter::name);
    if (parameter == type.parameters.end()) {
      throw InputError(
          io::unknown("parameter", key, io::mapped(type.parameters, &Parameter::name)));
    }
    settings[parameter->name] =
        io::at_place(parameter->name, [&] { return checked_value(*parameter, setting.second); });
  }
  if (type.settle) type.settle(settings);
  return settings;
}

/// Those that are neither incidental nor at their usual values.
Settings telling_parameters(const GameSpec& spec, bool start_tells = true) {
  Settings telling = spec.parameters;
  const GameType* type = internal::find_game_type(spec.name);
  if (type == nullptr) return telling;
  for (const Parameter& parameter : type->parameters) {
    const auto found = telling.find(parameter.name);
    const bool silent = parameter.incidental || (parameter.sets_start && !start_tells);
    if (found != telling.end() && (silent || found->second == parameter.usual))
      telling.erase(found);
  }
  return telling;
}

}  // namespace

const GameType* internal::find_game_type(const std::string& name) {
  const auto found = std::ranges::find_if(
      registry(), [&](const GameType& type) { return io::lower(type.name) == io::lower(name); });
  return found == registry().end() ? nullptr : &*found;
}

Game internal::make_named_game(const std::string& name, const Settings& given) {
  const GameType* type = find_game_type(name);
  if (type == nullptr)
    throw InputError(io::unknown("game", name, io::mapped(registry(), &GameType::name)));
  return io::at_place(type->name, [&] {
    const Settings settings = checked_settings(*type, given);
    return Access::with_spec(type->make(settings), {type->name, settings});
  });
}

bool internal::is_same_game(const GameSpec& first, const GameSpec& second) {
  return &first == &second || (first.name == second.name && first.source == second.source &&
                               telling_parameters(first) == telling_parameters(second));
}

bool internal::has_same_rules(const GameSpec& first, const GameSpec& second) {
  return first.name == second.name && first.source == second.source &&
         telling_parameters(first, false) == telling_parameters(second, false);
}

std::string internal::variant_name(const GameSpec& spec) {
  std::string name = spec.name;
  for (const auto& [key, value] : telling_parameters(spec))
    name += fmt::format(" {}={}", key, value);
  return name;
}

std::optional<GameSpec> internal::parse_variant_name(std::string_view text) {
  const std::vector<std::string> words = io::split(text, ' ');
  const GameType* type = find_game_type(words[0]);
  if (type == nullptr || words.size() == 1 || words[1].find('=') == std::string::npos)
    return std::nullopt;
  Settings given;
  std::string key;
  for (const std::string& word : std::span(words).subspan(1)) {
    const std::size_t equals = word.find('=');
    if (equals != std::string::npos) key = word.substr(0, equals);
    given[key] += equals == std::string::npos ? ' ' + word : word.substr(equals + 1);
  }
  return GameSpec{type->name, checked_settings(*type, given)};
}

void register_game(GameType type) {
  if (type.name == "tree" || internal::find_game_type(type.name) != nullptr) {
    throw InputError(fmt::format("there is already a game called '{}'", type.name));
  }
  registry().push_back(std::move(type));
}

const std::vector<GameType>& game_types() { return registry(); }

Game load_game(const std::string& name_or_path, const Settings& settings) {
  const bool is_path =
      (name_or_path.find_first_of("./") != std::string::npos || io::names_file(name_or_path)) &&
      internal::find_game_type(name_or_path) == nullptr;
  return is_path ? internal::load_game_file(name_or_path, settings)
                 : internal::make_named_game(name_or_path, settings);
}

Game restore_game(const GameSpec& spec) {
  return spec.name == "tree" ? internal::restore_tree(spec.source)
                             : internal::make_named_game(spec.name, spec.parameters);
}

}  // namespace satisfice
