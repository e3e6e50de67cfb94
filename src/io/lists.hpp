// What is done with lists. `change` is a function, or a pointer to a member.
#pragma once

#include <algorithm>
#include <functional>
#include <numeric>
#include <string>
#include <string_view>
#include <vector>

namespace satisfice::io {

template <class Items, class Change>
auto mapped(Items&& items, const Change& change) {
  std::vector<std::decay_t<decltype(std::invoke(change, *items.begin()))>> changed;
  changed.reserve(items.size());
  for (auto&& item : items) changed.push_back(std::invoke(change, item));
  return changed;
}

template <class Items, class Change = std::identity>
std::string joined(const Items& items, std::string_view separator, const Change& change = {}) {
  std::string text;
  for (const auto& item : items) text.append(separator).append(std::invoke(change, item));
  return text.erase(0, separator.size());
}

template <class Items, class Change = std::identity>
double sum(const Items& items, const Change& change = {}) {
  double total = 0;
  for (const auto& item : items) total += std::invoke(change, item);
  return total;
}

/// 0 to `count` - 1.
template <class Index = std::size_t>
std::vector<Index> indices(std::size_t count) {
  std::vector<Index> all(count);
  std::iota(all.begin(), all.end(), 0);
  return all;
}

/// The same from the lowest key up, with ties left in order.
template <class Index = std::size_t, class Key>
std::vector<Index> indices_by(std::size_t count, const Key& key) {
  std::vector<Index> order = indices<Index>(count);
  std::ranges::stable_sort(order, {}, key);
  return order;
}

}  // namespace satisfice::io
