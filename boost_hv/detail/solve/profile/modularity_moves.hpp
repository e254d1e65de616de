// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SOLVE_PROFILE_MODULARITY_MOVES_HPP
#define BOOST_HV_DETAIL_SOLVE_PROFILE_MODULARITY_MOVES_HPP

#include <boost_hv/detail/core/bits.hpp>
#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/memory.hpp>
#include <boost_hv/detail/core/random_stream.hpp>
#include <boost_hv/detail/core/run_tasks.hpp>
#include <boost_hv/detail/solve/profile/simple_graph.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <array>
#include <atomic>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <utility>
#include <vector>

namespace boost_hv::detail {

/// The edges to one group. A float cannot overflow, and its rounding only blurs near ties.
struct weighted_arc {
  std::uint32_t to;
  float weight;
};

inline weighted_arc as_weighted(std::uint32_t to) { return {to, 1}; }
inline weighted_arc as_weighted(weighted_arc edges) { return edges; }

/// Each vertex's group. The groups are numbered below the number of vertices.
using partition = buffer<std::uint32_t>;

/// A step that raises the modularity by less is not worth repeating.
inline constexpr double least_rise = 4e-4;

/// Adds up arcs by the group that they lead to, in a hash table that is small enough for the cache.
class group_tally {
public:
  /// Forgets all, and makes room for `most` groups.
  void restart(std::size_t most) {
    for (std::size_t i = 0; i < count_; ++i) table_[used_[i]] = unused;
    count_ = 0;
    std::size_t slots = 1024;
    while (slots < 2 * most) slots *= 2;
    if (slots > table_.size()) {
      table_.resize(slots, unused);
      used_.resize(slots);
    }
    mask_ = slots - 1;
  }

  template <class Arc>
  void add(boost::iterator_range<const Arc*> row, const partition& group) {
    std::size_t count = count_;
    for (const Arc& each : row) {
      const weighted_arc edges = as_weighted(each);
      const std::uint32_t to = group[edges.to];
      const std::size_t slot = slot_of(to);
      BOOST_ASSERT(count < mask_);
      used_[count] = slot;
      count += table_[slot].to == unused.to;
      table_[slot] = {to, table_[slot].weight + edges.weight};
    }
    count_ = count;
  }

  float weight_to(std::uint32_t group) const { return table_[slot_of(group)].weight; }

  template <class Visit>
  void for_each(const Visit& visit) const {
    for (std::size_t i = 0; i < count_; ++i) visit(table_[used_[i]]);
  }

private:
  static constexpr weighted_arc unused{0xffffffff, 0};

  std::size_t slot_of(std::uint32_t group) const {
    auto slot = static_cast<std::size_t>(group * golden_step >> 32) & mask_;
    // One test for both the group's own slot and an unused one, as either is likely.
    while ((std::min)(table_[slot].to ^ group, table_[slot].to ^ unused.to) != 0)
      slot = (slot + 1) & mask_;
    return slot;
  }

  std::vector<weighted_arc> table_;
  std::vector<std::size_t> used_;
  std::size_t count_ = 0;
  std::size_t mask_ = 0;
};

/// Moves single vertices to the neighbouring group that raises the modularity most.
///
/// A sweep takes the vertices in a few random batches. Those of a batch choose at once, on any
/// number of threads, and then move in turn, so the result does not depend on that number.
template <class Arc>
class vertex_mover {
public:
  /// A vertex's volume is the sum of the degrees that it stands for.
  vertex_mover(const arc_rows<Arc>& graph, const buffer<double>& volume, partition& group,
               unsigned threads)
      : graph_(graph),
        volume_(volume),
        group_(group),
        threads_(threads),
        total_(std::accumulate(volume.begin(), volume.end(), 0.0)),
        group_volume_(graph.size(), 0.0),
        is_settled_(graph.size()) {
    for (std::size_t v = 0; v < graph.size(); ++v) group_volume_[group[v]] += volume[v];
  }

  /// Returns the rise in modularity. With a `fence`, the vertices must start alone, and join only
  /// those that are in the same group of the fence.
  double run(random_stream& stream, int most_sweeps, const partition* fence = nullptr) {
    fence_ = fence;
    std::array<std::vector<move>, 16> batches;
    double rise = 0;
    for (int sweep = 0; sweep < most_sweeps; ++sweep) {
      for (std::uint32_t v = 0; v < graph_.size(); ++v) {
        if (is_settled_[v].load(std::memory_order_relaxed)) continue;
        batches[static_cast<std::size_t>(stream() % batches.size())].push_back({v, 0, 0});
      }
      double gain = 0;
      for (std::vector<move>& batch : batches) {
        gain += 2 * move_batch(batch) / total_;
        batch.clear();
      }
      rise += gain;
      if (gain < least_rise) break;
    }
    return rise;
  }

private:
  struct move {
    std::uint32_t vertex;
    std::uint32_t target;
    float more_edges;  // To the target than to the vertex's own group.
  };

  // The rise in modularity, times the number of edges.
  double gain_of(const move& step) const {
    const double own = volume_[step.vertex];
    const double others = group_volume_[group_[step.vertex]] - own;
    return step.more_edges - own / total_ * (group_volume_[step.target] - others);
  }

  move best_move(std::uint32_t v, group_tally& tally) const {
    tally.restart(graph_.degree(v));
    tally.add(graph_.row(v), group_);
    const std::uint32_t home = group_[v];
    const float at_home = tally.weight_to(home);
    move best{v, home, 0};
    const double pull = volume_[v] / total_;
    // The gain of a move is the score of the target less that of staying.
    double best_score = at_home - pull * (group_volume_[home] - volume_[v]);
    const auto consider = [&](const weighted_arc& edges) {
      if (edges.weight <= best_score) return;
      const double score = edges.weight - pull * group_volume_[edges.to];
      if (score <= best_score || (fence_ != nullptr && (*fence_)[edges.to] != (*fence_)[v])) return;
      best = {v, edges.to, edges.weight - at_home};
      best_score = score;
    };
    tally.for_each(consider);
    // The group of the vertex's own number is mostly empty, and lets it leave to be alone.
    if (best_score < 0) consider({v, tally.weight_to(v)});
    return best;
  }

  void unsettle(std::uint32_t v) {
    // Needless writes would take the cache line from the other threads.
    if (is_settled_[v].load(std::memory_order_relaxed))
      is_settled_[v].store(false, std::memory_order_relaxed);
  }

  void choose(move* first, move* end) {
    group_tally tally;
    for (move* step = first; step != end; ++step) {
      // Each load needs the one before it, so they are started in stages.
      if (end - step > 8) {
        prefetch(&graph_.start[step[8].vertex]);
        prefetch(&volume_[step[8].vertex]);
        prefetch(&group_[step[8].vertex]);
        graph_.prefetch_row(step[4].vertex);
        for (const Arc& each : graph_.row(step[2].vertex)) prefetch(&group_[as_weighted(each).to]);
      }
      *step = best_move(step->vertex, tally);
      if (step->target == group_[step->vertex]) continue;
      for (const Arc& each : graph_.row(step->vertex)) {
        if (group_[as_weighted(each).to] != step->target) unsettle(as_weighted(each).to);
      }
    }
  }

  double move_batch(std::vector<move>& batch) {
    for (const move& step : batch) is_settled_[step.vertex].store(true, std::memory_order_relaxed);
    in_stretches(threads_, batch.size(), rows_per_task(graph_.size(), graph_.arcs.size()),
                 [&](std::size_t first, std::size_t end) {
                   choose(batch.data() + first, batch.data() + end);
                 });
    double sum = 0;
    for (const move& step : batch) {
      std::uint32_t& home = group_[step.vertex];
      if (step.target == home) continue;
      // Earlier moves of this batch may have filled the target, or emptied it.
      const double gain = gain_of(step);
      const bool is_deserted = group_volume_[step.target] == 0 && step.target != step.vertex;
      if (gain <= 0 || is_deserted) {
        unsettle(step.vertex);
        continue;
      }
      group_volume_[std::exchange(home, step.target)] -= volume_[step.vertex];
      group_volume_[step.target] += volume_[step.vertex];
      sum += gain;
    }
    return sum;
  }

  const arc_rows<Arc>& graph_;
  const buffer<double>& volume_;
  partition& group_;
  const partition* fence_ = nullptr;
  unsigned threads_;
  double total_;
  buffer<double> group_volume_;
  std::vector<std::atomic<bool>> is_settled_;  // No neighbour has moved since it last chose.
};

}  // namespace boost_hv::detail

#endif
