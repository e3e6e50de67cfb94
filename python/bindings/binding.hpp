// What the bindings share: plain structs as frozen Python values, and long work.
#pragma once

#include <pybind11/pybind11.h>
#include <pybind11/stl.h>
#include <pybind11/stl/filesystem.h>

#include <atomic>
#include <boost/preprocessor/seq/for_each.hpp>
#include <boost/preprocessor/stringize.hpp>
#include <boost/preprocessor/variadic/to_seq.hpp>
#include <functional>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "satisfice/search.hpp"

namespace satisfice::python {

namespace py = pybind11;
using py::literals::operator""_a;

void bind_games(py::module_& module);
void bind_rules(py::module_& module);
void bind_search(py::module_& module);
void bind_matches(py::module_& module);
void bind_tournaments(py::module_& module);
void bind_fitting(py::module_& module);
void bind_experiments(py::module_& module);
void bind_learning(py::module_& module);
void bind_equilibria(py::module_& module);

/// The arguments of `make_game`, if that made this game.
std::optional<py::tuple> made_from(const Game& game);

/// Gives a class that has `_fields` its repr, equality, hash, pickling and `replace`.
void make_value_like(py::handle type);
/// What a constructor was given for each of `type`'s fields, or a null handle.
std::vector<py::handle> match_fields(py::handle type, const py::args& args, const py::kwargs& keys);
[[noreturn]] void refuse_field(py::handle type, std::size_t field, py::handle given);

/// For `Value::fields`: members by name, in the order in which Python's constructor takes them.
#define SATISFICE_FIELDS(...)                                                       \
  []<class Struct>(auto& bound) {                                                   \
    BOOST_PP_SEQ_FOR_EACH(SATISFICE_FIELD, , BOOST_PP_VARIADIC_TO_SEQ(__VA_ARGS__)) \
  }
#define SATISFICE_FIELD(r, data, name) bound.field(BOOST_PP_STRINGIZE(name), &Struct::name);

/// Binds a struct. Python cannot change it, so a reference into one never dangles, and threads may
/// share it. `First` is the type of a first field that has no default.
template <class T, class First = void>
class Value : public py::class_<T> {
 public:
  Value(py::handle scope, const char* name, const char* doc) : py::class_<T>(scope, name, doc) {
    this->attr("_fields") = py::list();
    make_value_like(*this);
    this->def(py::init([](const py::args& args, const py::kwargs& keys) {
      const py::handle bound = py::type::of<T>();
      const std::vector<py::handle> given = match_fields(bound, args, keys);
      T value = blank(given[0]);
      for (std::size_t i = 0; i < given.size(); ++i) {
        try {
          if (given[i]) setters()[i](value, given[i]);
        } catch (const std::runtime_error&) {
          refuse_field(bound, i, given[i]);
        }
      }
      return value;
    }));
  }

  template <class Fields>
  Value& fields(const Fields& add_each) {
    add_each.template operator()<T>(*this);
    return *this;
  }

  template <class Field>
  void field(const char* name, Field T::*member) {
    this->def_readonly(name, member);
    this->attr("_fields").attr("append")(name);
    setters().emplace_back(
        [member](T& value, py::handle given) { value.*member = given.cast<Field>(); });
  }

 private:
  static T blank([[maybe_unused]] py::handle first) {
    if constexpr (std::is_void_v<First>) {
      return {};
    } else {
      if (!first || !py::isinstance<First>(first))
        refuse_field(py::type::of<T>(), 0, first ? first : py::handle(Py_None));
      return {first.cast<First>()};
    }
  }

  static auto& setters() {
    static std::vector<std::function<void(T&, py::handle)>> all;
    return all;
  }
};

/// Runs tasks on another thread, without the GIL. Meanwhile the caller's thread shows progress and
/// waits for Ctrl-C.
class Work {
 public:
  Progress progress;
  std::atomic<double> share_done{-1};  ///< Below 0 if it is not known.

  template <class Task>
  auto run(const char* label, const Task& task) {
    std::optional<decltype(task())> result;
    wait_for(label, [&] { result.emplace(task()); });
    return std::move(*result);
  }
  void wait_for(const char* label, const std::function<void()>& task);

  template <class Options>
  [[nodiscard]] Options watching(Options options) {
    if constexpr (requires { options.search; }) {
      options.search.progress = &progress;
    } else {
      options.progress = &progress;
    }
    return options;
  }

 private:
  bool is_busy_ = false;
};

/// One of the library's objects that remember, with the Progress that it points to.
template <class T>
struct Working {
  Work work;
  std::optional<T> object;
};

/// Binds a member of such an object as long work.
template <class T, class Result, class... Arguments>
auto as_work(Result (T::*member)(Arguments...), const char* label) {
  return [=](Working<T>& self, std::decay_t<Arguments>... arguments) {
    return self.work.run(label, [&] { return (*self.object.*member)(arguments...); });
  };
}

/// Binds a function that may warn or take long, but has no Progress.
template <class Result, class... Arguments>
auto as_work(Result (*function)(Arguments...), const char* label) {
  return [=](std::decay_t<Arguments>... arguments) {
    return Work().run(label, [&] { return function(arguments...); });
  };
}

/// Binds a function whose last argument is a Progress.
template <class... Arguments, class Function>
auto with_progress(Function function, const char* label) {
  return [=](const Arguments&... arguments) {
    Work work;
    return work.run(label, [&] { return function(arguments..., &work.progress); });
  };
}

/// Binds a function whose last argument is options with a `progress`, or whose `search` has one.
template <class Options, class... Arguments, class Function>
auto watched(Function function, const char* label) {
  return [=](const Arguments&... arguments, const Options& options) {
    Work work;
    return work.run(label, [&] { return function(arguments..., work.watching(options)); });
  };
}

}  // namespace satisfice::python
