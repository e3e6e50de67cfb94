// Lists each play once. Duplicates are avoided by construction, so nothing is sorted or hashed.
#include "games/backgammon/plays.hpp"

#include <algorithm>
#include <utility>

namespace satisfice::games {
namespace {

class PlayLister {
 public:
  using Move = Backgammon::Move;
  using Hop = Backgammon::Hop;
  using Points = Mobility::Points;

  PlayLister(const Backgammon& rules, const Backgammon::State& s, std::vector<Move>& list)
      : board_(rules, s), list_(list), first_(list.size()) {}

  /// Taking the checkers from the highest down reaches every position, and each only once.
  void list_double(int die, int used = 0, Points allowed = ~Points{0}) {
    const Points sources = board_.sources(die) & allowed;
    if (sources == 0) return offer(used);
    Mobility::for_each(sources, [&](int from) {
      play_[used] = Mobility::hop(from, die);
      if (used == 3) return offer(4);
      board_.make(play_[used]);
      list_double(die, used + 1, (Points{2} << from) - 1);
      board_.unmake(play_[used]);
    });
    play_[used] = {};
  }

  void list_pair(int high, int low) {
    list_in_order(high, low, true);
    list_in_order(low, high, false);
    if (list_.size() > first_) return;
    const int die = board_.sources(high) != 0 ? high : low;
    Mobility::for_each(board_.sources(die),
                       [&](int from) { list_.push_back({Mobility::hop(from, die)}); });
    if (list_.size() == first_) list_.emplace_back();
  }

 private:
  /// Only the longest plays are legal.
  void offer(int length) {
    if (length < longest_) return;
    if (length > longest_) list_.resize(first_);
    longest_ = length;
    list_.push_back(play_);
  }

  void list_in_order(int die, int other_die, bool is_first_order) {
    const bool entering = board_.on_bar();
    Mobility::for_each(board_.sources(die), [&](int from) {
      const Hop one = Mobility::hop(from, die);
      board_.make(one);
      Mobility::for_each(board_.sources(other_die), [&](int other_from) {
        const Hop two = Mobility::hop(other_from, other_die);
        // Two hops that have nothing to do with each other come out the same in either order.
        const bool entangled = entering || one.to == two.from || two.to == one.from ||
                               one.to == Backgammon::kOff || two.to == Backgammon::kOff;
        if (entangled ? is_new(one, two) : is_first_order) list_.push_back({one, two});
      });
      board_.unmake(one);
    });
  }

  /// Compares what the two hops change: the points left, the points reached, and the hits.
  bool is_new(Hop one, Hop two) {
    const Points hits = board_.blots() & (Points{1} << one.to | Points{1} << two.to);
    if (two.to == one.from) std::swap(one, two);
    if (one.to == two.from) one.to = two.from = 0;
    const auto pack = [](int a, int b) -> std::uint64_t {
      return std::max(a, b) << 8 | std::min(a, b);
    };
    const std::uint64_t change =
        std::uint64_t{hits} << 32 | pack(one.from, two.from) << 16 | pack(one.to, two.to);
    const auto* end = changes_.cbegin() + change_count_;
    if (std::find(changes_.cbegin(), end, change) != end) return false;
    changes_[change_count_++] = change;
    return true;
  }

  Mobility board_;
  std::vector<Move>& list_;
  std::size_t first_;
  Move play_{};
  int longest_ = 0;
  // A first hop is entangled with at most three others, unless it enters or bears off.
  std::array<std::uint64_t, 16 * Backgammon::kMostPoints> changes_;
  std::size_t change_count_ = 0;
};

}  // namespace

void Backgammon::moves(const State& s, std::vector<Move>& list) const {
  if (s.high == 0) {
    for (int high = 1; high <= setup_.faces; ++high) {
      for (int low = 1; low <= high; ++low) {
        list.push_back({Hop{static_cast<std::uint8_t>(high), static_cast<std::uint8_t>(low)}});
      }
    }
  } else if (s.high == s.low) {
    PlayLister(*this, s, list).list_double(s.high);
  } else {
    PlayLister(*this, s, list).list_pair(s.high, s.low);
  }
}

}  // namespace satisfice::games
