// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SUMS_MATCHING_SPLIT_SUM_HPP
#define BOOST_HV_DETAIL_SUMS_MATCHING_SPLIT_SUM_HPP

#include <cmath>
#include <cstdint>

namespace boost_hv::detail {

/// A sum that is exact for integers, and for other numbers errs only in their fractions.
class split_sum {
public:
  void add(double value) {
    const double whole = std::nearbyint(value);
    fraction_ += value - whole;
    const double carry = std::nearbyint(fraction_);
    fraction_ -= carry;
    whole_ += static_cast<std::int64_t>(whole + carry);
  }
  double value() const { return static_cast<double>(whole_) + fraction_; }

private:
  std::int64_t whole_ = 0;
  double fraction_ = 0;
};

}  // namespace boost_hv::detail

#endif
