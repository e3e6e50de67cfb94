#include "hidden/sparse_lu.hpp"

#include <Eigen/LU>

#include "satisfice/random.hpp"
#include "support/catch.hpp"

namespace satisfice::test {

TEST_CASE("sparse factors solve as dense ones do, and give the determinant's sign") {
  Random random(83);
  for (const double density : {0.0, 0.02, 0.05, 0.3, 1.0}) {
    for (const int size : {1, 7, 70}) {
      Eigen::MatrixXd dense = Eigen::MatrixXd::Identity(size, size);
      for (double& entry : dense.reshaped()) {
        if (random.uniform() < density) entry = 6 * random.uniform() - 3;
      }
      if (density == 1 && size > 1) dense(0, 0) = 1e-18;  // This one needs a pivot.
      const Eigen::SparseMatrix<double> sparse = dense.sparseView();
      hidden::SparseLU lu(sparse);
      const Eigen::VectorXd right = Eigen::VectorXd::LinSpaced(size, 1, 2);
      for (const double shift : {0.0, 0.5}) {
        CAPTURE(density, size, shift);
        dense.diagonal().array() += shift;
        REQUIRE(lu.compute(sparse, shift));
        CHECK((dense * lu.solve(right) - right).norm() < 1e-7);
        CHECK(lu.sign_of_determinant() * dense.determinant() > 0);
      }
    }
  }
  const Eigen::SparseMatrix<double> singular = Eigen::MatrixXd::Ones(2, 2).sparseView();
  CHECK_FALSE(hidden::SparseLU(singular).compute(singular));
}

TEST_CASE("pivots on the diagonal keep their signs, however small they are") {
  const Eigen::SparseMatrix<double> matrix = Eigen::Matrix2d{{-1e-6, 1}, {1, 1}}.sparseView();
  hidden::SparseLU lu(matrix, hidden::SparseLU::Pivots::OnTheDiagonal);
  REQUIRE(lu.compute(matrix));
  CHECK(lu.signs() == Eigen::Vector2i(-1, 1));
  REQUIRE(lu.compute(matrix, 1));
  CHECK(lu.signs() == Eigen::Vector2i(1, 1));
}

}  // namespace satisfice::test
