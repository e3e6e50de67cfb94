// How a game shows itself in the window. A game with no view plays as text and a list of moves.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "gui/kit/widgets.hpp"
#include "gui/model/analysis/live_analysis.hpp"
#include "gui/model/analysis/profiles.hpp"
#include "gui/model/style/names_and_results.hpp"
#include "gui/model/style/wording.hpp"
#include "gui/views/figure.hpp"
#include "satisfice/equilibrium.hpp"
#include "satisfice/match.hpp"

namespace satisfice::gui {

/// What a view is asked to show, and what the person then did in it.
struct Scene {
  /// The positions so far, the one to show last, and the moves between them.
  std::vector<Position> positions;
  std::vector<std::string> moves{};
  double arrival = 1;  ///< How far the last move's animation has come, from 0 to 1.

  std::vector<std::string> names{};  ///< By seat.
  int near_seat = 0;                 ///< The side to see the board from.
  bool preview = false;              ///< A thumbnail, with no names and no controls.
  bool may_move = false;             ///< In play, or as a variation.
  bool invited = false;  ///< The game waits for that move, so the ways to make it should show.

  /// Where moves are hidden, the one player whose knowledge may be shown. With none, all of it may.
  std::optional<int> viewer{};

  Mind mind{};
  bool showing_hints = false;
  const Analysis* analysis = nullptr;  ///< By `mind`, if it is ready and hints may be shown.
  const Profile* profile = nullptr;    ///< In a tree, every move's probability, likewise.
  std::string spotlight{};             ///< The move that the mouse is over in a panel.

  std::optional<std::string> move_made{};
  std::function<Game()> edit{};  ///< Makes the changed game, on another thread.
  bool holding = false;          ///< A slider is held, so agents should wait.
  std::string complaint{};       ///< About what was typed in the view.

  [[nodiscard]] const Position& position() const { return positions.back(); }
  /// The position before the last move, if there has been one.
  [[nodiscard]] const Position* before() const {
    return moves.empty() ? nullptr : &positions[positions.size() - 2];
  }
  /// What `analysis` says of a move, or null.
  [[nodiscard]] const MoveValue* odds(const std::string& move) const {
    return analysis != nullptr ? find_move(*analysis, move) : nullptr;
  }
  void add_move(const std::string& move);

  /// If a move may be made, a click on `area` makes this one. The control is named "move:MOVE".
  Touch offer(Ui& ui, Rect area, const std::string& move);
  /// The same as a button, which shows the move's probability.
  void offer_button(Ui& ui, Rect area, const std::string& move, const std::string& words,
                    ButtonStyle style = ButtonStyle::Plain);
  /// A row of such buttons, one for each legal move, with these words on it.
  void offer_buttons(Ui& ui, Rect area,
                     const std::function<std::string(const std::string&)>& words);
};

struct PlayerSummary {
  std::string title;
  std::string words;
};

/// Some of an agent's sets that belong together, each with a short title.
struct SetGroup {
  std::string title;
  std::vector<std::pair<std::string, const SetPolicy*>> sets{};
};

/// Sets a position up piece by piece.
class Editor {
 public:
  virtual ~Editor() = default;
  /// After a change, returns the position in the game's notation. It need not be a legal one.
  virtual std::optional<std::string> draw(Ui& ui, Rect area) = 0;
};

class View {
 public:
  virtual ~View() = default;

  virtual void draw(Ui& ui, Rect area, Scene& scene) = 0;
  /// With less room than this, it is drawn smaller.
  [[nodiscard]] virtual Point least_size() const { return {380, 316}; }

  /// What the person to move should do.
  [[nodiscard]] virtual std::string prompt(const Position& /*position*/) const {
    return "Pick a move.";
  }
  /// What is about to happen where chance moves. `mover` names the player whom it concerns.
  [[nodiscard]] virtual std::string chance_words(const Position& /*position*/,
                                                 const std::string& /*mover*/) const {
    return "Chance to move";
  }
  /// A move from `position`, as the panels should call it.
  [[nodiscard]] virtual std::string describe(const Position& /*position*/,
                                             const std::string& move) const {
    return move;
  }
  [[nodiscard]] virtual Colour colour(const Theme& theme, int seat) const {
    return theme.player(seat);
  }
  /// If so, the score of a sitting is what each player has gained or lost.
  [[nodiscard]] virtual bool pays_in_chips() const { return false; }
  /// Whether a move made from `before` stays secret until the step after it.
  [[nodiscard]] virtual bool conceals(const Position& /*before*/) const { return false; }
  [[nodiscard]] virtual std::string outcome(const Position& end,
                                            const std::vector<std::string>& names) const {
    return outcome_words(end, names);
  }
  /// For the judge's `value` to one of two players, with a draw as half a win. None if the game
  /// is not simply won or lost.
  [[nodiscard]] virtual std::optional<double> winning_chances(const Position& position,
                                                              double value) const;
  /// With none, a position is set up by making moves for both sides.
  [[nodiscard]] virtual std::unique_ptr<Editor> editor(const Position& /*from*/) const {
    return nullptr;
  }
  /// What a finished match shows about the person in `seat`, where that is not a matter of skill.
  [[nodiscard]] virtual std::optional<PlayerSummary> summary(const Match& /*match*/,
                                                             int /*seat*/) const {
    return std::nullopt;
  }

  /// Where moves are hidden: the part of `seat`'s plan to show now. It must not depend on a
  /// secret.
  [[nodiscard]] virtual std::vector<SetGroup> plan_groups(const Scene& scene, const Plan& plan,
                                                          int seat) const;
  /// What `player` does not know of a history, in a word or two.
  [[nodiscard]] virtual std::string secret_in(const std::vector<std::string>& moves,
                                              int player) const;

  /// The ending of the files in which other programs read this game's matches, or "".
  [[nodiscard]] virtual std::string foreign_ending() const { return ""; }
  /// What `draw` has just shown, if that can be exported.
  [[nodiscard]] virtual std::optional<Figure> figure(Ui& /*ui*/, const Scene& /*scene*/) const {
    return std::nullopt;
  }

  /// The title of a live view that only this game has, or "".
  [[nodiscard]] virtual std::string tab_title() const { return ""; }
  virtual void draw_tab(Ui& /*ui*/, Rect /*area*/, const Scene& /*scene*/) {}
};

/// Makes the view of a game, or null if the game is not of its kind.
using ViewMaker = std::function<std::unique_ptr<View>(const Game&)>;
using ViewRegistry = std::vector<ViewMaker>;

/// A maker of `V`s for the games whose rules are an `R`.
template <class R, class V>
ViewMaker view_of() {
  return [](const Game& game) -> std::unique_ptr<View> {
    return game.rules<R>() != nullptr ? std::make_unique<V>() : nullptr;
  };
}

/// Those of the games listed in games/CMakeLists.txt; the build generates this function.
ViewRegistry builtin_views();

/// For any game: its picture in text, and a button for each move.
std::unique_ptr<View> make_text_view();
/// For tree files: the tree or its matrix, with a temperature slider for any node.
std::unique_ptr<View> make_tree_view();
/// The game's own view, or else one of those two.
std::unique_ptr<View> make_view(const Game& game);

}  // namespace satisfice::gui
