// The live view beside the board: winning chances, the cube decision, rollouts and IDs.
#pragma once

#include "games/backgammon/view_model.hpp"
#include "gui/view.hpp"

namespace satisfice::gui {

class BackgammonPanel {
 public:
  void draw(Ui& ui, Rect area, const Scene& scene, const View& view);

 private:
  void draw_cube_decision(Ui& ui, Rect& rows, const Scene& scene);
  void draw_rollout(Ui& ui, Rect& rows, const Position& position, const View& view);

  LiveCubeDecision decision_;
  LiveRollout rollout_;
};

}  // namespace satisfice::gui
