// The match judged: each player's skill and luck, and every move's loss.
#include <fmt/format.h>

#include <utility>

#include "gui/panels/panel_context.hpp"

namespace satisfice::gui {
namespace {

constexpr std::size_t kMostTallies = 6;
constexpr double kWorstButton = 50;

void draw_worst_button(PanelContext& context, Rect place, const Participant& player,
                       std::size_t number) {
  const std::optional<LosingMove> worst =
      context.study.judging() ? std::nullopt : context.study.worst_move(player);
  if (button(context.ui, fmt::format("worst:{}", number + 1), place.band(21), "Worst",
             enabled_if(worst.has_value(), ButtonStyle::Primary),
             "Go to this player's costliest move in the whole match.")) {
    context.study.seat = player.seat;
    context.model.go_to(*worst, true);
  }
}

/// As backgammon players know them, over all the games of the match.
void draw_ratings(PanelContext& context, Rect& area) {
  constexpr double kColumn = 52;
  Ui& ui = context.ui;
  const Study& study = context.study;
  std::vector<Participant> players = participants(context.shown.played());
  players.resize(std::min(players.size(), kMostTallies));
  Rect table = well(ui, area.cut_top(34 + 44.0 * players.size(), 10), 10, 6);
  Rect header = table.cut_top(20);
  header.cut_right(kWorstButton, 8);
  column_heading(ui, header, kColumn, "luck",
                 "What the rolls gave this player, beyond the average.");
  column_heading(ui, header, kColumn, "cube", "The rating of the cube decisions alone.");
  column_heading(ui, header, kColumn, "plays", "The rating of the checker plays alone.");
  column_heading(ui, header, kColumn, "PR",
                 "The performance rating: 500 times the equity lost on a decision that was not "
                 "obvious. Tournament players have about 4.");
  for (std::size_t i = 0; i < players.size(); ++i) {
    const auto& whole = study.series.result().performances;
    const auto own = whole.find({players[i].seat, players[i].name});
    const Performance sum = own != whole.end()
                                ? own->second
                                : tally(context.shown.played(), study.game_review(), players[i]);
    Rect title = table.cut_top(20);
    context.draw_seat_dot(title.cut_left(10, 6).centre(), 5, players[i].seat);
    ui.text(title.cut_right(90), sum.moves == 0 ? "" : capitalised(sum.grade()), ui.note().right());
    ui.text(title, players[i].name, ui.body().bold());
    Rect row = table.cut_top(24);
    draw_worst_button(context, row.cut_right(kWorstButton, 8), players[i], i);
    ui.text(row.cut_right(kColumn), value_text(sum.luck), ui.body().right());
    for (const double rating : {sum.cube_rating(), sum.checker_rating()})
      ui.text(row.cut_right(kColumn), fmt::format("{:.1f}", rating), ui.body().right());
    ui.text(row.cut_right(kColumn), fmt::format("{:.1f}", sum.rating()), ui.body().bold().right());
  }
}

void draw_tallies(PanelContext& context, Rect& area) {
  Ui& ui = context.ui;
  std::vector<Participant> players = participants(context.shown.played());
  players.resize(std::min(players.size(), kMostTallies));
  Rect table = area.cut_top(34 + 24.0 * players.size(), 10);
  if (context.keeping_secret()) return;
  const bool has_luck = context.model.has_chance();
  table = well(ui, table, 10, 6);

  const double width = std::clamp(table.width / 7, 46.0, 80.0);
  Rect header = table.cut_top(20);
  const Rect over_buttons = header.cut_right(kWorstButton, 8);
  if (context.study.series.inputs()) ui.text(over_buttons, "all games", ui.caption().centred());
  if (has_luck)
    column_heading(ui, header, width, "luck",
                   "What the rolls and draws gave this player, beyond the average.");
  column_heading(ui, header, width, "skill",
                 "The payoff that this player's moves lost, in all. 0 is flawless.");
  column_heading(ui, header, width, "blunders",
                 "Moves that lost a quarter or more of a game's usual stake.");
  for (std::size_t i = 0; i < players.size(); ++i) {
    const Study& study = context.study;
    const int seat = players[i].seat;
    const Performance sum = tally(context.shown.played(), study.game_review(), players[i]);
    Rect row = table.cut_top(24);
    draw_worst_button(context, row.cut_right(kWorstButton, 8), players[i], i);
    if (has_luck) ui.text(row.cut_right(width), value_text(sum.luck), ui.body().right());
    ui.text(row.cut_right(width), value_text(-sum.total_loss), ui.body().right());
    ui.text(row.cut_right(width * 0.6), std::to_string(sum.blunders), ui.body().right());
    context.draw_seat_dot(row.cut_left(10, 6).centre(), 5, seat);
    ui.text(row, players[i].name, ui.body().bold());
  }
}

void draw_judgement(PanelContext& context, Rect& row, std::size_t step,
                    const Judgement& judgement) {
  Ui& ui = context.ui;
  const Position& before = context.shown.match().positions()[step];
  if (!judgement.luck.empty()) {
    return ui.text(row.cut_right(76), "luck " + value_text(judgement.luck[before.mover()]),
                   ui.note().right());
  }
  const auto verdict = [&](const char* words, Colour colour) {
    const TextStyle type = ui.note().in(colour).right();
    ui.text(row.cut_right(ui.width_of(words, type), 6), words, type);
  };
  if (!judgement.had_choice) return verdict("forced", ui.theme.muted);
  if (judgement.loss == 0) {
    const bool is_lost = judgement.winner && judgement.winner != before.turn();
    if (!judgement.best.empty())
      return is_lost ? verdict("loses sooner", ui.theme.warning)
                     : verdict("wins later", ui.theme.muted);
    if (is_lost) return verdict("already lost", ui.theme.muted);
    return draw_icon(ui, Icon::Tick, row.cut_right(12).centre(), ui.theme.accent);
  }
  const bool graded = judgement.grade != Grade::Fine;
  ui.text(row.cut_right(48), loss_text(judgement.loss, "−"),
          ui.note().in(graded ? ui.theme.warning : ui.theme.muted).right());
  if (graded) {
    badge(ui, row.cut_right(26).centre(), judgement.grade == Grade::Blunder ? "??" : "?",
          ui.theme.warning);
  }
  if (judgement.is_doubtful) badge(ui, row.cut_right(26).centre(), "?!", ui.theme.neutral);
}

std::string forced_end_words(const Judgement& judgement, int player) {
  const std::string words =
      fmt::format("{} in {}", judgement.winner == player ? "wins" : "loses", judgement.wins_in);
  return judgement.best_wins_in == 0
             ? words
             : fmt::format("{} instead of {}", words, judgement.best_wins_in);
}

/// The second line of a step's row: what was better, and how the sliders had moved.
std::string step_footnote(const PanelContext& context, std::size_t step,
                          const Judgement* judgement) {
  const Match& match = context.shown.match();
  std::vector<std::string> notes;
  if (judgement != nullptr && !judgement->best.empty() &&
      (judgement->grade != Grade::Fine || judgement->is_doubtful || judgement->winner)) {
    if (judgement->loss > 0) notes.push_back(loss_words(context, step, *judgement));
    if (judgement->winner)
      notes.push_back(forced_end_words(*judgement, match.record().steps[step].player));
    // Only for the step on show, so that the list gives away no answer to a retry.
    if (step + 1 == context.shown.cursor())
      notes.push_back("best was " +
                      context.view().describe(match.positions()[step], judgement->best));
  }
  if (const std::string change = slider_change(match.record(), step); !change.empty()) {
    notes.push_back(change);
  }
  if (!match.record().steps[step].note.empty()) notes.push_back(match.record().steps[step].note);
  return io::joined(notes, "  ·  ");
}

void draw_step(PanelContext& context, Rect& rows, std::size_t step) {
  Ui& ui = context.ui;
  ShownMatch& shown = context.shown;
  const Review& judgements = context.study.review();
  const bool secret = context.is_secret(step);
  const Judgement* judgement =
      step + 1 < judgements.size() && !secret ? &judgements[step + 1] : nullptr;
  const std::string footnote = step_footnote(context, step, judgement);
  const bool current = step + 1 == shown.cursor();
  if (judgement != nullptr && judgement->is_about_cube && judgement->is_obvious &&
      footnote.empty() && !current)
    return;
  Rect block = rows.cut_top(footnote.empty() ? 26 : 42);
  if (current && std::exchange(context.listed_step, step) != step) ui.reveal(block);
  if (!ui.shows(block)) return;

  const Touch touch = list_row(ui, fmt::format("step:{}", step + 1), block, current);
  if (touch.clicked) shown.seek(step + 1);
  const int player = shown.match().record().steps[step].player;
  ui.text(block.cut_left(26).cut_top(26), std::to_string(step + 1), ui.caption());
  const Point dot = block.cut_left(10, 8).cut_top(26).centre();
  if (player >= 0) context.draw_seat_dot(dot, 4.5, player);
  Rect row = block.cut_top(26);
  if (judgement != nullptr) draw_judgement(context, row, step, *judgement);
  ui.text(row, context.describe_step(step),
          step >= shown.shared_steps() ? ui.body().in(ui.theme.third)
          : player >= 0                ? ui.body()
                                       : ui.note());
  ui.text(block.moved({0, -4}), footnote, ui.caption());
  if (ui.width_of(footnote, ui.caption()) > block.width) ui.tip(touch, footnote);
}

/// The variations that leave the game after `steps` steps, but for the one on show.
void draw_variations(PanelContext& context, Rect& rows, std::size_t steps) {
  Ui& ui = context.ui;
  ShownMatch& shown = context.shown;
  const std::vector<Variation>& variations = shown.played().record().variations;
  for (std::size_t i = 0; i < variations.size(); ++i) {
    if (variations[i].after != steps || shown.variation() == i) continue;
    Rect row = rows.cut_top(24);
    if (!ui.shows(row)) continue;
    row.cut_left(38);
    const Touch touch = ui.touch(fmt::format("variation:{}", i + 1), row);
    ui.fill(row.inset(0, 1), ui.theme.third.faded(touch.hovered ? 0.3 : 0.14), 6);
    std::string words = "or";
    Position position = shown.played().positions()[steps];
    for (const Step& step : variations[i].steps) {
      if (ui.width_of(words, ui.note()) > row.width) break;
      words += (words == "or" ? " " : ", ") + context.view().describe(position, step.move);
      if (!step.note.empty()) words += " (" + step.note + ")";
      position = position.after(step.move);
    }
    ui.text(row.inset(6, 0), words, ui.note().in(ui.theme.text));
    if (ui.width_of(words, ui.note()) > row.width - 12) ui.tip(touch, words);
    if (touch.clicked) shown.enter_variation(i);
  }
}

}  // namespace

void draw_review_tab(PanelContext& context, Rect area) {
  Ui& ui = context.ui;
  const WindowModel& model = context.model;
  if (model.shown.viewer())
    return placeholder(ui, area, "After the game",
                       "The review would reveal a hidden move or card.");
  const bool has_cube = model.game().facts().has_cube;
  const std::string span = model.shown.game_count() == 1 ? ""
                           : has_cube && model.study.series.inputs()
                               ? " in the match"
                               : fmt::format(" in game {}", model.shown.game_number() + 1);
  ui.text(area.cut_top(22), (model.has_chance() ? "Skill and luck" : "Skill") + span, ui.heading());
  const int depth = internal::judging_depth(model.game());
  const std::string standard = !model.has_mixed_motives()
                                   ? "Compared with a judge that looks ahead " + depth_words(depth)
                               : model.game().facts().hidden
                                   ? "Everyone is out for themselves, and any equilibrium will do"
                                   : "Everyone is out for themselves: judged by backward induction";
  ui.text(area.cut_top(18, 8), standard, ui.note());
  if (model.player_fits.result().size() == 1 && !has_cube) draw_player_fits(context, area);
  if (!model.study.error().empty()) {
    ui.paragraph(area, "This match cannot be judged: " + model.study.error(), ui.note());
  } else {
    has_cube ? draw_ratings(context, area) : draw_tallies(context, area);
  }
  draw_judge(context, area);
  if (button(ui, "next mistake", area.cut_bottom(30, 8), "Next mistake",
             enabled_if(model.study.next_mistake().has_value(), ButtonStyle::Primary),
             "Go to the next mistake, and look for a better move yourself. (J)")) {
    return go_to_next_mistake(context);
  }
  if (model.shown.length() == 0 && model.shown.played().record().variations.empty()) {
    return placeholder(ui, area, "No moves yet", "Each one will be listed here with what it lost.");
  }
  ui.scroll("steps", area, [&](Rect& rows) {
    for (std::size_t step = 0; step <= model.shown.length(); ++step) {
      if (step < model.shown.length()) draw_step(context, rows, step);
      if (step <= model.shown.shared_steps()) draw_variations(context, rows, step);
    }
  });
}

}  // namespace satisfice::gui
