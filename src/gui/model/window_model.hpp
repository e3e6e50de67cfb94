// Everything the window shows, with nothing of how it is drawn.
#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <vector>

#include "gui/model/adaptation.hpp"
#include "gui/model/explorer.hpp"
#include "gui/model/game_watcher.hpp"
#include "gui/model/live_analysis.hpp"
#include "gui/model/live_review.hpp"
#include "gui/model/own_alphas.hpp"
#include "gui/model/preferences.hpp"
#include "gui/model/sampler_demo.hpp"
#include "gui/model/saved_matches.hpp"
#include "gui/model/shown_match.hpp"
#include "gui/model/sweep.hpp"
#include "gui/window.hpp"

namespace satisfice::gui {

/// Which of the costlier views are on show. The others do no work.
struct Attention {
  bool position = true;
  bool sampler = false;
  bool tree = false;
};

class WindowModel {
 private:
  // These come first because `preferences` and `shown` are made with their help.
  std::string notice_;
  bool may_save_preferences_ = true;

 public:
  /// Throws InputError for a bad launch.
  explicit WindowModel(const Launch& launch);

  Preferences preferences;
  ShownMatch shown;
  LiveAnalysis live_analysis;
  SamplerDemo sampler;
  Method sampler_method = Method::Auto;
  Explorer explorer;
  LiveReview review;
  Adaptation adaptation;
  OwnAlphas own_alphas;
  SavedMatches saved_matches;
  Sweep sweep;
  GameWatcher watcher;

  /// Takes in what the threads have found and sets them their next work. It never waits.
  /// Returns whether there is anything new to draw.
  bool update(double now, const Attention& attention = {});

  /// `file` is where the game came from, or "". Seats stay as they are if the game is the same.
  void start(const Game& game, const std::string& file = "");
  void start_again();
  /// The same, with every player moved on by one seat.
  void swap_seats();
  /// Throws InputError.
  void open_record(const std::filesystem::path& file);

  [[nodiscard]] const Game& game() const { return shown.match().game(); }
  [[nodiscard]] const std::vector<Agent>& presets() const { return presets_; }
  /// What the live views answer: the shown match's question, with what the agent has learned.
  [[nodiscard]] Question question() const;
  /// What to call each seat now.
  [[nodiscard]] std::vector<std::string> names() const;
  /// False while a game is in play with the hints hidden.
  [[nodiscard]] bool revealing() const;

  /// A line for the user, which shows for a few seconds.
  void notify(std::string words);
  [[nodiscard]] const std::string& notice() const { return notice_; }
  /// Runs `action`, and turns a failure into a notice.
  bool attempt(const std::function<void()>& action);

  /// Writes the preferences, with the game and the players, if they have changed.
  void remember();

 private:
  Preferences read_preferences();
  void load_presets();
  void direct(const Attention& attention);

  std::vector<Agent> presets_;
  Preferences remembered_;
  double now_ = 0;
  double notified_ = 0;
};

}  // namespace satisfice::gui
