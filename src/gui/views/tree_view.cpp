#include <fmt/format.h>

#include <map>
#include <utility>

#include "gui/model/analysis/tree_diagram.hpp"
#include "gui/view.hpp"
#include "tree/tree_game.hpp"

namespace satisfice::gui {
namespace {

std::string payoffs_text(const std::vector<double>& payoffs) {
  std::string text;
  for (const double payoff : payoffs) text += (text.empty() ? "" : ",  ") + short_text(payoff);
  return text;
}

/// The least room between columns that spares the branches' names, unless they are very long.
double least_pitch(const Ui& ui, const TreeDiagram& diagram) {
  double longest = 0;
  for (const DiagramNode& node : diagram.nodes) {
    if (node.move != nullptr) longest = std::max(longest, ui.width_of(node.move->name, ui.note()));
  }
  return std::min(200.0, longest + 76);
}

/// One frame's drawing of the diagram on its sheet.
struct TreeSheet {
  Ui& ui;
  Scene& scene;
  const tree::Tree& tree;
  const TreeDiagram& diagram;
  Point corner;
  Point pitch;

  [[nodiscard]] Point place(const DiagramNode& node) const {
    return corner + Point{node.column * pitch.x, (node.row + 0.5) * pitch.y};
  }

  /// To a player who cannot tell, every node of their set is the present one.
  [[nodiscard]] bool is_present(int index) const {
    if (!scene.viewer) return index == diagram.present;
    const tree::NodeId id = tree::node_of(scene.position());
    const tree::Node& real = tree.nodes[id];
    const tree::Node& drawn = tree.nodes[diagram.nodes[index].id];
    return real.turn == scene.viewer && drawn.turn == real.turn &&
           (real.set.empty() ? diagram.nodes[index].id == id : drawn.set == real.set);
  }

  void join_sets() const {
    std::map<std::pair<int, std::string>, std::vector<Point>> sets;
    for (const DiagramNode& node : diagram.nodes) {
      const tree::Node& content = tree.nodes[node.id];
      if (!content.set.empty()) sets[{content.turn, content.set}].push_back(place(node));
    }
    for (auto& [key, points] : sets) {
      std::ranges::sort(points, {}, &Point::y);
      // Sets in one column would hide each other, so each bows out by its own amount.
      const Point bow{
          -12.0 - 9 * static_cast<double>(std::distance(sets.begin(), sets.find(key)) % 3), 0};
      const Colour colour = ui.theme.player(key.first).faded(0.8);
      for (std::size_t i = 1; i < points.size(); ++i) {
        ui.dashes(points[i - 1], points[i - 1] + bow + Point{0, 12}, colour, 1.5);
        ui.dashes(points[i - 1] + bow + Point{0, 12}, points[i] + bow - Point{0, 12}, colour, 1.5);
        ui.dashes(points[i] + bow - Point{0, 12}, points[i], colour, 1.5);
      }
    }
  }

  /// The level end of the branch to `node`, which carries its name.
  [[nodiscard]] Rect shelf(const DiagramNode& node) const {
    const double width = pitch.x - 26;
    return {place(node).x - width, place(node).y - 20, width - 11, 20};
  }

  void branch(const DiagramNode& node) const {
    const DiagramNode& parent = diagram.nodes[node.parent];
    const bool offered = is_present(node.parent);
    const std::string& move = node.move->name;
    const MoveValue* odds = offered ? scene.odds(move) : nullptr;
    const Rect label = shelf(node);
    const Touch touch = offered && !scene.viewer ? scene.offer(ui, label, move) : Touch{};

    const bool lit = touch.hovered || (offered && move == scene.spotlight);
    Colour colour = node.played ? ui.theme.text
                    : offered   ? ui.theme.accent
                                : ui.theme.board.towards(ui.theme.neutral, 0.6);
    if (!scene.viewer && &node == &diagram.nodes[diagram.present])
      colour = ui.theme.accent.towards(colour, scene.arrival);
    const double weight = odds != nullptr ? 1.2 + 4.5 * odds->probability : node.played ? 2.5 : 1.5;
    ui.link(place(parent), label.at(0, 1), colour, weight);
    ui.path({label.at(0, 1), place(node)}, colour, weight);

    if (offered && ((scene.may_move && !scene.viewer) || lit)) {
      ui.fill(label.inset(-2, 1).moved({0, -2}), ui.theme.accent.faded(lit ? 0.45 : 0.18), 5);
    }
    Rect words = label.inset(2, 0).moved({0, -2});
    const bool by_chance = tree.nodes[parent.id].turn == kChance;
    const double probability = odds != nullptr ? odds->probability : node.move->prior;
    if (odds != nullptr || by_chance) {
      const std::string percent = percent_text(probability);
      ui.text(words.cut_right(ui.width_of(percent, ui.caption()), 3), percent, ui.caption());
    }
    ui.text(words, move, offered || node.played ? ui.note().in(ui.theme.text) : ui.note());
    if (!node.move->rewards.empty() && pitch.y >= 36) {
      ui.text(label.inset(2, 0).moved({0, 19}), "pays " + payoffs_text(node.move->rewards),
              ui.caption());
    }
  }

  void tip_of(const DiagramNode& node, const tree::Node& content) const {
    Rect words{place(node).x + 12, place(node).y, 300, 0};
    if (node.unlisted > 0) return ui.text(words, "…", ui.note());
    for (int seat = 0; seat < std::min<int>(6, content.payoffs.size()); ++seat) {
      const TextStyle type = ui.note().in(ui.theme.player(seat).towards(ui.theme.text, 0.25));
      const std::string payoff = short_text(content.payoffs[seat]);
      ui.text(words.cut_left(ui.width_of(payoff, type), 8), payoff, type);
    }
  }

  /// Returns whether the node was clicked.
  [[nodiscard]] bool mark(int index, bool selected) const {
    const DiagramNode& node = diagram.nodes[index];
    const tree::Node& content = tree.nodes[node.id];
    const Point centre = place(node);
    if (node.children.empty()) tip_of(node, content);
    if (is_present(index)) ui.disc(centre, 15, ui.theme.accent.faded(0.3 * scene.arrival));
    if (content.turn == kOver) {
      ui.disc(centre, 3.5, node.played ? ui.theme.text : ui.theme.neutral);
      return false;
    }
    const Rect box = Rect::around(centre, 16, 16);
    const Touch touch = ui.touch(fmt::format("node:{}", index), box.inset(-2));
    const double radius = content.turn == kChance ? 8 : 3;
    if (selected || touch.hovered) ui.fill(box.inset(-2.5), ui.theme.text, radius + 2.5);
    ui.fill(box, ui.theme.player(content.turn), radius);
    if (content.temperature) {
      badge(ui, centre + Point{0, 17}, short_text(*content.temperature),
            ui.theme.temperature(*content.temperature), 10);
    }
    ui.tip(touch, (content.label.empty() ? "" : content.label + "\n") +
                      capitalised(tree::turn_name(tree, content.turn)) +
                      " moves here. Click to set the temperature.");
    return touch.clicked;
  }
};

class TreeView : public View {
 public:
  void draw(Ui& ui, Rect area, Scene& scene) override {
    const Game& game = scene.position().game();
    const tree::Tree& tree = *tree::tree_of(game);

    const Rect foot = scene.preview ? Rect{} : area.cut_bottom(54, 8);
    if (!scene.preview)
      scene.viewer ? scene.offer_buttons(ui, foot, false) : draw_editor(ui, foot, scene);
    area = well(ui, area, 4, 4);

    // A diagram drawn round the line of play would give it away.
    const std::vector<std::string> line = scene.viewer ? std::vector<std::string>{} : scene.moves;
    const TreeDiagram diagram = lay_out(tree, line, game.facts().hidden ? 400 : 160);
    const double margins = 36 + 32.0 * std::min(6, game.players());
    const double narrowest = least_pitch(ui, diagram);
    const Point pitch{
        std::clamp((area.width - margins) / std::max(1, diagram.columns - 1), narrowest, 220.0),
        std::clamp((area.height - 24) / diagram.rows, 30.0, 90.0)};
    const Point used{pitch.x * (diagram.columns - 1) + margins, pitch.y * diagram.rows + 12};
    const Point size{std::max(used.x, area.width - 10), std::max(used.y, area.height - 10)};
    ui.pan("tree", area, size, [&](Rect whole) {
      const TreeSheet sheet{ui,   scene, tree, diagram, whole.centre() - used * 0.5 + Point{24, 12},
                            pitch};
      sheet.join_sets();
      for (const DiagramNode& node : diagram.nodes) {
        if (node.parent >= 0) sheet.branch(node);
      }
      for (int i = 0; i < std::ssize(diagram.nodes); ++i) {
        if (!sheet.mark(i, selected_ == diagram.nodes[i].id)) continue;
        selected_ = diagram.nodes[i].id;
        asked_ = tree.nodes[*selected_].temperature;
      }
      if (std::exchange(revealed_, line) != line) {
        const Point present = sheet.place(diagram.nodes[diagram.present]);
        ui.reveal(
            {present.x - 30, present.y - area.height / 3, pitch.x + margins, area.height / 1.5});
      }
    });
  }

  [[nodiscard]] std::string prompt(const Position& position) const override {
    return position.game().facts().hidden
               ? "Pick a move. You cannot tell apart the nodes that are joined."
               : "Click a highlighted branch.";
  }

 private:
  void set_temperature(Scene& scene, std::optional<double> temperature) {
    asked_ = temperature;
    scene.edit =
        std::bind_front(tree::with_temperature, scene.position().game(), *selected_, temperature);
  }

  void draw_editor(Ui& ui, Rect area, Scene& scene) {
    if (!selected_) {
      return ui.paragraph(
          area,
          "Squares are players' choices, and circles are chance. Click either to give "
          "it a temperature of its own.",
          ui.note());
    }
    const tree::Node& node = tree::tree_of(scene.position().game())->nodes[*selected_];
    Rect row = area.cut_top(26, 2);
    if (button(ui, "follow", row.cut_right(70, 8), "Clear",
               enabled_if(node.temperature.has_value()),
               "Let the node follow each agent's own α, β or γ again.")) {
      set_temperature(scene, std::nullopt);
    }
    ui.text(row,
            node.temperature ? "Temperature at this node: " + short_text(*node.temperature)
                             : "This node follows the agent's sliders",
            ui.body());
    if (const auto value = temperature_slider(ui, "node temperature", area, asked_.value_or(0))) {
      scene.holding = true;
      if (value != asked_) set_temperature(scene, value);
    }
  }

  std::optional<tree::NodeId> selected_;
  std::optional<double> asked_;  ///< Its temperature, which a huge tree is slow to take in.
  std::optional<std::vector<std::string>> revealed_;
};

}  // namespace

std::unique_ptr<View> make_tree_view() { return std::make_unique<TreeView>(); }

}  // namespace satisfice::gui
