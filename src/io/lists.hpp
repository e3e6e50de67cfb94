// One list from another. `change` is a function, or a pointer to a member.
#pragma once

#include <functional>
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

}  // namespace satisfice::io
