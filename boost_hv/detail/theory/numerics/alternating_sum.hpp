// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_THEORY_NUMERICS_ALTERNATING_SUM_HPP
#define BOOST_HV_DETAIL_THEORY_NUMERICS_ALTERNATING_SUM_HPP

namespace boost_hv::detail {

/// term(0) - term(1) + ... to full precision, where the terms are the moments of a positive measure
/// on [0, 1]: the acceleration of Cohen, Rodriguez Villegas and Zagier.
template <class Term>
double alternating_sum(Term term) {
  constexpr int terms = 21;
  constexpr double scale = 5964153172084899.0;  // The Chebyshev polynomial T_21 at 3.
  double coefficient = 1;
  double remainder = scale;
  double sum = 0;
  for (int k = 0; k < terms; ++k) {
    remainder -= coefficient;
    sum += (k % 2 == 0 ? remainder : -remainder) * term(k);
    coefficient *= (terms + k) * (terms - k) / ((k + 0.5) * (k + 1));
  }
  return sum / scale;
}

}  // namespace boost_hv::detail

#endif
