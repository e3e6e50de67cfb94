// Has the seated agents choose their moves, off the window's thread.
#pragma once

#include <map>
#include <memory>
#include <optional>
#include <string>
#include <utility>

#include "gui/model/worker.hpp"
#include "satisfice/match.hpp"

namespace satisfice::gui {

class AgentMoves {
 public:
  explicit AgentMoves(const SearchOptions& options) : options_(options) {}

  /// Sets `agent` thinking about the match's present position.
  void ask(const Match& match, const Agent& agent);
  void cancel();
  /// Drops the agents' tables, which are of no use in another game.
  void forget_players() { players_ = std::make_shared<Players>(); }
  bool update() { return worker_.deliver(); }

  /// The move, while it waits for its time.
  [[nodiscard]] const std::optional<Step>& chosen() const { return chosen_; }
  [[nodiscard]] bool busy() const { return worker_.busy(); }
  [[nodiscard]] const std::string& error() const { return worker_.error(); }
  [[nodiscard]] std::uint64_t nodes() const { return worker_.nodes(); }

 private:
  /// By seat. An agent keeps its table from move to move, for as long as its sliders stay put.
  using Players = std::map<int, std::pair<Agent, Player>>;

  SearchOptions options_;
  std::optional<Step> chosen_;
  std::shared_ptr<Players> players_ = std::make_shared<Players>();  ///< Touched only by jobs.
  Worker worker_;
};

}  // namespace satisfice::gui
