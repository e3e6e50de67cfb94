#include "gui/model/style/wording.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <cmath>

#include "game/registry.hpp"
#include "io/folders.hpp"
#include "io/yaml.hpp"
#include "tree/tree_game.hpp"

namespace satisfice::gui {
namespace {

/// With their titles. A record holds only a variant's parameters, and is named by them.
const std::vector<std::pair<GameSpec, std::string>>& shipped_variants() {
  static const auto variants = [] {
    std::vector<std::pair<GameSpec, std::string>> found;
    for (const std::filesystem::path& file : io::yaml_resources("configs/games")) {
      try {
        const io::YamlDocument document(file);
        if (const auto title = document.root().peek("title"))
          found.emplace_back(load_game(file).spec(), title->text());
      } catch (const InputError&) {  // The list of games shows what is wrong with it.
      }
    }
    return found;
  }();
  return variants;
}

}  // namespace

std::string short_text(double number) {
  const double size = std::abs(number);
  const std::string digits = std::isinf(size)              ? "∞"
                             : size >= 999.5 && size < 1e5 ? fmt::format("{:.0f}", size)
                                                           : fmt::format("{:.3g}", size);
  return (number < 0 ? "−" : "") + digits;
}

std::string value_text(double value) {
  const double size = std::abs(value);
  if (size < 0.005) return "0.00";
  return (value < 0 ? "−" : "+") + (size < 100 ? fmt::format("{:.2f}", size) : short_text(size));
}

std::string loss_text(double loss, const std::string& sign) {
  if (loss < 0.0001) return "<0.0001";
  return sign + (loss < 0.005 ? fmt::format("{:.1g}", loss) : value_text(loss).substr(1));
}

std::string percent_text(double probability) {
  if (probability > 0 && probability < 0.005) return "<1%";
  if (probability >= 0.995 && probability < 1 - 1e-12) return ">99%";
  return fmt::format("{:.0f}%", 100 * probability);
}

std::string capitalised(std::string_view words) {
  std::string text(words);
  if (!text.empty()) text[0] = static_cast<char>(std::toupper(static_cast<unsigned char>(text[0])));
  return text;
}

std::string title_text(std::string_view name) {
  if (name.find('=') != std::string_view::npos) return "Custom";
  if (name == "uct") return "UCT";
  std::string title = capitalised(name);
  std::ranges::replace(title, '_', ' ');
  const std::size_t digits = title.find_last_not_of("0123456789") + 1;
  if (digits > 2 && digits < title.size() && title[digits - 1] != ' ') title.insert(digits, " ");
  return title;
}

std::string skill_words(const Mind& mind) {
  const double alpha = mind.alpha;
  if (alpha <= 0 && (mind.habits || mind.prior.is_learned())) return "habits come first";
  if (alpha < 0) return "plays to lose";
  if (alpha == 0) return "random";
  if (alpha == kInfinity) return "flawless";
  return alpha < 2 ? "careless" : alpha < 6 ? "casual" : alpha < 25 ? "careful" : "sharp";
}

std::string side_name(const Game& game, int seat) {
  return capitalised(game.facts().players[seat]);
}

std::string depth_words(int depth) {
  return depth == kFullDepth ? "to the end" : depth == 0 ? "not at all" : counted(depth, "move");
}

std::string mind_text(const Mind& mind, const Game& game, bool has_chance) {
  std::string text = "α " + short_text(mind.alpha);
  if (game.players() > 1)
    text += "   β " + short_text(mind.self_interested ? std::abs(mind.beta) : mind.beta);
  if (has_chance) text += "   γ " + short_text(mind.gamma);
  if (mind.self_interested) return text + "   others seek their own payoff";
  if (game.facts().hidden) return text;
  return fmt::format("{}   depth {}{}{}", text, io::depth_text(mind.depth),
                     mind.filter != kInfinity ? ", filtered" : "",
                     mind.haste > 0 ? "   haste " + short_text(mind.haste) : "");
}

std::string expected_words(const Mind& mind) {
  if (mind.beta == 0) return "someone who plays at random";
  if (mind.self_interested) return "someone out for themselves";
  return mind.beta < 0 ? "someone hostile" : "someone friendly";
}

std::string change_text(const Mind& before, const Mind& after) {
  if (before == after) return "";
  std::string text;
  const auto compare = [&](const char* name, const std::string& from, const std::string& to) {
    if (from != to) text += fmt::format("{}{} {} → {}", text.empty() ? "" : ", ", name, from, to);
  };
  compare("α", short_text(before.alpha), short_text(after.alpha));
  compare("β", short_text(before.beta), short_text(after.beta));
  if (before.self_interested != after.self_interested)
    compare("expects", expected_words(before), expected_words(after));
  compare("γ", short_text(before.gamma), short_text(after.gamma));
  compare("depth", io::depth_text(before.depth), io::depth_text(after.depth));
  compare("haste", short_text(before.haste), short_text(after.haste));
  compare("prior", before.prior.is_learned() ? "learned" : "uniform",
          after.prior.is_learned() ? "learned" : "uniform");
  compare("habits", before.habits ? "on" : "off", after.habits ? "on" : "off");
  return text;
}

std::string effort_text(const Effort& effort) {
  return fmt::format("{} ({} rejected) and {}, by the {} method",
                     counted(effort.proposals, "proposal"), count_text(effort.rejections),
                     counted(effort.nodes, "position"), method_name(effort.method));
}

const std::vector<DecisionRule>& decision_rules() {
  static const std::vector<DecisionRule> places{{"minimax", kInfinity, -kInfinity},
                                                {"expectimax", kInfinity, 0},
                                                {"cooperation", kInfinity, kInfinity},
                                                {"random", 0, 0},
                                                {"anti-rational", -kInfinity, 0}};
  return places;
}

std::string rule_words(const Mind& mind) {
  if (mind.alpha == 0) return "Random: it does not weigh its moves, whatever it expects of others.";
  if (mind.self_interested && mind.alpha > 0)
    return "It expects the others to be out for themselves, and plays its part of an equilibrium.";
  if (mind.alpha < 0) return "Anti-rational: it seeks out its own worst moves.";
  const bool pure = std::isinf(mind.alpha) && (mind.beta == 0 || std::isinf(mind.beta));
  const char* rule = mind.beta < 0    ? "minimax: it guards against the replies that hurt most."
                     : mind.beta == 0 ? "expectimax: it averages over the replies."
                                      : "cooperation: it counts on the replies that help most.";
  return (pure ? "Pure " : "Soft ") + std::string(rule);
}

std::string game_title(const Game& game) {
  if (const tree::Tree* tree = tree::tree_of(game)) {
    return tree->title.empty() ? "A game tree" : tree->title;
  }
  for (const auto& [spec, title] : shipped_variants()) {
    if (internal::is_same_game(spec, game.spec())) return title;
  }
  const GameType* type = internal::find_game_type(game.spec().name);
  return type != nullptr ? type->title : title_text(game.spec().name);
}

int winner_of(const std::vector<double>& payoffs) {
  const auto best = std::ranges::max_element(payoffs);
  return std::ranges::count(payoffs, *best) == 1 ? static_cast<int>(best - payoffs.begin()) : -1;
}

}  // namespace satisfice::gui
