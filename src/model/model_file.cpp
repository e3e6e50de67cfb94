#include "model/model_file.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstring>

#include "game/any_walk.hpp"
#include "game/registry.hpp"
#include "game/spec_yaml.hpp"
#include "io/numbers.hpp"
#include "io/unicode.hpp"

namespace satisfice::internal {
namespace {

static_assert(std::endian::native == std::endian::little,
              "weights are stored as they lie in memory");

constexpr int kModelVersion = 1;
constexpr std::string_view kFirstLine = "# A Satisfice model.";
constexpr std::string_view kChecksumKey = "\nchecksum: ";
constexpr std::string_view kHeadingEnd = "\n...\n";
constexpr std::int64_t kMostModelFeatures = 1'000'000;

std::uint64_t mixed_in(std::uint64_t sum, std::string_view bytes) {
  for (std::size_t at = 0; at < bytes.size(); at += sizeof sum) {
    std::uint64_t word = 0;
    std::memcpy(&word, &bytes[at], std::min(sizeof word, bytes.size() - at));
    sum = Random::scramble(sum ^ word) + bytes.size();
  }
  return sum;
}

std::uint64_t checksum_of(std::string_view heading, std::string_view body) {
  return mixed_in(mixed_in(0, heading), body);
}

std::uint64_t parse_checksum(std::string_view text) {
  if (const std::optional<std::uint64_t> sum = io::digits_value(text, 16)) return *sum;
  throw InputError("it is not a hexadecimal number");
}

[[noreturn]] void refuse_damage(const std::string& name, std::string_view sign) {
  throw InputError(fmt::format("{}: the model is damaged: {}", name, sign));
}

PayoffBins read_bins(const io::YamlFields& fields) {
  const PayoffBins bins{{fields.at("lowest").number(), fields.at("highest").number()},
                        static_cast<int>(fields.at("ladders").whole(1, PayoffBins::kMostPlayers)),
                        fields.at("opposed").flag()};
  if (!std::isfinite(bins.step()) || bins.step() <= 0)
    fields.at("highest").fail("it must be finite, and above the lowest");
  return bins;
}

}  // namespace

void Model::refuse_features(std::size_t count) const {
  throw InputError(fmt::format(
      "the model reads {} features, but this position of {} has {}; a game must declare the same "
      "ones for every position, and learn again if they change",
      features - 1, game.name, count - 1));
}

std::string model_bytes(const Model& model, const std::vector<Weights>& learning_state) {
  std::string body;
  const auto append = [&](const Weights& weights) {
    body.append(reinterpret_cast<const char*>(weights.data()), weights.size() * sizeof(float));
  };
  append(model.weights);
  std::ranges::for_each(learning_state, append);
  io::YamlWriter out;
  out.open_map().pair("version", kModelVersion);
  write_game_spec(out, model.game);
  if (model.use == Use::Prior) {
    out.pair("kind", "prior").pair("moves", model.moves).pair("features", model.features);
  } else {
    out.pair("seed", model.seed).pair("games", model.games).pair("features", model.features);
    out.pair("lowest", model.bins.payoffs.low).pair("highest", model.bins.payoffs.high);
    out.pair("ladders", model.bins.players).pair("opposed", model.bins.opposed);
    out.pair("arrays", 1 + learning_state.size());
  }
  std::string heading = fmt::format("{}\n{}", kFirstLine, out.finish());
  heading.pop_back();
  return fmt::format("{}{}\"{:016x}\"{}", heading, kChecksumKey, checksum_of(heading, body),
                     kHeadingEnd) +
         body;
}

ModelFile parse_model_heading(std::string_view bytes, const std::string& name) {
  if (!bytes.starts_with(kFirstLine))
    throw InputError(name + ": this is not a model; learn makes one");
  const std::size_t end = bytes.find(kHeadingEnd);
  if (end == std::string_view::npos)
    refuse_damage(name, "it is cut short, or was saved again as text");
  if (!io::is_utf8(bytes.substr(0, end))) refuse_damage(name, "its heading is not text");
  const io::YamlDocument document(bytes.substr(0, end), name);
  document.require_version(kModelVersion);
  const io::YamlFields fields(
      document.root(), {"version", "game", "parameters", "seed", "games", "features", "lowest",
                        "highest", "ladders", "opposed", "arrays", "checksum", "kind", "moves"});
  // GCC 12 destroys members twice if a nested initialiser throws, so they are set one by one.
  ModelFile file;
  Model& model = file.model;
  model.game = read_game_spec(fields);
  model.features = fields.at("features").whole(1, kMostModelFeatures);
  if (const auto kind = fields.find("kind")) {
    if (kind->text() != "prior") kind->fail("the only kind is prior");
    model.use = Use::Prior;
    model.moves = fields.at("moves").parse(io::parse_unsigned);
  } else {
    model.bins = read_bins(fields);
    model.seed = fields.at("seed").parse(io::parse_unsigned);
    model.games = fields.at("games").parse(io::parse_unsigned);
    file.learning_state.resize(fields.at("arrays").whole(1, 8) - 1);
  }
  file.checksum = fields.at("checksum").parse(parse_checksum);
  return file;
}

ModelFile parse_model(std::string_view bytes, const std::string& name) {
  ModelFile file = parse_model_heading(bytes, name);
  std::string_view body = bytes.substr(bytes.find(kHeadingEnd) + kHeadingEnd.size());
  const std::size_t size =
      file.model.use == Use::Prior ? file.model.features : network::size_for(file.model.features);
  const std::size_t expected = size * sizeof(float) * (1 + file.learning_state.size());
  if (body.size() != expected)
    refuse_damage(name, fmt::format("it has {} bytes of weights, not {}", body.size(), expected));
  if (checksum_of(bytes.substr(0, bytes.find(kChecksumKey)), body) != file.checksum)
    refuse_damage(name, "its checksum does not match");
  const auto take = [&](Weights& weights) {
    weights.resize(size);
    std::memcpy(weights.data(), body.data(), size * sizeof(float));
    body.remove_prefix(size * sizeof(float));
    if (!std::ranges::all_of(weights, [](float weight) { return std::isfinite(weight); }))
      refuse_damage(name, "a weight is not a number");
  };
  take(file.model.weights);
  std::ranges::for_each(file.learning_state, take);
  return file;
}

bool suits(const Model& model, const GameSpec& game) { return has_same_rules(model.game, game); }

void require_suits(const Model& model, Use use, const Game& game) {
  if (model.use != use) {
    throw InputError(use == Use::Prior
                         ? "this model is an estimate, not a prior; learn --from makes a prior"
                         : "this model is a prior, not an estimate");
  }
  if (!suits(model, game.spec())) {
    throw InputError(fmt::format("the model is for {}, not {}", variant_name(model.game),
                                 variant_name(game.spec())));
  }
  if (use == Use::Prior) return;  // The start may have no player to move.
  Features features;
  walk_from(game.start())->features(features);
  std::ignore = model.evaluate(features);
}

}  // namespace satisfice::internal
