// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ENGINES_GROUPS_ROW_SUMS_HPP
#define BOOST_HV_DETAIL_ENGINES_GROUPS_ROW_SUMS_HPP

#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/core/run_tasks.hpp>
#include <boost_hv/detail/engines/groups/group_pairs.hpp>
#include <boost_hv/detail/engines/groups/weight_line.hpp>
#include <boost_hv/detail/engines/pair_law.hpp>

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <vector>

namespace boost_hv::detail {

enum class pair_part { inside, between, all };

/// Sums of the probability over a source's targets, within 0.9% and mostly far closer. They follow
/// the walk that draws the row. Where that would throw darts, the probability is nearly in
/// proportion to the weight, and the rest of the line takes O(1) time.
class row_sums {
public:
  /// Serves any law of the form for which the vertices were laid out.
  explicit row_sums(const group_pairs& pairs)
      : pairs_(pairs), vertices_(*pairs.vertices), form_(vertices_.form) {
    if (form_.slope == 0 || form_.bend == 0) return;
    member_squares_ = buffer<double>(vertices_.size());
    for (const weight_line& line : vertices_.lines) {
      double sum = 0;
      for (std::uint32_t index = line.end; index-- > line.first;) {
        const double weight = line.width_of(vertices_.members.data(), index);
        member_squares_[index] = sum += weight * weight;
      }
    }
    partner_squares_ = buffer<double>(pairs.partners.size());
    for (const weight_line& line : pairs.lines) {
      double sum = 0;
      for (std::uint32_t index = line.end; index-- > line.first;) {
        const partner_group& each = pairs.partners[index];
        sum += each.scale * each.scale * member_squares_[vertices_.lines[each.group].first];
        partner_squares_[index] = sum;
      }
    }
  }

  /// For the member `own` of a group.
  double of_row(const pair_law& law, std::uint32_t group, std::uint32_t own, pair_part part) const {
    const group_pairs::source_group& shared = pairs_.sources[group];
    const weight_line& line = vertices_.lines[group];
    row_sum row{law, vertices_.source_value(vertices_.members[own])};
    if (part != pair_part::between) {
      add_members(row, shared.inside, line, {line.first, own + (pairs_.self_loops ? 1 : 0)});
      if (pairs_.is_directed()) add_members(row, shared.inside, line, {own + 1, line.end});
    }
    if (part != pair_part::inside) {
      add_groups(row, pairs_.line_of(group), shared.before);
      add_groups(row, pairs_.line_of(group), shared.after);
    }
    return row.sum;
  }

  /// Over all rows, and the same for any number of threads. Above `cap` it stops, and is infinity.
  double total(const pair_law& law, pair_part part, unsigned threads, double cap = infinity) const {
    constexpr std::size_t rows_each = 1 << 13;
    std::vector<double> sums((vertices_.size() + rows_each - 1) / rows_each);
    std::atomic<double> finished{0};
    run_tasks(threads, sums.size(), [&](std::size_t task) {
      auto own = static_cast<std::uint32_t>(task * rows_each);
      const std::uint64_t end = (std::min<std::uint64_t>)(vertices_.size(), (task + 1) * rows_each);
      std::uint32_t group = vertices_.labels->group_of[vertices_.members[own].vertex];
      // The tasks stop only at twice the cap, so that neither rounding nor a lost update of
      // `finished` can change whether the total is above the cap.
      const double room = 2 * cap - finished;
      double sum = 0;
      for (; own < end && sum <= room; ++own) {
        group += own == vertices_.lines[group].end ? 1U : 0U;
        sum += of_row(law, group, own, part);
      }
      sums[task] = sum;
      finished = finished + sum;
    });
    const double sum = std::accumulate(sums.begin(), sums.end(), 0.0);
    if (sum > cap) return infinity;
    return sum;
  }

private:
  static constexpr double negligible = 1e-9;
  // These are not round, so that no link is likely to sit right on one.
  static constexpr double most_with_bend = 0.0809;
  static constexpr double most_without_bend = 0.999;
  static constexpr double close_ratio = 1.00789;
  static constexpr std::uint32_t few_members = 16;
  static constexpr std::uint32_t blocks_before_short = 128;

  struct row_sum {
    const pair_law& law;
    double x;
    double sum = 0;
  };

  bool follows_weights(double p, double weight) const {
    return form_.slope > 0 && p < (form_.bend > 0 ? most_with_bend : most_without_bend) &&
           weight > falling_weights::least_true;
  }

  // The sum of the probabilities over the entries, given that a member of this weight has the
  // probability p. If the law bends away from proportion to the weight, that is corrected at the
  // mean weight of an edge's target, which is right to the second order.
  template <class Entry>
  double sum_by_weights(double p, double weight, const Entry* entries,
                        const buffer<double>& squares, const weight_line& line,
                        entry_range range) const {
    const double width = entries[range.first].tail - line.tail_from(entries, range.end);
    if (form_.bend == 0) return p * (width / weight);
    const double square = squares[range.first] - (range.end < line.end ? squares[range.end] : 0);
    return p * (width / weight) / (1 - form_.bend * p * (1 - square / (width * weight)));
  }

  void add_members(row_sum& row, const affinity& a, const weight_line& line,
                   entry_range left) const {
    const member* const members = vertices_.members.data();
    const auto envelope_at = [&](std::uint32_t index) {
      return row.law.envelope({row.x, members[index].value, a});
    };
    const std::uint32_t start = left.first;
    for (std::uint64_t stride = 1; !left.empty();) {
      const double p = envelope_at(left.first);
      const std::uint32_t size = left.end - left.first;
      if (p * size <= negligible * row.sum) return;
      if (!form_.is_monotone) {
        row.sum += row.law.probability({row.x, members[left.first++].value, a});
        continue;
      }
      if (const double weight = line.width_of(members, left.first); follows_weights(p, weight)) {
        row.sum += sum_by_weights(p, weight, members, member_squares_, line, left);
        return;
      }
      // A block counts as the mean of its ends if they are close, or if it is short beside all that
      // came before it. Either way the error is below 0.4%.
      std::uint32_t count =
          size <= few_members ? 1
                              : static_cast<std::uint32_t>((std::min<std::uint64_t>)(stride, size));
      double last = p;
      for (; count > 1; count /= 2) {
        last = envelope_at(left.first + count - 1);
        if (count == 2 || p <= close_ratio * last ||
            (last > 0 && count <= (left.first - start) / blocks_before_short))
          break;
      }
      row.sum += count > 1 ? count * (p + last) / 2 : p;
      left.first += count;
      stride = 2 * std::uint64_t{count};
    }
  }

  void add_groups(row_sum& row, const weight_line& line, entry_range left) const {
    for (; !left.empty(); ++left.first) {
      const partner_group& partner = pairs_.partners[left.first];
      const double p = row.law.envelope(pairs_.best_from(row.x, left.first));
      if (p * to_double(vertices_.size()) <= negligible * row.sum) return;
      if (follows_weights(p, partner.scale)) {
        const double top = row.law.envelope({row.x, partner.top, partner.a});
        row.sum += sum_by_weights(top, partner.scale, pairs_.partners.data(), partner_squares_,
                                  line, left);
        return;
      }
      const weight_line& members = vertices_.lines[partner.group];
      add_members(row, partner.a, members, {members.first, members.end});
    }
  }

  const group_pairs& pairs_;
  const group_vertices& vertices_;
  const law_form& form_;
  // For each entry, the sum of the squared weights of the members from there to the line's end.
  buffer<double> member_squares_;
  buffer<double> partner_squares_;
};

}  // namespace boost_hv::detail

#endif
