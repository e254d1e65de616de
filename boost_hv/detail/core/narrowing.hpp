// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_CORE_NARROWING_HPP
#define BOOST_HV_DETAIL_CORE_NARROWING_HPP

#include <boost_hv/detail/core/error.hpp>

#include <cmath>
#include <limits>
#include <string>
#include <type_traits>

// Putting one of the library's numbers into a type that the user chose.

namespace boost_hv::detail {

/// Whether a T can take the value. An integer must hold it exactly, and a floating-point type may
/// round it but not overflow. Any other type is trusted.
template <class T>
bool holds([[maybe_unused]] double value) {
  using limits = std::numeric_limits<T>;
  if constexpr (std::is_enum_v<T>) {
    return holds<std::underlying_type_t<T>>(value);
  } else if constexpr (std::is_integral_v<T>) {
    return value == std::floor(value) && value >= static_cast<double>(limits::lowest()) &&
           value < std::ldexp(1.0, limits::digits);
  } else if constexpr (std::is_floating_point_v<T>) {
    return std::isinf(value) || std::abs(value) <= (limits::max)();
  } else {
    return true;
  }
}

/// What `holds` asks for, in the words of a message.
template <class T>
std::string what_fits() {
  using limits = std::numeric_limits<T>;
  if constexpr (std::is_enum_v<T>) {
    return what_fits<std::underlying_type_t<T>>();
  } else if constexpr (std::is_integral_v<T>) {
    return "a whole number from " + show_integer(limits::lowest()) + " to " +
           show_integer((limits::max)());
  } else {
    return "within the range of a float";
  }
}

}  // namespace boost_hv::detail

#endif
