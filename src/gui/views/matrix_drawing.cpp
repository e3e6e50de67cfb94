#include "gui/views/matrix_drawing.hpp"

#include <fmt/format.h>

#include "gui/model/style/wording.hpp"
#include "gui/views/tree_drawing.hpp"
#include "io/csv.hpp"

namespace satisfice::gui {
namespace {

constexpr double kPlayerLine = 22;
constexpr double kNamesHeight = 42;
constexpr double kKeyLine = 28;
constexpr double kLeastWidth = 330;  ///< That of the key.

}  // namespace

MatrixDrawing::MatrixDrawing(Ui& ui, const tree::Tree& tree, const PayoffTable& table,
                             const Profile* profile)
    : ui_(ui), tree_(tree), table_(table) {
  constexpr std::size_t kMostMeasured = 100;
  for (int player = 0; player < 2; ++player) {
    double& width = player == 0 ? names_width_ : least_cell_.x;
    if (player == 0) width = std::max(width, ui.width_of(tree.players[0], ui.body().bold()) + 16);
    for (const tree::Strategy& strategy : table.form.strategies(player)) {
      const std::size_t number = shares_[player].size();
      shares_[player].push_back(profile != nullptr ? gui::probability_of(strategy, *profile)
                                                   : std::nullopt);
      if (number < kMostMeasured)
        width = std::max(width, ui.width_of(strategy.name, ui.body()) + 20);
      if (table.dominations[player][number])
        width = std::max(width, profile != nullptr ? 142.0 : 110.0);
    }
    width = std::min(width, 200.0);
  }
  for (std::size_t cell = 0; cell < std::min(kMostMeasured, table.form.profiles()); ++cell) {
    for (int player = 0; player < 2; ++player)
      least_cell_.x =
          std::max(least_cell_.x,
                   26 + 2 * ui.width_of(short_text(table.form.payoff(cell, player)), ui.heading()));
  }
}

Point MatrixDrawing::size_with(Point cell) const {
  return {std::max(kLeastWidth, names_width_ + cell.x * table_.size(1) + 16),
          kPlayerLine + kNamesHeight + cell.y * table_.size(0) + kKeyLine + 8};
}

std::optional<double> MatrixDrawing::probability_of(std::size_t row, std::size_t column) const {
  if (!shares_[0][row] || !shares_[1][column]) return std::nullopt;
  return *shares_[0][row] * *shares_[1][column];
}

void MatrixDrawing::draw_strategy(int player, std::size_t strategy, Rect box) const {
  if (!ui_.shows(box)) return;
  if (on_strategy) on_strategy(player, strategy, box.inset(3));
  const auto& all = table_.form.strategies(player);
  const std::optional<tree::Domination>& domination = table_.dominations[player][strategy];
  std::string note = shares_[player][strategy] ? percent_text(*shares_[player][strategy]) : "";
  if (domination)
    note += std::string(note.empty() ? "" : " · ") +
            (domination->strict ? "dominated" : "weakly dominated");
  Rect words = box.inset(6, 0).band(note.empty() ? 18 : 32);
  const Rect name = words.cut_top(18);
  ui_.text(name, all[strategy].name, ui_.body().centred());
  ui_.text(words, note, ui_.caption().centred());
  if (!domination) return;
  const Rect stroke = Rect::around(
      name.centre(), std::min(name.width, ui_.width_of(all[strategy].name, ui_.body()) + 8), 0);
  if (domination->strict) ui_.line(stroke.at(0, 0), stroke.at(1, 0), ui_.theme.warning, 1.5);
  ui_.explain(
      fmt::format("dominated:{},{}", player + 1, strategy + 1), box,
      fmt::format("{} always pays {} {}.", all[domination->by].name,
                  domination->strict ? "more than" : "at least as much as", all[strategy].name));
}

void MatrixDrawing::draw_cell(std::size_t row, std::size_t column, Rect box) const {
  if (!ui_.shows(box)) return;
  const std::size_t cell = table_.cell(row, column);
  const std::optional<double> probability = probability_of(row, column);
  const std::array is_best{table_.form.is_best_reply(cell, 0), table_.form.is_best_reply(cell, 1)};
  box = box.inset(2);
  ui_.fill(box, ui_.theme.raised.towards(ui_.theme.accent, 0.3 * probability.value_or(0)), 6);
  if (is_best[0] && is_best[1]) ui_.outline(box, ui_.theme.text, 6, 2);
  if (on_cell && on_cell(row, column, box)) return;

  Rect words = box.band(probability ? 38 : 22);
  const Rect line = words.cut_top(22, 2);
  for (int player = 0; player < 2; ++player) {
    const TextStyle type = ui_.heading().in(ink_of(ui_, player));
    const std::string payoff = short_text(table_.form.payoff(cell, player));
    const double width = ui_.width_of(payoff, type);
    const Rect place =
        Rect::around(line.centre() + Point{(player == 0 ? -1 : 1) * (7 + width / 2), 0}, width, 20);
    ui_.label(place.centre(), payoff, type);
    if (is_best[player]) ui_.line(place.at(0, 1), place.at(1, 1), type.colour, 2);
  }
  ui_.label(line.centre() - Point{3, 0}, ",", ui_.heading().in(ui_.theme.muted));
  if (probability)
    ui_.text(words, percent_text(*probability), ui_.caption().in(ui_.theme.text).centred());
}

void MatrixDrawing::draw(Rect area) const {
  const Point spare = Point{area.width, area.height} - size_with(least_cell_);
  const Point cell{
      least_cell_.x + std::clamp(spare.x / table_.size(1), 0.0, std::max(0.0, 150 - least_cell_.x)),
      least_cell_.y + std::clamp(spare.y / table_.size(0), 0.0, 46.0)};
  area = Rect::around(area.centre(), size_with(cell).x - 16, size_with(cell).y - 8);
  ui_.text(area.cut_bottom(kKeyLine).moved({0, 4}),
           "Underlined: a best reply. Boxed: a pure Nash equilibrium.", ui_.caption().centred());
  area = Rect::around(area.centre(), names_width_ + cell.x * table_.size(1), area.height);

  Rect side = area.cut_left(names_width_);
  const auto name_player = [&](int player, Rect line) {
    ui_.text(line, capitalised(tree_.players[player]),
             ui_.body().bold().in(ink_of(ui_, player)).centred());
  };
  name_player(1, area.cut_top(kPlayerLine));
  name_player(0, side.cut_top(kPlayerLine + kNamesHeight).cut_bottom(kPlayerLine));
  const Rect top = area.cut_top(kNamesHeight);
  const int rows = static_cast<int>(table_.size(0));
  const int columns = static_cast<int>(table_.size(1));
  for (int column = 0; column < columns; ++column)
    draw_strategy(1, column, top.column(column, columns));
  for (int row = 0; row < rows; ++row) {
    draw_strategy(0, row, side.row(row, rows));
    for (int column = 0; column < columns && ui_.shows(area.row(row, rows)); ++column)
      draw_cell(row, column, area.row(row, rows).column(column, columns));
  }
}

void MatrixDrawing::show(Rect area) const {
  sheet(ui_, "matrix", area, size_with(least_cell_), [&](Rect room) { draw(room); });
}

std::string MatrixDrawing::csv() const {
  const std::vector<std::string>& players = tree_.players;
  std::string text = io::csv_row(players[0], players[1], "payoff to " + players[0],
                                 "payoff to " + players[1], "probability");
  for (std::size_t row = 0; row < table_.size(0); ++row) {
    for (std::size_t column = 0; column < table_.size(1); ++column) {
      const std::size_t cell = table_.cell(row, column);
      text += io::csv_row(table_.form.strategies(0)[row].name,
                          table_.form.strategies(1)[column].name, table_.form.payoff(cell, 0),
                          table_.form.payoff(cell, 1), probability_of(row, column));
    }
  }
  return text;
}

Figure MatrixDrawing::figure() const {
  MatrixDrawing plain = *this;
  plain.on_strategy = nullptr;
  plain.on_cell = nullptr;
  return {size_with(least_cell_ + Point{30, 20}), [plain](Rect area) { plain.draw(area); },
          [plain] { return plain.csv(); }};
}

}  // namespace satisfice::gui
