// The likelihood of some rows of a table, as a function of a model's free parameters.
#pragma once

#include <Eigen/SparseCore>
#include <span>
#include <string>
#include <vector>

#include "experiment/problem_model.hpp"
#include "io/lists.hpp"

namespace satisfice::experiment {

/// A value for each coordinate.
using Point = std::vector<double>;

/// A free parameter, or its value for one subject, group or game. Shared ones come first.
struct Coordinate {
  std::size_t term = 0;
  std::string unit{};
  std::vector<int> cells{};  ///< Those that it bears on.
};

/// Some coordinates, and the cells that they bear on. Both are in order.
struct Block {
  std::vector<int> coordinates{};
  std::vector<int> cells{};

  /// The values of its coordinates, and the way back.
  [[nodiscard]] Point part_of(const Point& whole) const {
    return io::mapped(coordinates, [&](int coordinate) { return whole[coordinate]; });
  }
  void put(const Point& part, Point& whole) const {
    for (std::size_t i = 0; i < part.size(); ++i) whole[coordinates[i]] = part[i];
  }
};

/// By the place of a coordinate in its block.
struct Slope {
  double height = 0;
  Eigen::VectorXd gradient{};
  Eigen::SparseMatrix<double> information{};  ///< Fisher's; only its lower half.
};

/// The rows of one problem that have the same parameters.
struct Cell {
  int problem = 0;
  std::span<const Row> rows{};
  std::vector<int> situations{};
  // By move of each situation in turn.
  std::vector<double> counts{};
  std::vector<double> totals{};  ///< Of its situation.
  // By term.
  std::vector<int> coordinates{};  ///< -1 if it is fixed.
  std::vector<double> values{};    ///< If it is.
};

/// How the weights are drawn towards 0.
struct Shrinkage {
  /// How much more the observed shares stray from the model than sampling explains.
  double dispersion = 1;
  /// Times half a weight's square. This much only keeps features that go together finite.
  double penalty = 0.1;
};

/// Its members throw InputError and Cancelled, and give the same with any number of threads.
class TableLikelihood {
 public:
  /// The data must outlive it.
  TableLikelihood(const Data& data, std::span<const Row> rows, ResolvedModel model,
                  const ExperimentOptions& options);
  TableLikelihood(const TableLikelihood&) = delete;
  TableLikelihood& operator=(const TableLikelihood&) = delete;

  [[nodiscard]] const ResolvedModel& model() const { return model_; }
  [[nodiscard]] const std::vector<Coordinate>& coordinates() const { return coordinates_; }
  [[nodiscard]] const std::vector<Cell>& cells() const { return cells_; }
  [[nodiscard]] const Term& term(int coordinate) const {
    return model_.terms[coordinates_[coordinate].term];
  }
  [[nodiscard]] const Axis& axis(int coordinate) const {
    return axes_[coordinates_[coordinate].term];
  }
  [[nodiscard]] Block everything() const;

  /// Where the terms' values are.
  [[nodiscard]] Point start() const;
  /// The model with every term fixed there.
  [[nodiscard]] ResolvedModel model_at(const Point& point) const;

  /// Good until the next call.
  const Eigen::VectorXd& probabilities(const Point& point, const Cell& cell);
  /// The log-likelihood of the block's cells, less the penalty on its weights.
  double height(const Point& point, const Block& block) { return sum(point, block, false).height; }
  Slope slope(const Point& point, const Block& block) { return sum(point, block, true); }

  Shrinkage shrinkage;

 private:
  struct PartialSum;

  void form_cells();
  void number_coordinates();
  [[nodiscard]] std::vector<std::span<const int>> batches(const Block& block) const;
  void add_cell(const Point& point, const Block& block, const Cell& cell, PartialSum& sum);
  Slope sum(const Point& point, const Block& block, bool with_slopes);

  const Data& data_;
  std::vector<Row> rows_;
  ResolvedModel model_;
  ExperimentOptions options_;
  std::vector<Axis> axes_;  // By term.
  std::vector<Cell> cells_;
  std::vector<Coordinate> coordinates_;
  int shared_ = 0;  // How many of those are.
  std::vector<std::unique_ptr<ProblemModel>> problems_;
};

}  // namespace satisfice::experiment
