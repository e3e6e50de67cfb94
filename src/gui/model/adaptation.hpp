// What the agents that adapt have learned so far, and the minds that this gives them.
#pragma once

#include <map>
#include <memory>
#include <optional>

#include "agent/adapt.hpp"
#include "gui/model/seating.hpp"
#include "gui/model/worker.hpp"

namespace satisfice::gui {

struct Reading {
  Mind mind;  ///< The one it would play with now.
  std::optional<Belief> alpha{};
  std::optional<Belief> beta{};
};

class Adaptation {
 public:
  void follow(const Match& match, const Seating& seating);
  bool update() { return worker_.deliver(); }

  /// The latest reading, or null if the seat does not adapt or has none yet.
  [[nodiscard]] const Reading* reading(std::optional<int> seat) const;
  [[nodiscard]] bool busy() const { return worker_.busy(); }

 private:
  class Student;

  std::optional<Position> start_;
  std::optional<Position> latest_;
  std::map<int, Agent> agents_;
  std::shared_ptr<std::map<int, Student>> students_;  ///< In order. Touched only by jobs.
  std::map<int, Reading> readings_;
  Worker worker_;
};

}  // namespace satisfice::gui
