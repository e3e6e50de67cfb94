#include "nash/subgames.hpp"

#include <algorithm>
#include <boost/range/adaptor/reversed.hpp>
#include <utility>

#include "io/system.hpp"
#include "nash/extreme_equilibria.hpp"
#include "nash/pure_equilibria.hpp"

namespace satisfice::nash {
namespace {

/// By node: whether a choice or a chance begins there, and no set lies partly below it.
std::vector<bool> subgame_roots(const ExtensiveForm& form) {
  const int nodes = static_cast<int>(form.nodes.size());
  // A subgame must hold the last common ancestor of each set that it touches. Ancestors have lower
  // numbers, so the lowest such below a node decides.
  std::vector<int> needed(nodes, nodes);
  for (const ExtensiveForm::Set& set : form.sets) {
    int ancestor = set.nodes[0];
    for (int node : set.nodes) {
      while (node != ancestor) {
        int& later = node > ancestor ? node : ancestor;
        later = form.nodes[later].parent;
      }
    }
    for (const int node : set.nodes) needed[node] = ancestor;
  }
  std::vector<bool> is_root(nodes, true);
  std::vector<bool> has_choice(nodes);
  for (int node = nodes; --node > 0;) {
    const int parent = form.nodes[node].parent;
    if (!form.is_leaf(node) && form.set_at(node).player != kChance) has_choice[node] = true;
    if (has_choice[node]) has_choice[parent] = true;
    is_root[node] = has_choice[node] && needed[node] == node;
    needed[parent] = std::min(needed[parent], needed[node]);
  }
  return is_root;
}

}  // namespace

std::vector<Profile> listed_equilibria(const SequenceForm& game, WorkLimit& work) {
  return game.players() == 2 ? extreme_equilibria(game, work) : pure_equilibria(game, work);
}

Subgames::Subgames(const ExactGame& game, WorkLimit& work) : game_(game), work_(work) {
  const std::vector<bool> is_root = subgame_roots(game.form);
  std::vector<int> holders(is_root.size());
  subgames_[0];
  for (int node = 1; node < std::ssize(is_root); ++node) {
    holders[node] = holders[game.form.nodes[node].parent];
    if (!is_root[node]) continue;
    subgames_[std::exchange(holders[node], node)].children.push_back(node);
    subgames_[node];
  }
}

const SequenceForm& Subgames::form_of(int root) {
  std::optional<SequenceForm>& form = subgames_[root].form;
  return form ? *form : form.emplace(game_, work_, root);
}

const std::map<Profile, Behaviour>& Subgames::induced(int root) {
  // All at once and from the leaves, since a game may be too deep to recurse in.
  if (!has_induced_) {
    for (const auto& subgame : boost::adaptors::reverse(subgames_)) induce(subgame.first);
  }
  has_induced_ = true;
  return subgames_[root].induced;
}

void Subgames::induce(int root) {
  Subgame& subgame = subgames_[root];
  std::vector<std::map<Profile, Behaviour>::const_iterator> chosen;
  for (const int child : subgame.children) {
    if (subgames_[child].induced.empty()) return;  // It has no pure equilibrium.
    chosen.emplace_back(subgames_[child].induced.begin());
  }
  for (bool has_more = true; has_more;) {
    Behaviour below;
    std::map<int, Payoffs> ends;
    for (std::size_t i = 0; i < chosen.size(); ++i) {
      below.add(chosen[i]->second);
      ends[subgame.children[i]] = game_.expected(below, subgame.children[i]);
    }
    work_.spend(WorkLimit::kArithmetic * (64 * below.size() + form_of(root).leaves().size()));
    const SequenceForm top(game_, work_, root, ends);
    for (const Profile& profile : listed_equilibria(top, work_)) {
      Behaviour play = below;
      for (int player = 0; player < top.players(); ++player)
        top.settle(player, profile[player], play);
      subgame.induced.try_emplace(form_of(root).profile_of(play), play);
      require_few_equilibria(subgame.induced.size());
    }
    has_more = false;
    for (std::size_t i = 0; i < chosen.size() && !has_more; ++i) {
      const std::map<Profile, Behaviour>& ways = subgames_[subgame.children[i]].induced;
      has_more = ++chosen[i] != ways.end();
      if (!has_more) chosen[i] = ways.begin();
    }
  }
}

std::optional<Behaviour> Subgames::perfect_play(const Profile& equilibrium, int root) {
  if (const auto found = induced(root).find(equilibrium); found != induced(root).end())
    return found->second;
  // Induction finds every pure one. It misses those in which a player who is indifferent mixes so
  // as to make someone before them indifferent too.
  if (equilibrium.size() > 2) return std::nullopt;
  Behaviour play;
  for (const int player : {0, 1}) form_of(root).settle(player, equilibrium[player], play);
  for (std::vector<int> open = subgames_[root].children; !open.empty();) {
    const int next = open.back();
    open.pop_back();
    if (!complete(next, play)) return std::nullopt;
    std::ranges::copy(subgames_[next].children, std::back_inserter(open));
  }
  return play;
}

/// Whether the play is an equilibrium of this one subgame, or can be made one.
bool Subgames::complete(int root, Behaviour& play) {
  const SequenceForm& form = form_of(root);
  const auto is_settled = [&](int player) {
    const std::vector<Sequences::Set>& sets = form.of(player).sets;
    return sets.empty() || play.is_settled(game_.form.sets[sets[0].number]);
  };
  if (is_settled(0) && is_settled(1)) return form.regret(form.profile_of(play)).is_zero();
  if (is_settled(0) || is_settled(1)) return complete_against(root, is_settled(0) ? 0 : 1, play);
  play.add(induced(root).begin()->second);
  return true;
}

/// Finds the other's play, where only one player's is settled. That player is most easily kept
/// from the subgames that they avoid by the equilibria there that are worst for them.
bool Subgames::complete_against(int root, int settled, Behaviour& play) {
  const ExtensiveForm& form = game_.form;
  std::map<int, Payoffs> ends;
  for (std::vector<int> open = subgames_[root].children; !open.empty();) {
    const int next = open.back();
    open.pop_back();
    bool is_avoided = false;
    for (int node = next; node != root; node = form.nodes[node].parent) {
      const int mover = form.set_at(form.nodes[node].parent).player;
      is_avoided = is_avoided || (mover == settled && play[form.nodes[node].action].is_zero());
      // Where chance never goes, nothing bears on this subgame, and it is completed by itself.
      if (mover == kChance && game_.chance(form.nodes[node].action).is_zero())
        ends[next] = Payoffs(form.players());
    }
    if (is_avoided) {
      play.add(punishment(next, settled));
      ends[next] = game_.expected(play, next);
    }
    if (!ends.contains(next)) std::ranges::copy(subgames_[next].children, std::back_inserter(open));
  }
  const SequenceForm rest(game_, work_, root, ends);
  const std::vector<RealizationPlan> partners =
      equilibrium_partners(rest, settled, rest.plan_of(settled, play), work_);
  if (!partners.empty()) rest.settle(1 - settled, partners[0], play);
  return !partners.empty();
}

const Behaviour& Subgames::punishment(int root, int player) {
  std::map<int, Behaviour>& known = subgames_[root].punishments;
  if (known.contains(player)) return known[player];
  io::require_stack_room();
  Behaviour worst = induced(root).begin()->second;
  const auto consider = [&](const Behaviour& play) {
    if (game_.expected(play, root)[player] < game_.expected(worst, root)[player]) worst = play;
  };
  for (const auto& [profile, play] : induced(root)) consider(play);
  for (const Profile& profile : extreme_equilibria(form_of(root), work_)) {
    if (const std::optional<Behaviour> play = perfect_play(profile, root)) consider(*play);
  }
  return known[player] = std::move(worst);
}

}  // namespace satisfice::nash
