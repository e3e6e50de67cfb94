// Solving and sampling the bounded-rational tree that a game and a mind give.
#pragma once

#include <atomic>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <limits>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "satisfice/game.hpp"

namespace satisfice {

namespace internal {
class Engine;
struct Models;
}  // namespace internal

inline constexpr double kInfinity = std::numeric_limits<double>::infinity();

/// Stands for the game's `usual_depth`.
inline constexpr int kUsualDepth = -1;

/// Names a model that `learn` made, or none. It is a plain value, since a model stays in memory
/// from its first use until the program ends.
class ModelName {
 public:
  [[nodiscard]] constexpr bool is_learned() const { return checksum_ != 0; }
  constexpr bool operator==(const ModelName& other) const { return checksum_ == other.checksum_; }

 private:
  friend struct internal::Models;
  const char* origin_ = "";
  std::uint64_t checksum_ = 0;
};

/// What values a position at the horizon: the game's rule of thumb, or a model.
class Estimator : public ModelName {
 public:
  /// The rule of thumb.
  constexpr Estimator() = default;
  /// The model that ships for this game, or the rule of thumb if there is none.
  static Estimator learned(const Game& game);
  /// From "learned", "rule-of-thumb", a model's file, or what `text` gave. Throws InputError.
  static Estimator load(const std::string& text, const Game& game);

  /// Names this very model, as records do. If it has gone since, only a search with it fails.
  [[nodiscard]] std::string text() const;
};

/// What players would do without thinking: the game's own prior, times a model's if there is one.
class Prior : public ModelName {
 public:
  /// The game's own, which is usually uniform.
  constexpr Prior() = default;
  /// The one learned from people that ships for this game, or the game's own if there is none.
  static Prior human(const Game& game);
  /// From "human", "uniform", a model's file, or what `text` gave. Throws InputError.
  static Prior load(const std::string& text, const Game& game);

  [[nodiscard]] std::string text() const;
};

/// How an agent sees a game. The temperatures are inverse ones, and may be 0 or infinite.
struct Mind {
  double alpha = 4;         ///< At its own nodes: skill.
  double beta = -4;         ///< At other players' nodes: hostile below 0, helpful above.
  double gamma = 0;         ///< At chance nodes: cautious below 0, bold above.
  int depth = kUsualDepth;  ///< The horizon in players' moves, or kFullDepth.
  double haste = 0;         ///< The share of the final payoff lost with each further move.
  Estimator estimate{};
  bool habits = false;  ///< Players' priors favour what is obvious, such as taking a win.
  Prior prior{};        ///< For its own moves, and for those that it expects of others.
  /// The others seek their own payoffs, with the size of beta for their alpha, and it plays its
  /// part of that equilibrium. The game is then solved whole, whatever the depth.
  bool self_interested = false;
  /// A move filter. Its first move gets a prior of 0 if a look one move ahead finds it this far
  /// behind the best. Later moves get one if they are far enough behind to be rare.
  double filter = kInfinity;
  /// The temperatures are for each unit of the present stake, so a cube makes it no sharper.
  bool per_stake = false;
  bool operator==(const Mind&) const = default;
};

/// What one move may cost. With both limits, the first reached counts.
struct Budget {
  static constexpr std::uint64_t kAnyNodes = std::numeric_limits<std::uint64_t>::max();

  double time = kInfinity;  ///< In seconds.
  std::uint64_t nodes =
      kAnyNodes;  ///< It gives the same depth on any machine, and uses one thread.
  [[nodiscard]] constexpr bool is_set() const { return time != kInfinity || nodes != kAnyNodes; }
  constexpr bool operator==(const Budget&) const = default;
};

/// How a trial is decided. All are exact, and `Exact` and `Pruned` draw the same move for a seed.
enum class Method { Auto, Coin, Exact, Pruned };

std::string_view method_name(Method method);
/// Throws InputError.
Method parse_method(std::string_view name);

/// Lets another thread watch long work, or stop it: the work then throws Cancelled.
struct Progress {
  std::atomic<bool> cancelled{false};
  std::atomic<std::uint64_t> nodes{0};
  std::atomic<bool> hurried{
      false};  ///< "Move now", for a search with a budget or `may_be_hurried`.
  /// The work calls it often, on its own threads. A program that has no other thread to watch from
  /// can set the flags here.
  std::function<void()> poll{};
};

namespace internal {

/// Long work calls it now and then. There may be no `progress`.
inline void throw_if_cancelled(const Progress* progress) {
  if (progress == nullptr) return;
  if (progress->poll) progress->poll();
  if (progress->cancelled) throw Cancelled();
}

/// Alpha, beta or gamma: the one that applies on this turn, in the tree that `planner` plans in.
template <class MindOrConstMind>
auto& temperature_on(MindOrConstMind& mind, int turn, int planner) {
  return turn == kChance ? mind.gamma : turn == planner ? mind.alpha : mind.beta;
}

}  // namespace internal

struct SearchOptions {
  Method method = Method::Auto;
  int threads = 1;
  std::size_t table_bytes = std::size_t{256} << 20;  ///< A cap; the table grows as it is needed.
  Progress* progress = nullptr;                      ///< Must outlive the search.
  /// Works up to its depth, as a budget does, at two or three times the cost.
  bool may_be_hurried = false;
};

struct MoveValue {
  std::string move;
  double prior = 0;
  double value = 0;  ///< The move's reward plus the certainty-equivalent of where it leads.
  double probability = 0;
};

/// One node of the tree, solved. Values count what `player` collects from this node on.
struct Analysis {
  int player = 0;
  double temperature = 0;
  double value = 0;     ///< The certainty-equivalent: `expected` less the information cost.
  double expected = 0;  ///< The mean of the moves' values under the policy.
  double bits = 0;      ///< How far the policy is from the prior (Kullback-Leibler).
  std::uint64_t nodes = 0;
  std::vector<MoveValue> moves;  ///< None at the horizon or the end of the game.
};

/// What one decision cost.
struct Effort {
  Method method = Method::Exact;  ///< How it was decided; never Auto.
  std::uint64_t proposals = 0;
  std::uint64_t rejections = 0;
  std::uint64_t nodes = 0;
  bool operator==(const Effort&) const = default;
};

struct Decision {
  std::string move;
  Effort effort;
  std::vector<std::string> rejected;  ///< The proposals turned down, in order: the first 256.
};

struct MoveCount {
  std::string move;
  std::uint64_t count = 0;
};

struct Sample {
  std::vector<MoveCount> moves;  ///< Those drawn at least once, in the game's order.
  Effort effort;                 ///< Summed over the draws.
};

/// One mind at work on one game. It remembers what it has solved, so keep it between questions.
/// Use it from one thread at a time. Every member may throw InputError or Cancelled, and the
/// search stays usable afterwards.
class Search {
 public:
  /// With a `budget`, each question is answered at the furthest horizon that it pays for, which may
  /// be 0. The mind's depth is then only a cap, and kUsualDepth is none.
  Search(const Game& game, const Mind& mind, const SearchOptions& options = {}, Budget budget = {});
  Search(Search&& other) noexcept;
  Search& operator=(Search&& other) noexcept;
  ~Search();

  /// The mind, with kUsualDepth resolved. With a budget, its depth is that of the last answer.
  [[nodiscard]] const Mind& mind() const;

  /// The exact values and policy in the tree that the mover at `root` plans in: at its root, or
  /// at the node that `line` leads to.
  Analysis solve(const Position& root, const std::vector<std::string>& line = {});

  /// Only `player`, `value` and `nodes`, which can be far quicker. The value is for `player` if
  /// one is given, and otherwise for the mover.
  Analysis value(const Position& root, std::optional<int> player = {});

  /// One exact draw from the policy.
  Decision decide(const Position& root, std::uint64_t seed);

  /// `count` independent draws.
  Sample sample(const Position& root, std::uint64_t count, std::uint64_t seed);

  /// Works ahead on positions that may be asked about next, so that a time goes further there. It
  /// returns once each has had ten times its budget, or its depth is reached.
  void ponder(const std::vector<Position>& roots);

 private:
  Game game_;
  std::unique_ptr<internal::Engine> engine_;
};

}  // namespace satisfice
