// What each fuzzer does with its bytes. Bad input may throw InputError, and nothing else; what is
// accepted must survive being written and read again.
#pragma once

#include <algorithm>
#include <map>
#include <stdexcept>
#include <string>
#include <vector>

#include "agent/preset_file.hpp"
#include "fit/choices_csv.hpp"
#include "game/move_list.hpp"
#include "io/text.hpp"
#include "io/words.hpp"
#include "match/record_files.hpp"
#include "match/record_yaml.hpp"
#include "model/model_file.hpp"
#include "satisfice/tournament.hpp"
#include "tournament/results_file.hpp"
#include "tree/formats.hpp"

namespace satisfice::fuzz {

template <class Check>
void must_hold(const Check& check) {
  try {
    if (!check()) throw std::logic_error("the round trip changed something");
  } catch (const InputError& error) {
    throw std::logic_error(std::string("our own output was refused: ") + error.what());
  }
}

inline void check_record(const Record& record) {
  must_hold([&] {
    return internal::parse_record(io::decode_text(internal::record_yaml(record)), "again") ==
           record;
  });
}

inline void check_tree(const tree::Tree& tree) {
  must_hold([&] {
    return tree::read_yaml(io::YamlDocument(io::decode_text(write_yaml(tree)), "again")) == tree;
  });
  std::vector<std::string> losses;
  const std::string efg = tree::write_efg(tree, losses);
  const auto has_rewards =
      [](const tree::Node& node) {  // Their sums may pass the limit on payoffs.
        return std::ranges::any_of(node.moves,
                                   [](const tree::Move& move) { return !move.rewards.empty(); });
      };
  if (std::ranges::any_of(tree.nodes, has_rewards)) return;
  must_hold([&] {
    return tree::read_efg(io::decode_text(efg), "again").players.size() == tree.players.size();
  });
}

inline void read_nfg(const std::string& bytes) {
  check_tree(tree::read_nfg(io::decode_text(bytes), "fuzz"));
}

inline void read_efg(const std::string& bytes) {
  check_tree(tree::read_efg(io::decode_text(bytes), "fuzz"));
}

inline void read_tree(const std::string& bytes) {
  check_tree(tree::read_yaml(io::YamlDocument(io::decode_text(bytes), "fuzz")));
}

inline void read_record(const std::string& bytes) {
  for (const Record& record : internal::parse_series(io::decode_text(bytes), "fuzz"))
    check_record(record);
}

inline void read_foreign(const std::string& bytes) {
  const std::string text = io::decode_text(bytes);
  for (const RecordFormat& format : internal::builtin_record_formats()) {
    if (format.extension != (text.starts_with("(;") ? ".sgf" : ".mat")) continue;
    for (const bool with_cube : {false, true}) {
      for (const Record& record : format.parse(text, "fuzz", with_cube)) check_record(record);
    }
  }
}

inline void read_preset(const std::string& bytes) {
  static const Game game = load_game("tictactoe");
  const std::string text = io::decode_text(bytes);
  internal::read_preset({"fuzz", "fuzz", text}, game);
}

inline void read_model(const std::string& bytes) { internal::parse_model(bytes, "fuzz"); }

inline void read_choices(const std::string& bytes) {
  static const SubjectQuery query{{}, load_game("tictactoe")};
  parse_choices_csv(io::decode_text(bytes), "fuzz", query);
}

inline void read_results(const std::string& bytes) {
  const Results results = parse_results(io::decode_text(bytes), "fuzz");
  standings_of(results.tournament, results.games);
}

/// The first line is a position, and the others are moves from it. Every game has a go.
inline void read_position(const std::string& bytes) {
  static const std::vector<Game> games = [] {
    std::vector<Game> all;
    for (const GameType& type : game_types()) all.push_back(load_game(type.name));
    return all;
  }();
  const std::vector<std::string> lines = io::split(bytes, '\n');
  for (const Game& game : games) {
    try {
      Position position = game.position(lines[0]);
      must_hold([&] { return game.position(position.text()).text() == position.text(); });
      for (std::size_t i = 1; i < lines.size(); ++i) {
        for (const std::string& move : internal::split_moves(position, lines[i]))
          position = position.after(move);
      }
      Random random(1);
      must_hold(
          [&] { return position.over() || position.after(position.draw(random)).turn() >= kOver; });
    } catch (const InputError&) {  // Most text is not a position of this game.
    }
  }
}

/// Whether the input was taken.
inline bool run(const std::string& target, const std::string& bytes) {
  static const std::map<std::string, void (*)(const std::string&)> targets{
      {"efg", read_efg},         {"nfg", read_nfg},           {"tree", read_tree},
      {"record", read_record},   {"foreign", read_foreign},   {"choices", read_choices},
      {"results", read_results}, {"position", read_position}, {"preset", read_preset},
      {"model", read_model}};
  const WarningHandler unheard;
  try {
    targets.at(target)(bytes);
    return true;
  } catch (const InputError&) {  // The right answer to bad input.
    return false;
  }
}

}  // namespace satisfice::fuzz
