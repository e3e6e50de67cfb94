// Playing a tree file, on its tree or on its matrix.
#include <fmt/format.h>

#include <utility>

#include "gui/view.hpp"
#include "gui/views/matrix_drawing.hpp"
#include "gui/views/tree_drawing.hpp"
#include "io/failures.hpp"
#include "tree/tree_game.hpp"

namespace satisfice::gui {
namespace {

/// To a player who cannot tell, every node of their set is the present one.
bool is_present(const Scene& scene, const TreeDiagram& diagram, int index) {
  if (!scene.viewer) return index == diagram.present;
  const tree::Tree& tree = *tree::tree_of(scene.position().game());
  const tree::NodeId id = tree::node_of(scene.position());
  const tree::Node& real = tree.nodes[id];
  const tree::Node& drawn = tree.nodes[diagram.nodes[index].id];
  return real.turn == scene.viewer && drawn.turn == real.turn &&
         (real.set.empty() ? diagram.nodes[index].id == id : drawn.set == real.set);
}

/// A diagram drawn round the line of play would give it away.
std::vector<std::string> known_line(const Scene& scene) {
  return scene.viewer ? std::vector<std::string>{} : scene.moves;
}

TreeDrawing tree_drawing(Ui& ui, const Scene& scene) {
  const Game& game = scene.position().game();
  const tree::Tree& tree = *tree::tree_of(game);
  return {ui, tree, lay_out(tree, known_line(scene), game.facts().hidden ? 400 : 160),
          scene.profile};
}

void light_up(Ui& ui, Rect box, bool lit) {
  ui.fill(box, ui.theme.accent.faded(lit ? 0.45 : 0.18), 5);
}

class TreeView : public View {
 public:
  void draw(Ui& ui, Rect area, Scene& scene) override {
    follow(scene.position().game());
    if (!scene.preview) draw_foot(ui, area, scene);
    area = well(ui, area, 4, 4);
    shows_matrix_ ? draw_matrix(ui, area, scene) : draw_tree(ui, area, scene);
  }

  /// It shrinks its own drawing, and leaves the controls as they are.
  [[nodiscard]] Point least_size() const override { return {300, 200}; }

  [[nodiscard]] std::string prompt(const Position& position) const override {
    if (shows_matrix_ && is_matrix_)
      return position.turn() == 0 ? "Pick a row." : "Pick a column. The row is a secret.";
    if (shows_matrix_) return "Pick a move.";
    return position.game().facts().hidden
               ? "Pick a move. You cannot tell apart the nodes that are joined."
               : "Click a highlighted branch.";
  }

  [[nodiscard]] std::optional<Figure> figure(Ui& ui, const Scene& scene) const override {
    return shows_matrix_
               ? MatrixDrawing(ui, *tree::tree_of(*game_), *table_, scene.profile).figure()
               : tree_drawing(ui, scene).figure();
  }

 private:
  void follow(const Game& game) {
    if (game_ && same_game(*game_, game)) return;
    const tree::Tree& tree = *tree::tree_of(game);
    table_ = PayoffTable::of(tree);
    is_matrix_ = table_ && tree::is_matrix(tree);
    if (!game_) shows_matrix_ = is_matrix_;
    game_ = game;
  }

  void draw_foot(Ui& ui, Rect& area, Scene& scene) {
    if (selected_ && !shows_matrix_ && !scene.viewer)
      draw_temperature(ui, area.cut_bottom(52, 6), scene);
    // Where a click on the drawing would be unclear, or tell a secret, moves have buttons.
    if (scene.may_move && (shows_matrix_ ? !is_matrix_ : scene.viewer.has_value()))
      scene.offer_buttons(ui, area.cut_bottom(46, 6), std::identity());
    if (!table_) return;
    Rect row = area.cut_top(24, 6);
    set_by_segments(ui, "form", row.cut_right(130), {"Tree", "Matrix"}, shows_matrix_);
  }

  void draw_matrix(Ui& ui, Rect area, Scene& scene) const {
    MatrixDrawing drawing(ui, *tree::tree_of(*game_), *table_, scene.profile);
    drawing.on_strategy = [&](int player, std::size_t strategy, Rect box) {
      if (!is_matrix_) return;
      const std::string& move = table_->form.strategies(player)[strategy].name;
      const bool is_known = !scene.viewer || scene.viewer == player;
      if (is_known && player < std::ssize(scene.moves) && scene.moves[player] == move)
        ui.outline(box, ink_of(ui, player), 5, 2);
      if (scene.position().turn() != player) return;
      const bool lit = scene.offer(ui, box, move).hovered || move == scene.spotlight;
      if (scene.may_move || lit) light_up(ui, box, lit);
    };
    drawing.on_cell = [&](std::size_t row, std::size_t column, Rect box) {
      if (is_matrix_ && scene.moves == std::vector{table_->form.strategies(0)[row].name,
                                                   table_->form.strategies(1)[column].name})
        ui.fill(box, ui.theme.text.faded(0.2 * scene.arrival), 6);
      return false;
    };
    drawing.show(area);
  }

  void draw_tree(Ui& ui, Rect area, Scene& scene) {
    const tree::Tree& tree = *tree::tree_of(*game_);
    TreeDrawing drawing = tree_drawing(ui, scene);
    const TreeDiagram& diagram = drawing.diagram();
    drawing.on_branch = [&](int index, Rect name) -> std::optional<Colour> {
      const DiagramNode& node = diagram.nodes[index];
      if (node.played) return ui.theme.text;
      if (!is_present(scene, diagram, node.parent)) return std::nullopt;
      const bool lit =
          (!scene.viewer && scene.offer(ui, name.inset(0, -5), node.move->name).hovered) ||
          node.move->name == scene.spotlight;
      if ((scene.may_move && !scene.viewer) || lit) light_up(ui, name, lit);
      return ui.theme.accent;
    };
    const bool has_moved = std::exchange(revealed_, known_line(scene)) != known_line(scene);
    drawing.on_node = [&](int index, Rect box) {
      const tree::NodeId id = diagram.nodes[index].id;
      const tree::Node& node = tree.nodes[id];
      if (is_present(scene, diagram, index))
        ui.fill(box.inset(node.turn == kOver ? 0 : -6), ui.theme.accent.faded(0.3 * scene.arrival),
                8);
      if (has_moved && index == diagram.present)
        ui.reveal({box.x - 30, box.y - area.height / 3, 260, area.height / 1.5});
      if (node.turn == kOver || scene.viewer) return;
      const Touch touch = ui.touch(fmt::format("node:{}", index), box.inset(-2));
      if (selected_ == id || touch.hovered) ui.outline(box.inset(-2.5), ui.theme.text, 5, 2);
      ui.tip(touch, (node.label.empty() ? "" : node.label + "\n") +
                        capitalised(tree::turn_name(tree, node.turn)) +
                        " moves here. Click to give this node a temperature of its own.");
      if (!touch.clicked) return;
      selected_ = selected_ == id ? std::nullopt : std::optional(id);
      asked_ = node.temperature;
    };
    drawing.show(area);
  }

  void set_temperature(Scene& scene, std::optional<double> temperature) {
    asked_ = temperature;
    scene.edit = std::bind_front(tree::with_temperature, *game_, *selected_, temperature);
  }

  void draw_temperature(Ui& ui, Rect area, Scene& scene) {
    Rect row = area.cut_top(26, 2);
    if (button(ui, "follow", row.cut_right(60, 6), "Clear", enabled_if(asked_.has_value()),
               "Let the node follow each agent's own α, β or γ again.")) {
      set_temperature(scene, std::nullopt);
    }
    if (const auto typed = ui.field("node temperature value", row.cut_right(70, 6),
                                    asked_ ? short_text(*asked_) : "")) {
      scene.complaint = io::refusal_of([&] {
        set_temperature(scene,
                        typed->empty() ? std::nullopt : std::optional(io::parse_number(*typed)));
      });
    }
    ui.text(row, asked_ ? "Temperature at this node" : "This node follows the sliders", ui.body());
    if (const auto value = temperature_slider(ui, "node temperature", area, asked_.value_or(0))) {
      scene.holding = true;
      if (value != asked_) set_temperature(scene, value);
    }
  }

  std::optional<Game> game_;
  std::optional<PayoffTable> table_;
  bool is_matrix_ = false;
  bool shows_matrix_ = false;
  std::optional<tree::NodeId> selected_;
  std::optional<double> asked_;  ///< Its temperature, which a huge tree is slow to take in.
  std::optional<std::vector<std::string>> revealed_;
};

}  // namespace

std::unique_ptr<View> make_tree_view() { return std::make_unique<TreeView>(); }

}  // namespace satisfice::gui
