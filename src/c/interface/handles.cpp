#include "c/interface/handles.hpp"

#include <map>

namespace satisfice::c {
namespace {

struct Entry {
  std::shared_ptr<Object> object;
  std::string_view kind;
};

struct Registry {
  std::mutex mutex;
  std::map<std::uintptr_t, Entry> entries;
  std::uintptr_t latest = 0x5a7000;  // A small number that is passed by mistake is then no handle.
};

/// It is never destroyed: at exit, the language whose states it holds may have gone already.
Registry& registry() {
  static auto* const all = new Registry;
  return *all;
}

std::uintptr_t number_of(const void* handle) { return reinterpret_cast<std::uintptr_t>(handle); }

}  // namespace

void* new_handle(std::shared_ptr<Object> object, const char* kind) {
  // Aligned as a pointer to the object would be.
  constexpr std::uintptr_t kStep = alignof(std::max_align_t);
  Entry entry{std::move(object), kind};
  const std::scoped_lock lock(registry().mutex);
  // Only 32 bits can run out, after hundreds of millions of handles.
  std::uintptr_t& latest = registry().latest;
  do {
    latest += kStep;
  } while (latest == 0 || registry().entries.contains(latest));
  registry().entries[latest] = std::move(entry);
  return reinterpret_cast<void*>(latest);  // NOLINT(performance-no-int-to-ptr)
}

std::shared_ptr<Object> find_object(const void* handle, const char* kind) {
  const auto refusal = [&](std::string_view fault) {
    return Refusal(SATISFICE_BAD_HANDLE, fmt::format("the handle of {} {}", kind, fault));
  };
  if (handle == nullptr) throw refusal("is NULL");
  const std::scoped_lock lock(registry().mutex);
  const auto found = registry().entries.find(number_of(handle));
  if (found == registry().entries.end()) throw refusal("has been freed, or never was one");
  if (found->second.kind != kind) throw refusal(fmt::format("is that of {}", found->second.kind));
  return found->second.object;
}

}  // namespace satisfice::c

using namespace satisfice::c;

satisfice_status satisfice_free(void* handle) {
  return guarded([&] {
    if (handle == nullptr) return;
    std::unique_lock lock(registry().mutex);
    const auto freed = registry().entries.extract(number_of(handle));
    lock.unlock();  // What follows may call the rules.
    if (!freed) throw Refusal(SATISFICE_BAD_HANDLE, "the handle has been freed, or never was one");
    freed.mapped().object->close();
  });
}

void satisfice_free_all() {
  guarded([] {
    std::unique_lock lock(registry().mutex);
    const auto freed = std::exchange(registry().entries, {});
    lock.unlock();
    for (const auto& [number, entry] : freed) entry.object->close();
  });
}
