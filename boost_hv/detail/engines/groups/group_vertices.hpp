// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ENGINES_GROUPS_GROUP_VERTICES_HPP
#define BOOST_HV_DETAIL_ENGINES_GROUPS_GROUP_VERTICES_HPP

#include <boost_hv/detail/core/bits.hpp>
#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/ref_counted.hpp>
#include <boost_hv/detail/core/run_tasks.hpp>
#include <boost_hv/detail/engines/groups/weight_line.hpp>
#include <boost_hv/detail/engines/pair_law.hpp>
#include <boost_hv/detail/vertices/group_labels.hpp>
#include <boost_hv/detail/vertices/vertex_values.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

namespace boost_hv::detail {

/// A vertex as an entry of its group's weight_line.
struct member {
  double tail;
  double value;
  std::uint32_t vertex;
  std::uint32_t rank;  ///< Among all vertices, if they were ranked.
};

inline void sort_by_insertion(member* members, std::size_t count) {
  for (std::size_t next = 1; next < count; ++next) {
    const member moved = members[next];
    std::size_t place = next;
    for (; place > 0 && members[place - 1].value < moved.value; --place) {
      members[place] = members[place - 1];
    }
    members[place] = moved;
  }
}

/// A stable radix sort by falling value. It uses `tail` and `rank` as its scratch space. Each
/// level takes four bits or more, so the depth is at most 16.
inline void sort_members(member* members, std::size_t count) {
  constexpr std::size_t few = 32;
  constexpr std::size_t most_buckets = 4096;
  if (count <= few) return sort_by_insertion(members, count);
  std::uint64_t low = ordinal_of(members[0].value);
  std::uint64_t high = low;
  for (std::size_t i = 1; i < count; ++i) {
    low = (std::min)(low, ordinal_of(members[i].value));
    high = (std::max)(high, ordinal_of(members[i].value));
  }
  if (low == high) return;
  unsigned shift = 0;
  while ((high - low) >> shift >= (std::min)(4 * count, most_buckets)) ++shift;
  const auto bucket_of = [high, shift](std::uint64_t ordinal) {
    return static_cast<std::size_t>((high - ordinal) >> shift);
  };

  const std::size_t buckets = bucket_of(low) + 1;
  std::array<std::uint32_t, most_buckets + 1> starts;
  std::fill_n(starts.begin(), buckets + 1, 0);
  for (std::size_t i = 0; i < count; ++i) {
    members[i].tail = members[i].value;
    members[i].rank = members[i].vertex;
    ++starts[bucket_of(ordinal_of(members[i].value))];
  }
  for (std::size_t bucket = 0; bucket < buckets; ++bucket) starts[bucket + 1] += starts[bucket];
  for (std::size_t i = count; i-- > 0;) {
    member& place = members[--starts[bucket_of(ordinal_of(members[i].tail))]];
    place.value = members[i].tail;
    place.vertex = members[i].rank;
  }
  for (std::size_t bucket = 0; bucket < buckets; ++bucket) {
    const std::size_t size = starts[bucket + 1] - starts[bucket];
    if (size > few) sort_members(members + starts[bucket], size);
  }
  sort_by_insertion(members, count);
}

/// The vertices, group after group, and in each by falling value as a target. They take 33 bytes
/// each, and depend on no affinity, delta or S.
class group_vertices : public ref_counted {
public:
  handle<group_labels> labels;
  law_form form;
  buffer<member> members;
  buffer<std::uint32_t> member_of;  ///< By vertex.
  std::vector<weight_line> lines;   ///< By group.
  fitness_lookup source_fitness;
  fitness_lookup target_fitness;

  /// Without `targets`, a vertex has one value for both ends. `rank_of` is by vertex, or empty.
  group_vertices(handle<group_labels> groups, const law_form& link_form, vertex_values sources,
                 std::optional<vertex_values> targets, unsigned threads,
                 buffer<std::uint32_t> rank_of = {})
      : labels(std::move(groups)),
        form(link_form),
        members(labels->vertices() + weight_line::padding),
        source_fitness(sources.to_fitness),
        target_fitness(targets ? targets->to_fitness : sources.to_fitness) {
    if (targets) source_values_ = std::move(sources.values);
    deal_out(std::move(targets ? targets->values : sources.values), threads);
    // The ranks move into the members, and leave their array to member_of.
    member_of = rank_of.empty() ? buffer<std::uint32_t>(size(), 0) : std::move(rank_of);
    mark_out_lines();
    // Each task takes the groups that begin in its share of the members.
    constexpr std::size_t share = 1 << 14;
    std::vector<std::size_t> starts;
    for (std::size_t group = 0; group < lines.size(); ++group) {
      if (group == 0 || lines[group].first / share > lines[group - 1].first / share) {
        starts.push_back(group);
      }
    }
    starts.push_back(lines.size());
    run_tasks(threads, starts.size() - 1, [&](std::size_t index) {
      for (std::size_t group = starts[index]; group < starts[index + 1]; ++group) {
        lay_out(lines[group]);
      }
    });
  }

  std::size_t size() const { return labels->vertices(); }
  bool has_two_values() const { return !source_values_.empty(); }
  double top_of(std::size_t group) const { return members[lines[group].first].value; }

  double value_of(std::size_t vertex, bool as_target) const {
    return as_target ? members[member_of[vertex]].value : source_value(members[member_of[vertex]]);
  }

  /// By vertex.
  buffer<double> values(bool as_target) const {
    buffer<double> all(size());
    for (std::size_t vertex = 0; vertex < size(); ++vertex) {
      all[vertex] = value_of(vertex, as_target);
    }
    return all;
  }

  double source_value(const member& source) const {
    return has_two_values() ? source_values_[source.vertex] : source.value;
  }

private:
  // A counting sort by group. Each task has a range of groups, so that none shares a counter.
  void deal_out(buffer<double> values, unsigned threads) {
    std::uint32_t end = 0;
    std::vector<std::uint32_t> next = labels->size_of;
    for (std::uint32_t& each : next) end += std::exchange(each, end);
    BOOST_ASSERT(end == values.size() && end == size());
    std::fill(members.begin() + end, members.end(), member{});
    constexpr std::size_t most_shares = 8;  // Each reads all the labels.
    const std::size_t shares =
        (std::min)(shares_for(threads, size(), vertices_per_task), most_shares);
    run_tasks(threads, shares, [&](std::size_t share) {
      const std::size_t first = share_start(next.size(), share, shares);
      const std::size_t count = share_start(next.size(), share + 1, shares) - first;
      for (std::size_t vertex = 0; vertex < values.size(); ++vertex) {
        const std::uint32_t group = labels->group_of[vertex];
        if (group - first >= count) continue;
        members[next[group]++] = {0, values[vertex], static_cast<std::uint32_t>(vertex), 0};
      }
    });
  }

  void mark_out_lines() {
    std::size_t guide_count = 0;
    for (const std::uint32_t size : labels->size_of) guide_count += weight_line::guides_for(size);
    guides_ = buffer<std::uint32_t>(guide_count);
    lines.resize(labels->groups());
    std::uint32_t end = 0;
    const std::uint32_t* guides = guides_.data();
    for (std::size_t group = 0; group < lines.size(); ++group) {
      lines[group].first = end;
      lines[group].end = end += labels->size_of[group];
      lines[group].guides = guides;
      guides += weight_line::guides_for(labels->size_of[group]);
    }
  }

  void lay_out(weight_line& line) {
    sort_members(members.data() + line.first, line.end - line.first);
    falling_weights weights(form.slope, form.key_of(members[line.first].value));
    for (std::uint32_t index = line.first; index < line.end; ++index) {
      constexpr std::uint32_t lead = 16;
      if (line.end - index > lead) prefetch(&member_of[members[index + lead].vertex]);
      members[index].tail = weights.next(form.key_of(members[index].value));
      members[index].rank = std::exchange(member_of[members[index].vertex], index);
    }
    line = weight_line(members.data(), line.first, line.end,
                       &guides_[static_cast<std::size_t>(line.guides - guides_.data())]);
  }

  buffer<std::uint32_t> guides_;
  buffer<double> source_values_;  ///< By vertex.
};

}  // namespace boost_hv::detail

#endif
