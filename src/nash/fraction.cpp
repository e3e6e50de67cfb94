#include "nash/fraction.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <optional>
#include <utility>

namespace satisfice::nash {
namespace {

/// The first convergent of its continued fraction that is close enough. With 12 digits in all, few
/// numbers have one by accident.
std::optional<Fraction> short_fraction(double size, double tolerance) {
  constexpr double kMostProduct = 1e12;
  std::pair<double, double> earlier{0, 1};
  std::pair<double, double> latest{1, 0};
  for (double rest = size;; rest = 1 / (rest - std::floor(rest))) {
    const double term = std::floor(rest);
    earlier = std::exchange(
        latest, {term * latest.first + earlier.first, term * latest.second + earlier.second});
    const auto [above, below] = latest;
    if (!(above * below <= kMostProduct)) return std::nullopt;
    if (std::abs(above / below - size) <= tolerance * size)
      return Fraction(static_cast<std::int64_t>(above), static_cast<std::int64_t>(below));
  }
}

Fraction shortest_decimal(double size) {
  const std::string text = fmt::format("{}", size);
  const std::size_t mark = text.find('e');
  int exponent = mark == std::string::npos ? 0 : std::stoi(text.substr(mark + 1));
  Integer digits = 0;
  bool is_past_point = false;
  for (const char digit : text.substr(0, mark)) {
    if (digit == '.') {
      is_past_point = true;
    } else {
      digits = digits * 10 + (digit - '0');
      exponent -= is_past_point ? 1 : 0;
    }
  }
  Integer scale = 1;
  for (int left = std::abs(exponent); left > 0; --left) scale *= 10;
  return exponent < 0 ? Fraction(digits, scale) : Fraction(digits * scale);
}

}  // namespace

void reduce(Vector& vector) {
  Integer divisor = 0;
  for (const Integer& entry : vector) {
    if (entry.is_zero()) continue;
    // The remainder is usually 0, and is far quicker to find than a common divisor.
    const Integer rest = abs(divisor.is_zero() ? entry : entry % divisor);
    if (!rest.is_zero()) divisor = gcd(divisor, rest);
    if (divisor == 1) return;
  }
  for (Integer& entry : vector) {
    if (!entry.is_zero()) entry /= divisor;
  }
}

Fraction::Fraction(Integer numerator, Integer denominator)
    : numerator_(std::move(numerator)), denominator_(std::move(denominator)) {
  if (denominator_ == 1) return;
  const Integer divisor = gcd(abs(numerator_), denominator_);
  numerator_ /= divisor;
  denominator_ /= divisor;
}

Fraction Fraction::meant_by(double number, double tolerance) {
  const std::optional<Fraction> simple = short_fraction(std::abs(number), tolerance);
  Fraction meant = simple ? *simple : shortest_decimal(std::abs(number));
  if (number < 0) meant.numerator_ = -meant.numerator_;
  return meant;
}

double Fraction::number() const {
  if (is_zero()) return 0;
  // Either part may be too large for a double, so the quotient is taken first, to 62 or 63 bits.
  const Integer size = abs(numerator_);
  const int shift = 62 + static_cast<int>(msb(denominator_)) - static_cast<int>(msb(size));
  const Integer above = size << std::max(shift, 0);
  const Integer below = denominator_ << std::max(-shift, 0);
  const Integer quotient = above / below;
  // An odd last bit stands for the remainder, so that it rounds as the fraction itself would.
  const std::uint64_t bits = quotient.convert_to<std::uint64_t>() | (quotient * below != above);
  return numerator_.sign() * std::ldexp(static_cast<double>(bits), -shift);
}

std::string Fraction::text() const {
  return denominator_ == 1 ? numerator_.str() : numerator_.str() + '/' + denominator_.str();
}

Fraction Fraction::operator+(const Fraction& other) const {
  return Fraction(numerator_ * other.denominator_ + other.numerator_ * denominator_,
                  denominator_ * other.denominator_);
}

Fraction Fraction::operator*(const Fraction& other) const {
  return Fraction(numerator_ * other.numerator_, denominator_ * other.denominator_);
}

Fraction Fraction::operator/(const Fraction& other) const {
  return Fraction(numerator_ * other.denominator_, denominator_ * other.numerator_);
}

bool Fraction::operator<(const Fraction& other) const {
  return numerator_ * other.denominator_ < other.numerator_ * denominator_;
}

Vector whole_numbers(const std::vector<Fraction>& fractions) {
  Integer scale = 1;
  for (const Fraction& fraction : fractions) {
    if (!(scale % fraction.denominator()).is_zero())
      scale *= fraction.denominator() / gcd(scale, fraction.denominator());
  }
  Vector numbers;
  for (const Fraction& fraction : fractions)
    numbers.push_back(fraction.numerator() * (scale / fraction.denominator()));
  reduce(numbers);
  return numbers;
}

}  // namespace satisfice::nash
