// What all panels share, and the panels themselves, which are in a folder for each part of the
// window.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "gui/backend/backend.hpp"
#include "gui/model/analysis/payoff_table.hpp"
#include "gui/model/play/setup.hpp"
#include "gui/model/window_model.hpp"
#include "gui/view.hpp"

namespace satisfice::gui {

enum class Page { Play, Draw, Matches, Sweep };
enum class Dialog {
  None,
  Games,
  Rules,
  Options,
  Comment,
  Move,
  Position,
  Files,
  Share,
  Preset,
  Name,
  Step,
  Tutor
};
/// What shows beside the board, where there is room for only one panel.
enum class Pane { Sliders, Players, Views };

/// The state of the dialog that picks a game.
struct GamePicker {
  std::vector<CatalogueEntry> entries;
  std::string source;
  Settings parameters;
  bool wants_focus = false;  ///< It was opened from the keyboard.
};

/// The state of the page on which games are drawn.
struct DrawPage {
  bool is_choosing = true;  ///< What to draw.
  tree::Path selected{};
  bool is_joining = false;  ///< The next node that is clicked joins the selected one's set.
  bool shows_matrix = false;
  int pasted_for = 0;  ///< 0 for both players' payoffs, or else one player's, from 1.
  int pane = 0;        ///< Where there is room for only the controls or the equilibria.
  std::vector<CatalogueEntry> own_games{};
  std::optional<std::pair<std::filesystem::path, std::string>> deleted{};  ///< The last, to undo.
  std::optional<tree::Tree> tabled{};  ///< The tree that `table` is of.
  std::optional<PayoffTable> table{};
};

struct PanelContext {
  PanelContext(Ui& interface, WindowModel& models, Backend& system)
      : ui(interface), model(models), backend(system) {}

  Ui& ui;
  WindowModel& model;
  Backend& backend;
  ShownMatch& shown = model.shown;
  Study& study = model.study;

  Page page = Page::Play;
  Dialog dialog = Dialog::None;
  Pane pane = Pane::Sliders;
  GamePicker picker;
  Sharing sharing = Sharing::Game;
  int dialog_seat = 0;       ///< The seat that a dialog is about.
  std::string lesson_title;  ///< That new steps are added to.
  std::string step_title;
  DrawPage drawing;
  /// What is in a dialog's box, and what is wrong with it.
  std::string typed;
  std::string typed_error;
  std::unique_ptr<Editor> editor;
  std::optional<PersonInGame> charted;  ///< Whose losses to chart; with none, who has played most.
  bool tab_enlarged = false;
  bool views_were_open = false;
  int sampler_speed = 1;
  bool sampler_paused = false;
  std::optional<std::size_t> listed_step;  ///< The step that the review last scrolled to.
  std::size_t tree_columns = 0;
  std::string sweep_opponent = "random";
  int sweep_size = 0;

  mutable std::optional<Game> viewed;  ///< The game that the views were made for.
  mutable std::unique_ptr<View> main_view;
  mutable std::unique_ptr<View> preview;

  // These last for one frame.
  bool holding = false;
  std::string spotlight;
  std::string next_spotlight;
  std::vector<std::string> listed_moves;  ///< Picked in a panel, and played once that is drawn.
  std::optional<Rect> picture;            ///< What to save as a picture.

  /// Made again when the game has changed, which any control may do in the middle of a frame.
  [[nodiscard]] View& view() const;
  [[nodiscard]] Scene scene() const;
  /// Whether something in the match must not be shown yet, and whether that is this step.
  [[nodiscard]] bool keeping_secret() const;
  [[nodiscard]] bool is_secret(std::size_t step) const;
  /// Whether thoughts on the position on show would give that away.
  [[nodiscard]] bool thoughts_are_secret() const;
  /// Makes a move, or a variation. A failure is a notice.
  void play(const std::string& move);
  /// Opens the link or the file whose path is on the clipboard, or offers the position that is.
  void paste();
  void copy_position();
  /// Each of these shows the play page once it has opened.
  void open_file(const std::filesystem::path& file);
  void open_files(std::vector<std::filesystem::path> files);
  void open_link(const std::string& text);
  /// The analysis of the position on show, if it is ready and may be seen.
  [[nodiscard]] const Analysis* analysis() const;
  /// A move from the position on show, and a step of the match, as the panels call them.
  [[nodiscard]] std::string describe(const std::string& move) const {
    return view().describe(shown.position(), move);
  }
  [[nodiscard]] std::string describe_step(std::size_t step) const;
  [[nodiscard]] VisibleViews visible() const;
  /// Shows the board after `line` is played from the position on show.
  void show_preview(Rect beside, const std::vector<std::string>& line, const std::string& caption);
  /// The width that these moves' names need, judging by the first few dozen.
  [[nodiscard]] double name_width(const std::vector<MoveValue>& moves, double most) const;
  /// Runs `use`, and returns true unless it throws InputError, which goes to `typed_error`.
  bool try_typed(const std::function<void()>& use);
  void draw_hint_or_error(Rect area, std::string_view hint = "");
  /// Hands the user a file, and returns true. A failure is a notice.
  bool export_file(const std::string& name, const std::function<std::string()>& write);
  /// A button that saves a picture of `panel`.
  void draw_camera(const std::string& name, Rect area, Rect panel);
  /// A button that exports a figure of a game, which is made only if it is asked for.
  void draw_export(const std::string& name, Rect area, const std::string& title,
                   const std::function<Figure()>& make);
  void export_figure(const std::string& title, const Figure& figure, bool as_csv);
  void draw_seat_dot(Point centre, double radius, int seat);
  void open(Page other);
  void open(Dialog other);
  /// Whether the window is too small for three columns, and whether it is as narrow as a phone.
  [[nodiscard]] bool compact() const;
  [[nodiscard]] bool narrow() const { return ui.window().width < 640; }

 private:
  void show_opened();
};

/// Lays out the whole window, and answers the keyboard.
void draw_window(PanelContext& context, Rect window);

void draw_play_page(PanelContext& context, Rect area);
void draw_top_bar(PanelContext& context, Rect area);
void draw_seats(PanelContext& context, Rect area);
double seats_height(const PanelContext& context);
Option preset_option(const Agent& preset);
void draw_sliders(PanelContext& context, Rect area);
std::string mind_title(const ShownMatch& shown);
/// These two cut what they use from the top of `area`.
void draw_lesson_list(PanelContext& context, Rect& area);
void draw_lesson_card(PanelContext& context, Rect& area);
double lesson_card_height(const PanelContext& context, double width);
void draw_step_dialog(PanelContext& context, Rect area);
/// The two lines over the board.
struct Status {
  std::string headline;
  std::string detail;
};
/// Who made a step of the line on show, what it was, and any comment on it.
std::string step_words(const PanelContext& context, std::size_t step);
Status status_of(const PanelContext& context);
void draw_board(PanelContext& context, Rect area);
void draw_timeline(PanelContext& context, Rect area);

std::vector<std::string> tab_titles(const PanelContext& context);
void draw_tabs(PanelContext& context, Rect area);
/// Says whose thoughts a tab shows. Returns false, and says why, if there are none to show.
bool draw_tab_heading(PanelContext& context, Rect& area);
void draw_moves_tab(PanelContext& context, Rect area);
void draw_sampler_tab(PanelContext& context, Rect area);
void draw_tree_tab(PanelContext& context, Rect area);
void draw_map_tab(PanelContext& context, Rect area);
void draw_plan_tab(PanelContext& context, Rect area);
void draw_plot_tab(PanelContext& context, Rect area);
void draw_nash_tab(PanelContext& context, Rect area);
/// The list of a game's equilibria, and for a 2 by 2 the best responses at this alpha.
void draw_equilibria(PanelContext& context, Rect area, const Game& game, LiveEquilibria& solver,
                     double alpha);
void draw_best_responses(PanelContext& context, Rect area, const Game& game,
                         const NashEquilibria& found, double alpha);
/// "Equilibrium 2 of 3, subgame perfect".
std::string equilibrium_title(const NashEquilibria& found, std::size_t index);
void draw_certainty(PanelContext& context, Rect area);
void draw_review_tab(PanelContext& context, Rect area);
void draw_judge(PanelContext& context, Rect& area);
/// About the position on show, or "" while that is not known or not to be told.
std::string judge_words(const PanelContext& context);
/// "wins in 3", "draw" or "62%", for the player who would make the move.
std::string verdict_words(const PanelContext& context, const Outlook& outlook);
/// "lost 0.44 (chances 62% → 40%)", for a step of the line on show or of the game as played.
std::string loss_words(const PanelContext& context, std::size_t step, const Judgement& judgement,
                       bool as_played = false);
void draw_retry(PanelContext& context, Rect& area);
std::string retry_words(const PanelContext& context);
void go_to_next_mistake(PanelContext& context);

void draw_game_over(PanelContext& context, Rect area);
void draw_player_fits(PanelContext& context, Rect& area);
std::string fit_title(const PanelContext& context, const PlayerFit& fitted);

void draw_matches_page(PanelContext& context, Rect area);
void draw_loss_chart(PanelContext& context, Rect& area,
                     const std::vector<const SavedMatch*>& matches);
void draw_draw_page(PanelContext& context, Rect area);
void draw_draft_chooser(PanelContext& context, Rect area);
void draw_inspector(PanelContext& context, Rect area);
/// Shows the draft that `make` gives on the Draw page. A failure is a notice.
void begin_drawing(PanelContext& context, const std::function<Draft()>& make);
/// Changes the draft. A failure is a notice.
bool edit_draft(PanelContext& context, const std::function<void(tree::Tree&)>& edit);
/// "3, -1/3", in full, for a box that they can be typed in.
std::string typed_payoffs(const std::vector<double>& payoffs);
void draw_sweep_page(PanelContext& context, Rect area);

// A dialog's title has been drawn for it, except that the game picker draws its own two.
void draw_game_picker(PanelContext& context, Rect area);
void draw_rules(PanelContext& context, Rect area);
void draw_options(PanelContext& context, Rect area);
void draw_comment_prompt(PanelContext& context, Rect area);
void draw_move_prompt(PanelContext& context, Rect area);
void draw_preset_prompt(PanelContext& context, Rect area);
void draw_name_prompt(PanelContext& context, Rect area);
void draw_tutor_dialog(PanelContext& context, Rect area);
void draw_share_dialog(PanelContext& context, Rect area);
/// Copies a link, and leaves it in `typed`.
void share(PanelContext& context, Sharing sharing);
void draw_position_dialog(PanelContext& context, Rect area);
/// Reads `typed` as a position, and has the dialog's board show it.
void read_typed_position(PanelContext& context);
void draw_file_chooser(PanelContext& context, Rect area);

struct Shortcut {
  std::string label;  ///< As the list of shortcuts shows it; "" to leave it out of the list.
  std::string meaning;
  std::vector<std::string> keys{};
  void (*act)(PanelContext&) = nullptr;
  enum Scope { AnyPage, PlayPage } scope = AnyPage;
};
const std::vector<Shortcut>& shortcuts();
/// Does what this key does, as a button may.
void run_shortcut(PanelContext& context, const std::string& key);
/// Acts on the keys pressed in this frame.
void answer_shortcuts(PanelContext& context);

}  // namespace satisfice::gui
