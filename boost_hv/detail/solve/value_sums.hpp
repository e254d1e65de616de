// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SOLVE_VALUE_SUMS_HPP
#define BOOST_HV_DETAIL_SOLVE_VALUE_SUMS_HPP

#include <boost_hv/detail/core/bits.hpp>
#include <boost_hv/detail/core/random_stream.hpp>
#include <boost_hv/detail/solve/count_estimate.hpp>
#include <boost_hv/detail/solve/sorted_values.hpp>
#include <boost_hv/detail/vertices/pair_space.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>

namespace boost_hv::detail {

/// The sums x + y of each source with each target, itself included. One sweep over the sorted
/// values counts or samples those in an interval, however narrow it is.
class value_sums {
public:
  value_sums(const pair_space& pairs, bool may_spread)
      : sources_(*pairs.sources.vertices, may_spread) {
    if (!pairs.is_one_population()) other_targets_.emplace(*pairs.targets.vertices, may_spread);
  }

  double low() const { return sources_.low() + targets().low(); }
  double high() const { return sources_.high() + targets().high(); }

  double any(random_stream& stream) const {
    const double x = sources_.any(stream);
    return x + targets().any(stream);
  }

  /// The steps that a sweep takes.
  double sweep_cost() const {
    double rows = 0;
    for (const product& each : products()) rows += to_double(each.row_count());
    return rows;
  }

  /// The pairs of distinct values, or infinity if some are known by their density alone.
  double distinct_pairs() const {
    if (sources_.spread.size() + targets().spread.size() > 0) return infinity;
    return to_double(sources_.known.size()) * to_double(targets().known.size());
  }

  double count_above(double z) const {
    double total = 0;
    for (const product& each : products()) {
      std::size_t node = each.columns.size();
      for (std::size_t row = 0; row < each.row_count(); ++row) {
        const double up_to = each.columns.up_to(each.rows.value(row), z, node);
        total += each.rows.vertices(row) * (each.columns.vertices() - up_to);
      }
    }
    return total;
  }

  /// Only where distinct_pairs() is finite.
  void take_all(pair_tally& tally) const {
    const node_list& rows = sources_.known;
    const node_list& columns = targets().known;
    for (std::size_t row = 0; row < rows.size(); ++row) {
      for (std::size_t node = 0; node < columns.size(); ++node) {
        tally.add(rows.value(row), columns.value(node), rows.vertices(row) * columns.vertices(node),
                  false);
      }
    }
  }

  /// Tallies a random one of every `stride` pairs with a sum in (low, high], or all of a row's if
  /// they are no more. Returns whether it took all.
  bool sample(double low, double high, double stride, random_stream& stream,
              pair_tally& tally) const {
    bool took_all = true;
    // The next pair to take, counted from the row's first, and the end of the stride that it is in.
    double next = stride * stream.uniform();
    double stride_end = stride;
    for (const product& each : products()) {
      const node_list& columns = each.columns;
      std::size_t first = columns.size();
      std::size_t end = columns.size();
      for (std::size_t row = 0; row < each.row_count(); ++row) {
        const double x = each.rows.value(row);
        const double from = columns.up_to(x, low, first);
        const double weight = each.rows.vertices(row);
        const double pairs = weight * (columns.up_to(x, high, end) - from);
        if (!columns.is_spread() && to_double(end - first) * stride <= pairs) {
          for (std::size_t node = first; node < end; ++node) {
            tally.add(x, columns.value(node), weight * columns.vertices(node), false);
          }
          continue;
        }
        took_all = took_all && pairs <= 0;
        for (; next < pairs; stride_end += stride) {
          const std::size_t last =
              columns.is_spread() ? (std::min)(end, columns.size() - 1) : end - 1;
          tally.add(x, columns.at_rank(from + next / weight, first, last), stride, true);
          next = stride_end + stride * stream.uniform();
        }
        next -= pairs;
        stride_end -= pairs;
      }
    }
    return took_all;
  }

private:
  struct product {
    const node_list& rows;
    const node_list& columns;

    std::size_t row_count() const { return columns.size() > 0 ? rows.size() : 0; }
  };

  const sorted_values& targets() const { return other_targets_ ? *other_targets_ : sources_; }

  // All pairs, as four products of lists. A spread list is summed exactly only when it is the
  // columns, so it is put there wherever it can be.
  std::array<product, 4> products() const {
    return {{{sources_.known, targets().known},
             {sources_.known, targets().spread},
             {targets().known, sources_.spread},
             {sources_.spread_points, targets().spread}}};
  }

  sorted_values sources_;
  std::optional<sorted_values> other_targets_;
};

}  // namespace boost_hv::detail

#endif
