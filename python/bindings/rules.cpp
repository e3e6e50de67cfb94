// Rules that are written in Python.
#include "satisfice/rules.hpp"

#include <fmt/format.h>

#include "binding.hpp"

namespace satisfice::python {
namespace {

/// Numbers each distinct hashable object, since the search wants small plain values.
class Numbering {
 public:
  std::uint32_t number(const py::handle& object) {
    const py::object known = numbers_.attr("get")(object);
    if (!known.is_none()) return known.cast<std::uint32_t>();
    // Hashing may let another thread in, so the place is taken first.
    const std::size_t place = objects_.size();
    objects_.append(object);
    return numbers_.attr("setdefault")(object, place).cast<std::uint32_t>();
  }
  py::object operator[](std::uint32_t number) const { return objects_[number]; }

 private:
  py::dict numbers_;
  py::list objects_;
};

class PythonRules {
 public:
  using State = std::uint32_t;
  using Move = std::uint32_t;
  using Gil = py::gil_scoped_acquire;
  static constexpr bool kSaysIfHidden = true;

  explicit PythonRules(const py::object& rules)
      : own_(new Own{rules}, [](const Own* own) {
          const Gil gil;
          delete own;
        }) {
    for (const char* hook : {"start", "turn", "moves", "after", "payoff"}) {
      if (!has(hook)) throw InputError(fmt::format("the rules have no method '{}'", hook));
    }
    for (const char* hook : {"reward", "temperature", "habit", "mover", "move_features"}) {
      if (has(hook))
        throw InputError(fmt::format("the hook '{}' can be written only in C++", hook));
    }
    if (has("facts")) facts_ = ask<GameFacts>("facts");
    facts_.hidden = has("sees");
    if (facts_.players.empty()) throw InputError("facts: a game needs a player");
  }

  [[nodiscard]] py::object object() const { return own_->rules; }
  [[nodiscard]] GameFacts facts() const { return facts_; }

  [[nodiscard]] State start() const {
    const Gil gil;
    return own_->states.number(ask<py::object>("start"));
  }
  [[nodiscard]] int turn(State s) const {
    const Gil gil;
    const int turn = ask<int>("turn", own_->states[s]);
    if (turn < kOver || turn >= std::ssize(facts_.players))
      throw InputError(fmt::format("turn: {} is not a player from 0, CHANCE or OVER", turn));
    return turn;
  }
  void moves(State s, std::vector<Move>& list) const {
    const Gil gil;
    const std::size_t first = list.size();
    for (const py::handle move : ask<py::object>("moves", own_->states[s]))
      list.push_back(own_->moves.number(move));
    if (list.size() == first && turn(s) != kOver) internal::refuse_dead_end();
  }
  [[nodiscard]] State after(State s, Move move) const {
    const Gil gil;
    return own_->states.number(ask<py::object>("after", own_->states[s], own_->moves[move]));
  }
  [[nodiscard]] double payoff(State s, int player) const {
    const Gil gil;
    return within_range("payoff", s, player);
  }
  [[nodiscard]] std::string name(State s, Move move) const {
    const Gil gil;
    if (!has("name")) return py::str(own_->moves[move]);
    return ask<std::string>("name", own_->states[s], own_->moves[move]);
  }
  [[nodiscard]] double prior(State s, Move move) const {
    const Gil gil;
    const double weight =
        has("prior") ? ask<double>("prior", own_->states[s], own_->moves[move]) : 1;
    if (!(weight >= 0) || std::isinf(weight))
      throw InputError(fmt::format("prior: {} is not a finite weight of 0 or more", weight));
    return weight;
  }
  [[nodiscard]] Range range(State s, int player) const {
    const Gil gil;
    if (!has("range")) return {-1, 1};
    const auto [low, high] = ask<std::pair<double, double>>("range", own_->states[s], player);
    return {low, high};
  }
  [[nodiscard]] double estimate(State s, int player) const {
    const Gil gil;
    if (has("estimate")) return within_range("estimate", s, player);
    const Range bounds = range(s, player);
    return bounds.low / 2 + bounds.high / 2;
  }
  void features(State s, Features& list) const {
    const Gil gil;
    if (!has("features"))
      throw InputError("the rules have no method 'features' for a model to read");
    for (const double amount : ask<std::vector<double>>("features", own_->states[s]))
      list.amount(amount);
  }
  [[nodiscard]] std::string sees(State s, int player) const { return text_from("sees", s, player); }
  [[nodiscard]] std::string picture(State s) const { return text_from("picture", s); }
  [[nodiscard]] std::string position_text(State s) const { return text_from("position_text", s); }
  [[nodiscard]] State parse_position(std::string_view text) const {
    const Gil gil;
    if (!has("parse_position")) throw InputError("the rules have no method 'parse_position'");
    return own_->states.number(ask<py::object>("parse_position", text));
  }

 private:
  struct Own {
    py::object rules;
    Numbering states{};
    Numbering moves{};
  };

  [[nodiscard]] bool has(const char* hook) const {
    return PyCallable_Check(py::getattr(own_->rules, hook, py::none()).ptr()) != 0;
  }

  template <class Answer, class... Arguments>
  Answer ask(const char* hook, const Arguments&... arguments) const {
    const py::object answer = own_->rules.attr(hook)(arguments...);
    try {
      return answer.cast<Answer>();
    } catch (const std::runtime_error&) {
      throw py::type_error(
          fmt::format("{} cannot return {:.60}", hook, std::string(py::repr(answer))));
    }
  }

  template <class... Arguments>
  std::string text_from(const char* hook, State s, Arguments... arguments) const {
    const Gil gil;
    return has(hook) ? ask<std::string>(hook, own_->states[s], arguments...) : "";
  }

  /// A value outside the range would bias every draw.
  double within_range(const char* hook, State s, int player) const {
    const auto value = ask<double>(hook, own_->states[s], player);
    const Range bounds = range(s, player);
    if (value >= bounds.low && value <= bounds.high) return value;
    throw InputError(fmt::format("{}: {} is outside the game's range, from {} to {}", hook, value,
                                 bounds.low, bounds.high));
  }

  std::shared_ptr<Own> own_;
  GameFacts facts_;
};

}  // namespace

std::optional<py::tuple> made_from(const Game& game) {
  const auto* rules = game.rules<PythonRules>();
  if (rules == nullptr) return std::nullopt;
  return py::make_tuple(rules->object(), game.spec().name);
}

void bind_rules(py::module_& module) {
  module.def(
      "make_game",
      [](const py::object& rules, std::string name) {
        return make_game(PythonRules(rules), std::move(name));
      },
      "rules"_a, "name"_a = "custom",
      "The game of an object with the methods start, turn, moves, after and payoff.");
}

}  // namespace satisfice::python
