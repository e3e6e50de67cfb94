// Exact numbers. Boost's own rationals recurse without end under C++20 before its release 1.75.
#pragma once

#include <boost/multiprecision/cpp_int.hpp>
#include <string>
#include <vector>

namespace satisfice::nash {

using Integer = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>,
                                              boost::multiprecision::et_off>;
using Vector = std::vector<Integer>;

/// Divides the entries by their greatest common divisor.
void reduce(Vector& vector);

/// Always in lowest terms.
class Fraction {
 public:
  Fraction() = default;
  /// The denominator must be above 0.
  explicit Fraction(Integer numerator, Integer denominator = 1);

  /// What was meant by a finite number: a fraction of few digits, such as 1/3, if one is within
  /// this relative `tolerance` of it, and otherwise its shortest decimal.
  static Fraction meant_by(double number, double tolerance = 0);

  [[nodiscard]] const Integer& numerator() const { return numerator_; }
  [[nodiscard]] const Integer& denominator() const { return denominator_; }
  [[nodiscard]] bool is_zero() const { return numerator_.is_zero(); }
  [[nodiscard]] double number() const;
  /// "1/3", or "2".
  [[nodiscard]] std::string text() const;

  Fraction operator+(const Fraction& other) const;
  Fraction operator*(const Fraction& other) const;
  /// `other` must be above 0.
  Fraction operator/(const Fraction& other) const;
  bool operator<(const Fraction& other) const;
  bool operator==(const Fraction& other) const = default;

 private:
  Integer numerator_ = 0;
  Integer denominator_ = 1;
};

/// The least whole numbers that are in the same proportions.
Vector whole_numbers(const std::vector<Fraction>& fractions);

}  // namespace satisfice::nash
