#include "gui/kit/focus.hpp"

#include <algorithm>
#include <map>
#include <utility>

namespace satisfice::gui {
namespace {

bool is_on_board(const std::string& name) {
  return name.starts_with("move:") || name.starts_with("from:") || name.starts_with("to:");
}

}  // namespace

const Focus::Stop* Focus::find(const std::string& name) const {
  const auto found = std::ranges::find(stops_, name, &Stop::name);
  return found == stops_.end() ? nullptr : &*found;
}

const Focus::Stop* Focus::first() const {
  const auto rank = [](const Stop& stop) {
    return is_on_board(stop.name) ? 0 : stop.name == "close" ? 2 : 1;
  };
  return stops_.empty() ? nullptr : &*std::ranges::min_element(stops_, {}, rank);
}

const Focus::Stop* Focus::towards(Point direction) const {
  const Stop* nearest = nullptr;
  double least = HUGE_VAL;
  const Rect from = current_->place;
  for (const Stop& stop : stops_) {
    if (is_on_board(current_->name) && !is_on_board(stop.name)) continue;
    const Point apart = stop.place.centre() - from.centre();
    const double along = apart.x * direction.x + apart.y * direction.y;
    const double across = direction.x != 0
                              ? std::abs(apart.y) - (from.height + stop.place.height) / 2
                              : std::abs(apart.x) - (from.width + stop.place.width) / 2;
    const double distance = along + (across >= 0 ? 10'000 + 3 * across : 0);
    if (along < 1 || distance >= least) continue;
    least = distance;
    nearest = &stop;
  }
  return nearest;
}

void Focus::move_to(const Stop* stop) {
  if (stop == nullptr) return;
  if (current_) {
    std::erase_if(earlier_, [&](const Stop& one) { return one.name == current_->name; });
    earlier_.push_back(*current_);
  }
  current_ = *stop;
  showing_ = action_.arrived = true;
}

/// The control has gone. On the board the focus waits for the next turn.
void Focus::recover() {
  if (is_on_board(current_->name) && !trapped_) {
    const auto distance = [&](const Stop& stop) {
      return is_on_board(stop.name) ? (stop.place.centre() - current_->place.centre()).length()
                                    : HUGE_VAL;
    };
    const auto nearest = std::ranges::min_element(stops_, {}, distance);
    if (nearest != stops_.end() && is_on_board(nearest->name)) move_to(&*nearest);
    return;
  }
  for (auto earlier = earlier_.rbegin(); earlier != earlier_.rend() && !trapped_; ++earlier) {
    if (const Stop* stop = find(earlier->name)) return move_to(stop);
    if (!is_on_board(earlier->name)) continue;
    current_ = *earlier;
    return;
  }
  if (!trapped_ && earlier_.empty()) return clear();
  move_to(first());
}

bool Focus::take(const std::string& key) {
  static const std::map<std::string, Point> arrows{
      {"left", {-1, 0}}, {"right", {1, 0}}, {"up", {0, -1}}, {"down", {0, 1}}};
  const bool tab = key == "tab" || key == "shift+tab";
  if (!showing_) {
    if (!tab && key != "up" && key != "down") return false;
    move_to(first());
  } else if (tab) {
    const std::size_t step = key == "tab" ? 1 : stops_.size() - 1;
    move_to(&stops_[(find(current_->name) - stops_.data() + step) % stops_.size()]);
  } else if (key == "enter" || key == "space") {
    action_.pressed = true;
  } else if (!arrows.contains(key)) {
    if (key == "escape" && !trapped_) clear();
    return false;
  } else if (const Point way = arrows.at(key); way.x != 0 && current_->role == Role::Slider) {
    action_.nudge = static_cast<int>(way.x);
  } else {
    move_to(towards(way));
  }
  action_.tabbed = tab;
  return true;
}

void Focus::begin_frame(std::vector<std::string>& keys) {
  action_ = {};
  const Stop* stop = current_ ? find(current_->name) : nullptr;
  showing_ = stop != nullptr;
  if (showing_) current_ = *stop;
  if (current_ && !showing_) recover();
  std::erase_if(keys, [this](const std::string& key) { return take(key); });
  stops_.clear();
  trapped_ = closed_ = false;
}

std::optional<Focus::Action> Focus::offer(std::string_view name, Rect place, Role role) {
  if (closed_ || role == Role::MouseOnly || role == Role::Pad) return std::nullopt;
  stops_.push_back({std::string(name), place, role});
  if (!showing_ || current_->name != name) return std::nullopt;
  return std::exchange(action_, {});
}

void Focus::put_on(const std::string& name) { move_to(find(name)); }

void Focus::begin_trap() {
  stops_.clear();
  trapped_ = true;
  closed_ = false;
}

void Focus::clear() {
  current_.reset();
  earlier_.clear();
  showing_ = false;
}

}  // namespace satisfice::gui
