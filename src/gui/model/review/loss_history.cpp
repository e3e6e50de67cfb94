#include "gui/model/review/loss_history.hpp"

#include <algorithm>
#include <map>

namespace satisfice::gui {

std::vector<PersonInGame> people_in_games(const std::vector<const SavedMatch*>& matches) {
  std::vector<PersonInGame> all;
  std::map<std::pair<std::string, std::string>, int> lengths;
  for (const SavedMatch* match : matches) {
    for (const std::string& person : match->people) {
      if (lengths[{person, match->game}]++ == 0) all.push_back({person, match->game});
    }
  }
  std::ranges::stable_sort(all, std::greater{}, [&](const PersonInGame& charted) {
    return lengths[{charted.person, charted.game}];
  });
  return all;
}

void LossHistory::ask(const PersonInGame& charted, std::vector<const SavedMatch*> matches) {
  std::erase_if(matches, [&](const SavedMatch* match) {
    return match->game != charted.game || std::ranges::count(match->people, charted.person) == 0;
  });
  std::ranges::stable_sort(matches, std::greater{}, &SavedMatch::started);
  std::vector<SavedMatch> latest(std::min(matches.size(), kMostMatches));
  for (std::size_t i = 0; i < latest.size(); ++i) latest[i] = *matches[i];
  follow_afresh({charted, latest},
                [&cache = cache_](const LiveJob<std::vector<MatchLoss>>& job, const auto& inputs) {
                  const WarningHandler shown_in_the_list;
                  KeptReviewer judge;
                  std::vector<MatchLoss> losses;
                  for (const SavedMatch& saved : inputs.second) {
                    Performance sum;
                    for (Record& game : load_series(saved.file)) {
                      const Match match(std::move(game));
                      const Review review = cache.review(match, judge, job);
                      for (const Participant& one : participants(match)) {
                        if (one.holder.name == inputs.first.person)
                          sum = tally(match, review, one, sum);
                      }
                    }
                    if (sum.moves > 0)
                      losses.insert(losses.begin(), {saved.players + '\n' + saved.date, sum});
                    job.publish_now_and_then(losses);
                  }
                  return losses;
                });
}

double LossHistory::mean(std::size_t first, std::size_t end) const {
  Performance sum;
  for (std::size_t i = first; i < end; ++i) {
    sum.moves += result_[i].performance.moves;
    sum.total_loss += result_[i].performance.total_loss;
  }
  return sum.mean_loss();
}

}  // namespace satisfice::gui
