#include "gui/views/tree_drawing.hpp"

#include <fmt/format.h>

#include <map>
#include <utility>

#include "gui/model/style/wording.hpp"
#include "io/csv.hpp"
#include "io/lists.hpp"

namespace satisfice::gui {
namespace {

constexpr double kRow = 36;
constexpr double kKey = 22;
constexpr double kBend = 22;  ///< The curved part of a branch.
constexpr std::size_t kMostPayoffsShown = 6;

std::string payoffs_text(const std::vector<double>& payoffs) {
  return io::joined(payoffs, ", ", short_text);
}

}  // namespace

Colour ink_of(const Ui& ui, int player) {
  return ui.theme.player(player).towards(ui.theme.text, 0.2);
}

double draw_payoffs(Ui& ui, Rect area, const std::vector<double>& payoffs) {
  const double left = area.x;
  const int count = static_cast<int>(std::min(kMostPayoffsShown, payoffs.size()));
  for (int seat = 0; seat < count; ++seat) {
    const TextStyle type = ui.body().bold().in(ink_of(ui, seat));
    const std::string words =
        short_text(payoffs[seat]) + (seat + 1 < std::ssize(payoffs) ? "," : "");
    ui.text(area.cut_left(ui.width_of(words, type), 4), words, type);
  }
  return area.x - left;
}

TreeDrawing::TreeDrawing(Ui& ui, const tree::Tree& tree, TreeDiagram diagram,
                         const Profile* profile)
    : ui_(ui), tree_(tree), diagram_(std::move(diagram)), profile_(profile) {}

double TreeDrawing::node_width(const tree::Node& node) const {
  if (node.turn == kOver) return 7;
  if (!names_nodes_) return 18;
  return std::min(110.0, 14 + ui_.width_of(capitalised(tree::turn_name(tree_, node.turn)),
                                           ui_.caption().bold()));
}

double TreeDrawing::column_width() const {
  double name = 30;
  double box = 0;
  for (const DiagramNode& node : diagram_.nodes) {
    box = std::max(box, node_width(tree_.nodes[node.id]));
    if (node.move == nullptr) continue;
    name = std::max(name, ui_.width_of(node.move->name, ui_.note()));
    if (!node.move->rewards.empty())
      name = std::max(name, 70 + ui_.width_of(payoffs_text(node.move->rewards), ui_.caption()));
  }
  return std::min(name, 150.0) + box + kBend + 10;
}

double TreeDrawing::tip_width() const {
  double width = 20;
  for (const DiagramNode& node : diagram_.nodes)
    width = std::max(width,
                     ui_.width_of(payoffs_text(tree_.nodes[node.id].payoffs), ui_.body().bold()));
  return std::min(width, 260.0) + 26;
}

Point TreeDrawing::least_size() const {
  return {node_width(tree_.nodes[diagram_.nodes[0].id]) / 2 + 10 +
              column_width() * (diagram_.columns - 1) + tip_width(),
          kRow * diagram_.rows + kKey + 8};
}

Rect TreeDrawing::box_of(const DiagramNode& node) const {
  const tree::Node& content = tree_.nodes[node.id];
  return Rect::around(corner_ + Point{node.column * pitch_.x, (node.row + 0.5) * pitch_.y},
                      node_width(content), content.turn == kOver ? 7 : 18);
}

std::optional<double> TreeDrawing::probability_of(const DiagramNode& node) const {
  const tree::NodeId from = diagram_.nodes[node.parent].id;
  if (tree_.nodes[from].turn == kChance) return node.move->prior;
  if (profile_ == nullptr || !profile_->contains(from)) return std::nullopt;
  return profile_->at(from)[node.move - tree_.nodes[from].moves.data()];
}

void TreeDrawing::draw_key(Rect row) const {
  const bool has_chance = std::ranges::any_of(diagram_.nodes, [&](const DiagramNode& node) {
    return tree_.nodes[node.id].turn == kChance;
  });
  ui_.text(row.cut_left(ui_.width_of("Payoffs:", ui_.caption()), 8), "Payoffs:", ui_.caption());
  for (int seat = 0; seat < static_cast<int>(std::min(kMostPayoffsShown, tree_.players.size()));
       ++seat)
    legend(ui_, row, ui_.theme.player(seat), capitalised(tree_.players[seat]));
  if (has_chance && !names_nodes_) ui_.text(row, "Circles are chance.", ui_.caption());
}

void TreeDrawing::draw_sets() const {
  std::map<std::pair<int, std::string>, std::vector<Rect>> sets;
  for (const DiagramNode& node : diagram_.nodes) {
    const tree::Node& content = tree_.nodes[node.id];
    if (!content.set.empty()) sets[{content.turn, content.set}].push_back(box_of(node));
  }
  std::map<double, int> sets_in_column;
  for (auto& [key, boxes] : sets) {
    std::ranges::sort(boxes, {}, &Rect::y);
    const Colour colour = ui_.theme.player(key.first);
    // A line that would run through other nodes bows out, each by its own amount.
    const double out = boxes[0].width / 2 + 5 + 6 * (sets_in_column[boxes[0].x]++ % 3);
    for (std::size_t i = 1; i < boxes.size(); ++i) {
      const Point from = boxes[i - 1].centre();
      const Point to = boxes[i].centre();
      const bool is_blocked = std::ranges::any_of(diagram_.nodes, [&](const DiagramNode& node) {
        const Point other = box_of(node).centre();
        return std::abs(other.x - from.x) < 1 && other.y > from.y + 1 && other.y < to.y - 1;
      });
      const std::vector<Point> line =
          is_blocked ? std::vector{from, from + Point{-out, 20}, to + Point{-out, -20}, to}
                     : std::vector{from, to};
      for (std::size_t j = 1; j < line.size(); ++j) ui_.dashes(line[j - 1], line[j], colour, 1.6);
    }
  }
}

void TreeDrawing::draw_branch(int index) const {
  const DiagramNode& node = diagram_.nodes[index];
  const Point from = box_of(diagram_.nodes[node.parent]).at(1, 0.5);
  const Point to = box_of(node).at(0, 0.5);
  const Rect name{from.x + kBend, to.y - 21, to.x - from.x - kBend - 3, 19};
  const std::optional<Colour> given = on_branch ? on_branch(index, name) : std::nullopt;
  const std::optional<double> probability = probability_of(node);
  const bool is_chosen = probability && tree_.nodes[diagram_.nodes[node.parent].id].turn != kChance;
  const Colour usual = ui_.theme.board.towards(ui_.theme.neutral, 0.7);
  const Colour colour = given.value_or(
      is_chosen ? usual.towards(ui_.theme.player(tree_.nodes[diagram_.nodes[node.parent].id].turn),
                                std::sqrt(*probability))
                : usual);
  const double weight = is_chosen ? 1.2 + 2.8 * *probability : given ? 2.2 : 1.5;
  ui_.link(from, {name.x, to.y}, colour, weight);
  ui_.path({{name.x, to.y}, to}, colour, weight);

  ui_.text(name.inset(2, 0), node.move->name, ui_.note().in(ui_.theme.text));
  std::string below = probability ? percent_text(*probability) : "";
  if (!node.move->rewards.empty())
    below += (below.empty() ? "pays " : " · pays ") + payoffs_text(node.move->rewards);
  ui_.text(name.inset(2, 0).moved({0, 21}), below, ui_.caption());
}

void TreeDrawing::draw_node(int index) const {
  const DiagramNode& node = diagram_.nodes[index];
  const tree::Node& content = tree_.nodes[node.id];
  const Rect box = box_of(node);
  if (on_node)
    on_node(index, content.turn == kOver ? Rect{box.x - 4, box.y - 9, tip_width(), 25} : box);
  if (content.turn == kOver) {
    ui_.disc(box.centre(), 3.5, ui_.theme.neutral);
    draw_payoffs(ui_, {box.right() + 7, box.centre().y, 300, 0}, content.payoffs);
    return;
  }
  const Colour colour = ui_.theme.player(content.turn);
  ui_.fill(box, colour, content.turn == kChance ? 9 : 3);
  if (names_nodes_)
    ui_.text(box.inset(2, 0), capitalised(tree::turn_name(tree_, content.turn)),
             ui_.caption().bold().in(ink_on(colour)).centred());
  if (node.unlisted > 0) ui_.text({box.right() + 6, box.centre().y, 30, 0}, "…", ui_.note());
  if (content.temperature)
    badge(ui_, box.centre() + Point{0, 19}, short_text(*content.temperature),
          ui_.colour_of(*content.temperature), 10);
}

void TreeDrawing::draw(Rect area) {
  const Point least = least_size();
  draw_key(area.cut_bottom(kKey).inset(10, 0));
  const int gaps = std::max(1, diagram_.columns - 1);
  const double column = column_width();
  pitch_ = {column + std::clamp((area.width - least.x) / gaps, 0.0, std::max(0.0, 190 - column)),
            std::clamp((area.height - 8) / diagram_.rows, kRow, 84.0)};
  const Point used{least.x + (pitch_.x - column) * gaps, pitch_.y * diagram_.rows};
  corner_ =
      area.centre() - used * 0.5 + Point{node_width(tree_.nodes[diagram_.nodes[0].id]) / 2 + 10, 4};
  draw_sets();
  for (int i = 1; i < std::ssize(diagram_.nodes); ++i) draw_branch(i);
  for (int i = 0; i < std::ssize(diagram_.nodes); ++i) draw_node(i);
}

void TreeDrawing::show(Rect area) {
  names_nodes_ = least_size().x <= 1.1 * area.width;
  sheet(ui_, "tree", area, least_size(), [&](Rect room) { draw(room); });
}

std::string TreeDrawing::csv() const {
  std::string text = "node,parent,player,move,probability";
  for (const std::string& player : tree_.players) text += ',' + io::csv_text("payoff to " + player);
  for (std::size_t i = 1; i < diagram_.nodes.size(); ++i) {
    const DiagramNode& node = diagram_.nodes[i];
    const std::optional<double> probability = probability_of(node);
    text += fmt::format(
        "\n{},{},{},{},{}", i, node.parent,
        io::csv_text(tree::turn_name(tree_, tree_.nodes[diagram_.nodes[node.parent].id].turn)),
        io::csv_text(node.move->name), probability ? io::number_text(*probability) : "");
    const std::vector<double>& payoffs = tree_.nodes[node.id].payoffs;
    for (std::size_t seat = 0; seat < tree_.players.size(); ++seat) {
      const bool pays = !payoffs.empty() || !node.move->rewards.empty();
      const double amount = (payoffs.empty() ? 0 : payoffs[seat]) +
                            (node.move->rewards.empty() ? 0 : node.move->rewards[seat]);
      text += ',' + (pays ? io::number_text(amount) : "");
    }
  }
  return text + '\n';
}

Figure TreeDrawing::figure() const {
  const TreeDrawing plain(ui_, tree_, diagram_, profile_);
  const Point roomier{24.0 * diagram_.columns, std::min(120.0, 16.0 * diagram_.rows)};
  return {plain.least_size() + roomier, [plain](Rect area) { TreeDrawing(plain).draw(area); },
          [plain] { return plain.csv(); }};
}

}  // namespace satisfice::gui
