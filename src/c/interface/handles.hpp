// A handle is a number that is never used twice, so a stale one cannot reach anything.
#pragma once

#include <memory>
#include <mutex>
#include <utility>

#include "c/interface/calls.hpp"

namespace satisfice::c {

/// What a handle stands for. Each kind is the very struct that satisfice.h leaves incomplete, and
/// has a `kKind` for messages.
class Object {
 public:
  virtual ~Object() = default;
  /// Called as its handle is freed, though other threads may be using it still.
  virtual void close() {}
};

void* new_handle(std::shared_ptr<Object> object, const char* kind);
std::shared_ptr<Object> find_object(const void* handle, const char* kind);

/// Throws Refusal.
template <class Kind>
std::shared_ptr<Kind> object_of(const Kind* handle) {
  return std::static_pointer_cast<Kind>(find_object(handle, Kind::kKind));
}

/// A function of the interface that makes a handle. `make` gives a pointer to the object.
template <class Kind, class Make>
satisfice_status hand_out(Kind** handle, const Make& make) noexcept {
  if (handle != nullptr) *handle = nullptr;
  return guarded([&] {
    std::shared_ptr<Kind> object = make();
    required(handle, "the pointer to the new handle");
    *handle = static_cast<Kind*>(new_handle(std::move(object), Kind::kKind));
  });
}

/// A value that a task may have to itself for a while. Others are then refused, not kept waiting.
template <class Value>
class Lendable {
 public:
  template <class... Arguments>
  explicit Lendable(const char* refusal, Arguments&&... arguments)
      : shared_(std::make_shared<Shared>(refusal, std::forward<Arguments>(arguments)...)) {}

  /// For brief work that calls no rules.
  template <class Work>
  auto with(const Work& work) const {
    const std::scoped_lock lock(shared_->mutex);
    if (shared_->is_lent) throw Refusal(SATISFICE_BUSY, shared_->refusal);
    return work(shared_->value);
  }

  /// The loan ends with the last copy of the pointer.
  [[nodiscard]] std::shared_ptr<Value> lend() const {
    with([&](Value& /*value*/) { shared_->is_lent = true; });
    return {&shared_->value, [shared = shared_](Value* /*value*/) {
              const std::scoped_lock lock(shared->mutex);
              shared->is_lent = false;
            }};
  }

 private:
  struct Shared {
    template <class... Arguments>
    explicit Shared(const char* its_refusal, Arguments&&... arguments)
        : refusal(its_refusal), value(std::forward<Arguments>(arguments)...) {}
    const char* refusal;
    Value value;
    std::mutex mutex;
    bool is_lent = false;
  };
  std::shared_ptr<Shared> shared_;
};

}  // namespace satisfice::c
