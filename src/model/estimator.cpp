// Finds models by name, and keeps each one that has been used.
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <filesystem>
#include <map>
#include <mutex>
#include <set>

#include "game/registry.hpp"
#include "io/file_kinds.hpp"
#include "io/files.hpp"
#include "io/folders.hpp"
#include "io/lists.hpp"
#include "io/numbers.hpp"
#include "io/system.hpp"
#include "io/warnings.hpp"
#include "io/words.hpp"
#include "model/model_file.hpp"

namespace satisfice {
namespace {

using internal::Model;
using internal::ModelFile;

using internal::Models;
using internal::Use;

const char* shipped_word(Use use) { return use == Use::Prior ? "human" : "learned"; }
const char* plain_word(Use use) { return use == Use::Prior ? "uniform" : "rule-of-thumb"; }

constexpr std::size_t kChecksumDigits = 16;

struct ShippedModel {
  std::string_view bytes;
  ModelFile heading;
};

const std::vector<ShippedModel>& shipped_models() {
  static const auto all = io::mapped(internal::builtin_models(), [](std::string_view bytes) {
    return ShippedModel{bytes, internal::parse_model_heading(bytes, "a shipped model")};
  });
  return all;
}

/// Nothing is ever removed, so an Estimator can be a plain value.
class ModelStore {
 public:
  const char* lasting(const std::string& origin) {
    const std::scoped_lock lock(mutex_);
    return origins_.insert(origin).first->c_str();
  }
  std::uint64_t keep(ModelFile&& file) {
    const std::scoped_lock lock(mutex_);
    return models_.try_emplace(file.checksum, std::move(file.model)).first->first;
  }
  const Model* find(std::uint64_t checksum) {
    const std::scoped_lock lock(mutex_);
    const auto found = models_.find(checksum);
    return found == models_.end() ? nullptr : &found->second;
  }

 private:
  std::mutex mutex_;
  std::set<std::string> origins_;
  std::map<std::uint64_t, Model> models_;
};

ModelStore& model_store() {
  static ModelStore store;
  return store;
}

ModelFile load_model(const std::string& path) {
  return io::read_bytes_as(io::FileKind::Model, path, [&](const std::string& bytes) {
    return internal::parse_model(bytes, path);
  });
}

/// The model that an estimator was made from, which may since have been moved or trained further.
ModelFile reload_model(const std::string& origin, std::uint64_t checksum) {
  for (const auto& [bytes, heading] : shipped_models()) {
    if (heading.checksum == checksum) return internal::parse_model(bytes, "a shipped model");
  }
  if (origin == shipped_word(Use::Estimate) || origin == shipped_word(Use::Prior)) {
    throw InputError(fmt::format("this version does not ship the model {:016x}", checksum));
  }
  // A backup brings the user's models to the same folders, but under another home.
  const std::filesystem::path name = std::filesystem::path(origin).filename();
  std::filesystem::path path = origin;
  for (const std::filesystem::path& folder : {io::agents_folder(), io::data_folder() / "priors"}) {
    if (!io::names_file(path) && io::holds_data(folder / name)) path = folder / name;
  }
  ModelFile file = load_model(path.string());
  if (file.checksum == checksum) return file;
  throw InputError(fmt::format("{}: it now holds another model than {:016x}", origin, checksum));
}

template <class Name>
Name shipped_for(Use use, const Game& game) {
  for (const auto& [bytes, heading] : shipped_models()) {
    if (heading.model.use == use && suits(heading.model, game.spec()))
      return Models::named<Name>(shipped_word(use), heading.checksum);
  }
  return {};
}

template <class Name>
Name load_name(Use use, const std::string& text, const Game& game) {
  if (io::same_key(text, plain_word(use))) return {};
  if (io::same_key(text, shipped_word(use))) return shipped_for<Name>(use, game);
  if (const std::size_t at = text.rfind('@');
      at != std::string::npos && text.size() == at + 1 + kChecksumDigits) {
    if (const std::uint64_t checksum = io::digits_value(text.substr(at + 1), 16).value_or(0))
      return Models::named<Name>(model_store().lasting(text.substr(0, at)), checksum);
  }
  if (!io::names_file(text)) {
    throw InputError(fmt::format("'{:.200}' is neither {}, {} nor a file that exists", text,
                                 shipped_word(use), plain_word(use)));
  }
  ModelFile file = load_model(text);
  io::at_place(text, [&] { require_suits(file.model, use, game); });
  return Models::named<Name>(
      model_store().lasting(io::is_standard_stream(text)
                                ? "standard-input"
                                : std::filesystem::absolute(text).lexically_normal().string()),
      model_store().keep(std::move(file)));
}

}  // namespace

Estimator Estimator::learned(const Game& game) {
  return shipped_for<Estimator>(Use::Estimate, game);
}

Estimator Estimator::load(const std::string& text, const Game& game) {
  const auto estimator = load_name<Estimator>(Use::Estimate, text, game);
  if (!estimator.is_learned() && io::same_key(text, shipped_word(Use::Estimate)))
    internal::warn_of_no_estimate(game);
  return estimator;
}

bool internal::usually_has_estimate(const Game& game) {
  return std::ranges::any_of(shipped_models(), [&](const ShippedModel& shipped) {
    const Model& model = shipped.heading.model;
    return model.use == Use::Estimate && suits(model, {game.spec().name});
  });
}

void internal::warn_of_no_estimate(const Game& game) {
  io::warn(
      fmt::format("no learned estimate ships for {}, so its rule of thumb is used; "
                  "`learn` makes one",
                  variant_name(game.spec())));
}

std::string Estimator::text() const { return Models::text(*this, Use::Estimate); }

Prior Prior::human(const Game& game) { return shipped_for<Prior>(Use::Prior, game); }

Prior Prior::load(const std::string& text, const Game& game) {
  const auto prior = load_name<Prior>(Use::Prior, text, game);
  if (prior.is_learned() || !io::same_key(text, shipped_word(Use::Prior))) return prior;
  throw InputError(fmt::format("no human prior ships for {}; learn --from makes one",
                               internal::variant_name(game.spec())));
}

std::string Prior::text() const { return Models::text(*this, Use::Prior); }

std::string Models::text(const ModelName& name, Use use) {
  return name.is_learned() ? fmt::format("{}@{:016x}", name.origin_, name.checksum_)
                           : plain_word(use);
}

const Model* Models::find(const ModelName& name, Use use, const Game& game) {
  if (!name.is_learned()) return nullptr;
  if (model_store().find(name.checksum_) == nullptr)
    model_store().keep(reload_model(name.origin_, name.checksum_));
  const Model* model = model_store().find(name.checksum_);
  io::at_place(name.origin_, [&] { require_suits(*model, use, game); });
  return model;
}

const Model* Models::find(const Estimator& estimator, const Game& game) {
  return find(estimator, Use::Estimate, game);
}

internal::MindModels Models::of(const Mind& mind, const Game& game) {
  return {find(mind.estimate, game), find(mind.prior, Use::Prior, game)};
}

std::string Models::remember(const io::Files& files, const std::string& name) {
  const auto file = files.find(name);
  if (file == files.end())
    throw InputError(fmt::format("the model '{:.200}' is not among the files given", name));
  return fmt::format("{}@{:016x}", name, model_store().keep(parse_model(file->second, name)));
}

bool Models::is_word(std::string_view text) {
  return std::ranges::any_of(std::array{Use::Estimate, Use::Prior}, [&](Use use) {
    return io::same_key(text, plain_word(use)) || io::same_key(text, shipped_word(use));
  });
}

std::uint64_t Models::keep(const Model& model) {
  return model_store().keep(parse_model(model_bytes(model), "unsaved"));
}

}  // namespace satisfice
