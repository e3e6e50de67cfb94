#include "gui/announcer.hpp"

#include <algorithm>
#include <utility>

#include "gui/panels/panel_context.hpp"

namespace satisfice::gui {

std::vector<std::string> Announcer::news(const PanelContext& context) {
  const ShownMatch& shown = context.shown;
  std::vector<std::string> lines;
  // A move and the reply can both come between two frames.
  const std::size_t before = std::exchange(cursor_, shown.cursor());
  for (std::size_t step = before; shown.at_present() && step + 1 < cursor_ && cursor_ - before < 4;
       ++step)
    lines.push_back(step_words(context, step));

  const bool waits = shown.arrival() == 1 && (shown.persons_turn() || shown.match().finished());
  std::string control = context.ui.focused();
  std::ranges::replace(control, ':', ' ');
  const decltype(said_) present{
      game_title(context.model.game()), cursor_ > 0 ? step_words(context, cursor_ - 1) : "",
      waits && cursor_ == shown.length() ? status_of(context).headline : "", context.model.notice(),
      control};
  if (before != cursor_) said_[1].clear();  // The same move may be made twice running.
  for (std::size_t i = 0; i < present.size(); ++i) {
    if (std::exchange(said_[i], present[i]) != present[i] && !present[i].empty())
      lines.push_back(present[i]);
  }
  return lines;
}

}  // namespace satisfice::gui
