// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ERROR_HPP
#define BOOST_HV_DETAIL_ERROR_HPP

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>
#include <limits>
#include <stdexcept>
#include <string>

namespace boost_hv::detail {

inline constexpr double infinity = std::numeric_limits<double>::infinity();

/// Probabilities may miss [0, 1], or a promised bound, by this much through rounding.
inline constexpr double probability_tolerance = 1e-12;

inline std::string show(double value) {
  if (std::isnan(value)) return "NaN";
  std::array<char, 32> text{};
  std::snprintf(text.data(), text.size(), "%.15g", value);
  return text.data();
}

/// Throws "boost_hv::<where>: <name> is <value>, but must be <rule>".
template <class Error = std::invalid_argument>
[[noreturn]] void reject(const char* where, const std::string& name, const std::string& value,
                         const std::string& rule) {
  throw Error("boost_hv::" + std::string(where) + ": " + name + " is " + value + ", but must be " +
              rule);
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

/// False for NaN too.
inline bool is_probability(double value) {
  return value >= -probability_tolerance && value <= 1 + probability_tolerance;
}

/// NaN becomes 0.
inline double clamp_probability(double value) { return (std::min)((std::max)(0.0, value), 1.0); }

/// Throws the std::domain_error for a link that gave `value` at the fitness values x and y.
[[noreturn]] inline void reject_link_value(double x, double y, double value,
                                           const std::string& rule) {
  throw std::domain_error("boost_hv: the link's value at x = " + show(x) + ", y = " + show(y) +
                          " is " + show(value) + ", but must be " + rule);
}

}  // namespace boost_hv::detail

#endif
