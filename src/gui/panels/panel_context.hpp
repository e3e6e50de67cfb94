// What all panels share, and the panels themselves: one file each.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "gui/model/setup.hpp"
#include "gui/model/window_model.hpp"
#include "gui/view.hpp"

namespace satisfice::gui {

enum class Page { Play, Matches, Sweep };
enum class Dialog { None, Games, Rules, Options };

/// The state of the dialog that picks a game.
struct GamePicker {
  std::vector<CatalogueEntry> entries;
  std::string source;
  Settings parameters;
  std::string error;
};

struct PanelContext {
  PanelContext(Ui& interface, WindowModel& models) : ui(interface), model(models) {}

  Ui& ui;
  WindowModel& model;

  Page page = Page::Play;
  Dialog dialog = Dialog::None;
  GamePicker picker;
  bool lens_enlarged = false;
  int sampler_speed = 1;
  bool sampler_paused = false;
  std::optional<std::size_t> listed_step;  ///< The step that the review last scrolled to.
  std::size_t tree_columns = 0;
  std::string sweep_opponent = "random";
  int sweep_size = 0;

  std::optional<Game> viewed;  ///< The game that the views were made for.
  std::unique_ptr<View> view;
  std::unique_ptr<View> preview;

  // These last for one frame.
  bool holding = false;
  std::string spotlight;
  std::string next_spotlight;
  std::optional<Rect> picture;  ///< What to save as a picture.

  /// Makes the views again if the game has changed.
  void fit_views();
  [[nodiscard]] Scene scene() const;
  /// Whether the last step of the match must not be shown yet.
  [[nodiscard]] bool keeping_secret() const;
  /// The analysis of the position on show, if it is ready and may be seen.
  [[nodiscard]] const Analysis* analysis() const;
  /// A step of the match, as the panels call it.
  [[nodiscard]] std::string describe_step(std::size_t step) const;
  [[nodiscard]] Attention attention() const;
  /// Shows the board after `line` is played from the position on show.
  void show_preview(Rect beside, const std::vector<std::string>& line, const std::string& caption);
  void draw_seat_dot(Point centre, double radius, int seat);
  void open(Page other);
  void open(Dialog other);
};

/// Lays out the whole window, and answers the keyboard.
void draw_window(PanelContext& context, Rect window);

void draw_top_bar(PanelContext& context, Rect area);
void draw_seats(PanelContext& context, Rect area);
double seats_height(const PanelContext& context);
void draw_mind(PanelContext& context, Rect area);
void draw_board(PanelContext& context, Rect area);
void draw_timeline(PanelContext& context, Rect area);

std::vector<std::string> lens_titles(const PanelContext& context);
void draw_lenses(PanelContext& context, Rect area);
/// Says whose thoughts a lens shows. Returns false, and says why, if there are none to show.
bool draw_lens_heading(PanelContext& context, Rect& area);
void draw_moves_lens(PanelContext& context, Rect area);
void draw_sampler_lens(PanelContext& context, Rect area);
void draw_tree_lens(PanelContext& context, Rect area);
void draw_map_lens(PanelContext& context, Rect area);
void draw_certainty(PanelContext& context, Rect area);
void draw_review_lens(PanelContext& context, Rect area);

void draw_result(PanelContext& context, Rect area);
void draw_portraits(PanelContext& context, Rect& area);
std::string portrait_title(const PanelContext& context, const Portrait& portrait);

void draw_matches_page(PanelContext& context, Rect area);
void draw_sweep_page(PanelContext& context, Rect area);

void draw_game_picker(PanelContext& context, Rect area);
void draw_rules(PanelContext& context, Rect area);
double rules_height(const PanelContext& context, double width);
void draw_options(PanelContext& context, Rect area);

/// Acts on the keys pressed in this frame.
void answer_shortcuts(PanelContext& context, Rect window);

struct Shortcut {
  std::string keys;
  std::string meaning;
};
const std::vector<Shortcut>& shortcuts();

}  // namespace satisfice::gui
