// Rules that are written in Python, as a table of C functions.
#include <fmt/format.h>

#include "binding.hpp"
#include "c/foreign_game.hpp"

namespace satisfice::python {
namespace {

using State = satisfice_state;
using Move = satisfice_move;
using Answer = satisfice_answer;

/// What the latest function to fail on this thread threw.
thread_local std::exception_ptr rules_failure;

/// A state is a reference to the Python object. A move is a number, given as it is first met.
class PythonRules {
 public:
  explicit PythonRules(py::object rules) : rules_(std::move(rules)) {}

  [[nodiscard]] const py::object& object() const { return rules_; }

  /// Whether it has this method, and that takes this many arguments.
  [[nodiscard]] bool has(const char* hook, int arguments) const {
    return py::module_::import("satisfice._rules")
        .attr("has_hook")(rules_, hook, arguments)
        .cast<bool>();
  }

  template <class Result = py::object, class... Arguments>
  Result ask(const char* hook, const Arguments&... arguments) {
    const py::object answer = rules_.attr(hook)(for_python(arguments)...);
    try {
      return answer.cast<Result>();
    } catch (const std::runtime_error&) {
      throw py::type_error(
          fmt::format("{} cannot return {:.60}", hook, std::string(py::repr(answer))));
    }
  }

  template <class Value>
  py::object for_python(const Value& value) {
    if constexpr (std::same_as<Value, State>) {
      return py::reinterpret_borrow<py::object>(static_cast<PyObject*>(value));
    } else if constexpr (std::same_as<Value, Move>) {
      return moves_[value];
    } else {
      return py::cast(value);
    }
  }

  Move number(const py::handle& move) {
    const py::object known = numbers_.attr("get")(move);
    if (!known.is_none()) return known.cast<Move>();
    // Hashing may let another thread in, so the place is taken first.
    const std::size_t place = moves_.size();
    moves_.append(move);
    return numbers_.attr("setdefault")(move, place).cast<Move>();
  }

  py::object key(State state) { return has_key ? ask("key", state) : for_python(state); }

  bool has_key = false;

 private:
  py::object rules_;
  py::dict numbers_;
  py::list moves_;
};

/// Makes a C function of `Body`, a lambda that takes the rules and then the C arguments.
template <class Body, class... Arguments>
void set_function(satisfice_failure (*&function)(void*, Arguments...), Body /*body*/) {
  function = [](void* self, Arguments... arguments) -> satisfice_failure {
    const py::gil_scoped_acquire gil;
    try {
      Body{}(*static_cast<PythonRules*>(self), arguments...);
      return nullptr;
    } catch (...) {
      rules_failure = std::current_exception();
      return "Python raised an exception";
    }
  };
}

void give_text(Answer* out, const std::string& text) {
  out->add_text(out, text.data(), text.size());
}

void give_numbers(Answer* out, const std::vector<double>& numbers) {
  for (const double number : numbers) out->add_number(out, number);
}

void give_moves(PythonRules& r, Answer* out, const py::object& moves) {
  for (const py::handle move : moves) out->add_move(out, r.number(move));
}

void give_bounds(double* out, std::pair<double, double> bounds) {
  std::tie(out[0], out[1]) = bounds;
}

// The method's name, how many arguments it takes, the C parameters, and the C function's body.
#define SATISFICE_FROM_PYTHON(hook, arguments, parameters, ...)                \
  if (rules.has(#hook, arguments)) {                                           \
    set_function(table.hook, [](PythonRules& r, SATISFICE_UNWRAP parameters) { \
      [[maybe_unused]] constexpr const char* kHook = #hook;                    \
      __VA_ARGS__;                                                             \
    });                                                                        \
  }
#define SATISFICE_UNWRAP(...) __VA_ARGS__

// clang-format off
void set_methods(satisfice_rules& table, const PythonRules& rules) {
  using Bounds = std::pair<double, double>;
  using Numbers = std::vector<double>;
  using Text = std::string;
  SATISFICE_FROM_PYTHON(start, 0, (State* out), *out = r.ask(kHook).release().ptr())
  SATISFICE_FROM_PYTHON(turn, 1, (State s, int* out), *out = r.ask<int>(kHook, s))
  SATISFICE_FROM_PYTHON(moves, 1, (State s, Answer* out), give_moves(r, out, r.ask(kHook, s)))
  SATISFICE_FROM_PYTHON(after, 2, (State s, Move m, State* out),
                        *out = r.ask(kHook, s, m).release().ptr())
  SATISFICE_FROM_PYTHON(payoff, 2, (State s, int p, double* out), *out = r.ask<double>(kHook, s, p))
  SATISFICE_FROM_PYTHON(name, 2, (State s, Move m, Answer* out),
                        give_text(out, r.ask<Text>(kHook, s, m)))
  SATISFICE_FROM_PYTHON(prior, 2, (State s, Move m, double* out), *out = r.ask<double>(kHook, s, m))
  SATISFICE_FROM_PYTHON(reward, 3, (State s, Move m, int p, double* out),
                        *out = r.ask<double>(kHook, s, m, p))
  SATISFICE_FROM_PYTHON(range, 2, (State s, int p, double* out),
                        give_bounds(out, r.ask<Bounds>(kHook, s, p)))
  SATISFICE_FROM_PYTHON(sees, 2, (State s, int p, Answer* out),
                        give_text(out, r.ask<Text>(kHook, s, p)))
  SATISFICE_FROM_PYTHON(mover, 1, (State s, int* out), *out = r.ask<int>(kHook, s))
  SATISFICE_FROM_PYTHON(temperature, 1, (State s, Answer* out),
                        if (const auto t = r.ask<std::optional<double>>(kHook, s))
                          out->add_number(out, *t))
  SATISFICE_FROM_PYTHON(sharpest_temperature, 0, (double* out), *out = r.ask<double>(kHook))
  SATISFICE_FROM_PYTHON(estimate, 2, (State s, int p, double* out),
                        *out = r.ask<double>(kHook, s, p))
  SATISFICE_FROM_PYTHON(habit, 2, (State s, Move m, double* out), *out = r.ask<double>(kHook, s, m))
  SATISFICE_FROM_PYTHON(features, 1, (State s, Answer* out),
                        give_numbers(out, r.ask<Numbers>(kHook, s)))
  SATISFICE_FROM_PYTHON(move_features, 2, (State s, Move m, Answer* out),
                        give_numbers(out, r.ask<Numbers>(kHook, s, m)))
  SATISFICE_FROM_PYTHON(picture, 1, (State s, Answer* out), give_text(out, r.ask<Text>(kHook, s)))
  SATISFICE_FROM_PYTHON(position_text, 1, (State s, Answer* out),
                        give_text(out, r.ask<Text>(kHook, s)))
  SATISFICE_FROM_PYTHON(parse_position, 1, (const char* text, State* out),
                        *out = r.ask(kHook, Text(text)).release().ptr())
  SATISFICE_FROM_PYTHON(parse_move, 2, (State s, const char* text, Answer* out),
                        if (const auto m = r.ask(kHook, s, Text(text)); !m.is_none())
                          out->add_move(out, r.number(m)))
  SATISFICE_FROM_PYTHON(canonical, 1, (State s, State* out), *out = r.ask(kHook, s).release().ptr())
  SATISFICE_FROM_PYTHON(draw, 2, (State s, std::uint64_t seed, Move* out),
                        *out = r.number(r.ask(kHook, s, Random(seed))))
  SATISFICE_FROM_PYTHON(move_count, 1, (State s, std::uint64_t* out),
                        *out = r.ask<std::uint64_t>(kHook, s))
  SATISFICE_FROM_PYTHON(promise, 2, (State s, Move m, double* out),
                        *out = r.ask<double>(kHook, s, m))
  SATISFICE_FROM_PYTHON(proven, 2, (State s, int p, double* out),
                        give_bounds(out, r.ask<Bounds>(kHook, s, p)))
  SATISFICE_FROM_PYTHON(contenders, 1, (State s, Answer* out), give_moves(r, out, r.ask(kHook, s)))
}
// clang-format on

#undef SATISFICE_FROM_PYTHON
#undef SATISFICE_UNWRAP

/// What Python's objects give by themselves.
satisfice_rules table_of_any_object() {
  satisfice_rules table{};
  table.destroy = [](void* self) {
    const py::gil_scoped_acquire gil;
    delete static_cast<PythonRules*>(self);
  };
  table.release = [](void* /*self*/, State state) {
    const py::gil_scoped_acquire gil;
    py::handle(static_cast<PyObject*>(state)).dec_ref();
  };
  set_function(table.equal, [](PythonRules& r, State one, State other, int* out) {
    *out = r.key(one).equal(r.key(other)) ? 1 : 0;
  });
  set_function(table.hash,
               [](PythonRules& r, State s, std::uint64_t* out) { *out = py::hash(r.key(s)); });
  set_function(table.name, [](PythonRules& r, State /*s*/, Move m, Answer* out) {
    give_text(out, py::str(r.for_python(m)));
  });
  // Moves are drawn in another way without a prior, and a seed must draw what it always has.
  table.prior = [](void* /*self*/, State /*s*/, Move /*m*/, double* out) -> satisfice_failure {
    *out = 1;
    return nullptr;
  };
  return table;
}

Game game_of(const py::object& object, std::string name, const void* family = nullptr) {
  auto rules = std::make_unique<PythonRules>(object);
  internal::ForeignGame game{
      table_of_any_object(), {}, std::move(name), family, [](satisfice_failure) {
        std::rethrow_exception(std::exchange(rules_failure, nullptr));
      }};
  for (const char* method : {"start", "turn", "moves", "after", "payoff"}) {
    if (PyCallable_Check(py::getattr(object, method, py::none()).ptr()) == 0)
      throw InputError(fmt::format("the rules have no method '{}'", method));
  }
  set_methods(game.table, *rules);
  rules->has_key = rules->has("key", 1);
  if (rules->has("facts", 0)) game.facts = rules->ask<GameFacts>("facts");
  game.facts.has_cube = false;  // It may have copied backgammon's facts.
  game.table.self = rules.release();
  return internal::make_foreign_game(std::move(game));
}

void register_python_game(GameType type, const py::function& make) {
  // The registry outlives the interpreter, so it must never let go of the function.
  const py::handle kept = make.inc_ref();
  type.make = [kept](const Settings& settings) {
    const py::gil_scoped_acquire gil;
    py::object made = kept(settings);
    if (py::isinstance<Game>(made)) {
      const std::optional<py::tuple> from = made_from(made.cast<Game>());
      if (!from) return made.cast<Game>();
      made = (*from)[0];
    }
    return game_of(made, "custom", kept.ptr());
  };
  register_game(std::move(type));
}

}  // namespace

std::optional<py::tuple> made_from(const Game& game) {
  const internal::ForeignGame* made = internal::foreign_game_of(game);
  if (made == nullptr) return std::nullopt;
  return py::make_tuple(static_cast<PythonRules*>(made->table.self)->object(), game.spec().name);
}

void bind_rules(py::module_& module) {
  module.def(
      "make_game",
      [](const py::object& rules, std::string name) { return game_of(rules, std::move(name)); },
      "rules"_a, "name"_a = "custom",
      "The game of an object with the methods start, turn, moves, after and payoff.");
  module.def("register_game", register_python_game, "type"_a, "make"_a,
             "Lets load_game and records know a game by name. make(settings) gives its rules.");
}

}  // namespace satisfice::python
