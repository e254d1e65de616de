// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_CORE_ERROR_HPP
#define BOOST_HV_DETAIL_CORE_ERROR_HPP

#include <boost/config.hpp>
#include <boost/throw_exception.hpp>

#include <algorithm>
#include <array>
#include <climits>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <limits>
#include <stdexcept>
#include <string>
#include <type_traits>

#if defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__
#error boost_hv needs infinity and NaN, so add -fno-finite-math-only after -ffast-math.
#endif

namespace boost_hv::detail {

inline constexpr double infinity = std::numeric_limits<double>::infinity();

/// Probabilities may miss [0, 1], or a promised bound, by this much through rounding.
inline constexpr double probability_tolerance = 1e-12;

BOOST_NOINLINE inline std::string show(double value) {
  std::array<char, 32> digits{};
  std::snprintf(digits.data(), digits.size(), "%.15g", value);
  return std::isnan(value) ? "NaN" : digits.data();
}

/// An unsigned number just below `greatest` may have been a negative argument, so both are shown.
BOOST_NOINLINE inline std::string show_count(std::uint64_t count,
                                             std::uint64_t greatest = UINT64_MAX) {
  const unsigned long long plain = count;
  const unsigned long long negated = greatest - count + 1;
  std::array<char, 64> text{};
  if (greatest - count >= 1'000'000'000) {
    std::snprintf(text.data(), text.size(), "%llu", plain);
  } else {
    std::snprintf(text.data(), text.size(), "-%llu (as unsigned, %llu)", negated, plain);
  }
  return text.data();
}

/// For a number that still has the type that the user gave it.
template <class Integer>
std::string show_integer(Integer value) {
  if constexpr (std::is_enum_v<Integer>) {
    return show_integer(static_cast<std::underlying_type_t<Integer>>(value));
  } else {
    using widest = std::conditional_t<std::is_signed_v<Integer>, std::int64_t, std::uint64_t>;
    return std::to_string(static_cast<widest>(value));
  }
}

BOOST_NOINLINE inline std::string complaint(const char* where, const std::string& name,
                                            const std::string& value, const std::string& rule) {
  std::string text = "boost_hv::";
  text.append(where).append(": ").append(name).append(" is ").append(value);
  return text.append(", but must be ").append(rule);
}

/// Throws "boost_hv::<where>: <name> is <value>, but must be <rule>".
template <class Error = std::invalid_argument>
[[noreturn]] BOOST_NOINLINE void reject(const char* where, const std::string& name,
                                        const std::string& value, const std::string& rule) {
  BOOST_THROW_EXCEPTION(Error(complaint(where, name, value, rule)));
}

template <class Error = std::invalid_argument>
[[noreturn]] void reject(const char* where, const std::string& name, double value,
                         const std::string& rule) {
  reject<Error>(where, name, show(value), rule);
}

inline void require(bool holds, const char* where, const char* name, double value,
                    const char* rule) {
  if (!holds) reject(where, name, value, rule);
}

inline void require_number(const char* where, const char* name, double value) {
  require(!std::isnan(value), where, name, value, "a number");
}

inline void require_finite(const char* where, const char* name, double value) {
  require(std::isfinite(value), where, name, value, "finite");
}

inline void require_positive(const char* where, const char* name, double value) {
  require(value > 0 && value < infinity, where, name, value, "positive and finite");
}

inline void require_alpha(const char* where, double alpha) {
  require(alpha > 1 && alpha < infinity, where, "alpha", alpha, "finite and greater than 1");
}

inline std::size_t checked_dimension(const char* where, std::uint64_t dimension) {
  if (dimension < 1 || dimension > 5)
    reject(where, "the dimension", show_count(dimension), "from 1 to 5");
  return static_cast<std::size_t>(dimension);
}

inline void require_threads(const char* where, unsigned threads) {
  if (threads < 1 || threads > 4096)
    reject(where, "threads", show_count(threads, UINT_MAX), "from 1 to 4096");
}

/// False for NaN too.
inline bool is_probability(double value) {
  return value >= -probability_tolerance && value <= 1 + probability_tolerance;
}

/// NaN becomes 0.
inline double clamp_probability(double value) { return (std::min)((std::max)(0.0, value), 1.0); }

/// Throws the std::domain_error for a link that gave `value` at the fitness values x and y.
[[noreturn]] inline void reject_link_value(double x, double y, double value,
                                           const std::string& rule) {
  reject<std::domain_error>("link", "its value at x = " + show(x) + ", y = " + show(y), value,
                            rule);
}

}  // namespace boost_hv::detail

#endif
