// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ENGINES_GROUPS_GROUP_PAIRS_HPP
#define BOOST_HV_DETAIL_ENGINES_GROUPS_GROUP_PAIRS_HPP

#include <boost_hv/detail/core/bits.hpp>
#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/ref_counted.hpp>
#include <boost_hv/detail/core/run_tasks.hpp>
#include <boost_hv/detail/engines/groups/group_vertices.hpp>
#include <boost_hv/detail/engines/groups/weight_line.hpp>
#include <boost_hv/detail/engines/pair_law.hpp>
#include <boost_hv/detail/vertices/pair_rule.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <utility>
#include <vector>

namespace boost_hv::detail {

struct group_affinities {
  /// By the numbers of the source's group and the target's.
  std::function<affinity(std::size_t, std::size_t)> of;
  /// Whether all pairs of different groups have the same.
  bool has_one_between;
};

/// A whole group as an entry of a weight_line. Its width is `scale` times that of its own line.
struct partner_group {
  double tail;
  double scale;
  double top;  ///< The largest value of a member.
  affinity a;
  std::uint32_t group;
};

struct entry_range {
  std::uint32_t first;
  std::uint32_t end;

  bool empty() const { return first >= end; }
};

/// For each source, its targets in two ranges of members and two ranges of other groups.
///
/// The other groups lie on a line, by the key of their top member. With one affinity between
/// groups, all sources share that line; with a matrix, each group has its own. In an undirected
/// graph a pair belongs to the earlier group, and inside one to the later member, which keeps rows
/// short and most targets in the cache.
class group_pairs : public pair_rule {
public:
  /// What the sources of one group have in common.
  struct source_group {
    affinity inside;
    entry_range before;  ///< The other groups, on both sides of its own entry.
    entry_range after;
  };

  handle<group_vertices> vertices;
  group_affinities affinities;

  std::vector<source_group> sources;
  buffer<partner_group> partners;
  std::vector<weight_line> lines;

  /// With `only_inside`, which needs one affinity between groups, there are no partners.
  group_pairs(handle<group_vertices> all, group_affinities by_groups, const pair_rule& rule,
              unsigned threads = 1, bool only_inside = false)
      : pair_rule(rule),
        vertices(std::move(all)),
        affinities(std::move(by_groups)),

        sources(vertices->lines.size()) {
    for (std::size_t group = 0; group < sources.size(); ++group) {
      sources[group] = {affinities.of(group, group), {0, 0}, {0, 0}};
    }
    if (only_inside) {
      lines.resize(1);
    } else if (affinities.has_one_between) {
      lay_out_shared_line();
    } else {
      lay_out_matrix(threads);
    }
  }

  // The lines point into the guides.
  group_pairs(const group_pairs&) = delete;
  group_pairs(group_pairs&&) = default;
  group_pairs& operator=(const group_pairs&) = delete;
  group_pairs& operator=(group_pairs&&) = default;
  ~group_pairs() = default;

  const weight_line& line_of(std::size_t group) const {
    return lines[affinities.has_one_between ? 0 : group];
  }

  /// A pair whose envelope is no less than that of any member of this partner or a later one.
  pair_query best_from(double x, std::uint32_t index) const {
    const partner_group& partner = partners[index];
    pair_query best{x, partner.top, partner.a};
    // With a matrix the partners are sorted by rounded keys, so a later one may be slightly
    // likelier. Raising the affinity covers that. For links that read no scores it is too small to
    // matter.
    if (!affinities.has_one_between && vertices->form.input == link_input::scores) {
      const double size = (std::abs(x) + std::abs(best.y) + small_key) / vertices->form.unit;
      best.a.log += key_error * (size + std::abs(best.a.log) + 1);
    }
    return best;
  }

private:
  static constexpr double small_key = 1024;
  static constexpr double key_error = 0x1p-38;  // Of rounded_key, relative to small_key or more.
  static constexpr std::uint32_t groups_per_task = 64;

  // Each of the `sorted` has a group as its vertex, and that group's key as its value.
  template <class AffinityTo>
  weight_line lay_out(const buffer<member>& sorted, std::uint32_t first, std::uint32_t* guides,
                      AffinityTo affinity_to) {
    if (sorted.empty()) return {};
    falling_weights weights(vertices->form.slope, sorted[0].value);
    std::uint32_t end = first;
    for (const member& each : sorted) {
      const double scale = weights.next(each.value);
      BOOST_ASSERT(end < partners.size());
      partners[end++] = {scale * vertices->lines[each.vertex].width, scale,
                         vertices->top_of(each.vertex), affinity_to(each.vertex), each.vertex};
    }
    return {partners.data(), first, end, guides};
  }

  void lay_out_shared_line() {
    const auto groups = static_cast<std::uint32_t>(sources.size());
    lines.resize(1);
    if (groups < 2 || affinities.of(0, 1).is_zero()) return;
    partners = buffer<partner_group>(std::size_t{groups} + weight_line::padding, partner_group{});
    buffer<member> sorted(groups);
    for (std::uint32_t group = 0; group < groups; ++group) {
      sorted[group] = {0, vertices->top_of(group), group, 0};
    }
    sort_members(sorted.data(), groups);
    for (member& each : sorted) each.value = vertices->form.key_of(each.value);
    guides_ = buffer<std::uint32_t>(weight_line::guides_for(groups));
    lines[0] = lay_out(sorted, 0, guides_.data(),
                       [between = affinities.of(0, 1)](std::size_t) { return between; });
    for (std::uint32_t index = 0; index < groups; ++index) {
      source_group& source = sources[partners[index].group];
      source.before = {0, is_directed() ? index : 0};
      source.after = {index + 1, groups};
    }
  }

  void lay_out_matrix(unsigned threads) {
    const auto groups = static_cast<std::uint32_t>(sources.size());
    lines.resize(groups);
    std::uint32_t end = 0;
    std::vector<double> top_keys(groups);
    for (std::uint32_t group = 0; group < groups; ++group) {
      sources[group].after.first = end;
      end += is_directed() ? groups - 1 : groups - 1 - group;
      top_keys[group] = vertices->form.key_of(vertices->top_of(group));
    }
    partners = buffer<partner_group>(std::size_t{end} + weight_line::padding, partner_group{});
    const std::size_t guides_each = weight_line::guides_for(groups);
    guides_ = buffer<std::uint32_t>(groups * guides_each);
    in_stretches(threads, groups, groups_per_task, [&](std::size_t first, std::size_t last) {
      for (auto r = static_cast<std::uint32_t>(first); r < last; ++r) {
        buffer<member> sorted;
        for (std::uint32_t s = is_directed() ? 0 : r; s < groups; ++s) {
          const affinity a = affinities.of(r, s);
          if (s == r || a.is_zero() || top_keys[s] == -infinity) continue;
          sorted.push_back({0, rounded_key(top_keys[s] + vertices->form.unit * a.log), s, 0});
        }
        sort_members(sorted.data(), sorted.size());
        lines[r] = lay_out(sorted, sources[r].after.first, &guides_[r * guides_each],
                           [&](std::size_t s) { return affinities.of(r, s); });
        sources[r].after = {lines[r].first, lines[r].end};
      }
    });
  }

  // Keys that differ only in the last bits of a logarithm must tie. Otherwise the order of the
  // partners, and so the graph, would depend on the standard library.
  static double rounded_key(double key) {
    constexpr double step = 0x1p-30;
    constexpr double off_round = 0.371;  // Keeps round keys off the steps.
    constexpr int dropped_bits = 12;
    if (std::abs(key) < small_key) return std::floor(key / step + off_round) * step;
    return from_bits(bits_of(key) >> dropped_bits << dropped_bits);
  }

  buffer<std::uint32_t> guides_;
};

}  // namespace boost_hv::detail

#endif
