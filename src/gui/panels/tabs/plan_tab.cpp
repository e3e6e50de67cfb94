// An agent's plan where moves are hidden: what it would do for each thing that it might know.
#include <fmt/format.h>

#include <array>
#include <map>

#include "gui/panels/panel_context.hpp"

namespace satisfice::gui {
namespace {

using Shares = std::vector<std::pair<std::string, double>>;

/// One bar in parts, each named where there is room.
void draw_shares(Ui& ui, const std::string& name, Rect bar, const Shares& shares,
                 const std::vector<Colour>& colours) {
  std::string tip;
  Rect rest = bar;
  for (std::size_t i = 0; i < shares.size(); ++i) {
    const auto& [what, share] = shares[i];
    const Rect part = rest.cut_left(bar.width * share);
    const Colour colour = colours[i % colours.size()];
    ui.fill(part, colour, 2);
    const TextStyle type = ui.caption().in(ink_on(colour)).centred();
    const std::string words = what + ' ' + percent_text(share);
    for (const std::string& fitting : {words, what}) {
      if (ui.width_of(fitting, type) + 4 > part.width) continue;
      ui.text(part, fitting, type);
      break;
    }
    tip += (i == 0 ? "" : "\n") + words;
  }
  ui.explain(name, bar, tip);
}

/// Numbers the secrets as they are met, so that each keeps its colour from row to row.
using SecretNumbers = std::map<std::string, std::size_t>;

void draw_set(PanelContext& context, Rect row, const SetPolicy& set, SecretNumbers& secrets) {
  Ui& ui = context.ui;
  const Theme& theme = ui.theme;
  const Rect belief = row.cut_right(row.width * 0.36, 8);
  Shares moves;
  for (const MoveValue& move : set.moves) moves.emplace_back(move.move, move.probability);
  draw_shares(ui, "plan:" + set.name, row, moves,
              {theme.neutral, theme.accent, theme.warning, theme.first, theme.second});
  Shares beliefs;
  const std::array palette{theme.first, theme.second, theme.third, theme.neutral};
  std::vector<Colour> colours;
  for (const Possibility& possible : set.beliefs) {
    const std::string what = context.view().secret_in(possible.moves, set.player);
    auto known = std::ranges::find(beliefs, what, &Shares::value_type::first);
    if (known == beliefs.end()) {
      known = beliefs.insert(known, {what, 0});
      colours.push_back(
          palette[secrets.try_emplace(what, secrets.size()).first->second % palette.size()]);
    }
    known->second += possible.probability;
  }
  if (beliefs.size() > 1) draw_shares(ui, "belief:" + set.name, belief, beliefs, colours);
}

void draw_exploitability(PanelContext& context, Rect area, const ShownPlan& shown) {
  Ui& ui = context.ui;
  const std::optional<double> sure = shown.plan.guarantee;
  const std::optional<double> loss = shown.exploitability;
  well(ui, area);
  figure(ui, area.column(0, 2), sure ? value_text(*sure) : "–", "a game, at worst",
         "What the agent earns on average against someone who knows its plan, but not its cards.");
  figure(ui, area.column(1, 2), loss ? fmt::format("{:.3f}", *loss) : "…", "exploitable by",
         "How much more such a player wins from this plan in a game than from the safest plan.",
         ui.theme.warning);
}

}  // namespace

void draw_plan_tab(PanelContext& context, Rect area) {
  Ui& ui = context.ui;
  WindowModel& model = context.model;
  const Scene scene = context.scene();
  const int seat =
      model.shown.tuned_seat().value_or((scene.near_seat + 1) % model.game().players());
  model.live_plan.ask(model.game(), model.shown.sliders(), seat);
  ui.text(area.cut_top(22), model.shown.tuned_seat() ? "The agent's plan" : "The adviser's plan",
          ui.heading());
  const std::optional<ShownPlan>& shown = model.live_plan.result();
  const std::optional<Mind> draft = shown ? shown->draft_mind : std::nullopt;
  ui.text(area.cut_top(18, 8),
          (draft ? "Still working. So far: " : "") +
              mind_text(draft.value_or(model.shown.sliders()), model.game(), model.has_chance()),
          draft ? ui.warning() : ui.note());

  if (!model.live_plan.error().empty())
    return placeholder(ui, area, "No plan", model.live_plan.error());
  if (!shown) return;
  const Plan* plan = &shown->plan;
  if (model.game().players() == 2) draw_exploitability(context, area.cut_bottom(58, 10), *shown);
  Rect headings = area.cut_top(16, 2);
  const Rect beliefs = headings.cut_right(area.width * 0.33);
  ui.text(beliefs, "what it believes", ui.caption());
  ui.explain("beliefs", beliefs,
             "How likely it thinks each thing that it cannot see, such as your card.");
  ui.text(headings, "what it knows, and would do", ui.caption());
  ui.scroll("plan", area, [&](Rect& rows) {
    // The seat's first set is numbered first, so that the colours also last from move to move.
    SecretNumbers secrets;
    if (const auto first = std::ranges::find(plan->sets, seat, &SetPolicy::player);
        first != plan->sets.end()) {
      for (const Possibility& possible : first->beliefs)
        secrets.try_emplace(context.view().secret_in(possible.moves, seat), secrets.size());
    }
    for (const SetGroup& group : context.view().plan_groups(scene, *plan, seat)) {
      if (!group.title.empty()) ui.text(rows.cut_top(28).moved({0, 3}), group.title, ui.body());
      double widest = 14;
      for (const auto& [title, set] : group.sets)
        widest = std::max(widest, ui.width_of(title, ui.body().bold()));
      for (const auto& [title, set] : group.sets) {
        Rect row = rows.cut_top(24, 4);
        if (!ui.shows(row)) continue;
        ui.text(row.cut_left(std::min(widest, row.width / 4), 8), title, ui.body().bold());
        draw_set(context, row, *set, secrets);
      }
    }
    if (!plan->is_unique)
      ui.paragraph(
          rows,
          "Other plans may fit these sliders. This one is reached by raising them together from 0.",
          ui.note());
  });
}

}  // namespace satisfice::gui
