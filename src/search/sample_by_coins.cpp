#include <algorithm>
#include <atomic>
#include <map>
#include <mutex>
#include <utility>

#include "search/sampler.hpp"

namespace satisfice::internal {
namespace {

using Counts = std::map<std::string, std::uint64_t>;

/// A run of consecutive trials of one draw, up to the first that was accepted.
struct TrialRun {
  std::optional<std::string> accepted;
  std::vector<std::string> rejected;
  std::uint64_t proposals = 0;
  std::uint64_t nodes = 0;
};

/// Each trial has its own stream, so it comes out the same whichever thread runs it.
TrialRun run_trials(AnyCoinSampler& coins, const SearchWorker& worker, const Random& draw,
                    std::uint64_t first, std::uint64_t count, std::size_t rejections_to_name) {
  TrialRun run;
  const std::uint64_t nodes_before = worker.nodes();
  while (run.proposals < count && !run.accepted) {
    if (coins.trial(draw.fork(first + run.proposals++))) {
      run.accepted = coins.proposal();
    } else if (first + run.proposals <= rejections_to_name) {
      run.rejected.push_back(coins.proposal());
    }
  }
  run.nodes = worker.nodes() - nodes_before;
  return run;
}

void add(const TrialRun& run, Counts& counts, Draws& draws) {
  if (run.accepted) ++counts[*run.accepted];
  draws.effort.proposals += run.proposals;
  draws.effort.rejections += run.proposals - (run.accepted ? 1 : 0);
  draws.effort.nodes += run.nodes;
  draws.rejected.insert(draws.rejected.end(), run.rejected.begin(), run.rejected.end());
}

/// Threads take whole draws.
void share_draws(AnySearch& search, const DrawRequest& request, Counts& counts, Draws& draws) {
  std::atomic<std::uint64_t> next{0};
  std::mutex mutex;
  search.threads().run([&](SearchWorker& worker) {
    const auto coins = search.coins(worker);
    for (std::uint64_t k = next++; k < request.count; k = next++) {
      const TrialRun run = run_trials(*coins, worker, request.random.fork(k), 0, UINT64_MAX,
                                      request.rejections_to_name);
      const std::scoped_lock lock(mutex);
      add(run, counts, draws);
    }
  });
}

/// Threads take runs of one draw's trials. The draw is the lowest-numbered trial accepted:
/// taking the first to finish would favour moves that are quick to judge.
void share_trials(AnySearch& search, const DrawRequest& request, Counts& counts, Draws& draws) {
  std::mutex mutex;
  std::uint64_t handed_out = 0;
  std::map<std::uint64_t, TrialRun> waiting;
  bool any_accepted = false;
  search.threads().race([&](SearchWorker& worker) {
    const auto coins = search.coins(worker);
    std::unique_lock lock(mutex);
    while (counts.empty() && !any_accepted) {
      // Runs lengthen with the draw, so that cheap trials do not queue for the lock.
      const std::uint64_t length = 1 + std::min<std::uint64_t>(handed_out / 64, 4096);
      const std::uint64_t first = std::exchange(handed_out, handed_out + length);
      lock.unlock();
      TrialRun run = run_trials(*coins, worker, request.random.fork(0), first, length,
                                request.rejections_to_name);
      lock.lock();
      any_accepted = any_accepted || run.accepted;
      waiting.emplace(first, std::move(run));
      while (counts.empty() && waiting.contains(draws.effort.proposals)) {
        add(waiting.extract(draws.effort.proposals).mapped(), counts, draws);
      }
    }
    if (counts.empty()) throw Overtaken{};  // An earlier run is still going; it will finish.
    return true;
  });
}

std::vector<MoveCount> in_game_order(AnySearch& search, const FocusedNode& focus,
                                     const Counts& counts) {
  constexpr std::uint64_t kMostMovesOrdered = 10'000;
  std::vector<MoveCount> moves;
  if (counts.size() > 1 && focus.move_count <= kMostMovesOrdered) {
    Counts unplaced = counts;
    const std::size_t listed = search.priors().size();
    for (std::size_t move = 0; move < listed; ++move) {
      if (auto found = unplaced.extract(search.name(move))) {
        moves.push_back({found.key(), found.mapped()});
      }
    }
    return moves;
  }
  // So many moves are most likely numbered, and shorter names first puts numbers in order.
  for (const auto& [move, count] : counts) moves.push_back({move, count});
  std::ranges::stable_sort(moves, {}, [](const MoveCount& entry) { return entry.move.size(); });
  return moves;
}

}  // namespace

Draws draw_by_coins(AnySearch& search, const FocusedNode& focus, const DrawRequest& request) {
  Counts counts;
  Draws draws;
  draws.effort.method = Method::Coin;
  if (request.count == 1 && search.options().threads > 1) {
    share_trials(search, request, counts, draws);
  } else {
    share_draws(search, request, counts, draws);
  }
  draws.moves = in_game_order(search, focus, counts);
  return draws;
}

}  // namespace satisfice::internal
