// The kinds of handle that more than one file needs.
#pragma once

#include <map>
#include <optional>
#include <set>
#include <vector>

#include "c/interface/handles.hpp"
#include "io/files.hpp"
#include "satisfice/game.hpp"

// NOLINTBEGIN(readability-identifier-naming): satisfice.h names them.

struct satisfice_game final : satisfice::c::Object {
  static constexpr const char* kKind = "a game";
  explicit satisfice_game(satisfice::Game its_game) : game(std::move(its_game)) {}
  satisfice::Game game;
};

struct satisfice_position final : satisfice::c::Object {
  static constexpr const char* kKind = "a position";

  /// How it was reached, for agents that learn from the other players' moves.
  struct History {
    std::string start;
    std::vector<std::string> moves{};
  };

  satisfice_position(satisfice::Position its_position, std::optional<History> its_history)
      : position(std::move(its_position)), history(std::move(its_history)) {}

  /// A copy that lasts as long as this does.
  const char* keep(std::string text);
  /// They are listed once.
  const std::vector<satisfice::Choice>& moves();
  /// 0 unless the rules are the caller's.
  satisfice_move number_of(const std::string& move);

  const satisfice::Position position;
  const std::optional<History> history;  ///< None if it was made from a state.

 private:
  template <class Value, class Make>
  const Value& once(std::optional<Value>& kept, const Make& make);

  std::mutex mutex_;
  std::set<std::string> texts_;
  std::optional<std::vector<satisfice::Choice>> moves_;
  std::optional<std::map<std::string, satisfice_move>> numbers_;
};

struct satisfice_files final : satisfice::c::Object {
  static constexpr const char* kKind = "files";
  satisfice::c::Lendable<satisfice::io::Files> files{"a task is using these files"};
};

// NOLINTEND(readability-identifier-naming)

namespace satisfice::c {

/// Text that can name one of the files on any system.
std::string required_file_name(const char* name);

}  // namespace satisfice::c
