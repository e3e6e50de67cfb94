// Lists each play once. Duplicates are avoided by construction, so nothing is sorted or hashed.
#include "games/backgammon/plays.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace satisfice::games {
namespace {

class PlayLister {
 public:
  using Move = Backgammon::Move;
  using Hop = Backgammon::Hop;

  /// A move in one register. Put together in memory byte by byte, it would stall the copy.
  using Packed = std::uint64_t;

  PlayLister(const Backgammon& rules, const Backgammon::State& s, std::vector<Move>& list)
      : board_(rules, s), list_(list), first_(list.size()) {}

  /// Taking the checkers from the highest down reaches every position, and each only once.
  void list_double(int die, int used = 0, Points allowed = ~Points{0}, Packed play = 0) {
    const Points sources = board_.sources(die) & allowed;
    if (sources == 0) {
      if (admits(used)) add(play);
    } else if (used == 3) {
      admits(4);
      Mobility::for_each(sources,
                         [&](int from) { add(play | packed(Mobility::hop(from, die), 3)); });
    } else {
      Mobility::for_each(sources, [&](int from) {
        const Hop hop = Mobility::hop(from, die);
        board_.make(hop);
        list_double(die, used + 1, (Points{2} << from) - 1, play | packed(hop, used));
        board_.unmake(hop);
      });
    }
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
  static Packed packed(Hop hop, int place) {
    return static_cast<Packed>(hop.from | hop.to << 8) << 16 * place;
  }
  void add(Packed play) { list_.push_back(std::bit_cast<Move>(play)); }

  /// Only the longest plays are legal.
  bool admits(int length) {
    if (length > longest_) list_.resize(first_);
    longest_ = std::max(longest_, length);
    return length == longest_;
  }

  void list_in_order(int die, int other_die, bool is_first_order) {
    const bool entering = board_.on_bar();
    Mobility::for_each(board_.sources(die), [&](int from) {
      const Hop one = Mobility::hop(from, die);
      board_.make(one);
      const Points sources = board_.sources(other_die);
      board_.unmake(one);
      // Two hops that have nothing to do with each other come out the same in either order.
      const Points bearing_off = (Points{2} << other_die) - 1;
      const Points entangled =
          entering || one.to == Backgammon::kOff
              ? ~Points{0}
              : Points{1} << one.to | Points{1} << from << other_die | bearing_off;
      Mobility::for_each(is_first_order ? sources : sources & entangled, [&](int other_from) {
        const Hop two = Mobility::hop(other_from, other_die);
        if ((entangled >> other_from & 1) == 0 || is_new(one, two))
          add(packed(one, 0) | packed(two, 1));
      });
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
    const std::uint64_t* const first = changes_.data();
    if (std::find(first, first + change_count_, change) != first + change_count_) return false;
    changes_[change_count_++] = change;
    return true;
  }

  Mobility board_;
  std::vector<Move>& list_;
  std::size_t first_;

  int longest_ = 0;
  // A first hop is entangled with at most three others, unless it enters or bears off.
  std::array<std::uint64_t, 16 * Backgammon::kMostPoints> changes_;
  std::size_t change_count_ = 0;
};

}  // namespace

void Backgammon::moves(const State& s, std::vector<Move>& list) const {
  if (is_cube_decision(s)) {
    list.insert(list.end(), {kPlayOn, kRaiseOrDrop});
  } else if (s.high == 0) {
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

Backgammon::Move Backgammon::draw(const State& s, Random& random) const {
  const auto below = [&](std::size_t count) {
    return static_cast<int>(std::ceil(random.uniform() * static_cast<double>(count))) - 1;
  };
  if (turn(s) == kChance) {
    // In the order of `moves`, the throws whose higher die is at most n come to n squared.
    const int thrown = below(static_cast<std::size_t>(setup_.faces) * setup_.faces);
    const int lower_faces = static_cast<int>(std::sqrt(thrown));
    return {Hop{static_cast<std::uint8_t>(lower_faces + 1),
                static_cast<std::uint8_t>((thrown - lower_faces * lower_faces) / 2 + 1)}};
  }
  SATISFICE_SCRATCH std::vector<Move> plays;
  plays.clear();
  moves(s, plays);
  return plays[below(plays.size())];
}

}  // namespace satisfice::games
