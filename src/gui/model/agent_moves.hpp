// Has the seated agents choose their moves, off the window's thread.
#pragma once

#include <map>
#include <memory>
#include <optional>
#include <string>
#include <utility>

#include <functional>
#include "gui/model/worker.hpp"
#include "satisfice/match.hpp"

namespace satisfice::gui {

class AgentMoves {
 public:
  explicit AgentMoves(const SearchOptions& options) : options_(options) {
    options_.may_be_hurried = true;
  }

  /// Sets `agent` thinking about the match's present position.
  void ask(const Match& match, const Agent& agent);
  /// Sets it thinking on another player's time, unless it already has.
  void ponder(const Match& match, int seat, const Agent& agent);
  void hurry() { worker_.hurry(); }
  void cancel();
  /// Drops the agents' tables and what they have seen.
  void forget_players() { players_ = std::make_shared<Players>(); }
  bool update() { return worker_.deliver(); }

  /// The move, while it waits for its time.
  [[nodiscard]] const std::optional<Step>& chosen() const { return chosen_; }
  [[nodiscard]] bool busy() const { return worker_.busy() && !ahead_; }
  [[nodiscard]] bool pondering() const { return worker_.busy() && ahead_; }
  [[nodiscard]] const std::string& error() const;
  [[nodiscard]] std::uint64_t nodes() const { return worker_.nodes(); }

 private:
  /// By seat. An agent keeps its table from move to move, for as long as its sliders stay put.
  using Players = std::map<int, std::pair<Agent, Player>>;

  using Work = std::function<void(Player&, const Match&, const Job&)>;
  void start(const Match& match, int seat, const Agent& agent, Work work);

  bool ahead_ = false;  ///< The last job was to ponder.
  SearchOptions options_;
  std::optional<Step> chosen_;
  std::shared_ptr<Players> players_ = std::make_shared<Players>();  ///< Touched only by jobs.
  Worker worker_;
};

}  // namespace satisfice::gui
