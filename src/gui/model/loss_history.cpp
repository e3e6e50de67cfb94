#include "gui/model/loss_history.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace satisfice::gui {

std::vector<Career> careers(const std::vector<const SavedMatch*>& matches) {
  std::vector<Career> all;
  std::map<std::pair<std::string, std::string>, int> lengths;
  for (const SavedMatch* match : matches) {
    for (const std::string& person : match->people) {
      if (lengths[{person, match->game}]++ == 0) all.push_back({person, match->game});
    }
  }
  std::ranges::stable_sort(all, std::greater{}, [&](const Career& career) {
    return lengths[{career.person, career.game}];
  });
  return all;
}

void LossHistory::follow(const Career& career, std::vector<const SavedMatch*> matches) {
  std::erase_if(matches, [&](const SavedMatch* match) {
    return match->game != career.game || std::ranges::count(match->people, career.person) == 0;
  });
  std::ranges::stable_sort(matches, std::greater{}, &SavedMatch::started);
  matches.resize(std::min(matches.size(), kMostMatches));
  std::vector<std::filesystem::path> files;
  files.reserve(matches.size());
  for (const SavedMatch* match : matches) files.push_back(match->files.front());
  if (career == career_ && files == asked_) return;

  stop();
  career_ = career;
  asked_ = files;
  std::vector<SavedMatch> copies;
  copies.reserve(matches.size());
  for (const SavedMatch* match : matches) copies.push_back(*match);
  worker_.start([this, career, copies, reviews = reviews_](const Job& job) {
    const WarningHandler shown_in_the_list;
    for (const SavedMatch& match : copies) {
      const std::pair key(match.files.front(), match.moves);
      if (!reviews->contains(key)) {
        reviews->emplace(
            key, review({match.files.begin(), match.files.end()}, 0, {.search = job.options()}));
      }
      for (const PlayerReview& player : reviews->at(key)) {
        if (player.name != career.person || player.performance.moves == 0) continue;
        const MatchLoss loss{fmt::format("{}\n{}", match.players, match.date), player.performance};
        job.post([this, loss] { losses_.insert(losses_.begin(), loss); });
      }
    }
  });
}

void LossHistory::stop() {
  worker_.cancel();
  asked_.clear();
  losses_.clear();
}

double LossHistory::mean(std::size_t first, std::size_t end) const {
  Performance sum;
  for (std::size_t i = first; i < end; ++i) {
    sum.moves += losses_[i].performance.moves;
    sum.total_loss += losses_[i].performance.total_loss;
  }
  return sum.mean_loss();
}

}  // namespace satisfice::gui
