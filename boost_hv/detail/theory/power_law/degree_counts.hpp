// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_THEORY_POWER_LAW_DEGREE_COUNTS_HPP
#define BOOST_HV_DETAIL_THEORY_POWER_LAW_DEGREE_COUNTS_HPP

#include <boost_hv/detail/core/error.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost_hv::detail {

struct degree_count {
  std::uint64_t degree;
  std::uint64_t count;
};

/// How often each positive degree occurs, by ascending degree. No count is 0.
using degree_counts = std::vector<degree_count>;

/// Adds degrees that are all above those that `counts` has.
inline void append_degrees(degree_counts& counts, std::vector<std::uint64_t> degrees) {
  std::sort(degrees.begin(), degrees.end());
  for (const std::uint64_t degree : degrees) {
    if (counts.empty() || counts.back().degree != degree) counts.push_back({degree, 0});
    ++counts.back().count;
  }
}

template <class Degrees>
degree_counts count_degrees(const char* where, Degrees& degrees) {
  using degree_type = std::decay_t<decltype(*std::begin(degrees))>;
  static_assert(std::is_integral_v<degree_type>, "A power-law fit takes a range of integers.");
  std::vector<std::uint64_t> positive;
  std::size_t index = 0;
  for (const degree_type degree : degrees) {
    if (degree > 0) {
      positive.push_back(static_cast<std::uint64_t>(degree));
    } else if (degree != 0) {
      reject(where, "degrees[" + show_count(index) + "]", static_cast<double>(degree),
             "at least 0");
    }
    ++index;
  }
  degree_counts counts;
  append_degrees(counts, std::move(positive));
  return counts;
}

inline std::uint64_t count_from(const degree_counts& counts, std::uint64_t lowest) {
  std::uint64_t total = 0;
  for (const degree_count& each : counts) total += each.degree >= lowest ? each.count : 0;
  return total;
}

}  // namespace boost_hv::detail

#endif
