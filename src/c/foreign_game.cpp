#include "c/foreign_game.hpp"

#include <fmt/format.h>

#include <array>
#include <cmath>
#include <cstdlib>
#include <cstring>
#include <utility>

#include "c/state_keys.hpp"
#include "satisfice/rules.hpp"

namespace satisfice::internal {
namespace {

static_assert(SATISFICE_CHANCE == kChance && SATISFICE_OVER == kOver);

struct ForeignAnswer : satisfice_answer {
  std::vector<satisfice_move> moves;
  std::vector<double> numbers;
  std::string text;
  bool lacked_memory = false;

  ForeignAnswer()
      : satisfice_answer{[](satisfice_answer* to, satisfice_move move) {
                           add(to, [&](ForeignAnswer& own) { own.moves.push_back(move); });
                         },
                         [](satisfice_answer* to, double number) {
                           add(to, [&](ForeignAnswer& own) { own.numbers.push_back(number); });
                         },
                         [](satisfice_answer* to, const char* utf8, std::size_t size) {
                           if (utf8 != nullptr)
                             add(to, [&](ForeignAnswer& own) { own.text.append(utf8, size); });
                         }} {}

  /// No exception may pass through the other language's frames.
  template <class Change>
  static void add(satisfice_answer* answer, const Change& change) noexcept {
    auto& own = *static_cast<ForeignAnswer*>(answer);
    try {
      change(own);
    } catch (const std::exception&) {
      own.lacked_memory = true;
    }
  }
};

/// It has every hook, and `hook_table` says which to call. An answer that would bias a draw or
/// derail the search is refused.
class ForeignRules {
 public:
  using State = ForeignState;
  using Move = satisfice_move;

  explicit ForeignRules(ForeignGame game)
      : game_(new ForeignGame(std::move(game)), [](const ForeignGame* own) {
          if (own->table.destroy != nullptr) own->table.destroy(own->table.self);
          delete own;
        }) {}

  [[nodiscard]] const ForeignGame& game() const { return *game_; }
  [[nodiscard]] const satisfice_rules& hook_table() const { return game_->table; }
  /// A copy whose states go when it does, and take about as much room as a table of this size.
  [[nodiscard]] ForeignRules with_own_keys(std::size_t table_bytes) const {
    constexpr std::size_t kBytesForAState = 256;
    ForeignRules copy = *this;
    copy.keys_ = std::make_shared<StateKeys>(table_bytes / kBytesForAState);
    return copy;
  }

  [[nodiscard]] GameFacts facts() const { return game_->facts; }
  [[nodiscard]] State start() const { return new_state(&Table::start, nullptr); }
  [[nodiscard]] int turn(const State& s) const {
    const int turn = ask<int>(&Table::turn, s);
    if (turn < kOver || turn >= std::ssize(game_->facts.players))
      throw InputError(fmt::format("turn: {} is not a player from 0, CHANCE or OVER", turn));
    return turn;
  }
  void moves(const State& s, std::vector<Move>& list) const { add_moves(&Table::moves, s, list); }
  [[nodiscard]] State after(const State& s, Move move) const {
    return new_state(&Table::after, for_c(s), s, move);
  }
  [[nodiscard]] double payoff(const State& s, int player) const {
    return within_range("payoff", ask<double>(&Table::payoff, s, player), s, player);
  }
  [[nodiscard]] std::string name(const State& s, Move move) const {
    if (hook_table().name == nullptr) return std::to_string(move);
    return ask<ForeignAnswer>(&Table::name, s, move).text;
  }

  [[nodiscard]] double prior(const State& s, Move move) const {
    return weight("prior", ask<double>(&Table::prior, s, move));
  }
  [[nodiscard]] double reward(const State& s, Move move, int player) const {
    const auto amount = ask<double>(&Table::reward, s, move, player);
    if (!game_->facts.inferred_from_hooks && !game_->facts.rewards && amount != 0)
      throw InputError(
          fmt::format("reward: {} is not 0, but the facts say there are none", amount));
    return finite("reward", amount);
  }
  [[nodiscard]] Range range(const State& s, int player) const {
    return bounds("range", &Table::range, s, player);
  }
  [[nodiscard]] std::string sees(const State& s, int player) const {
    return ask<ForeignAnswer>(&Table::sees, s, player).text;
  }
  [[nodiscard]] int mover(const State& s) const {
    const int player = ask<int>(&Table::mover, s);
    if (player < 0 || player >= std::ssize(game_->facts.players))
      throw InputError(fmt::format("mover: {} is not a player from 0", player));
    return player;
  }
  [[nodiscard]] std::optional<double> temperature(const State& s) const {
    const std::vector<double> own = ask<ForeignAnswer>(&Table::temperature, s).numbers;
    if (own.empty()) return std::nullopt;
    if (std::abs(own[0]) <= sharpest_temperature()) return own[0];
    throw InputError(fmt::format("temperature: {} is beyond sharpest_temperature", own[0]));
  }
  [[nodiscard]] double sharpest_temperature() const {
    return ask<double>(&Table::sharpest_temperature);
  }

  [[nodiscard]] double estimate(const State& s, int player) const {
    return within_range("estimate", ask<double>(&Table::estimate, s, player), s, player);
  }
  [[nodiscard]] double habit(const State& s, Move move) const {
    return weight("habit", ask<double>(&Table::habit, s, move));
  }
  void features(const State& s, Features& list) const {
    for (const double amount : ask<ForeignAnswer>(&Table::features, s).numbers)
      list.amount(finite("features", amount));
  }
  void move_features(const State& s, Move move, Features& list) const {
    for (const double amount : ask<ForeignAnswer>(&Table::move_features, s, move).numbers)
      list.amount(finite("move_features", amount));
  }

  [[nodiscard]] std::string picture(const State& s) const {
    return ask<ForeignAnswer>(&Table::picture, s).text;
  }
  [[nodiscard]] std::string position_text(const State& s) const {
    return ask<ForeignAnswer>(&Table::position_text, s).text;
  }
  [[nodiscard]] State parse_position(std::string_view text) const {
    return new_state(&Table::parse_position, nullptr, std::string(text).c_str());
  }
  [[nodiscard]] std::optional<Move> parse_move(const State& s, std::string_view text) const {
    const auto found = ask<ForeignAnswer>(&Table::parse_move, s, std::string(text).c_str()).moves;
    return found.empty() ? std::nullopt : std::optional(found[0]);
  }

  [[nodiscard]] std::uint64_t key(const State& s) const {
    if (hook_table().state_size > 0) {
      return keys_->key(s, std::hash<std::string_view>()(bytes_of(s)),
                        [&](const State& other) { return bytes_of(other) == bytes_of(s); });
    }
    return keys_->key(s, ask<std::uint64_t>(&Table::hash, s),
                      [&](const State& other) { return ask<int>(&Table::equal, s, other) != 0; });
  }
  [[nodiscard]] State canonical(const State& s) const {
    return new_state(&Table::canonical, for_c(s), s);
  }
  [[nodiscard]] Move draw(const State& s, Random& random) const {
    return ask<Move>(&Table::draw, s, random.bits());
  }
  [[nodiscard]] std::uint64_t move_count(const State& s) const {
    const auto count = ask<std::uint64_t>(&Table::move_count, s);
    if (count == 0) refuse_dead_end();
    return count;
  }
  [[nodiscard]] double promise(const State& s, Move move) const {
    return finite("promise", ask<double>(&Table::promise, s, move));
  }
  [[nodiscard]] Range proven(const State& s, int player) const {
    return bounds("proven", &Table::proven, s, player);
  }
  void contenders(const State& s, std::vector<Move>& list) const {
    add_moves(&Table::contenders, s, list);
  }

  /// It copies a plain struct, or with null makes one of zeros. Any other state it adopts.
  [[nodiscard]] State take(satisfice_state state) const {
    const std::size_t size = hook_table().state_size;
    if (size == 0) {
      return {{state, [game = game_](void* own) { game->table.release(game->table.self, own); }},
              family()};
    }
    State copy{{std::calloc(1, size), [](void* own) { std::free(own); }}, family()};
    if (copy.handle == nullptr) throw std::bad_alloc();
    if (state != nullptr) std::memcpy(copy.handle.get(), state, size);
    return copy;
  }

 private:
  using Table = satisfice_rules;

  [[nodiscard]] const void* family() const {
    return game_->family != nullptr ? game_->family : game_.get();
  }

  [[nodiscard]] std::string_view bytes_of(const State& s) const {
    return {static_cast<const char*>(s.handle.get()), hook_table().state_size};
  }

  template <class Function, class... Arguments>
  [[nodiscard]] State new_state(Function Table::*function, satisfice_state like,
                                const Arguments&... arguments) const {
    if (hook_table().state_size == 0) return take(ask<void*>(function, arguments...));
    State state = take(like);
    satisfice_state given = state.handle.get();
    call(function, arguments..., &given);
    if (given == state.handle.get()) return state;
    throw InputError("with a state_size, change the state that *out points at, and not *out");
  }

  [[nodiscard]] satisfice_state for_c(const State& s) const {
    if (s.family != family()) throw InputError("the position belongs to another game");
    return s.handle.get();
  }
  template <class Value>
  [[nodiscard]] static Value for_c(const Value& value) {
    return value;
  }

  template <class Function, class... Arguments>
  void call(Function Table::*function, const Arguments&... arguments) const {
    const satisfice_failure failure =
        (game_->table.*function)(game_->table.self, for_c(arguments)...);
    if (failure == nullptr) return;
    if (game_->on_failure) game_->on_failure(failure);
    throw InputError(failure);
  }

  template <class Answer, class Function, class... Arguments>
  [[nodiscard]] Answer ask(Function Table::*function, const Arguments&... arguments) const {
    Answer answer{};
    call(function, arguments..., &answer);
    if constexpr (std::same_as<Answer, ForeignAnswer>) {
      if (answer.lacked_memory) throw std::bad_alloc();
    }
    return answer;
  }

  template <class Function>
  void add_moves(Function Table::*function, const State& s, std::vector<Move>& list) const {
    const std::vector<Move> found = ask<ForeignAnswer>(function, s).moves;
    if (found.empty() && turn(s) != kOver) refuse_dead_end();
    list.insert(list.end(), found.begin(), found.end());
  }

  template <class Function>
  Range bounds(const char* hook, Function Table::*function, const State& s, int player) const {
    std::array<double, 2> ends{};
    call(function, s, player, ends.data());
    if (ends[0] <= ends[1]) return {ends[0], ends[1]};
    throw InputError(fmt::format("{}: {} to {} is not from low to high", hook, ends[0], ends[1]));
  }

  double within_range(const char* hook, double value, const State& s, int player) const {
    const Range allowed = hook_table().range != nullptr ? range(s, player) : kUsualRange;
    if (value >= allowed.low && value <= allowed.high) return value;
    throw InputError(fmt::format("{}: {} is outside the game's range, from {} to {}", hook, value,
                                 allowed.low, allowed.high));
  }

  static double finite(const char* hook, double value) {
    if (std::isfinite(value)) return value;
    throw InputError(fmt::format("{}: {} is not a finite number", hook, value));
  }

  static double weight(const char* hook, double value) {
    if (std::isfinite(value) && value >= 0) return value;
    throw InputError(fmt::format("{}: {} is not a finite weight of 0 or more", hook, value));
  }

  std::shared_ptr<const ForeignGame> game_;
  /// A plan and value iteration look their positions up again, so the game's own keys last.
  std::shared_ptr<StateKeys> keys_ = std::make_shared<StateKeys>(SIZE_MAX);
};

}  // namespace

Game make_foreign_game(ForeignGame game) {
  std::string name = game.name;
  ForeignRules rules(std::move(game));
  const satisfice_rules& table = rules.hook_table();
  const auto require = [](auto function, const char* its_name) {
    if (function == nullptr) throw InputError(fmt::format("the rules have no '{}'", its_name));
  };
  require(table.start, "start");
  require(table.turn, "turn");
  require(table.moves, "moves");
  require(table.after, "after");
  require(table.payoff, "payoff");
  if (table.state_size == 0) {
    require(table.release, "release");
    require(table.equal, "equal");
    require(table.hash, "hash");
  }
  if (table.temperature != nullptr) require(table.sharpest_temperature, "sharpest_temperature");
  if (rules.facts().players.empty()) throw InputError("facts: a game needs a player");
  return make_game(std::move(rules), std::move(name));
}

const ForeignGame* foreign_game_of(const Game& game) {
  const auto* rules = game.rules<ForeignRules>();
  return rules == nullptr ? nullptr : &rules->game();
}

Position foreign_position(const Game& game, satisfice_state state) {
  const auto* rules = game.rules<ForeignRules>();
  if (rules == nullptr) throw InputError("only a game with rules of your own takes a state");
  if (state == nullptr && rules->hook_table().state_size > 0) throw InputError("state is NULL");
  return Access::position(game, std::make_shared<ForeignState>(rules->take(state)));
}

satisfice_state foreign_state_of(const Position& position) {
  const ForeignState* state = position.state<ForeignRules>();
  return state == nullptr ? nullptr : state->handle.get();
}

std::map<std::string, satisfice_move> foreign_move_numbers(const Position& position) {
  const auto* rules = position.game().rules<ForeignRules>();
  if (rules == nullptr || position.over()) return {};
  const ForeignState& state = *position.state<ForeignRules>();
  std::vector<satisfice_move> moves;
  rules->moves(state, moves);
  std::map<std::string, satisfice_move> numbers;
  for (const satisfice_move move : moves) numbers.emplace(rules->name(state, move), move);
  return numbers;
}

}  // namespace satisfice::internal
