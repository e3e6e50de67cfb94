#include "experiment/tables/table_layout.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstring>
#include <map>
#include <set>

#include "io/numbers.hpp"
#include "io/text.hpp"
#include "io/warnings.hpp"
#include "io/words.hpp"

namespace satisfice::experiment {
namespace {

std::vector<std::string> field_names() {
  return {"game",  "problem", "subject", "group",  "player", "position",
          "moves", "set",     "move",    "choice", "count"};
}

/// A heading like A_x1 or safe_p2.
struct OutcomeHeading {
  std::string gamble;
  bool is_chance = false;
  int number = 0;
};

std::optional<OutcomeHeading> outcome_heading(const std::string& heading) {
  const std::size_t mark = heading.rfind('_');
  if (mark == 0 || mark == std::string::npos) return std::nullopt;
  const std::string tail = io::lower(heading.substr(mark + 1));
  if (tail.size() < 2 || tail.size() > 5 || (tail[0] != 'x' && tail[0] != 'p') ||
      tail.find_first_not_of("0123456789", 1) != std::string::npos)
    return std::nullopt;
  return OutcomeHeading{heading.substr(0, mark), tail[0] == 'p', std::stoi(tail.substr(1))};
}

/// What the pattern's `*` stands for in the heading, if it fits.
std::optional<std::string> starred_part(std::string_view pattern, const std::string& heading) {
  const std::size_t star = pattern.find('*');
  const std::string lower = io::lower(heading);
  if (star == std::string_view::npos || heading.size() < pattern.size() ||
      !lower.starts_with(pattern.substr(0, star)) || !lower.ends_with(pattern.substr(star + 1)))
    return std::nullopt;
  return heading.substr(star, heading.size() - pattern.size() + 1);
}

/// The column of ours that this heading may have been meant for.
std::optional<std::string> look_alike(const std::string& heading) {
  const Settings synonyms{
      {"frequency", "count"}, {"freq", "count"},      {"weight", "count"},
      {"n", "count"},         {"person", "subject"},  {"participant", "subject"},
      {"treatment", "group"}, {"condition", "group"}, {"seat", "player"},
      {"role", "player"},     {"action", "move"},     {"infoset", "set"},
      {"history", "moves"},   {"node", "moves"}};
  if (const auto found = synonyms.find(heading); found != synonyms.end()) return found->second;
  std::optional<std::string> nearest = io::suggestion(heading, field_names());
  // Common columns are near ours by chance: time and name, round, sex.
  const bool begins_alike = nearest && nearest->substr(0, 2) == heading.substr(0, 2);
  if (begins_alike && heading != "sex") return nearest;
  for (const std::string& name : field_names()) {
    if (io::key_form(heading) == name + "_id") return name;
  }
  return std::nullopt;
}

/// Like Ax1 or "A p2".
bool looks_like_outcome(std::string heading) {
  std::erase_if(heading, [](char letter) { return std::strchr("_ .-", letter) != nullptr; });
  return heading.size() > 2 && outcome_heading(heading.insert(1, "_"));
}

}  // namespace

TableLayout::TableLayout(std::string_view text, const Settings& renamed, std::size_t most_lines)
    : text_(text), names_(field_names()) {
  for (const auto& [name, heading] : renamed) {
    if (std::ranges::count(names_, io::lower(name)) == 0 && !outcome_heading(name))
      throw InputError(io::unknown("column", name, names_) + " (or an outcome, like A_x1)");
    if (io::trim(heading).empty())
      throw InputError(fmt::format("the name for '{}' is empty", name));
    renamed_[io::lower(name)] = io::lower(io::trim(heading));
  }
  header_ = io::find_header(text, most_lines, 2, [&](const std::vector<std::string>& names) {
    return std::ranges::count_if(names, [&](const std::string& one) { return is_ours(one); });
  });
  find_repeats();
  find_gambles();
  for (const std::string& repeat : repeats_) {
    std::vector<std::string>& headings = headings_.emplace_back();
    for (const std::string& name : names_) headings.push_back(heading_of(io::lower(name), repeat));
  }
}

bool TableLayout::is_ours(const std::string& heading) const {
  const std::string lower = io::lower(heading);
  return std::ranges::count(names_, lower) > 0 || outcome_heading(heading) ||
         std::ranges::any_of(renamed_, [&](const auto& entry) {
           return entry.second == lower || starred_part(entry.second, heading);
         });
}

std::string TableLayout::heading_of(const std::string& name, const std::string& repeat) const {
  std::string heading = name;
  if (const auto own = renamed_.find(name); own != renamed_.end()) {
    heading = own->second;
    if (const std::size_t star = heading.find('*'); star != std::string::npos)
      heading.replace(star, 1, io::lower(repeat));
  } else if (std::ranges::count(renamed_, name, &Settings::value_type::second) > 0) {
    return "";  // It holds something else.
  }
  return std::ranges::count(header_.names, heading, io::lower) > 0 ? heading : "";
}

void TableLayout::find_repeats() {
  const auto pattern = renamed_.find(renamed_.contains("move") ? "move" : "choice");
  for (const std::string& heading : header_.names) {
    const bool is_taken =
        std::ranges::count(renamed_, io::lower(heading), &Settings::value_type::second) > 0;
    if (pattern == renamed_.end() || is_taken) continue;
    if (const auto part = starred_part(pattern->second, heading)) repeats_.push_back(*part);
  }
  if (repeats_.empty()) repeats_.emplace_back();
}

void TableLayout::find_gambles() {
  std::vector<std::string> candidates = header_.names;
  for (const auto& entry : renamed_) candidates.push_back(entry.first);
  std::map<std::string, std::pair<std::string, std::set<int>>> found;
  for (const std::string& name : candidates) {
    const std::optional<OutcomeHeading> outcome = outcome_heading(name);
    if (!outcome || outcome->is_chance || heading_of(io::lower(name), repeats_[0]).empty())
      continue;
    std::string gamble = outcome->gamble;
    if (gamble.size() == 1 && gamble[0] >= 'a' && gamble[0] <= 'z') gamble[0] += 'A' - 'a';
    found.try_emplace(io::lower(gamble), gamble, std::set<int>())
        .first->second.second.insert(outcome->number);
  }
  for (const auto& entry : found) {
    GambleCells& gamble = gambles_.emplace_back(GambleCells{entry.second.first});
    for (const int number : entry.second.second) {
      gamble.outcomes.push_back({names_.size()});
      names_.push_back(fmt::format("{}_x{}", gamble.name, number));
      const std::string chance = fmt::format("{}_p{}", gamble.name, number);
      if (heading_of(io::lower(chance), repeats_[0]).empty()) continue;
      gamble.outcomes.back().chance = names_.size();
      names_.push_back(chance);
    }
  }
}

bool TableLayout::is_table_of_moves() const {
  for (std::size_t cell = 0; cell < names_.size(); ++cell) {
    if (has(cell) != (cell == kPlayer || cell == kPosition || cell == kMove)) return false;
  }
  return !is_wide();
}

void TableLayout::check_header(bool needs_choices) const {
  const auto hint = [&](const std::string& heading) {
    const auto slip = io::suggestion(heading, header_.names);
    return slip ? fmt::format("; is '{}' a slip for it?", *slip) : "";
  };
  for (const auto& [name, heading] : renamed_) {
    const bool has_star = heading.find('*') != std::string::npos;
    if (has_star && !is_wide() && name != "move" && name != "choice")
      throw InputError(fmt::format("'{}' has a *, so the move's column needs one too", heading));
    for (const std::string& repeat : repeats_) {
      if (!heading_of(name, repeat).empty()) continue;
      throw InputError(fmt::format("the header has no column '{}'{}", heading,
                                   has_star && is_wide() ? " for " + repeat : hint(heading)));
    }
  }
  if (header_.line == 0) throw InputError("expected a header row, such as game,player,move,count");
  if (needs_choices && !has_choices()) {
    throw InputError(
        "the header has no column 'move' or 'choice'" +
        (hint("move").empty() ? "; --columns move=NAME gives it another name" : hint("move")));
  }
  if (std::ranges::all_of(headings_[0], &std::string::empty))
    throw InputError("the header names no game, problem or outcome");
  if (gambles_.size() == 1) {
    throw InputError(
        fmt::format("only the gamble '{}' has outcomes, and a choice needs two", gambles_[0].name));
  }
}

void TableLayout::warn_of_unread_columns(const std::string& place) const {
  std::set<std::string> read;
  for (const auto& headings : headings_) read.insert(headings.begin(), headings.end());
  for (const std::string& heading : header_.names) {
    const std::string lower = io::lower(heading);
    if (heading.empty() || read.contains(lower)) continue;
    const std::string unread = fmt::format("{}: the column '{:.80}' is not read", place, heading);
    if (const std::optional<std::string> ours = look_alike(lower)) {
      io::warn(fmt::format("{}; if it holds the {}, give --columns '{}={:.80}'", unread, *ours,
                           *ours, heading));
    } else if (outcome_heading(heading) || looks_like_outcome(heading)) {
      io::warn(unread + "; an outcome's column is like A_x1, and its chance is then in A_p1");
    }
  }
}

std::vector<io::TableColumn> TableLayout::columns() const {
  using Need = io::TableColumn::Need;
  std::vector<io::TableColumn> columns;
  for (const auto& headings : headings_) {
    for (std::size_t cell = 0; cell < names_.size(); ++cell) {
      const bool is_the_move = (cell == kMove || cell == kChoice) && has(kMove) != has(kChoice);
      if (headings[cell].empty()) {
        // A file that is joined on below may have it. No heading is a newline.
        const bool is_taken =
            std::ranges::count(renamed_, names_[cell], &Settings::value_type::second) > 0;
        columns.push_back({is_taken ? "\n" : names_[cell], Need::MayBeAbsent});
      } else if (cell >= kFields && has_choices()) {
        columns.push_back({headings[cell], Need::MayBeAbsent});
      } else {
        columns.push_back(
            {headings[cell], is_the_move && !is_wide() ? Need::Filled : Need::MayBeEmpty});
      }
    }
  }
  return columns;
}

io::TableRow TableLayout::long_row(const io::TableRow& row, std::size_t repeat) const {
  const auto first = row.cells.begin() + repeat * names_.size();
  io::TableRow part{row.line, {first, first + names_.size()}};
  for (std::string& cell : part.cells) {
    // A spreadsheet's apostrophe keeps text from being a formula.
    if (cell.starts_with('\'') && cell.find_first_of("=+-@") == 1) cell.erase(0, 1);
  }
  // R's word for an empty cell, which no number can be mistaken for.
  std::replace(part.cells.begin() + kFields, part.cells.end(), std::string("NA"), std::string());
  part.cells.push_back(repeats_[repeat]);
  return part;
}

io::Table TableLayout::read(const std::string& file, bool needs_choices,
                            const io::IsData& is_data) const {
  const std::string place = io::place(file, std::max<std::size_t>(header_.line, 1));
  io::at_place(place, [&] { check_header(needs_choices); });
  warn_of_unread_columns(place);
  io::Table table = io::read_table(
      text_, file, columns(), [&](const io::TableRow& row) { return is_data(long_row(row, 0)); });
  std::vector<io::TableRow> rows;
  std::vector<std::size_t> unanswered;
  for (io::TableRow& row : table.rows) {
    for (std::size_t repeat = 0; repeat < repeats_.size(); ++repeat) {
      io::TableRow part = long_row(row, repeat);
      const bool is_blank = is_wide() && part.cells[kMove].empty() && part.cells[kChoice].empty();
      is_blank ? unanswered.push_back(row.line) : rows.push_back(std::move(part));
    }
    row.cells = {};
  }
  if (!unanswered.empty()) {
    io::warn(fmt::format("{}: an empty cell is taken for no choice ({} in all)",
                         io::place(file, unanswered[0]), io::counted(unanswered.size(), "cell")));
  }
  return {std::move(rows), table.separator};
}

}  // namespace satisfice::experiment
