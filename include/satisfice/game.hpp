// Games and positions as programs use them, whatever the rules. To write a game, see rules.hpp.
#pragma once

#include <cstdint>
#include <functional>
#include <limits>
#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <typeinfo>
#include <vector>

#include "satisfice/error.hpp"
#include "satisfice/random.hpp"

namespace satisfice {

namespace internal {
class AnyRules;
class Scoring;
struct Access;
}  // namespace internal

/// Whose turn it is, when it is no player's. Players are numbered from 0.
inline constexpr int kChance = -1;
inline constexpr int kOver = -2;

/// A horizon at the end of the game.
inline constexpr int kFullDepth = std::numeric_limits<int>::max();

/// Parameter values by name, as text.
using Settings = std::map<std::string, std::string>;

/// All it takes to make a game again, as a record stores it.
struct GameSpec {
  std::string name;       ///< A registered name, or "tree".
  Settings parameters{};  ///< Every parameter, defaults included.
  std::string source{};   ///< For a tree, its YAML text.
  bool operator==(const GameSpec&) const = default;
};

/// What holds for every position of a game.
struct GameFacts {
  std::vector<std::string> players{"first", "second"};
  int usual_depth = kFullDepth;    ///< The horizon of an agent that names none.
  int deepest_depth = kFullDepth;  ///< The furthest horizon that answers within seconds.
  bool loops = false;  ///< Play can go on for ever, so a full depth takes value iteration.
  std::string kind{};  ///< A second name for presets, where parameters change the game a lot.
  bool iterates_quickly = false;  ///< It loops, but value iteration takes only seconds.
  /// Nobody is told whose side the others are on, so `fit` frees beta.
  bool others_unknown = false;
  bool hidden = false;  ///< Some moves are not seen by all, as the `sees` hook describes.
  /// A board's cells as moves, row by row from the top left, for tables that number them.
  std::vector<std::string> cells{};
  bool rewards = false;  ///< The `reward` hook can give other than 0, so haste has no effect.
  /// Set `hidden` and `rewards` by whether the rules have those hooks. If not, they are as stated.
  bool inferred_from_hooks = true;
  /// The horizon falls before a roll. If not, the roll after the last move is still played out.
  bool horizon_before_roll = false;
  /// Only positions before a roll are reached in several ways, so only they are remembered.
  bool only_rolls_recur = false;
  /// Pruning orders moves by the estimate, and by the `promise` hook only at the last move.
  bool orders_by_estimate = false;
  /// A doubling cube can raise the stakes. Only backgammon's rules can have one.
  bool has_cube = false;
  /// If above 0, the judge looks this far with a move filter, and not to `usual_depth`.
  int filtered_depth = 0;
};

class Position;

/// A game with its parameters set. Cheap to copy, and safe to share between threads.
class Game {
 public:
  [[nodiscard]] const GameSpec& spec() const { return *spec_; }
  [[nodiscard]] const GameFacts& facts() const;
  [[nodiscard]] int players() const { return static_cast<int>(facts().players.size()); }

  [[nodiscard]] Position start() const;
  /// The position that `text` spells, or the start if it is empty. Throws InputError.
  [[nodiscard]] Position position(std::string_view text) const;

  /// The rules object, if it is an `R`.
  template <class R>
  [[nodiscard]] const R* rules() const {
    return static_cast<const R*>(rules_if(typeid(R)));
  }

 private:
  friend struct internal::Access;
  Game() = default;
  [[nodiscard]] const void* rules_if(const std::type_info& type) const;

  std::shared_ptr<const internal::AnyRules> rules_;
  std::shared_ptr<const GameSpec> spec_;
};

/// A legal move with its prior probability; at a chance node, an outcome with its probability.
struct Choice {
  std::string move;
  double prior = 0;
};

/// A moment in a game. Immutable, cheap to copy, and safe to share between threads.
class Position {
 public:
  [[nodiscard]] const Game& game() const { return game_; }

  /// A player, kChance or kOver.
  [[nodiscard]] int turn() const;
  [[nodiscard]] bool over() const { return turn() == kOver; }
  /// The player to move or about to roll: the one a search from here plans for.
  [[nodiscard]] int mover() const;

  [[nodiscard]] std::uint64_t move_count() const;
  /// Throws InputError if there are too many to list.
  [[nodiscard]] std::vector<Choice> moves() const;
  /// A move drawn from the prior; at a chance node, a fair roll.
  [[nodiscard]] std::string draw(Random& random) const;
  /// The game's own spelling of `move`. Throws InputError if it is not legal.
  [[nodiscard]] std::string spell(std::string_view move) const;
  /// Throws InputError if `move` is not legal.
  [[nodiscard]] Position after(std::string_view move) const;

  /// For each player, the rewards collected so far, and the final payoff once the game is over.
  [[nodiscard]] std::vector<double> payoffs() const;
  /// The game's guess at what `player` will collect from here on.
  [[nodiscard]] double estimate(int player) const;

  /// One word that `Game::position` reads, or "" if the game has no notation.
  [[nodiscard]] std::string text() const;
  /// A drawing in plain text, or "" if the game has none.
  [[nodiscard]] std::string picture() const;

  /// All that `player` knows, or "" if nothing is hidden.
  [[nodiscard]] std::string seen_by(int player) const;

  /// The rules' own state, if the rules are an `R`.
  template <class R>
  [[nodiscard]] const typename R::State* state() const {
    return game_.rules<R>() ? static_cast<const typename R::State*>(state_.get()) : nullptr;
  }

 private:
  friend struct internal::Access;
  Position(Game game, std::shared_ptr<const void> state);

  Game game_;
  std::shared_ptr<const void> state_;
  std::vector<double> rewards_;
};

/// One setting of a game: a whole number if `least` < `most`, one of `choices` if there are any,
/// and otherwise free text.
struct Parameter {
  std::string name;
  std::string usual;
  std::string help;
  std::int64_t least = 0;
  std::int64_t most = 0;
  std::vector<std::string> choices{};
  bool incidental = false;  ///< Like who starts: it does not make a different game to be good at.
  bool sets_start = false;  ///< It sets only the start or the stakes, so one model serves for all.
  bool is_asked = false;    ///< It is incidental, yet people choose it, like a match's length.
};

/// Chance's first move, and what to tell the players of it.
struct Opening {
  std::string move;
  std::string note{};
};

/// A family of games that can be asked for by name.
struct GameType {
  std::string name;
  std::string title;
  std::string how_to_play;
  std::vector<Parameter> parameters;
  /// Gets a checked value for every parameter. May throw InputError.
  std::function<Game(const Settings&)> make;
  std::vector<std::string> kinds{};  ///< Those that its GameFacts can give.
  /// How people begin at a table, if the rules' own start differs. It may change incidental
  /// settings.
  std::function<Opening(Settings&, Random&)> open{};
  /// Fills in what one parameter implies of another, or drops it, before the game is made.
  std::function<void(Settings&)> settle{};
  std::shared_ptr<const internal::Scoring> scoring{};  ///< For its games that have a cube.
};

/// Adds a game to those known by name. Call it before other threads use the registry.
void register_game(GameType type);

/// The built-in games, then the registered ones.
const std::vector<GameType>& game_types();

/// The game with this name, or in this .yaml or .efg file. Throws InputError.
Game load_game(const std::string& name_or_path, const Settings& settings = {});

/// The game that a record was played in. Throws InputError.
Game restore_game(const GameSpec& spec);

}  // namespace satisfice
