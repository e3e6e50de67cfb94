#include "hidden/sparse_lu.hpp"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <span>

namespace satisfice::hidden {
namespace {

using Sparse = Eigen::SparseMatrix<double>;

/// Updates this small, beside a diagonal of ones, are skipped: most are, once most moves are
/// hopeless. Newton's method checks its answer, so this can only cost it a step.
constexpr double kNegligible = 1e-12;

/// For each unknown, the later ones that it touches when its turn comes, in order.
std::vector<std::vector<int>> later_neighbours(const Sparse& pattern) {
  const Sparse both_ways = pattern + Sparse(pattern.transpose());
  std::vector<std::vector<int>> later(pattern.cols());
  const auto add = [&](int unknown, const auto& others) {
    std::vector<int> all;
    std::set_union(later[unknown].begin(), later[unknown].end(),
                   std::ranges::upper_bound(others, unknown), others.end(),
                   std::back_inserter(all));
    later[unknown] = std::move(all);
  };
  for (int unknown = 0; unknown < pattern.cols(); ++unknown) {
    add(unknown, std::span(both_ways.innerIndexPtr() + both_ways.outerIndexPtr()[unknown],
                           both_ways.col(unknown).nonZeros()));
    if (!later[unknown].empty()) add(later[unknown][0], later[unknown]);
  }
  return later;
}

}  // namespace

SparseLU::SparseLU(const Sparse& pattern, Pivots pivots) : pivots_(pivots), signs_(pattern.cols()) {
  form_fronts(pattern);
  place_entries(pattern);
}

void SparseLU::form_fronts(const Sparse& pattern) {
  const std::vector<std::vector<int>> later = later_neighbours(pattern);
  std::vector<std::vector<int>> groups(later.size());  // Each is kept by its last unknown.
  for (int unknown = 0; unknown < std::ssize(later); ++unknown) {
    std::vector<int>& group = groups[unknown];
    group.push_back(unknown);
    const std::size_t touched = later[unknown].size();
    if (touched > 0) {
      // A group joins the next if that adds no zeros, or if it is too thin to be worth a block.
      std::vector<int>& next = groups[later[unknown][0]];
      const bool is_nested = next.empty() && touched == later[later[unknown][0]].size() + 1;
      const bool is_thin = group.size() < touched / 2 + 4 && next.size() < 4 * touched + 16;
      if (is_nested || is_thin) {
        next.insert(next.end(), group.begin(), group.end());
        continue;
      }
    }
    const auto own = static_cast<int>(group.size());
    group.insert(group.end(), later[unknown].begin(), later[unknown].end());
    fronts_.push_back({std::move(group), own});
  }
}

void SparseLU::place_entries(const Sparse& pattern) {
  std::vector<int> owners(pattern.cols());
  for (int number = 0; number < std::ssize(fronts_); ++number) {
    Front& front = fronts_[number];
    std::sort(front.unknowns.begin(), front.unknowns.begin() + front.own);
    for (int place = 0; place < front.own; ++place) owners[front.unknowns[place]] = number;
    front.block.resize(std::ssize(front.unknowns), std::ssize(front.unknowns));
    front.swaps.resize(front.own);
  }
  const auto place_in = [](const Front& front, int unknown) {
    return static_cast<int>(std::ranges::lower_bound(front.unknowns, unknown) -
                            front.unknowns.begin());
  };
  for (Front& front : fronts_) {
    for (const int unknown : std::span(front.unknowns).subspan(front.own)) {
      front.parent = owners[front.unknowns[front.own]];
      front.places_in_parent.push_back(place_in(fronts_[front.parent], unknown));
    }
  }
  int entry = 0;
  for (int column = 0; column < pattern.cols(); ++column) {
    for (Sparse::InnerIterator at(pattern, column); at; ++at) {
      Front& front = fronts_[owners[std::min(at.index(), column)]];
      front.entries.emplace_back(
          entry++, place_in(front, column) * front.block.rows() + place_in(front, at.index()));
    }
  }
}

bool SparseLU::eliminate(Front& front) {
  Eigen::MatrixXd& block = front.block;
  for (int k = 0; k < front.own; ++k) {
    int below = 0;
    const int candidates = pivots_ == Pivots::Large ? front.own - k : 1;
    const double largest = block.col(k).segment(k, candidates).cwiseAbs().maxCoeff(&below);
    if (!(largest > 0)) return false;
    // Keeping to the diagonal, where it will do, keeps more zeros.
    front.swaps[k] = std::abs(block(k, k)) < 0.001 * largest ? k + below : k;
    if (front.swaps[k] != k) block.row(k).swap(block.row(front.swaps[k]));
    if (front.swaps[k] != k) parity_ = -parity_;
    signs_[front.unknowns[k]] = block(k, k) < 0 ? -1 : 1;
    // Moves of one set do not bear on each other, so a column often begins with a run of zeros.
    Eigen::Index rest = block.rows() - k - 1;
    while (rest > 0 && block(block.rows() - rest, k) == 0) --rest;
    if (rest == 0) continue;
    auto multipliers = block.col(k).tail(rest);
    multipliers *= 1 / block(k, k);
    const double least = kNegligible / multipliers.cwiseAbs().maxCoeff();
    for (Eigen::Index column = k + 1; column < block.cols(); ++column) {
      if (std::abs(block(k, column)) > least)
        block.col(column).tail(rest) -= block(k, column) * multipliers;
    }
  }
  return true;
}

bool SparseLU::compute(const Sparse& matrix, double shift) {
  parity_ = 1;
  for (Front& front : fronts_) {
    front.block.setZero();
    for (const auto& [entry, place] : front.entries) front.block(place) = matrix.valuePtr()[entry];
    front.block.diagonal().head(front.own).array() += shift;
  }
  for (Front& front : fronts_) {
    if (!eliminate(front)) return false;
    const std::vector<int>& places = front.places_in_parent;
    for (int column = 0; column < std::ssize(places); ++column) {
      double* const sums = &fronts_[front.parent].block(0, places[column]);
      const double* const left = &front.block(front.own, front.own + column);
      for (int row = 0; row < std::ssize(places); ++row) sums[places[row]] += left[row];
    }
  }
  return true;
}

Eigen::VectorXd SparseLU::solve(Eigen::VectorXd right) const {
  Eigen::VectorXd room(right.size());
  const auto within = [&](const Front& front, const auto& work) {
    auto part = room.head(front.block.rows());
    for (int place = 0; place < part.size(); ++place) part[place] = right[front.unknowns[place]];
    work(part);
    for (int place = 0; place < part.size(); ++place) right[front.unknowns[place]] = part[place];
  };
  for (const Front& front : fronts_) {
    within(front, [&](auto& part) {
      for (int k = 0; k < front.own; ++k) std::swap(part[k], part[front.swaps[k]]);
      for (int k = 0; k < front.own; ++k)
        part.tail(part.size() - k - 1) -= part[k] * front.block.col(k).tail(part.size() - k - 1);
    });
  }
  for (std::size_t left = fronts_.size(); left > 0; --left) {
    const Front& front = fronts_[left - 1];
    within(front, [&](auto& part) {
      for (auto k = static_cast<int>(part.size()); k-- > 0;) {
        if (k < front.own) part[k] /= front.block(k, k);
        const int above = std::min(k, front.own);
        part.head(above) -= part[k] * front.block.col(k).head(above);
      }
    });
  }
  return right;
}

}  // namespace satisfice::hidden
