// The page on which games are drawn: the game in the middle, with its equilibria beside it.
#include <fmt/format.h>

#include <utility>
#include "gui/panels/panel_context.hpp"
#include "gui/views/matrix_drawing.hpp"
#include "gui/views/tree_drawing.hpp"
#include "io/folders.hpp"
#include "tree/formats.hpp"
#include "tree/tree_game.hpp"

namespace satisfice::gui {
namespace {

const Profile* draft_profile(const PanelContext& context) {
  const std::optional<Game>& game = context.model.draft->game();
  return game ? context.model.draft_equilibria.picked_profile(*game) : nullptr;
}

TreeDrawing draft_tree(PanelContext& context) {
  const tree::Tree& tree = *context.drawing.tabled;
  return {context.ui, tree, lay_out(tree, {}, tree::kMostDrawnNodes), draft_profile(context)};
}

MatrixDrawing draft_matrix(PanelContext& context) {
  return {context.ui, *context.drawing.tabled, *context.drawing.table, draft_profile(context)};
}

/// The canvas draws this copy, which stays as it is while controls change the draft.
void follow_draft(PanelContext& context) {
  DrawPage& page = context.drawing;
  const Draft& draft = *context.model.draft;
  if (page.tabled == draft.tree()) return;
  page.tabled = draft.tree();
  const bool has_table = draft.game() || tree::is_matrix(draft.tree());
  page.table = has_table ? PayoffTable::of(draft.tree()) : std::nullopt;
}

void draw_tree_canvas(PanelContext& context, Rect area) {
  Ui& ui = context.ui;
  DrawPage& page = context.drawing;
  TreeDrawing drawing = draft_tree(context);
  const std::vector<DiagramNode>& nodes = drawing.diagram().nodes;
  const tree::NodeId selected = tree::node_at(*page.tabled, page.selected);
  std::optional<int> clicked;
  drawing.on_node = [&](int index, Rect box) {
    if (!ui.shows(box)) return;
    const Touch touch = ui.touch(fmt::format("node:{}", index), box.inset(-5));
    if (nodes[index].id == selected || touch.hovered)
      ui.outline(box.inset(-3), nodes[index].id == selected ? ui.theme.text : ui.theme.muted, 6, 2);
    if (touch.clicked) clicked = index;
  };
  // A move's name is changed at the node that it leaves.
  drawing.on_branch = [&](int index, Rect name) {
    if (ui.touch(fmt::format("branch:{}", index), name.inset(4, 0), Role::MouseOnly).clicked)
      clicked = nodes[index].parent;
    return std::nullopt;
  };
  drawing.show(area);
  if (!clicked) return;
  if (std::exchange(page.is_joining, false)) {
    edit_draft(context,
               [&](tree::Tree& tree) { tree::join_set(tree, selected, nodes[*clicked].id); });
    return;
  }
  page.selected.clear();
  page.pane = 0;
  for (int index = *clicked; index > 0; index = nodes[index].parent) {
    const std::vector<int>& siblings = nodes[nodes[index].parent].children;
    page.selected.insert(page.selected.begin(),
                         std::ranges::find(siblings, index) - siblings.begin());
  }
}

/// A cell is typed in where it is, and Enter goes on to the next.
void draw_matrix_canvas(PanelContext& context, Rect area) {
  Ui& ui = context.ui;
  DrawPage& page = context.drawing;
  MatrixDrawing drawing = draft_matrix(context);
  const auto select = [&](std::size_t row, std::size_t column) {
    page.selected = {row, column};
    ui.begin_typing(fmt::format("payoffs:{},{}", row + 1, column + 1));
  };
  const auto edit_cell = [&](std::size_t row, std::size_t column, Rect box) {
    const tree::Path cell{row, column};
    if (page.selected != cell) {
      if (ui.touch(fmt::format("cell:{},{}", row + 1, column + 1), box).clicked)
        select(row, column);
      return false;
    }
    const tree::NodeId leaf = tree::node_at(*page.tabled, cell);
    const auto typed =
        ui.field(fmt::format("payoffs:{},{}", row + 1, column + 1), box.inset(6, 0).band(30),
                 typed_payoffs(page.tabled->nodes[leaf].payoffs));
    const bool is_taken = !typed || edit_draft(context, [&](tree::Tree& tree) {
      tree.nodes[leaf].payoffs = tree::parse_payoffs(*typed, 2);
    });
    if (!ui.left_box()) return true;
    page.selected.clear();
    const std::size_t columns = page.table->size(1);
    const std::size_t next = row * columns + column + (is_taken ? 1 : 0);
    if (Ui::entered() && next < page.table->form.profiles()) select(next / columns, next % columns);
    return true;
  };
  if (tree::is_matrix(*page.tabled)) drawing.on_cell = edit_cell;
  drawing.show(area);
}

void export_draft(PanelContext& context, std::size_t choice) {
  const Draft& draft = *context.model.draft;
  const DrawPage& page = context.drawing;
  if (choice >= 3) {
    Figure figure = page.shows_matrix && page.table ? draft_matrix(context).figure()
                                                    : draft_tree(context).figure();
    const LiveEquilibria& solver = context.model.draft_equilibria;
    if (draft_profile(context) != nullptr)
      figure.caption = equilibrium_title(solver.result()->found, *solver.picked);
    return context.export_figure(draft.tree().title, figure, choice == 4);
  }
  if (choice > 0 && !draft.game())
    throw InputError("Only YAML can hold a game that is not finished: " + draft.problem());
  std::vector<std::string> warnings;
  if (choice > 0 && draft.has_comments())
    warnings.emplace_back("only YAML holds the file's comments");
  const std::string text = choice == 0   ? draft.yaml()
                           : choice == 1 ? tree::write_efg(*tree::tree_of(*draft.game()), warnings)
                                         : tree::write_nfg(*tree::tree_of(*draft.game()), warnings);
  std::string words = context.backend.export_file(
      io::safe_file_name(draft.tree().title) + std::array{".yaml", ".efg", ".nfg"}[choice], text);
  for (const std::string& warning : warnings) words += ". " + capitalised(warning);
  context.model.notify(words);
}

void play_draft(PanelContext& context) {
  Draft& draft = *context.model.draft;
  const std::filesystem::path& file = draft.save();
  context.model.start(*draft.game(), draft.unsaved().empty() ? file.string() : "");
  context.open(Page::Play);
}

void draw_toolbar(PanelContext& context, Rect row) {
  Ui& ui = context.ui;
  DrawPage& page = context.drawing;
  Draft& draft = *context.model.draft;
  if (button(ui, "other drawing", row.cut_left(62, 4), "Games", ButtonStyle::Plain,
             "Start another game, or open one of yours. This one is saved.")) {
    page.is_choosing = true;
    context.open(Page::Draw);
  }
  const auto step = [&](const char* name, Icon icon, const char* tip, const char* key, int way) {
    if (icon_button(ui, name, row.cut_left(28), icon, tip,
                    enabled_if(draft.can_step(way), ButtonStyle::Quiet)) ||
        ui.pressed(key))
      draft.step(way);
  };
  step("undo", Icon::Undo, "Undo (Ctrl+Z)", "ctrl+z", -1);
  step("redo", Icon::Redo, "Redo (Ctrl+Y)", "ctrl+y", 1);
  if (button(ui, "play draft", row.cut_right(56, 4), "Play",
             enabled_if(draft.game().has_value(), ButtonStyle::Primary)))
    context.model.attempt([&] { play_draft(context); });
  const Rect place = row.cut_right(30, 4);
  const bool pressed =
      icon_button(ui, "export", place, Icon::Export, "Save it as a file, or export its figure");
  const std::vector<Option> formats{{"Game, as YAML"},
                                    {"Gambit's .efg"},
                                    {"Gambit's .nfg"},
                                    {"Figure, as SVG"},
                                    {"Numbers, as CSV"}};
  if (const auto picked = option_menu(ui, "export", place, pressed, 190, formats))
    context.model.attempt([&] { export_draft(context, *picked); });
  if (!page.table) return;
  if (set_by_segments(ui, "form", row.cut_right(std::min(130.0, row.width)).band(26),
                      {"Tree", "Matrix"}, page.shows_matrix))
    page.selected.clear();
}

void draw_canvas(PanelContext& context, Rect area) {
  Ui& ui = context.ui;
  const DrawPage& page = context.drawing;
  const Draft& draft = *context.model.draft;
  area = panel(ui, area);
  const Rect toolbar = area.cut_top(30, 8);
  if (!draft.unsaved().empty())
    draw_trouble(ui, area, "This game is not being saved: " + draft.unsaved());
  if (!draft.game()) draw_trouble(ui, area, "It cannot be solved yet: " + draft.problem() + ".");
  const bool shows_matrix = page.shows_matrix && page.table;
  ui.text(
      area.cut_bottom(18, 4),
      page.is_joining                 ? "Click the node to join to this one."
      : !shows_matrix                 ? "Click a node or a payoff to change it."
      : tree::is_matrix(*page.tabled) ? "Click a cell to type its payoffs."
                                      : "This is the tree's strategic form. Edit the tree.",
      page.is_joining ? ui.note().bold().in(ui.theme.accent).centred() : ui.caption().centred());
  area = well(ui, area, 4, 4);
  shows_matrix ? draw_matrix_canvas(context, area) : draw_tree_canvas(context, area);
  draw_toolbar(context, toolbar);
}

void draw_solution(PanelContext& context, Rect area) {
  area = panel(context.ui, area);
  const std::optional<Game>& game = context.model.draft->game();
  if (!game)
    return placeholder(context.ui, area, "No equilibria yet",
                       "They show once the game can be solved.");
  draw_equilibria(context, area, *game, context.model.draft_equilibria, kInfinity);
}

}  // namespace

bool edit_draft(PanelContext& context, const std::function<void(tree::Tree&)>& edit) {
  context.ui.animate();
  return context.model.attempt([&] { context.model.draft->change(edit); });
}

void draw_draw_page(PanelContext& context, Rect area) {
  constexpr double kGap = 8;
  DrawPage& page = context.drawing;
  if (page.is_choosing) return draw_draft_chooser(context, area);
  follow_draft(context);
  if (page.is_joining && context.ui.pressed("escape")) page.is_joining = false;
  Rect controls = area;
  Rect solution = area;
  if (!context.compact()) {
    controls = area.cut_left(std::clamp(area.width * 0.22, 270.0, 330.0), kGap);
    solution = area.cut_right(std::clamp(area.width * 0.25, 290.0, 420.0), kGap);
  } else {
    controls = area.width > 1.3 * area.height ? area.cut_right(320, kGap)
                                              : area.cut_bottom(area.height * 0.5, kGap);
    solution = controls.width > 620 ? controls.cut_right(controls.width * 0.52, kGap) : Rect{};
  }
  draw_canvas(context, area);
  if (solution.width > 0) {
    draw_inspector(context, controls);
    return draw_solution(context, solution);
  }
  set_by_segments(context.ui, "pane", controls.cut_top(34, 6), {"Edit", "Equilibria"}, page.pane);
  page.pane == 0 ? draw_inspector(context, controls) : draw_solution(context, controls);
}

}  // namespace satisfice::gui
