// The module itself, and what binding.hpp declares.
#include "binding.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <chrono>
#include <future>

#include "io/folders.hpp"
#include "io/stopwatch.hpp"
#include "io/words.hpp"

namespace satisfice::python {
namespace {

py::dict fields_of(const py::object& value) {
  py::dict fields;
  for (const py::handle name : value.attr("_fields")) fields[name] = value.attr(name);
  return fields;
}

py::tuple values_of(const py::object& value) { return {fields_of(value).attr("values")()}; }

std::string name_of(py::handle type) { return type.attr("__name__").cast<std::string>(); }

}  // namespace

void make_value_like(py::handle type) {
  const auto add = [&](const char* name, auto function, const char* doc = "") {
    type.attr(name) = py::cpp_function(function, py::name(name), py::is_method(type), doc);
  };
  add("__repr__", [](const py::object& self) {
    std::vector<std::string> parts;
    for (const auto& [name, value] : fields_of(self))
      parts.push_back(fmt::format("{}={}", name.cast<std::string>(), std::string(py::repr(value))));
    return fmt::format("{}({})", name_of(py::type::of(self)), fmt::join(parts, ", "));
  });
  add("__eq__", [](const py::object& self, const py::object& other) {
    return py::type::of(self).is(py::type::of(other)) && values_of(self).equal(values_of(other));
  });
  add("__hash__", [](const py::object& self) { return py::hash(values_of(self)); });
  add("__reduce__",
      [](const py::object& self) { return py::make_tuple(py::type::of(self), values_of(self)); });
  add(
      "replace",
      [](const py::object& self, const py::kwargs& changes) {
        const py::dict fields = fields_of(self);
        fields.attr("update")(changes);
        return py::type::of(self)(**fields);
      },
      "A copy with these fields changed.");
}

std::vector<py::handle> match_fields(py::handle type, const py::args& args,
                                     const py::kwargs& keys) {
  const auto names = type.attr("_fields").cast<std::vector<std::string>>();
  if (args.size() > names.size())
    throw py::type_error(fmt::format("{} has only {} fields", name_of(type), names.size()));
  std::vector<py::handle> given(names.size());
  for (std::size_t i = 0; i < args.size(); ++i) given[i] = args[i];
  for (const auto& [key, value] : keys) {
    const auto name = key.cast<std::string>();
    const std::size_t field = std::ranges::find(names, name) - names.begin();
    if (field == names.size())
      throw py::type_error(fmt::format("{}: {}", name_of(type), io::unknown("field", name, names)));
    if (given[field])
      throw py::type_error(fmt::format("{}: {} is given twice", name_of(type), name));
    given[field] = value;
  }
  return given;
}

void refuse_field(py::handle type, std::size_t field, py::handle given) {
  throw py::type_error(fmt::format("{}: {} cannot be {:.60}", name_of(type),
                                   type.attr("_fields").cast<std::vector<std::string>>()[field],
                                   std::string(py::repr(given))));
}

void Work::wait_for(const char* label, const std::function<void()>& task) {
  if (std::exchange(is_busy_, true))
    throw std::runtime_error("this object is at work already; it serves one thread at a time");
  progress.cancelled = false;
  std::vector<std::string> warnings;
  std::future<void> done = std::async(std::launch::async, [&] {
    const WarningHandler handler([&](const std::string& text) { warnings.push_back(text); });
    // Python would otherwise make and drop this thread's state for every call of a game's rules.
    const py::gil_scoped_acquire keeps_state;
    const py::gil_scoped_release release;
    task();
  });
  const auto is_done = [&] {
    const py::gil_scoped_release release;
    return done.wait_for(std::chrono::milliseconds(100)) == std::future_status::ready;
  };
  const io::Stopwatch watch;
  py::object meter;
  std::exception_ptr interruption;
  while (!is_done()) {
    if (interruption) continue;
    try {
      if (PyErr_CheckSignals() != 0) throw py::error_already_set();
      if (!meter) meter = py::module_::import("satisfice.progress").attr("Meter")(label);
      meter.attr("show")(watch.seconds(), share_done.load());
    } catch (const py::error_already_set&) {
      interruption = std::current_exception();
      progress.cancelled = true;
    }
  }
  is_busy_ = false;
  if (meter) meter.attr("clear")();
  if (interruption) std::rethrow_exception(interruption);
  for (const std::string& text : warnings) {
    if (PyErr_WarnEx(PyExc_UserWarning, text.c_str(), 1) != 0) throw py::error_already_set();
  }
  done.get();
}

PYBIND11_MODULE(_core, module) {
  py::register_exception<InputError>(module, "InputError", PyExc_ValueError);
  module.def("_set_resource_folder", io::set_resource_folder, "folder"_a);
  bind_games(module);
  bind_rules(module);
  bind_search(module);
  bind_matches(module);
  bind_tournaments(module);
  bind_fitting(module);
  bind_experiments(module);
  bind_learning(module);
  bind_equilibria(module);
}

}  // namespace satisfice::python
