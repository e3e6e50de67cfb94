#include <fmt/format.h>

#include "cli/options.hpp"
#include "cli/output.hpp"
#include "cli/watch.hpp"

namespace satisfice::cli {
namespace {

void print_sample(const Sample& sample, const Mind& mind, std::uint64_t seed, std::uint64_t draws) {
  const Effort& effort = sample.effort;
  fmt::print("{} with seed {}: {}\n", counted(draws, "draw"), seed, mind_text(mind));
  fmt::print("Decided by {}: {} proposed, {} rejected, {} nodes\n\n", method_name(effort.method),
             count_text(effort.proposals), count_text(effort.rejections), count_text(effort.nodes));
  TextRows rows{{"move", "count", "share"}};
  for (const auto& [move, count] : sample.moves) {
    rows.push_back(
        {move, count_text(count),
         fmt::format("{:.4f}", static_cast<double>(count) / static_cast<double>(draws))});
  }
  print_table(rows);
}

void run_sample(const Arguments& arguments) {
  const Game game = read_game(arguments);
  const Position position = read_position(arguments, game);
  const Agent agent = read_agent(arguments, game);
  const std::uint64_t count = arguments.whole("--count", 1, 1'000'000'000'000).value_or(1);
  const std::uint64_t seed = read_seed(arguments);
  Watch watch;
  SearchOptions options = read_search_options(arguments, watch.progress());
  options.method = agent.method;
  Search search(game, agent.mind, options, agent.budget);
  const Sample sample = search.sample(position, count, seed);
  watch.clear();
  if (arguments.has("--json")) {
    print_json(json_of(sample, search.mind(), seed));
  } else {
    print_sample(sample, search.mind(), seed, count);
  }
}

}  // namespace

Command sample_command() {
  return {"sample",
          "Draw an agent's move, exactly from its policy",
          game_options() + Options{{"--count", "N", "Independent draws (default 1)"}} +
              position_options() + agent_options() + seed_option() + search_options() +
              json_option(),
          {"sample tictactoe --alpha 3 --count 1000 --seed 1",
           "sample connect4 --alpha 0.25 --depth full --method coin",
           "sample straws --set count=10^12 --alpha 50 --count 5 --json"},
          run_sample};
}

}  // namespace satisfice::cli
