// Reviews whole files on several threads, and sums them up by player.
#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "io/unicode.hpp"
#include "io/warnings.hpp"
#include "io/words.hpp"
#include "match/gathering.hpp"
#include "match/tenures.hpp"
#include "satisfice/review.hpp"
#include "search/parallel_for.hpp"

namespace satisfice {
namespace {

struct ReviewedGame {
  std::string file;
  std::size_t number;
  Match match;
  Mind judge{};
  std::string assumption{};
  std::vector<Judgement> judgements{};
};

std::vector<ReviewedGame> read_games(const std::vector<std::string>& paths) {
  std::vector<ReviewedGame> games;
  std::vector<Game> known;  // Matches of one Game share what it has solved.
  const auto read = [&](const std::filesystem::path& file) {
    std::size_t number = 0;
    for (Record& record : load_series(file)) {
      auto game = std::ranges::find(known, record.game, &Game::spec);
      if (game == known.end()) game = known.insert(game, restore_game(record.game));
      games.push_back({file.string(), ++number, Match(std::move(record), *game)});
    }
  };
  internal::for_each_file(paths, read, [](const InputError& error) {
    io::warn(std::string("skipping ") + error.what());
  });
  return games;
}

void judge_games(std::vector<ReviewedGame>& games, ReviewOptions options) {
  const int sharers = std::clamp<int>(games.size(), 1, std::max(options.search.threads, 1));
  options.search.threads /= sharers;
  options.search.table_bytes /= sharers;
  internal::parallel_workers(games.size(), sharers, [&] {
    using Kept = std::optional<std::pair<const GameSpec*, Reviewer>>;
    return [&, kept = Kept()](std::size_t i) mutable {
      ReviewedGame& game = games[i];
      io::at_place(game.file, [&] {
        if (const GameSpec* spec = &game.match.game().spec(); !kept || kept->first != spec)
          kept.emplace(spec, Reviewer(game.match.game(), options));
        Reviewer& reviewer = kept->second;
        game.judge = reviewer.mind();
        game.assumption = reviewer.assumption();
        const std::vector<Step>& steps = game.match.record().steps;
        for (std::size_t step = 0; step < steps.size(); ++step)
          game.judgements.push_back(reviewer.judge(game.match.positions()[step], steps[step].move));
      });
    };
  });
}

std::string reviewed_name(const Game& game, const internal::Tenure& tenure,
                          const std::vector<internal::Tenure>& all) {
  const std::string& name = tenure.holder.name;
  const std::string& side = game.facts().players[tenure.seat];
  if (name.empty()) return side;
  const bool is_shared = std::ranges::any_of(all, [&](const internal::Tenure& other) {
    return other.seat != tenure.seat && other.holder.name == name;
  });
  return is_shared ? fmt::format("{} ({})", name, side) : name;
}

void add_tenure(PlayerReview& player, const ReviewedGame& game, const internal::Tenure& tenure,
                std::size_t worst_kept) {
  const std::vector<Step>& steps = game.match.record().steps;
  const int seat = tenure.seat;
  for (std::size_t i = tenure.first; i < tenure.end; ++i) {
    player.performance.add(game.judgements[i], steps[i].player, seat);
    if (steps[i].player != seat || game.judgements[i].loss == 0) continue;
    const bool rolled = i > 0 && steps[i - 1].player == kChance;
    player.worst.push_back({game.file, game.number, i + 1, game.match.positions()[i].text(),
                            rolled ? steps[i - 1].move : "", steps[i].move, game.judgements[i]});
  }
  std::ranges::stable_sort(player.worst, std::greater{},
                           [](const CostlyMove& move) { return move.judgement.loss; });
  player.worst.resize(std::min(player.worst.size(), worst_kept));
}

}  // namespace

std::vector<PlayerReview> review(const std::vector<std::string>& paths, std::size_t worst_kept,
                                 const ReviewOptions& options) {
  std::vector<ReviewedGame> games = read_games(paths);
  if (games.empty()) throw InputError("there is no match to review");
  judge_games(games, options);
  internal::GameNames game_names;
  std::vector<PlayerReview> players;
  std::map<std::pair<std::string, std::string>, std::size_t> places;
  for (const ReviewedGame& game : games) {
    const std::string game_name = game_names.of(game.match.game());
    const std::vector<internal::Tenure> tenures = internal::tenures(game.match.record());
    for (const internal::Tenure& tenure : tenures) {
      const std::string name =
          io::canonical_name(reviewed_name(game.match.game(), tenure, tenures));
      const auto [place, is_new] = places.try_emplace({name, game_name}, players.size());
      if (is_new)
        players.push_back({.name = name,
                           .game = game_name,
                           .judge = game.judge,
                           .assumption = game.assumption,
                           .has_cube = game.match.game().facts().has_cube});
      add_tenure(players[place->second], game, tenure, worst_kept);
    }
  }
  return players;
}

}  // namespace satisfice
