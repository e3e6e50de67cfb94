#include "experiment/tables/data_builder.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <span>

#include "game/registry.hpp"
#include "io/unicode.hpp"
#include "io/warnings.hpp"
#include "io/words.hpp"
#include "match/gathering.hpp"
#include "search/tree_queries.hpp"
#include "tree/tree_game.hpp"

namespace satisfice::experiment {
namespace {

void write_out(Problem& problem, const Game& game) {
  problem.form =
      std::make_shared<ExtensiveForm>(*internal::walk_from(game.start()), game.facts().players);
  problem.span = problem.form->stakes();
  problem.moves = problem.form->names;
  problem.priors = problem.form->priors;
}

Game game_of_gambles(const std::vector<Gamble>& gambles) {
  tree::Tree whole{.players = {"chooser", "urn"}};
  tree::Builder builder(whole);
  tree::Node root{.turn = 0};
  for (const Gamble& gamble : gambles) {
    tree::Node draw{.turn = gamble.is_ambiguous ? 1 : kChance};
    for (std::size_t i = 0; i < gamble.outcomes.size(); ++i) {
      const tree::NodeId leaf = builder.add({.payoffs = {gamble.outcomes[i], 0}});
      draw.moves.push_back({std::to_string(i + 1), gamble.chances[i], {}, leaf});
    }
    const double prior = 1 / static_cast<double>(gambles.size());
    root.moves.push_back({gamble.name, prior, {}, builder.add(std::move(draw))});
  }
  builder.add(std::move(root));
  return tree::make_tree_game(std::move(whole), "Never recorded, so never written as YAML.");
}

int number_of(const std::string& name, std::unordered_map<std::string, int>& numbers,
              std::vector<std::string>& names) {
  if (const auto known = numbers.find(name); known != numbers.end()) return known->second;
  const std::string spelling = io::canonical_name(name);
  const auto [found, is_new] = numbers.try_emplace(spelling, static_cast<int>(names.size()));
  if (is_new) names.push_back(spelling);
  return numbers[name] = int{found->second};
}

void warn_of_look_alikes(const std::vector<std::string>& names, const char* what) {
  std::map<std::string, std::string> by_looks;
  for (const std::string& name : names) {
    if (const auto [alike, is_new] = by_looks.emplace(io::loose_name(name), name); !is_new)
      io::warn(
          fmt::format("'{:.80}' and '{:.80}' are taken for two {}", alike->second, name, what));
  }
}

/// Drops the items that no row has, and numbers the rest afresh. The rows keep their order.
template <class Item>
void drop_unused(std::vector<Item>& items, std::vector<Row>& rows, int Row::*member) {
  std::vector<int> numbers(items.size(), -1);
  for (const Row& row : rows) numbers[row.*member] = 0;
  std::vector<Item> kept;
  for (std::size_t i = 0; i < items.size(); ++i) {
    if (numbers[i] < 0) continue;
    numbers[i] = static_cast<int>(kept.size());
    kept.push_back(std::move(items[i]));
  }
  for (Row& row : rows) row.*member = numbers[row.*member];
  items = std::move(kept);
}

}  // namespace

int DataBuilder::add(Problem problem) {
  const std::string plain = problem.name;
  for (int number = 2; !names_.insert(problem.name).second; ++number)
    problem.name = fmt::format("{} ({})", plain, number);
  data_.problems.push_back(std::move(problem));
  return static_cast<int>(data_.problems.size()) - 1;
}

int DataBuilder::add_game(const std::string& name, const Game& game,
                          const std::filesystem::path& file) {
  Problem problem{name, game, file};
  try {
    write_out(problem, game);
  } catch (const InputError& error) {
    problem.why_no_form = error.what();
    const double span = internal::usual_range(game.start(), 0).width();
    problem.span = std::isfinite(span) && span > 0 ? span : 1;
  }
  return add(std::move(problem));
}

int DataBuilder::add_gambles(const std::string& name, std::vector<Gamble> gambles) {
  Problem problem{.name = name, .gambles = std::move(gambles)};
  write_out(problem, game_of_gambles(problem.gambles));
  return add(std::move(problem));
}

int DataBuilder::find_or_add(const Game& game, bool is_named) {
  for (const int number : found_or_added_) {
    // A game that is written out has one start.
    const GameSpec& known = problem(number).game->spec();
    if (problem(number).form ? known == game.spec() : internal::is_same_game(known, game.spec()))
      return number;
  }
  const int number = found_or_added_.emplace_back(add_game(internal::GameNames().of(game), game));
  data_.problems[number].is_named = is_named;
  return number;
}

Place DataBuilder::at_set(int problem, const ExtensiveForm::Set& set) {
  if (set.player == kChance) throw InputError("it is chance's turn here, not a player's");
  std::vector<Situation>& situations = data_.problems[problem].situations;
  const auto [found, is_new] = situations_.try_emplace({problem, std::to_string(set.first_action)},
                                                       static_cast<int>(situations.size()));
  if (is_new) situations.push_back({set.player, set.first_action, set.actions, set.name});
  return {problem, found->second};
}

Place DataBuilder::at_node(int problem, int node) {
  const ExtensiveForm& form = *data_.problems[problem].form;
  if (form.is_leaf(node)) throw InputError("the game is over here");
  return at_set(problem, form.set_at(node));
}

Place DataBuilder::after_moves(int problem, const Game& game,
                               const internal::PositionAndMoves& setting) {
  const ExtensiveForm* form = data_.problems[problem].form.get();
  if (form == nullptr || !setting.position.empty())
    return at_position(problem, setting.reached_in(game), setting.text());
  // Two lines of play may lead to one position, and a model may tell them apart.
  Position position = game.start();
  int node = 0;
  for (const std::string& move : setting.moves) {
    const std::string spelt = position.spell(move);
    node =
        form->child(node, io::require_name(form->set_at(node).part_of(form->names), "move", spelt));
    position = position.after(spelt);
  }
  return at_node(problem, node);
}

Place DataBuilder::at_position(int problem, const Position& position, const std::string& text) {
  Problem& own = data_.problems[problem];
  const std::string key(internal::walk_from(position)->key());
  if (own.form) {
    const auto node = own.form->node_of_key.find(key);
    if (node == own.form->node_of_key.end()) throw InputError("play cannot reach this position");
    return at_node(problem, node->second);
  }
  if (position.over()) throw InputError("the game is over here");
  if (position.turn() == kChance) throw InputError("it is chance's turn here, not a player's");
  if (const auto known = situations_.find({problem, key}); known != situations_.end())
    return {problem, known->second};
  const std::vector<Choice> moves = position.moves();
  own.situations.push_back({position.turn(), static_cast<int>(own.moves.size()),
                            static_cast<int>(moves.size()), text, position});
  for (const auto& [move, prior] : moves) {
    own.moves.push_back(move);
    own.priors.push_back(prior);
  }
  return {problem, situations_[{problem, key}] = static_cast<int>(own.situations.size()) - 1};
}

int DataBuilder::move_named(Place place, const std::string& name) const {
  const Situation& here = situation(place);
  return io::require_name(here.part_of(problem(place.problem).moves), "move",
                          here.position ? here.position->spell(name) : name);
}

void DataBuilder::add_choice(Place place, int move, double count, const std::string& subject,
                             const std::string& group) {
  data_.rows.push_back({place.problem, number_of(group, groups_, data_.groups),
                        number_of(subject, subjects_, data_.subjects), place.situation, move,
                        count});
}

Data DataBuilder::finish(const ExperimentQuery& query) && {
  const std::string subject = io::canonical_name(query.subject);
  if (!subject.empty() && !subjects_.contains(subject))
    throw InputError(io::unknown("subject", subject, data_.subjects));
  std::erase_if(data_.rows, [&](const Row& row) {
    const int seat = situation({row.problem, row.situation}).player;
    return query.seat.value_or(seat) != seat ||
           (!subject.empty() && data_.subjects[row.subject] != subject);
  });
  merge_rows(data_.rows);
  if (data_.rows.empty()) throw InputError("there is no move to fit");
  drop_unused(data_.problems, data_.rows, &Row::problem);
  drop_unused(data_.groups, data_.rows, &Row::group);
  drop_unused(data_.subjects, data_.rows, &Row::subject);
  warn_of_look_alikes(data_.groups, "groups");
  warn_of_look_alikes(data_.subjects, "subjects");
  return std::move(data_);
}

}  // namespace satisfice::experiment
