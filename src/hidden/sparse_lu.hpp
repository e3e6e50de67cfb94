// LU factors of many sparse matrices with one pattern, by the multifrontal method.
//
// A game's matrix falls into small dense blocks, one for each part of the tree. Eigen's SparseLU
// looks for them afresh every time, which takes far longer than the arithmetic.
#pragma once

#include <Eigen/SparseCore>
#include <vector>

namespace satisfice::hidden {

class SparseLU {
 public:
  /// Pivots on the diagonal are less accurate, but their signs tell more.
  enum class Pivots { Large, OnTheDiagonal };

  /// Unknowns are eliminated in about their own order, so those that touch few should come first.
  explicit SparseLU(const Eigen::SparseMatrix<double>& pattern, Pivots pivots = Pivots::Large);

  /// Of the matrix with `shift` added to its diagonal. Returns false if it meets a pivot of 0.
  bool compute(const Eigen::SparseMatrix<double>& matrix, double shift = 0);
  [[nodiscard]] Eigen::VectorXd solve(Eigen::VectorXd right) const;
  [[nodiscard]] double sign_of_determinant() const { return parity_ * signs_.prod(); }
  /// Of the pivot that each unknown had.
  [[nodiscard]] const Eigen::VectorXi& signs() const { return signs_; }

 private:
  /// Unknowns that are eliminated together, with pivoting among them.
  struct Front {
    std::vector<int> unknowns{};  // Its own, and then the later ones that they touch.
    int own = 0;
    int parent = -1;
    std::vector<int> places_in_parent{};         // Of the later ones.
    std::vector<std::pair<int, int>> entries{};  // Where in the matrix, and where in the block.
    std::vector<int> swaps{};
    Eigen::MatrixXd block{};
  };

  void form_fronts(const Eigen::SparseMatrix<double>& pattern);
  void place_entries(const Eigen::SparseMatrix<double>& pattern);
  bool eliminate(Front& front);

  std::vector<Front> fronts_;  // Each before its parent.
  Pivots pivots_;
  Eigen::VectorXi signs_;
  int parity_ = 1;  // Of the swaps.
};

}  // namespace satisfice::hidden
