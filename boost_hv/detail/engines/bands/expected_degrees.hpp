// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ENGINES_BANDS_EXPECTED_DEGREES_HPP
#define BOOST_HV_DETAIL_ENGINES_BANDS_EXPECTED_DEGREES_HPP

#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/engines/bands/expected_edges.hpp>
#include <boost_hv/detail/engines/bands/link_checks.hpp>
#include <boost_hv/detail/engines/bands/row_tables.hpp>
#include <boost_hv/detail/engines/bands/value_summary.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <stdexcept>
#include <vector>

namespace boost_hv::detail {

/// For each vertex at one end of the pairs, the sum of f over its partners at the other end.
class degree_sums {
public:
  degree_sums(const row_tables& model, bool of_sources)
      : model_(model),
        of_sources_(of_sources),
        own_(of_sources ? *model.pairs.sources.vertices : *model.pairs.targets.vertices),
        other_(of_sources ? *model.pairs.targets.vertices : *model.pairs.sources.vertices) {}

  /// Exact for small graphs and for laws that are not monotone; else within 1%, in O(n log n).
  void write(double* sums) const {
    if (model_.law->form.is_monotone && model_.pairs.size() > 0x1p22) {
      interpolate(sums);
      return;
    }
    double pairs = 0;
    for_each_cell(model_, [&](const band& sources, const band& targets, const bounds& /*cell*/) {
      pairs += area_of(sources, targets);
    });
    if (pairs > 4e10) {
      reject<std::length_error>("expected_degrees", "the number of pairs to evaluate", pairs,
                                "at most 4e10 for a link that is not monotone");
    }
    for (std::size_t vertex = 0; vertex < own_.size(); ++vertex) sums[vertex] = exact(vertex);
  }

private:
  struct knot {
    std::size_t index;
    double sum;
  };

  bool may_link(std::size_t own_band, std::size_t other_band) const {
    const bool is_source =
        model_.pairs.form == pairing::unordered ? own_band <= other_band : of_sources_;
    return (is_source ? model_.table(own_band, other_band) : model_.table(other_band, own_band))
               .upper > 0;
  }

  double exact(std::uint64_t vertex) const {
    const std::size_t own_band = own_.bands().index_of(own_.rank_of(vertex));
    const std::uint64_t omitted = model_.pairs.bars_loops() ? other_.rank_of(vertex) : no_vertex;
    std::vector<std::uint64_t> ranks;
    for (std::size_t index = other_.bands().size(); index-- > 0 && may_link(own_band, index);) {
      for (std::uint64_t rank = other_.bands()[index].first; rank < other_.bands()[index].end();
           ++rank) {
        if (rank != omitted) ranks.push_back(rank);
      }
    }
    const std::vector<double> own(ranks.size(), own_.value_of(vertex));
    std::vector<double> other(ranks.size());
    std::vector<double> probability(ranks.size());
    other_.values_at(ranks.data(), ranks.size(), other.data());
    checked_probabilities(model_.pairs, *model_.law, (of_sources_ ? own : other).data(),
                          (of_sources_ ? other : own).data(), ranks.size(), probability.data());
    return std::accumulate(probability.begin(), probability.end(), 0.0);
  }

  double with_itself(std::uint64_t vertex) const {
    if (!model_.pairs.bars_loops()) return 0;
    return clamp_probability(model_.law->probability(model_.pairs.sources->value_of(vertex),
                                                     model_.pairs.targets->value_of(vertex)));
  }

  // The sum rises with the value, so between two values whose sums are close, all sums are.
  std::vector<double> sums_at(const std::vector<double>& sorted) const {
    const value_summary partners(other_.fine_bands(1), 256);
    const auto knot_at = [&](std::size_t index) {
      return knot{index, partners.sum(*model_.law, sorted[index], of_sources_)};
    };
    std::vector<double> sums(sorted.size());
    knot left = knot_at(0);
    for (std::vector<knot> pending{knot_at(sorted.size() - 1)}; !pending.empty();) {
      const knot right = pending.back();
      if (right.index > left.index + 1 && right.sum > left.sum * 1.0025) {
        pending.push_back(knot_at((left.index + right.index) / 2));
        continue;
      }
      for (std::size_t index = left.index; index < right.index; ++index) {
        sums[index] = left.sum + (right.sum - left.sum) * to_double(index - left.index) /
                                     to_double(right.index - left.index);
      }
      left = right;
      pending.pop_back();
    }
    sums.back() = left.sum;
    return sums;
  }

  void interpolate(double* sums) const {
    std::vector<double> sorted(static_cast<std::size_t>(own_.size()));
    for (std::size_t vertex = 0; vertex < own_.size(); ++vertex) {
      sorted[vertex] = own_.value_of(vertex);
    }
    std::sort(sorted.begin(), sorted.end());
    sorted.erase(std::unique(sorted.begin(), sorted.end()), sorted.end());
    const std::vector<double> by_value = sums_at(sorted);
    for (std::size_t vertex = 0; vertex < own_.size(); ++vertex) {
      const auto place = std::lower_bound(sorted.begin(), sorted.end(), own_.value_of(vertex));
      const double sum = by_value[static_cast<std::size_t>(place - sorted.begin())];
      const double self = with_itself(vertex);
      // Subtracting a large share would magnify the error. At most eight vertices have one.
      sums[vertex] = self > sum / 8 ? exact(vertex) : sum - self;
    }
  }

  const row_tables& model_;
  bool of_sources_;
  const population& own_;
  const population& other_;
};

}  // namespace boost_hv::detail

#endif
