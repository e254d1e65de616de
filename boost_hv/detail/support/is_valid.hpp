// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SUPPORT_IS_VALID_HPP
#define BOOST_HV_DETAIL_SUPPORT_IS_VALID_HPP

#include <type_traits>

namespace boost_hv::detail {

/// Whether Expression<T> names a type.
template <template <class> class Expression, class T, class = void>
inline constexpr bool is_valid = false;
template <template <class> class Expression, class T>
inline constexpr bool is_valid<Expression, T, std::void_t<Expression<T>>> = true;

}  // namespace boost_hv::detail

#endif
