#include "gui/model/review/player_fits.hpp"

#include <fmt/format.h>

#include <cmath>

#include "game/registry.hpp"
#include "gui/model/analysis/position_and_mind.hpp"
#include "gui/model/files/saved_matches.hpp"
#include "gui/model/style/wording.hpp"

namespace satisfice::gui {
namespace {

std::vector<Observation> own_choices(const Match& match, const Participant& person) {
  std::vector<Observation> observed = observations(match, person.seat);
  std::erase_if(observed, [&](const Observation& seen) {
    return !person.held_seat_at(seen.step - 1) || seen.position.move_count() > kMostShownMoves;
  });
  return observed;
}

/// Adds the choices of the one person in each earlier match, and returns how many matches had any.
std::size_t add_earlier_choices(std::vector<Observation>& observed, const Game& game,
                                const std::string& name, const std::filesystem::path& file,
                                const Job& job) {
  constexpr std::size_t kEnoughChoices = 100;
  constexpr std::size_t kMostFiles = 200;
  const WarningHandler given_on_opening;
  std::vector<std::filesystem::path> files = newest_first(file.parent_path());
  files.resize(std::min(files.size(), kMostFiles));
  std::size_t matches = 0;
  for (const std::filesystem::path& other : files) {
    job.check();
    if (observed.size() >= kEnoughChoices) break;
    if (other == file) continue;
    try {
      for (const Record& record : load_series(other)) {
        if (!internal::is_same_game(record.game, game.spec())) continue;
        const Match match(record);
        for (const Participant& one : participants(match)) {
          if (one.name != name || one.holder.agent) continue;
          const std::vector<Observation> more = own_choices(match, one);
          observed.insert(observed.end(), more.begin(), more.end());
          matches += more.empty() ? 0 : 1;
        }
      }
    } catch (const InputError&) {  // The list of matches shows what is wrong with it.
    }
  }
  return matches;
}

std::vector<PlayerFit> fit_people(const Job& job, const PositionInput& /*end*/, const Match& match,
                                  const std::filesystem::path& file) {
  std::vector<PlayerFit> people;
  for (const Participant& one : participants(match)) {
    std::vector<Observation> observed = own_choices(match, one);
    if (one.holder.agent || observed.empty()) continue;
    PlayerFit& person = people.emplace_back(PlayerFit{.seat = one.seat, .name = one.name});
    if ((one.name == "You" || one.name == one.holder.name) && !file.empty())
      person.matches += add_earlier_choices(observed, match.game(), one.name, file, job);
    person.moves = observed.size();
    if (person.too_early()) continue;
    const FitModel model{.self_interested = internal::has_mixed_motives(match.game())};
    const WarningHandler meant_for_the_command_line;
    const Fit fitted = fit(observed, model, job.options());
    person.alpha = fitted.alpha;
    if (const auto nearest = nearest_level(observed, model, fitted, job.options())) {
      person.level = nearest->level.name;
      person.level_alpha = nearest->alpha;
    }
  }
  return people;
}

}  // namespace

std::string PlayerFit::alpha_words() const {
  if (alpha.bounded()) return "about " + short_text(alpha.best.value_or(alpha.low));
  if (std::isfinite(alpha.low)) return "at least " + short_text(alpha.low);
  return std::isfinite(alpha.high) ? "at most " + short_text(alpha.high) : "not known";
}

std::string PlayerFit::detail_words() const {
  const std::string choices =
      counted(moves, "choice") + (matches > 1 ? fmt::format(" in {} matches", matches) : "");
  if (too_early())
    return fmt::format("A rating needs {1} choices, and your saved matches have {0}.", moves,
                       kFewestMoves);
  const std::string trust =
      alpha.bounded()       ? fmt::format("From {}, it is between {} and {}, with 95% confidence.",
                                          choices, short_text(alpha.low), short_text(alpha.high))
      : alpha.informative() ? "From " + choices + ", only one end of its range is known."
                            : "These " + choices + " do not determine it.";
  return level.empty() ? trust
                       : fmt::format("{} The nearest level is {}, whose α would be rated {}.",
                                     trust, title_text(level), short_text(level_alpha));
}

void PlayerFits::ask(const Match& match, const std::filesystem::path& file) {
  if (!match.finished()) return stop();
  follow_afresh({match.position()}, fit_people, match, file);
}

}  // namespace satisfice::gui
