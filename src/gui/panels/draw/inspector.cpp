// The controls that change a draft: the selected node or a matrix's strategies, and the players.
#include <fmt/format.h>

#include "gui/panels/panel_context.hpp"
#include "gui/views/tree_drawing.hpp"
#include "io/lists.hpp"
#include "io/words.hpp"

namespace satisfice::gui {
namespace {

/// A simple fraction as one, such as 1/3, and any other number in full.
std::string typed_text(double number) {
  std::string decimal = io::number_text(number);
  for (int below = 3; decimal.size() > 10 && below < 1000; ++below) {
    const double above = std::round(number * below);
    if (std::abs(above / below - number) < 2e-15 && std::abs(above) < 1e6)
      return fmt::format("{:.0f}/{}", above, below);
  }
  return decimal;
}

/// Lays its controls out from the top of `rows`. It shows the tree as the frame began.
struct Inspector {
  PanelContext& context;
  Rect& rows;
  Ui& ui = context.ui;
  DrawPage& page = context.drawing;
  const tree::Tree& shown = *page.tabled;

  using TextEdit = std::function<void(tree::Tree&, const std::string&)>;

  void edit(const std::function<void(tree::Tree&)>& change) const {
    // Its node numbers would mean other nodes after an earlier change in this frame.
    if (context.model.draft->tree() == shown) edit_draft(context, change);
  }

  void box(const std::string& name, Rect place, const std::string& words,
           const TextEdit& use) const {
    if (const auto typed = ui.field(name, place, words))
      edit([&](tree::Tree& tree) { use(tree, std::string(io::trim(*typed))); });
  }

  /// The place for a control, beside its label.
  [[nodiscard]] Rect labelled(const std::string& label, const char* tip = "",
                              std::optional<Colour> ink = {}) const {
    Rect row = rows.cut_top(28, 5);
    const Rect words = row.cut_left(92, 6);
    ui.text(words, label, ui.body().in(ink.value_or(ui.theme.text)));
    ui.explain(label + " label", words, tip);
    return row;
  }

  void draw_moves(tree::NodeId id, const std::string& name, const char* noun) const {
    const tree::Node& node = shown.nodes[id];
    Rect titles = rows.cut_top(16, 2);
    titles.cut_right(30);
    const Rect odds = titles.cut_right(66);
    ui.text(odds, node.turn == kChance ? "probability" : "prior", ui.caption());
    ui.explain(name + " odds", odds,
               node.turn == kChance
                   ? "Such as 0.25, 1/4 or 25%. The later moves share what is left."
                   : "How likely each move is before any thought. It sways an agent with a low α, "
                     "and not the Nash equilibria.");
    ui.text(titles, "name", ui.caption());
    for (std::size_t i = 0; i < node.moves.size(); ++i) {
      Rect row = rows.cut_top(28, 4);
      const Rect bin = row.cut_right(28, 2);
      const Rect prior = row.cut_right(66, 4);
      box(fmt::format("{}:{}", name, i + 1), row, node.moves[i].name,
          [&](tree::Tree& tree, const std::string& typed) {
            tree::rename_move(tree, id, i, typed);
          });
      box(fmt::format("{} prior:{}", name, i + 1), prior, typed_text(node.moves[i].prior),
          [&](tree::Tree& tree, const std::string& typed) {
            tree::set_prior(tree, id, i, tree::parse_probability(typed));
          });
      if (icon_button(ui, fmt::format("delete {}:{}", name, i + 1), bin, Icon::Bin,
                      "Delete it, and all that follows it.",
                      enabled_if(node.moves.size() > 1, ButtonStyle::Quiet)))
        edit([&](tree::Tree& tree) { tree::remove_move(tree, id, i); });
    }
    if (button(ui, "add " + name, rows.cut_top(28, 12), std::string("Add a ") + noun))
      edit([&](tree::Tree& tree) { tree::add_move(tree, id); });
  }

  void draw_turn(tree::NodeId id) const {
    std::vector<Option> turns{{"The game ends"}, {"Chance"}};
    for (const std::string& player : shown.players) turns.push_back({capitalised(player)});
    const int turn = shown.nodes[id].turn;
    const std::string chosen = turns[turn == kOver ? 0 : turn == kChance ? 1 : turn + 2].title;
    if (const auto picked = dropdown(ui, "turn", labelled("Who moves"), chosen, turns))
      edit([&](tree::Tree& tree) {
        tree::set_turn(tree, id, *picked == 0 ? kOver : *picked == 1 ? kChance : *picked - 2);
      });
  }

  void draw_set(tree::NodeId id) const {
    const tree::Node& node = shown.nodes[id];
    Rect row = rows.cut_top(28, 5);
    if (!node.set.empty() && button(ui, "leave set", row.cut_right(96, 6), "Leave its set"))
      edit([&](tree::Tree& tree) { tree::leave_set(tree, id); });
    if (button(ui, "join set", row, page.is_joining ? "Cancel" : "Join to a node…",
               page.is_joining ? ButtonStyle::Primary : ButtonStyle::Plain,
               "Make an information set: the player cannot tell apart the nodes that are joined."))
      page.is_joining = !page.is_joining;
  }

  void draw_reward() const {
    const tree::NodeId parent =
        tree::node_at(shown, {page.selected.begin(), page.selected.end() - 1});
    const std::size_t move = page.selected.back();
    box("reward",
        labelled("On the way",
                 "What the move to here pays each player, such as 1, 0. It is added to the final "
                 "payoffs."),
        typed_payoffs(shown.nodes[parent].moves[move].rewards),
        [&](tree::Tree& tree, const std::string& typed) {
          tree.nodes[parent].moves[move].rewards =
              typed.empty() ? std::vector<double>{}
                            : tree::parse_payoffs(typed, tree.players.size());
        });
  }

  void draw_node() const {
    // An undo may have taken the selected node away.
    tree::NodeId id = shown.root();
    std::string title = "At the start";
    for (std::size_t step = 0; step < page.selected.size(); ++step) {
      if (page.selected[step] >= shown.nodes[id].moves.size()) page.selected.resize(step);
      if (step == page.selected.size()) break;
      const tree::Move& move = shown.nodes[id].moves[page.selected[step]];
      title = "After " + move.name;
      id = move.to;
    }
    const tree::Node& node = shown.nodes[id];
    ui.text(rows.cut_top(24, 6), title, ui.heading());
    draw_turn(id);
    for (int seat = 0; seat < std::ssize(node.payoffs); ++seat) {
      box(fmt::format("payoff:{}", seat + 1),
          labelled(capitalised(shown.players[seat]) + " gets", "", ink_of(ui, seat)),
          typed_text(node.payoffs[seat]), [&](tree::Tree& tree, const std::string& typed) {
            tree.nodes[id].payoffs[seat] = tree::parse_payoffs(typed, 1)[0];
          });
    }
    if (node.turn != kOver) {
      draw_moves(id, "move", "move");
      if (node.turn != kChance) draw_set(id);
      box("node temperature",
          labelled(
              "Temperature",
              "Every agent uses it here, in place of its α, β or γ. Leave it empty for theirs."),
          node.temperature ? typed_text(*node.temperature) : "",
          [&](tree::Tree& tree, const std::string& typed) {
            tree::set_temperature(
                tree, id, typed.empty() ? std::nullopt : std::optional(io::parse_number(typed)));
          });
    }
    if (!page.selected.empty()) draw_reward();
    rows.cut_top(14);
  }

  void draw_strategies() const {
    for (int seat = 0; seat < 2; ++seat) {
      ui.text(rows.cut_top(24, 2), seat == 0 ? "Rows" : "Columns",
              ui.heading().in(ink_of(ui, seat)));
      const char* noun = seat == 0 ? "row" : "column";
      draw_moves(tree::node_at(shown, tree::Path(seat, 0)), noun, noun);
    }
    Rect row = rows.cut_top(28, 18);
    if (button(ui, "paste cells", row.cut_left(88, 6), "Paste cells", ButtonStyle::Plain,
               "From a spreadsheet, with or without names along the top and side. A cell is two "
               "payoffs, such as 3, 0. (Ctrl+V)"))
      context.backend.paste();
    set_by_segments(ui, "paste for", row, {"Both", "Row", "Column"}, page.pasted_for);
    if (!ui.pressed("ctrl+v")) return;
    const std::string block = Ui::clipboard();
    if (is_link(block)) return context.open_link(block);
    edit([&](tree::Tree& tree) {
      tree::paste_cells(tree, block,
                        page.pasted_for == 0 ? std::nullopt : std::optional(page.pasted_for - 1));
    });
  }

  void draw_game() const {
    ui.text(rows.cut_top(24, 6), "The game", ui.heading());
    box("title", labelled("Title"), shown.title,
        [](tree::Tree& tree, const std::string& typed) { tree.title = typed; });
    box("description", labelled("Description"), shown.description,
        [](tree::Tree& tree, const std::string& typed) { tree.description = typed; });
    for (int seat = 0; seat < std::ssize(shown.players); ++seat) {
      Rect row = labelled(fmt::format("Player {}", seat + 1), "", ink_of(ui, seat));
      const Rect bin = row.cut_right(28, 2);
      box(fmt::format("player:{}", seat + 1), row, shown.players[seat],
          [&](tree::Tree& tree, const std::string& typed) {
            tree::rename_player(tree, seat, typed);
          });
      if (icon_button(ui, fmt::format("delete player:{}", seat + 1), bin, Icon::Bin,
                      "Delete this player."))
        edit([&](tree::Tree& tree) { tree::remove_player(tree, seat); });
    }
    if (button(ui, "add player", rows.cut_top(28, 4), "Add a player")) edit(tree::add_player);
  }
};

}  // namespace

std::string typed_payoffs(const std::vector<double>& payoffs) {
  return io::joined(payoffs, ", ", typed_text);
}

void draw_inspector(PanelContext& context, Rect area) {
  context.ui.scroll("inspector", panel(context.ui, area), [&](Rect& rows) {
    const Inspector inspector{context, rows};
    const bool edits_matrix = context.drawing.shows_matrix && tree::is_matrix(inspector.shown);
    edits_matrix ? inspector.draw_strategies() : inspector.draw_node();
    inspector.draw_game();
  });
}

}  // namespace satisfice::gui
