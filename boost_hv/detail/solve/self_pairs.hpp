// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SOLVE_SELF_PAIRS_HPP
#define BOOST_HV_DETAIL_SOLVE_SELF_PAIRS_HPP

#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/engines/bands/link_checks.hpp>
#include <boost_hv/detail/vertices/pair_space.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>

namespace boost_hv::detail {

/// Turns a sum over the square of all sources and all targets into one over the pairs: share()
/// times it, plus a correction for each vertex's pair with itself.
class self_pairs {
public:
  /// Only the `most` highest targets are corrected for.
  self_pairs(const pair_space& pairs, std::uint64_t most)
      : share_(pairs.form == pairing::unordered ? 0.5 : 1),
        factor_(pairs.bars_loops() ? -share_ : 1 - share_) {
    if (pairs.form == pairing::bipartite) return;
    const std::uint64_t end = pairs.targets->size();
    const auto count = static_cast<std::size_t>((std::min)(end, most));
    x_.reserve(count);
    y_.reserve(count);
    for (std::uint64_t rank = end - count; rank < end; ++rank) {
      const std::uint64_t vertex = pairs.targets->vertex_at(rank);
      x_.push_back(pairs.sources->value_of(vertex));
      y_.push_back(pairs.targets->value_of(vertex));
    }
  }

  double share() const { return share_; }

  double correction(const pair_law& law) const {
    constexpr std::size_t block = 256;
    std::array<double, block> probability;
    double diagonal = 0;
    for (std::size_t first = 0; first < x_.size(); first += block) {
      const std::size_t count = (std::min)(block, x_.size() - first);
      law.probabilities(x_.data() + first, y_.data() + first, count, probability.data());
      for (std::size_t i = 0; i < count; ++i) diagonal += clamp_probability(probability[i]);
    }
    return factor_ * diagonal;
  }

private:
  double share_;
  double factor_;
  buffer<double> x_;
  buffer<double> y_;
};

}  // namespace boost_hv::detail

#endif
