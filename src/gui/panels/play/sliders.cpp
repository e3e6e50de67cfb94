// The sliders.
#include <fmt/format.h>

#include <array>

#include "agent/agent_keys.hpp"
#include "gui/model/style/scales.hpp"
#include "gui/panels/panel_context.hpp"
#include "io/numbers.hpp"

namespace satisfice::gui {
namespace {

struct SliderText {
  const char* name;
  std::string title;
  const char* tip;
  std::array<const char*, 3> ends{};  ///< Below 0, at 0, and above.
  const char* letter = "";
};

/// The agent in play that the sliders belong to, or null.
const Agent* tuned_agent(const ShownMatch& shown) {
  return shown.at_present() && shown.tuned_seat() ? &*shown.seating()[*shown.tuned_seat()]
                                                  : nullptr;
}

bool shows_all_sliders(const WindowModel& model) {
  return model.preferences.sliders && !model.lesson();
}

bool shows_slider(const WindowModel& model, std::string_view name) {
  const LessonStep* step = model.lesson_step();
  if (step != nullptr && !step->sliders.empty()) return std::ranges::count(step->sliders, name) > 0;
  // A slider that could change nothing is left out.
  if (name == "beta" && model.game().players() == 1) return false;
  if (name == "gamma" && !model.has_chance()) return false;
  return name == "alpha" || model.preferences.sliders || step != nullptr;
}

/// Draws a slider's first line, and has `use` take what is typed in its box. A failure is a notice.
void draw_slider_title(PanelContext& context, Rect row, const SliderText& text,
                       const std::string& value,
                       const std::function<void(const std::string&)>& use) {
  Ui& ui = context.ui;
  const std::optional<std::string> typed =
      ui.field(std::string(text.name) + " value",
               row.cut_right(std::max(54.0, ui.width_of(value, ui.body()) + 16), 4), value);
  ui.explain(std::string(text.name) + " title", row, text.tip);
  if (*text.letter != '\0')
    ui.text(row.cut_left(18), text.letter, ui.heading().in(ui.theme.accent));
  ui.text(row, text.title, ui.body().bold());
  if (typed) context.model.attempt([&] { use(*typed); });
}

void draw_slider_ends(Ui& ui, Rect row, const SliderText& text, int lit) {
  for (int i = 0; i < 3; ++i) {
    TextStyle type = i == lit ? ui.caption().bold().in(ui.theme.text) : ui.caption();
    type.align = static_cast<Align>(i);
    ui.text(row, text.ends[i], type);
  }
}

/// A posterior, standing on the slider's own scale, with a mark at the value that is played on.
void draw_posterior(Ui& ui, Rect area, const Belief& belief) {
  area = area.inset(8, 0);
  area.height += 9;
  const double highest = *std::ranges::max_element(belief.probabilities);
  for (std::size_t i = 0; i < belief.temperatures.size(); ++i) {
    const double height = std::max(1.0, (area.height - 10) * belief.probabilities[i] / highest);
    const Point foot = area.at(ui.temperatures.share_of(belief.temperatures[i]), 1);
    ui.fill({foot.x - 2.5, foot.y - height, 5, height}, ui.theme.third, 1.5);
  }
  const Point mark = area.at(ui.temperatures.share_of(belief.acted_on), 0);
  ui.triangle(mark + Point{-4, 2}, mark + Point{4, 2}, mark + Point{0, 8}, ui.theme.text);
}

void draw_temperature(PanelContext& context, Rect& area, const SliderText& text, double& value,
                      double gap, const std::optional<Belief>& belief = {}) {
  Ui& ui = context.ui;
  if (!shows_slider(context.model, text.name)) return;
  draw_slider_title(context, area.cut_top(24), text, short_text(value),
                    [&](const std::string& typed) { value = io::parse_number(typed); });
  if (belief) draw_posterior(ui, area.cut_top(26), *belief);
  if (const auto dragged = temperature_slider(ui, text.name, area.cut_top(24), value)) {
    value = *dragged;
    context.holding = true;
  }
  if (belief) {
    return ui.text(area.cut_top(14, gap),
                   fmt::format("Uses {}, after reading {}", short_text(belief->acted_on),
                               counted(belief->moves, "move")),
                   ui.caption().in(ui.theme.text));
  }
  draw_slider_ends(ui, area.cut_top(14, gap), text, value < 0 ? 0 : value == 0 ? 1 : 2);
}

void draw_depth(PanelContext& context, Rect& area, int& depth, double gap) {
  Ui& ui = context.ui;
  const std::vector<int> stops = depth_stops(context.model.game().facts());
  const bool endless = stops.back() != kFullDepth;
  const Agent* agent = tuned_agent(context.shown);
  const bool capped = agent != nullptr && agent->budget.is_set();
  const SliderText text{
      "depth",
      !capped               ? "Looks ahead " + depth_words(depth)
      : depth == kFullDepth ? "Looks as far as it can"
                            : "At most " + depth_words(depth),
      "How many moves the agent looks ahead, counting every player's. Beyond that, it "
      "uses an estimate of who is winning.",
      {"not at all", "", endless ? "far" : "to the end"}};
  const std::string shown = depth == kFullDepth ? "∞" : std::to_string(depth);
  draw_slider_title(context, area.cut_top(24), text, shown,
                    [&](const std::string& typed) { depth = io::parse_depth(typed); });
  const double last = stops.size() - 1;
  const double stop =
      std::min<double>(last, std::ranges::lower_bound(stops, depth) - stops.begin());
  if (const auto share =
          slider(ui, "depth", area.cut_top(24), stop / last, 0, ui.theme.accent, 1 / last)) {
    depth = stops[std::lround(*share * last)];
    context.holding = true;
  }
  draw_slider_ends(ui, area.cut_top(14, gap), text, -1);
}

void draw_haste(PanelContext& context, Rect row, double& haste) {
  const SliderText text{
      "haste", "Hurry to win",
      "Haste: the share of the final payoff that the agent gives up with each further move. "
      "Above 0, it prefers to win soon and lose late."};
  draw_slider_title(context, row, text, short_text(haste), [&](const std::string& typed) {
    const double share = io::parse_number(typed);
    if (share < 0 || share >= 1) throw InputError("haste must be at least 0, and below 1");
    haste = share;
  });
}

void draw_time(PanelContext& context, Rect row) {
  ShownMatch& shown = context.shown;
  if (tuned_agent(shown) == nullptr) return;
  Agent agent = customised(*tuned_agent(shown));
  const SliderText text{
      "time", "Seconds a move",
      "The agent looks as far ahead as this time allows, and thinks on your turn too. "
      "Type inf for no limit."};
  draw_slider_title(context, row, text, short_text(agent.budget.time),
                    [&](const std::string& typed) {
                      const bool was_set = agent.budget.is_set();
                      agent.budget.time = internal::parse_time(typed);
                      if (agent.budget.is_set() != was_set) agent.mind.depth = kUsualDepth;
                      shown.seat(*shown.tuned_seat(), agent);
                    });
}

/// Where a player's own good need not be the other's harm, there are three kinds to expect.
void draw_expectation(PanelContext& context, Rect& area, Mind& mind, double gap) {
  Ui& ui = context.ui;
  if (context.model.lesson() && !shows_slider(context.model, "beta")) return;
  const Rect title = area.cut_top(22, 2);
  ui.text(title, "Expects " + expected_words(mind), ui.body().bold());
  ui.explain("expects title", title,
             "Someone hostile tries to hurt the agent, whatever it costs them, and someone "
             "friendly tries to help "
             "it. Someone out for themselves seeks their own payoff, as game theory assumes.");
  const int present = mind.self_interested ? 1 : mind.beta < 0 ? 0 : mind.beta > 0 ? 2 : -1;
  const auto picked =
      segments(ui, "expects", area.cut_top(28, gap), {"Hostile", "Selfish", "Friendly"}, present);
  if (!picked) return;
  const double skill = std::abs(mind.beta != 0 ? mind.beta : mind.alpha);
  mind.self_interested = *picked == 1;
  mind.beta = *picked == 2 ? skill : -skill;
}

/// Of someone who is out for themselves, only the size of beta counts.
void draw_others_skill(PanelContext& context, Rect& area, double& beta, double gap) {
  Ui& ui = context.ui;
  if (!shows_slider(context.model, "beta")) return;
  const SliderText text{
      "beta",
      "The others' skill",
      "Here β is how well the agent expects the others to seek their own payoffs.",
      {"random", "", "flawless"},
      "β"};
  draw_slider_title(
      context, area.cut_top(24), text, short_text(std::abs(beta)),
      [&](const std::string& typed) { beta = 0 - std::abs(io::parse_number(typed)); });
  if (const auto share =
          slider(ui, "beta", area.cut_top(24), 2 * ui.temperatures.share_of(std::abs(beta)) - 1, 0,
                 ui.theme.accent)) {
    beta = 0 - ui.temperatures.at((1 + *share) / 2);
    context.holding = true;
  }
  draw_slider_ends(ui, area.cut_top(14, gap), text, -1);
}

void draw_settings(PanelContext& context, Rect& area, double gap) {
  ShownMatch& shown = context.shown;
  const bool against_you =
      shown.tuned_seat() && std::ranges::count(context.model.names(), "You") > 0;
  const AdaptedMind* reading =
      shown.at_present() ? context.model.adaptation.of(shown.tuned_seat()) : nullptr;
  // A preset owes its strength to its depth and habits too, and has its own description.
  const bool as_preset = reading == nullptr && shown.tuned_seat() &&
                         !shown.seating()[*shown.tuned_seat()]->description.empty();
  Mind mind = shown.sliders();
  const AdaptedMind adapted = reading != nullptr ? *reading : AdaptedMind{mind};
  Mind at_usual_stakes = adapted.mind;
  at_usual_stakes.alpha /= context.ui.temperatures.unit();
  const SliderText alpha{
      "alpha",
      as_preset ? "Skill" : "Skill: " + skill_words(at_usual_stakes),
      "Alpha is the agent's skill. At 0 it plays at random, and below 0 it plays to lose. The "
      "higher it is, the rarer its mistakes, above all the costly ones.",
      {"to lose", "random", "to win"},
      "α"};
  const SliderText beta{
      "beta",
      against_you ? "Expects you to be" : "Expects others to be",
      "Beta is what the agent expects of the other players: on the left, the reply that "
      "hurts it most; at 0, a random one; on the right, the one that helps it most.",
      {"hostile", "random", "helpful"},
      "β"};
  const SliderText gamma{
      "gamma",
      "Luck",
      "Gamma is what the agent expects of chance. Below 0 it plans for bad luck, and "
      "above 0 it counts on good luck. The real rolls and draws stay fair.",
      {"cautious", "neutral", "bold"},
      "γ"};
  draw_temperature(context, area, alpha, mind.alpha, gap, adapted.alpha);
  if (context.model.has_mixed_motives() || mind.self_interested)
    draw_expectation(context, area, mind, gap);
  mind.self_interested ? draw_others_skill(context, area, mind.beta, gap)
                       : draw_temperature(context, area, beta, mind.beta, gap, adapted.beta);
  draw_temperature(context, area, gamma, mind.gamma, gap);
  if (!shows_all_sliders(context.model) || context.model.game().facts().hidden ||
      mind.self_interested)
    return shown.tune(mind);
  draw_depth(context, area, mind.depth, gap);
  const Rect time_row = tuned_agent(shown) != nullptr ? area.cut_top(24, 4) : Rect{};
  if (!context.model.game().facts().rewards)
    draw_haste(context, area.cut_top(24, gap / 2), mind.haste);
  toggle(
      context.ui, "habits", area.cut_top(26, 2), "Has good habits", mind.habits,
      "It does the obvious without thinking: it takes a win, blocks a threat and bears off. It "
      "expects as much of others. Dragging α to 0 or below turns this off until you drag it back.");
  shown.tune(mind);
  draw_time(context, time_row);
}

void draw_switches(PanelContext& context, Rect& area, double gap) {
  ShownMatch& shown = context.shown;
  if (tuned_agent(shown) == nullptr || context.model.game().players() < 2 ||
      context.model.game().facts().hidden)
    return;
  Agent agent = *tuned_agent(shown);
  bool flipped =
      agent.learns_beta &&
      toggle(context.ui, "learns beta", area.cut_top(26), "Learns its opponent's β",
             agent.learns_beta,
             "It estimates β from its opponent's moves so far, and plays with that estimate. The "
             "slider sets its first guess.");
  flipped |= toggle(context.ui, "matches alpha", area.cut_top(26), "Matches its opponent's α",
                    agent.matches_alpha,
                    "It estimates its opponent's skill and plays about as well, easing off when "
                    "ahead, to keep the game close. The slider sets its first guess.");
  if (internal::adapts(agent)) {
    flipped |= toggle(
        context.ui, "remembers", area.cut_top(26), "Remembers earlier games", agent.remembers,
        "What it has learned of you carries over to the next game, until the window closes.");
  }
  area.cut_top(gap - 2);
  if (flipped) shown.seat(*shown.tuned_seat(), customised(agent));
}

void draw_mind_title(PanelContext& context, Rect title) {
  Ui& ui = context.ui;
  ShownMatch& shown = context.shown;
  if (!shown.at_present()) {
    if (shown.asking_what_if() && button(ui, "as played", title.cut_right(84),
                                         shown.sliders_recorded() ? "As played" : "Reset")) {
      shown.end_what_if();
    }
    return ui.text(title, mind_title(shown), ui.heading());
  }
  const std::optional<int> tuned = shown.tuned_seat();
  std::vector<int> seats;
  std::vector<std::string> sides;
  for (int seat = 0; seat < context.model.game().players(); ++seat) {
    if (!shown.seating()[seat]) continue;
    seats.push_back(seat);
    sides.push_back(side_name(context.model.game(), seat));
  }
  if (seats.size() < 2) return ui.text(title, mind_title(shown), ui.heading());

  ui.text(title.cut_left(62), "Mind of", ui.heading());
  const int chosen = static_cast<int>(std::ranges::find(seats, tuned) - seats.begin());
  const auto picked = seats.size() == 2
                          ? segments(ui, "mind", title, sides, chosen)
                          : dropdown(ui, "mind", title, sides[chosen], options_of(sides));
  if (picked) shown.select(seats[*picked]);
}

std::string mind_footnote(const ShownMatch& shown, bool all_sliders) {
  if (!shown.at_present() && !shown.sliders_recorded())
    return "No agent played here. Drag a slider to ask what one would have played.";
  if (!shown.at_present())
    return "Drag a slider to see what another agent would play here. The match is not changed.";
  if (!shown.tuned_seat())
    return "No agent is playing, so these sliders only change what the live views advise.";
  const Agent& agent = *shown.seating()[*shown.tuned_seat()];
  if (agent.mind.habits && agent.mind.alpha <= 0)
    return "Its habits come before its α, so it still takes a win and blocks yours.";
  if (agent.description.empty() && all_sliders) return rule_words(shown.sliders());
  const std::string words =
      !agent.description.empty() ? agent.description : "The higher α is, the rarer a mistake.";
  const bool leans_on_habits = agent.mind.habits && agent.mind.alpha < 1;
  return words + (leans_on_habits
                      ? " It always takes a win and blocks yours, but rarely plans ahead."
                      : "");
}

}  // namespace

std::string mind_title(const ShownMatch& shown) {
  if (shown.at_present()) return shown.tuned_seat() ? "The agent's mind" : "An adviser's mind";
  if (shown.asking_what_if()) return "What if…";
  return shown.sliders_recorded() ? "As it was played" : "An adviser's mind";
}

void draw_sliders(PanelContext& context, Rect area) {
  area = panel(context.ui, area);
  WindowModel& model = context.model;
  const bool all = shows_all_sliders(model);
  const auto draw_more = [&](Rect place, const std::string& noun) {
    if (button(context.ui, "more sliders", place, (all ? "Fewer" : "More") + noun,
               all && !noun.empty() ? ButtonStyle::Quiet : ButtonStyle::Plain))
      model.preferences.sliders = !all;
  };
  // In a low panel the button would be out of sight, or take a slider's room.
  const bool is_low = area.height < 260;
  Rect title = area.cut_top(26, 6);
  if (is_low && !model.lesson()) draw_more(title.cut_right(60, 6), "");
  draw_mind_title(context, title);
  if (all && !is_low) draw_more(area.cut_bottom(22, 2), " sliders");
  const double gap = all ? std::clamp((area.height - 494) / 8, 7.0, 20.0) : 14;
  context.ui.scroll("dials", area, [&](Rect& rows) {
    draw_settings(context, rows, gap);
    if (model.lesson()) return;
    if (all) draw_switches(context, rows, gap);
    context.ui.paragraph(rows, mind_footnote(model.shown, all), context.ui.note(), 12);
    if (!all && !is_low) draw_more(rows.cut_top(30, 24), " sliders");
    if (model.shown.live()) draw_lesson_list(context, rows);
  });
}

}  // namespace satisfice::gui
