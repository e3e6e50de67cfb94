#include "experiment/data.hpp"

#include <algorithm>

#include "io/lists.hpp"

namespace satisfice {
namespace experiment {

const ExtensiveForm& Problem::whole() const {
  if (!form)
    throw InputError(why_no_form + "; only the tree model, with no fitted prior, can do without");
  return *form;
}

std::string Problem::player_text(int player) const {
  if (!game) return "";
  const std::string& own = game->facts().players[player];
  return own.find_first_not_of("0123456789") == std::string::npos ? std::to_string(player + 1)
                                                                  : own;
}

bool Problem::is_ambiguous() const {
  return game ? game->facts().others_unknown : std::ranges::any_of(gambles, &Gamble::is_ambiguous);
}

void merge_rows(std::vector<Row>& rows) {
  std::ranges::stable_sort(rows, {}, &Row::key);
  std::vector<Row> merged;
  for (const Row& row : rows) {
    if (!merged.empty() && merged.back().key() == row.key()) {
      merged.back().count += row.count;
    } else if (row.count > 0) {
      merged.push_back(row);
    }
  }
  rows = std::move(merged);
}

}  // namespace experiment

std::vector<std::string> Experiment::games() const {
  return io::mapped(data_->problems, &experiment::Problem::name);
}

std::vector<std::string> Experiment::subjects() const {
  std::vector<std::string> names = data_->subjects;
  std::erase(names, "");
  return names;
}

double Experiment::moves() const { return io::sum(data_->rows, &experiment::Row::count); }

}  // namespace satisfice
