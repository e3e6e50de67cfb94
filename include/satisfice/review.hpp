// Judging matches move by move against best play, and telling luck from skill.
#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include <memory>
#include <utility>
#include "satisfice/match.hpp"

namespace satisfice {

namespace internal {
class LeastLosses;
}  // namespace internal

/// A mistake loses 8% of what the game is usually played for, and a blunder a quarter. With a cube
/// they are the players' "bad" and "very bad", which lose 0.08 and 0.16.
enum class Grade { Fine, Mistake, Blunder };

/// The verdict on one move or roll.
struct Judgement {
  bool had_choice = false;
  double loss = 0;     ///< What the move cost its player, against the best.
  std::string best{};  ///< That move, if this one was worse.
  Grade grade = Grade::Fine;
  std::vector<double> luck{};  ///< By player, what a roll brought beyond the average roll.
  /// If the judge sees a forced win after the move: whose it is, and in how many moves of their
  /// own, this one included. In a game that is decided, only that tells moves apart.
  std::optional<int> winner{};
  int wins_in = 0;
  int best_wins_in = 0;  ///< The same after the best move, if they win then too; and otherwise 0.
  // With a cube, the loss and the luck are on the scale where winning its present value is 1.
  bool is_about_cube = false;
  bool is_obvious = false;   ///< So it does not count towards a performance rating.
  bool is_doubtful = false;  ///< It loses 0.04 or more, and is no mistake.
};

/// How a position stands, or would after a move, for the player to move or about to roll.
struct Outlook {
  std::string move{};
  double value = 0;  ///< What has been collected, plus what best play will bring.
  /// If the judge sees a forced win, whose it is, and in how many moves of their own.
  std::optional<int> winner{};
  int wins_in = 0;
  bool drawn = false;  ///< Best play is seen to end with nothing for either.
  /// Best play, from `move` on, as far as a few moves or to a roll. A forced win is there whole.
  std::vector<std::string> line{};
};

struct ReviewOptions {
  std::optional<int> depth{};  ///< With none, the game's usual one, or its end if that is quick.
  std::optional<std::string> estimate{};  ///< For `Estimator::load`. With none, "learned".
  SearchOptions search{};
};

/// A flawless, risk-neutral judge of one game. Where the payoffs' sum is not constant, and no depth
/// is asked for, it takes everyone to seek their own payoff. Use it from one thread at a time.
/// Every member may throw InputError or Cancelled.
class Reviewer {
 public:
  explicit Reviewer(const Game& game, const ReviewOptions& options = {});

  [[nodiscard]] const Mind& mind() const { return deep_.mind(); }
  /// What it takes the players to want, in a sentence or two. It is empty where the payoffs' sum is
  /// constant, since there is then no doubt.
  [[nodiscard]] const std::string& assumption() const { return assumption_; }
  /// By player: what has been collected, plus what best play will bring.
  std::vector<double> values(const Position& position);
  Judgement judge(const Position& before, const std::string& move);
  Outlook outlook(const Position& position);
  /// One for each move, the best first. Only those with a certain end have a line.
  std::vector<Outlook> outlooks(const Position& position);
  /// Where the mover may double: no double, a double that is taken, and one that is dropped.
  std::vector<Outlook> cube_outlooks(const Position& position);

 private:
  /// With a cube or a filter, the search from the next position is not a part of this one's.
  [[nodiscard]] bool judges_from_root() const;
  Judgement judge_from_root(const Position& before, const std::string& move);
  std::vector<Outlook> outlooks_from_root(const Position& position);
  void grade(Judgement& judgement) const;
  double worth(Search& search, const Position& position, int player) const;
  /// And the best move, if that comes at no cost.
  std::pair<double, std::string> loss_of(const Position& before, const std::string& move);
  void add_forced_win(const Position& before, const std::string& move, Judgement& judgement);
  Outlook forced_win(const Position& position, int player, Search& search);
  Outlook foresee(const Position& position, int player, Search& search);
  std::optional<int> steps_to_win(const Position& position, int player, int most);
  std::vector<std::string> best_line(Position position, std::size_t most);

  Search deep_;
  Search after_a_move_;
  double stake_;
  bool has_cube_;
  SearchOptions options_;
  std::map<int, Search> provers_;  ///< By depth. They trust no learned guess.
  std::shared_ptr<const internal::LeastLosses> least_losses_;  ///< Among self-interested players.
  std::string assumption_;
};

/// One player's moves in sum.
struct Performance {
  std::size_t moves = 0;  ///< Unforced ones.
  double total_loss = 0;
  double luck = 0;
  int mistakes = 0;
  int blunders = 0;
  // `moves` and `total_loss` leave out the cube. A decision is a move that was not obvious.
  std::size_t decisions = 0;
  std::size_t cube_decisions = 0;
  double cube_loss = 0;
  int doubtful = 0;

  /// Backgammon's performance rating: 500 times the loss on a decision.
  [[nodiscard]] double rating() const;
  [[nodiscard]] double checker_rating() const;
  [[nodiscard]] double cube_rating() const;
  /// GNU Backgammon's word for such play, from "supernatural" to "awful".
  [[nodiscard]] std::string grade() const;
  [[nodiscard]] double mean_loss() const { return moves == 0 ? 0 : total_loss / moves; }
  /// Counts a step that `mover` made, for the player in `seat`.
  void add(const Judgement& judgement, int mover, int seat);
};

struct CostlyMove {
  std::string file;
  std::size_t game = 0;  ///< Of the file, from 1.
  std::size_t step = 0;  ///< Of the game, from 1.
  std::string position;  ///< As `Position::text` gives it.
  std::string roll;      ///< Chance's move just before, or "".
  std::string move;
  Judgement judgement;
};

/// One player in one game. Two seats of a match that have the same name are told apart by side.
struct PlayerReview {
  std::string name;
  std::string game;
  Mind judge{};
  Performance performance{};
  std::vector<CostlyMove> worst{};  ///< The costliest first.
  std::string assumption{};         ///< The judge's.
  bool has_cube = false;            ///< So the performance's ratings apply.
};

struct RolloutOptions {
  int games = 144;
  std::size_t most_moves = 3;  ///< Those that seem best are rolled out.
  std::uint64_t seed = 1;
  std::optional<std::string> estimate{};  ///< As for a review.
  SearchOptions search{};
};

struct Rollout {
  std::vector<std::string> line{};  ///< What was played first. It is empty before a roll.
  double value = 0;                 ///< For the mover, as a review would give it.
  double low = 0;                   ///< With `high`, its 95% interval.
  double high = 0;
};

/// Plays the position out many times, one move ahead, with the luck of each roll taken off. Every
/// line gets the same dice. Throws InputError and Cancelled.
std::vector<Rollout> roll_out(const Position& position, const RolloutOptions& options = {});

/// Reviews records, other programs' matches and folders of them, in order of first appearance. A
/// file in a folder that cannot be read gets a warning. Throws InputError and Cancelled.
std::vector<PlayerReview> review(const std::vector<std::string>& paths, std::size_t worst_kept = 5,
                                 const ReviewOptions& options = {});

}  // namespace satisfice
