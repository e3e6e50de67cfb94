#include "cli/command.hpp"

#include <algorithm>

#include "io/numbers.hpp"
#include "io/words.hpp"

namespace satisfice::cli {

Command play_command();
Command solve_command();
Command sample_command();
Command match_command();
Command replay_command();
Command tournament_command();
Command fit_command();
Command simulate_command();
Command review_command();
Command rollout_command();
Command learn_command();
Command calibrate_command();
Command convert_command();
Command equilibrium_command();
Command list_command();
Command bench_command();

std::vector<Command> commands() {
  return {
      play_command(),        solve_command(),      sample_command(), match_command(),
      replay_command(),      tournament_command(), fit_command(),    simulate_command(),
      review_command(),      rollout_command(),    learn_command(),  calibrate_command(),
      equilibrium_command(), convert_command(),    list_command(),   bench_command(),
  };
}

std::vector<std::string> Arguments::all(const std::string& name) const {
  return has(name) ? given_.at(name) : std::vector<std::string>{};
}

std::string Arguments::text(const std::string& name, const std::string& otherwise) const {
  return has(name) ? given_.at(name).back() : otherwise;
}

std::optional<std::int64_t> Arguments::whole(const std::string& name, std::int64_t least,
                                             std::int64_t most) const {
  return parsed(name, [&](auto text) { return io::parse_whole(text, least, most); });
}

bool Arguments::has_any(const std::vector<std::string>& names) const {
  return std::ranges::any_of(names, [&](const auto& name) { return has(name); });
}

void Arguments::refuse_both(const std::string& one, const std::string& other) const {
  if (has(one) && has(other)) throw InputError("give " + one + " or " + other + ", not both");
}

void Arguments::refuse(const std::vector<std::string>& names, const std::string& fault) const {
  const auto given = std::ranges::find_if(names, [&](const auto& name) { return has(name); });
  if (given != names.end()) throw InputError(*given + ' ' + fault);
}

}  // namespace satisfice::cli
