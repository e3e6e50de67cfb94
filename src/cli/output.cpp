#include "cli/output.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "io/unicode.hpp"
#include "io/words.hpp"

namespace satisfice::cli {

void print_json(const Json& json) { fmt::print("{}\n", json_text(json)); }

void print_table(const TextRows& rows, std::size_t left) {
  std::vector<std::size_t> widths;
  for (const auto& row : rows) {
    widths.resize(std::max(widths.size(), row.size()));
    for (std::size_t i = 0; i < row.size(); ++i)
      widths[i] = std::max(widths[i], io::display_width(row[i]));
  }
  for (const auto& row : rows) {
    std::string line;
    for (std::size_t i = 0; i < row.size(); ++i) {
      const std::string padding(widths[i] - io::display_width(row[i]), ' ');
      line += (i < left ? row[i] + padding : padding + row[i]) + "  ";
    }
    line.erase(line.find_last_not_of(' ') + 1);
    fmt::print("{}\n", line);
  }
}

std::string mind_text(const Mind& mind) {
  const auto brief = [](double number) {
    return fmt::format("{:.6g}", number == 0 ? 0.0 : number);
  };
  return fmt::format("alpha {}, beta {}, gamma {}, depth {}{}{}{}{}{}{}", brief(mind.alpha),
                     brief(mind.beta), brief(mind.gamma), io::depth_text(mind.depth),
                     mind.haste > 0 ? ", haste " + brief(mind.haste) : "",
                     mind.estimate.is_learned() ? ", learned" : "", mind.habits ? ", habits" : "",
                     mind.prior.is_learned() ? ", a learned prior" : "",
                     mind.filter != kInfinity ? ", filter " + brief(mind.filter) : "",
                     mind.self_interested ? ", among self-interested players" : "");
}

std::string percent_text(double share) { return fmt::format("{:.1f}%", 100 * share); }

std::string interval_text(const Bounded& share) {
  return percent_text(share.low) + " to " + percent_text(share.high);
}

}  // namespace satisfice::cli
