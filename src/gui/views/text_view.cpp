#include "gui/view.hpp"
#include "io/words.hpp"

namespace satisfice::gui {
namespace {

/// The lines of a picture, each as its characters.
std::vector<std::vector<std::string_view>> character_grid(std::string_view picture) {
  std::vector<std::vector<std::string_view>> grid(1);
  while (picture.ends_with('\n')) picture.remove_suffix(1);
  while (!picture.empty()) {
    std::size_t bytes = 1;
    while (bytes < picture.size() && (picture[bytes] & 0xc0) == 0x80) ++bytes;
    if (picture[0] == '\n') {
      grid.emplace_back();
    } else {
      grid.back().push_back(picture.substr(0, bytes));
    }
    picture.remove_prefix(bytes);
  }
  return grid;
}

/// Pictures are made for a terminal, so every character gets a cell of the same width.
void draw_text_picture(Ui& ui, Rect area, const std::string& picture) {
  ui.fill(area, ui.theme.board, 10);
  const auto grid = character_grid(picture);
  if (grid.size() == 1)
    return ui.text(area.inset(12), io::trim(picture), ui.body().sized(18).centred());
  std::size_t widest = 1;
  for (const auto& row : grid) widest = std::max(widest, row.size());
  constexpr Point kCell{12, 24};
  const Point size{kCell.x * widest, kCell.y * grid.size()};
  ui.zoomed(area.inset(12), {std::max(size.x, area.width - 24), size.y}, [&](Rect canvas) {
    const Point corner = canvas.centre() - size * 0.5;
    for (std::size_t row = 0; row < grid.size(); ++row) {
      for (std::size_t column = 0; column < grid[row].size(); ++column) {
        const Point centre = corner + Point{(column + 0.5) * kCell.x, (row + 0.5) * kCell.y};
        ui.label(centre, grid[row][column], ui.body().sized(18));
      }
    }
  });
}

class TextView : public View {
 public:
  void draw(Ui& ui, Rect area, Scene& scene) override {
    const Position& position = scene.position();
    std::string picture = position.picture();
    if (picture.empty()) picture = position.text();
    if (picture.empty())
      picture = scene.moves.empty() ? "The start" : "After " + scene.moves.back();
    if (scene.viewer) picture = position.seen_by(*scene.viewer);
    draw_text_picture(ui, area.cut_top(area.height * 0.55, 12), picture);
    if (scene.viewer && position.turn() != scene.viewer) return;
    if (position.move_count() > kMostShownMoves) return ask_for_move(ui, area, scene);

    const std::vector<Choice> choices = position.moves();
    const int columns = std::max(1, static_cast<int>(area.width / 150));
    ui.scroll("choices", area, [&](Rect& rows) {
      Rect row;
      for (int i = 0; i < std::ssize(choices); ++i) {
        if (i % columns == 0) row = rows.cut_top(34, 6);
        if (ui.shows(row))
          scene.offer_button(ui, row.column(i % columns, columns, 6), choices[i].move,
                             choices[i].move);
      }
    });
  }

 private:
  static void ask_for_move(Ui& ui, Rect area, Scene& scene) {
    ui.paragraph(area, counted(scene.position().move_count(), "move") + " are too many to list.",
                 ui.note());
    if (!scene.may_move) return;
    ui.paragraph(area, "Type one, and press Enter.", ui.note());
    scene.move_made = ui.field("typed move", area.cut_top(30), "");
  }
};

}  // namespace

std::unique_ptr<View> make_text_view() { return std::make_unique<TextView>(); }

}  // namespace satisfice::gui
