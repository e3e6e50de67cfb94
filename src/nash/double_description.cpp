#include "nash/double_description.hpp"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <span>
#include <utility>

#include "io/lists.hpp"

namespace satisfice::nash {
namespace {

/// What generates the cone of the constraints so far: whole lines, and rays.
class Generators {
 public:
  Generators(std::size_t dimension, WorkLimit& work)
      : work_(work), lines_(dimension, {Vector(dimension)}) {
    work.spend(dimension * dimension * WorkLimit::kArithmetic);
    for (std::size_t axis = 0; axis < dimension; ++axis) lines_[axis].point[axis] = 1;
  }

  /// They come before the inequalities.
  void add_equation(const Vector& equation) {
    measure(equation);
    take_crossing_line();
  }

  void add_inequality(const Vector& inequality) {
    measure(inequality);
    if (constraints_ % kWordBits == 0) {
      for (Ray& ray : rays_) ray.tight.push_back(0);
    }
    std::optional<Ray> half_line = take_crossing_line();
    if (!half_line) cut();
    for (Ray& ray : rays_) {
      if (ray.slack.is_zero()) mark(ray, constraints_);
    }
    if (half_line) {
      half_line->tight.resize(words());
      for (std::size_t earlier = 0; earlier < constraints_; ++earlier) mark(*half_line, earlier);
      rays_.push_back(std::move(*half_line));
      ++rank_;
    }
    ++constraints_;
  }

  /// Cuts keep the order of the rays, and never remove one that has passed.
  std::vector<Vector> finish(const Cone& cone) && {
    for (std::size_t passed = 0; passed < rays_.size();) {
      if (const std::optional<Vector> broken = cone.separate(rays_[passed].point)) {
        add_inequality(*broken);
      } else {
        ++passed;
      }
    }
    return io::mapped(rays_, [](Ray& ray) { return std::move(ray.point); });
  }

 private:
  using Word = std::uint64_t;
  static constexpr std::size_t kWordBits = 64;

  struct Ray {
    Vector point;
    Integer slack = 0;          ///< In the constraint being added.
    std::vector<Word> tight{};  ///< A bit for each inequality that holds with equality.
  };

  [[nodiscard]] std::size_t words() const { return constraints_ / kWordBits + 1; }
  static void mark(Ray& ray, std::size_t constraint) {
    ray.tight[constraint / kWordBits] |= Word{1} << (constraint % kWordBits);
  }
  /// How many more constraints pass through it than it takes to fix it.
  [[nodiscard]] int degeneracy(const Ray& ray) const {
    int count = 0;
    for (const Word word : ray.tight) count += std::popcount(word);
    return count - (rank_ - 1);
  }

  void measure(const Vector& constraint) {
    std::vector<std::size_t> axes;
    for (std::size_t axis = 0; axis < constraint.size(); ++axis) {
      if (!constraint[axis].is_zero()) axes.push_back(axis);
    }
    work_.spend((axes.size() + 1) * (lines_.size() + rays_.size()) * WorkLimit::kArithmetic);
    for (std::vector<Ray>* group : {&lines_, &rays_}) {
      for (Ray& ray : *group) {
        ray.slack = 0;
        for (const std::size_t axis : axes) {
          if (!ray.point[axis].is_zero()) ray.slack += constraint[axis] * ray.point[axis];
        }
      }
    }
  }

  /// The combination of the two that has no slack. That of `inside` is above 0.
  Vector meeting_point(const Ray& inside, const Ray& other) {
    Vector point(inside.point.size());
    const std::uint64_t length = 1 + msb(inside.slack) / 128;
    work_.spend(4 * WorkLimit::kArithmetic * point.size() * length * (length + 3) / 4);
    for (std::size_t axis = 0; axis < point.size(); ++axis) {
      if (!other.point[axis].is_zero()) point[axis] = inside.slack * other.point[axis];
      if (!inside.point[axis].is_zero()) point[axis] -= other.slack * inside.point[axis];
    }
    reduce(point);
    return point;
  }

  /// If a line crosses the constraint, slides all else along it until they have no slack, and
  /// returns its half that is inside.
  std::optional<Ray> take_crossing_line() {
    const auto found =
        std::ranges::find_if(lines_, [](const Ray& line) { return !line.slack.is_zero(); });
    if (found == lines_.end()) return std::nullopt;
    Ray half = std::move(*found);
    lines_.erase(found);
    if (half.slack.sign() < 0) {
      half.slack = -half.slack;
      for (Integer& entry : half.point) entry = -entry;
    }
    for (std::vector<Ray>* group : {&lines_, &rays_}) {
      for (Ray& ray : *group) {
        if (!ray.slack.is_zero()) ray.point = meeting_point(half, ray);
        ray.slack = 0;
      }
    }
    return half;
  }

  /// Replaces the rays that are outside by the points where their edges come inside.
  void cut() {
    constexpr std::size_t kMostEntries = 4'000'000;
    std::vector<const Ray*> inside;
    std::vector<Word> loose;  // Side by side, since this is where large games spend their time.
    for (const Ray& ray : rays_) {
      if (ray.slack.sign() <= 0) continue;
      inside.push_back(&ray);
      for (const Word word : ray.tight) loose.push_back(~word);
    }
    const std::size_t stride = words();
    std::vector<Ray> fresh;
    for (const Ray& outside : rays_) {
      if (outside.slack.sign() >= 0) continue;
      work_.spend(loose.size());
      const int spare = degeneracy(outside);
      for (std::size_t i = 0; i < inside.size(); ++i) {
        if (!shares_all_but(outside.tight, &loose[i * stride], spare + 1)) continue;
        std::vector<Word> shared = outside.tight;
        for (std::size_t word = 0; word < stride; ++word) shared[word] &= inside[i]->tight[word];
        if (spare > 0 && degeneracy(*inside[i]) > 0 && !is_edge(shared)) continue;
        fresh.push_back({meeting_point(*inside[i], outside), 0, std::move(shared)});
      }
      if ((inside.size() + fresh.size()) * outside.point.size() > kMostEntries)
        refuse_to_list("it has too many candidates to try");
    }
    std::erase_if(rays_, [](const Ray& ray) { return ray.slack.sign() < 0; });
    std::ranges::move(fresh, std::back_inserter(rays_));
  }

  static bool shares_all_but(std::span<const Word> tight, const Word* loose, int most) {
    for (std::size_t word = 0; word < tight.size(); ++word) {
      for (Word lost = tight[word] & loose[word]; lost != 0; lost &= lost - 1) {
        if (--most < 0) return false;
      }
    }
    return true;
  }

  /// Whether no third ray lies on all the constraints that two share.
  bool is_edge(std::span<const Word> shared) {
    int found = 0;
    std::size_t tried = 0;
    for (; tried < rays_.size() && found < 3; ++tried) {
      const auto is_within = [](Word some, Word all) { return (some & ~all) == 0; };
      found += std::ranges::equal(shared, rays_[tried].tight, is_within) ? 1 : 0;
    }
    work_.spend(2 * tried);
    return found < 3;
  }

  WorkLimit& work_;
  std::vector<Ray> lines_;
  std::vector<Ray> rays_;
  std::size_t constraints_ = 0;  // The inequalities.
  int rank_ = 0;                 // Theirs.
};

}  // namespace

std::vector<Vector> extreme_rays(const Cone& cone, WorkLimit& work) {
  Generators generators(cone.dimension, work);
  for (const Vector& equation : cone.equations) generators.add_equation(equation);
  for (const Vector& inequality : cone.inequalities) generators.add_inequality(inequality);
  return std::move(generators).finish(cone);
}

}  // namespace satisfice::nash
