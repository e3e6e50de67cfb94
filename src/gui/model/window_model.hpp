// Everything the window shows, with nothing of how it is drawn.
#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <vector>

#include <deque>
#include "gui/model/analysis/choices.hpp"
#include "gui/model/analysis/live_analysis.hpp"
#include "gui/model/analysis/live_plans.hpp"
#include "gui/model/analysis/profiles.hpp"
#include "gui/model/analysis/sampler_demo.hpp"
#include "gui/model/analysis/sweep.hpp"
#include "gui/model/analysis/tree_explorer.hpp"
#include "gui/model/draw/draft.hpp"
#include "gui/model/files/folder_listing.hpp"
#include "gui/model/files/game_watcher.hpp"
#include "gui/model/files/lessons.hpp"
#include "gui/model/files/links.hpp"
#include "gui/model/files/preferences.hpp"
#include "gui/model/files/saved_matches.hpp"
#include "gui/model/play/adaptation.hpp"
#include "gui/model/play/shown_match.hpp"
#include "gui/model/play/sitting.hpp"
#include "gui/model/review/loss_history.hpp"
#include "gui/model/review/player_fits.hpp"
#include "gui/model/review/study.hpp"
#include "gui/model/review/tutor.hpp"
#include "gui/window.hpp"
#include "io/file_lock.hpp"
#include "match/position_text.hpp"
#include "match/scoring.hpp"

namespace satisfice::gui {

/// Which of the costlier views are on show. The others do no work.
struct VisibleViews {
  bool position = true;
  bool sampler = false;
  bool tree = false;
  bool plot = false;
};

struct TakenLesson {
  Lesson lesson;
  std::filesystem::path file;
  bool is_own = false;
  std::size_t step = 0;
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
  LivePlan live_plan;
  LiveProfile live_profile;
  LiveEquilibria equilibria;
  LiveChoicePoints choice_points;
  LiveCurves curves;
  PlotChoice plot;
  std::optional<Draft> draft;
  LiveEquilibria draft_equilibria;
  SamplerDemo sampler;
  Method sampler_method = Method::Auto;
  TreeExplorer explorer;
  ReviewCache reviews;
  Study study{shown, reviews};
  Tutor tutor;
  Adaptation adaptation;
  PlayerFits player_fits;
  SavedMatches saved_matches;
  LossHistory loss_history{reviews};
  FolderListing folder_listing;
  Sweep sweep;
  GameWatcher watcher;
  /// The live views are open for this match, whatever the preference.
  bool studying = false;

  /// Takes in what the threads have found and sets them their next work. It never waits.
  /// Returns whether there is anything new to draw.
  bool update(double now, const VisibleViews& visible = {});

  /// `file` is where the game came from, or "". Seats stay as they are if the game is the same.
  void start(const Game& game, const std::string& file = "");
  /// In a match to some points, after a game has ended, it begins the next.
  void start_again();
  /// A new game, with every player moved on by one seat.
  void swap_seats();
  /// A new match from this moment, with a person to move. Throws InputError.
  void start_from(const internal::PositionAndMoves& setting);
  void resume();
  /// Makes a move, once the tutor has passed it if there is one. Throws InputError.
  void play(const std::string& move);
  /// Makes the move that the tutor objects to.
  void overrule_tutor();
  /// The ways in which the person to move may give up.
  [[nodiscard]] std::vector<internal::Concession> concessions() const;
  /// An agent that expects more declines it. Throws InputError.
  void resign(const internal::Concession& concession);
  /// With the game on show, if it has ended.
  [[nodiscard]] Sitting sitting() const;
  void take_over();

  /// Opens matches, a game, a preset, a model, a lesson or a backup in the background, and `then`
  /// goes on. A failure is a notice.
  void open_file(const std::filesystem::path& file, const std::function<void()>& then = {});
  /// The same for each, in turn.
  void open_files(std::vector<std::filesystem::path> files, const std::function<void()>& then);
  void open_link(const std::string& text, const std::function<void()>& then = {});
  /// Runs slow `work` on another thread, and on this one what it returns and `then`. The newest
  /// wins.
  void in_background(const std::function<std::function<void()>()>& work,
                     const std::function<void()>& then = {});
  [[nodiscard]] bool loading() const { return loader_.busy(); }
  void remove_match(const SavedMatch& match);
  /// Opens its game, if that is another, and has the person try the move again.
  void go_to(const LosingMove& mistake, bool is_worst = false);

  // Lessons. `open_file` begins one. Those that change anything throw InputError.
  [[nodiscard]] const std::vector<LessonFile>& lessons() const { return lessons_; }
  [[nodiscard]] const std::optional<TakenLesson>& lesson() const { return lesson_; }
  /// Null outside a lesson.
  [[nodiscard]] const LessonStep* lesson_step() const;
  void go_to_step(std::size_t step);
  /// Goes back to the match from before.
  void end_lesson();
  [[nodiscard]] LessonStep step_on_show(const std::string& title, const std::string& text) const;
  /// To the user's lesson of this title, or to a new one. Returns how many steps it then has.
  std::size_t add_step(const std::string& lesson_title, const LessonStep& step);
  /// The one being taken, of a lesson of the user's own.
  void remove_step();

  /// Names the person in `seat`, in this match and in later ones. "" takes the name away.
  void name_person(int seat, const std::string& name);

  [[nodiscard]] const Game& game() const { return shown.match().game(); }
  /// Learns an agent from the person's saved matches of this game, or says that they are too few.
  void seat_imitator(int seat);
  /// Makes the agent in `seat` one of the user's presets. Throws InputError.
  void save_preset(int seat, const std::string& name);
  /// Of presets and lessons, after their files have changed.
  void reload_lists();
  [[nodiscard]] const std::vector<Agent>& presets() const { return presets_; }
  /// What the live views answer: the shown match's question, with what the agent has learned.
  [[nodiscard]] PositionAndMind question() const;
  /// What to call each seat in the position on show, and the player who made a step of the game.
  [[nodiscard]] std::vector<std::string> names() const;
  [[nodiscard]] std::string name_at(std::size_t step) const;
  [[nodiscard]] bool has_chance() const;
  /// Whether the players' interests can differ without being opposed.
  [[nodiscard]] bool has_mixed_motives() const { return has_mixed_motives_; }
  [[nodiscard]] TemperatureScale scale() const { return scale_; }
  [[nodiscard]] bool views_open() const { return preferences.hints || studying; }
  void open_views(bool open);
  /// Whether hints may be shown: not in a plain game, nor before the answer to a retry.
  [[nodiscard]] bool showing_hints() const;

  /// A line for the user, which shows for a few seconds.
  void notify(std::string words);
  [[nodiscard]] const std::string& notice() const { return notice_; }
  /// Runs `action`, and turns a failure into a notice.
  bool attempt(const std::function<void()>& action);

  /// Writes the preferences, with the game and the players, if they have changed.
  void remember();

 private:
  Preferences read_preferences();
  /// After any other match has come on show.
  void settle_in(bool for_study);
  void load_presets();
  void ask_for(const VisibleViews& visible);
  void begin(const Match& match, bool seats_moved_on = false);
  void follow_tutor();
  [[nodiscard]] Seating next_seating() const;
  void show_record(const Match& match, const std::filesystem::path& file);
  void take_up_last_match(bool wanted, const std::string& own_match = "");
  /// Reads a file on another thread, and returns what is then to be done on the window's.
  [[nodiscard]] std::function<void()> read_file(const std::filesystem::path& file,
                                                const Game& game);
  void open_next_file();
  void follow(const Link& link);
  void follow(const Lesson& lesson);
  void begin_lesson(Lesson lesson, const std::filesystem::path& file);
  [[nodiscard]] std::function<void()> restore_backup(const std::filesystem::path& file);

  std::optional<GameInput> presets_for_;
  std::vector<Agent> presets_;
  Sitting sitting_;
  bool has_chance_ = true;
  bool has_mixed_motives_ = false;
  TemperatureScale scale_;
  Preferences remembered_;
  double now_ = 0;
  double notified_ = 0;
  std::vector<LessonFile> lessons_;
  std::optional<TakenLesson> lesson_;
  std::filesystem::path remembered_file_;
  io::FileLock lock_;
  bool first_window_;
  bool copies_files_;
  std::deque<std::pair<std::filesystem::path, std::function<void()>>> waiting_files_;
  bool last_file_opened_ = true;
  Task loader_{Priority::Uninterrupted};
};

}  // namespace satisfice::gui
