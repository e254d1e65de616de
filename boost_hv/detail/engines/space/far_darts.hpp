// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ENGINES_SPACE_FAR_DARTS_HPP
#define BOOST_HV_DETAIL_ENGINES_SPACE_FAR_DARTS_HPP

#include <boost_hv/detail/core/bits.hpp>
#include <boost_hv/detail/core/memory.hpp>
#include <boost_hv/detail/core/random_stream.hpp>
#include <boost_hv/detail/engines/space/node_plan.hpp>
#include <boost_hv/detail/engines/space/spatial_tables.hpp>

#include <boost/assert.hpp>
#include <boost/config.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <initializer_list>

namespace boost_hv::detail {

/// A row's darts on far targets. They land first and are settled later, so that their sites are
/// loaded in the meantime.
class far_darts {
public:
  row_source row;
  random_stream stream;

  explicit far_darts(const spatial_tables& tables) : row{&tables} {}

  void start(const random_key& key, std::uint32_t rank) {
    row.move_to(rank);
    stream = random_stream(key, row.own_site().vertex);
    last_hit_ = row.tables->forest.size();
  }

  /// The plan's rows will search its line, and its parent's, which lie far from the cache.
  BOOST_FORCEINLINE static void prefetch_lines(const node_plan& plan) {
    constexpr std::size_t per_cache_line = 64 / sizeof(far_target);
    for (const node_plan* each : {&plan, plan.parent}) {
      for (std::size_t i = 0; each != nullptr && i < each->far_count; i += per_cache_line)
        prefetch(each->far_targets + i);
    }
  }

  /// The lines of the plan and of its ancestors join to one, on which darts fall at exponential
  /// distances.
  BOOST_NOINLINE void throw_as_planned(const node_plan& own, edge_queue& found) {
    const site_forest& forest = row.tables->forest;
    const node_plan* plan = &own;
    double plan_start = 0;
    double clock = 0;
    for (bool is_over = false; !is_over;) {
      std::array<double, block> places;
      std::array<const node_plan*, block> plans;
      std::array<const far_target*, block> targets;
      std::size_t count = 0;
      while (count < block && !(is_over = (clock += draw_exponential(stream)) >= own.chain_mean))
        places[count++] = clock;
      for (std::size_t i = 0; i < count; ++i) {
        while (places[i] - plan_start >= plan->own_mean && plan->parent != nullptr) {
          plan_start += plan->own_mean;
          plan = plan->parent;
        }
        places[i] -= plan_start;
        plans[i] = plan;
      }
      for (std::size_t i = 0; i < count; ++i) {
        targets[i] = target_at(*plans[i], places[i]);
        prefetch(&forest.node_or_first(targets[i]->id));
      }
      for (std::size_t i = 0; i < count; ++i) {
        const rank_range ranks = forest.ranks_of(targets[i]->id);
        const double start = targets[i][-1].end();
        land(ranks.first, ranks.size, targets[i]->end() - start, places[i] - start, found);
      }
    }
  }

  /// The ranks share a stretch equally. Darts come in order, so a rank's second one follows its
  /// first.
  BOOST_FORCEINLINE void land(std::uint32_t first, std::uint32_t size, double length, double place,
                              edge_queue& found) {
    const double share = length / size;
    const std::uint32_t rank =
        first + (std::min)(static_cast<std::uint32_t>(place / share), size - 1);
    BOOST_ASSERT(rank < row.tables->forest.size());
    if (count_ == block) settle(found);
    hits_[count_] = {rank, share};
    count_ += rank != last_hit_ && !row.omits(rank) ? 1U : 0U;
    last_hit_ = rank;
    prefetch(&row.tables->forest.sites[rank]);
  }

  bool has_hits() const { return count_ > 0; }

  /// A pair was hit with chance 1 - exp(-share), so it is an edge with f over that.
  BOOST_NOINLINE void settle(edge_queue& found) {
    const site_forest& forest = row.tables->forest;
    const metric space = forest.space;
    const site source = row.own_site();
    const double* const place = row.own_place();
    const reach_filter& filter = row.tables->filter;
    edge* const out = found.room_for(count_);
    std::size_t kept = 0;
    random_stream own_stream = stream;  // A copy stays in registers.
    for (std::size_t i = 0, count = count_; i < count; ++i) {
      const std::uint32_t rank = hits_[i].rank;
      const site& target = forest.sites[rank];
      const double share = hits_[i].share;
      const double uniform = own_stream.uniform();
      const double chord = space.squared_chord(place, forest.place(rank));
      const reach_filter::step known =
          filter.bounds_for(chord, static_cast<double>(source.reach) * target.reach);
      // Two Taylor sums enclose the chance of the hit.
      bool is_edge = uniform * share < known.lower;
      const bool may_be_edge = uniform * share * (1 - share / 2) < known.upper;
      if (BOOST_UNLIKELY(is_edge != may_be_edge)) is_edge = link_accepts(hits_[i], uniform);
      out[kept] = {source.vertex, target.vertex};
      kept += is_edge ? 1U : 0U;
    }
    stream = own_stream;
    found.size += kept;
    count_ = 0;
  }

private:
  static constexpr std::size_t block = 64;

  struct hit {
    std::uint32_t rank;
    double share;
  };

  BOOST_NOINLINE bool link_accepts(const hit& dart, double uniform) const {
    const double chance = -std::expm1(-dart.share);
    return uniform * chance < row.probability(dart.rank, chance);
  }

  // A binary search without branches, for the first target that ends past the place.
  static const far_target* target_at(const node_plan& plan, double place) {
    BOOST_ASSERT(plan.far_count > 0 && plan.far_count <= node_plan::most_far_targets);
    const std::uint32_t mark = far_target::mark_of(place);
    const far_target* before = plan.far_targets - 1;
    std::size_t left = plan.far_count;
    for (std::size_t most = node_plan::most_far_targets; most > 1; most /= 2, left -= left / 2) {
      before += left / 2 & static_cast<std::size_t>(mask_if(before[left / 2].end_mark <= mark));
    }
    return before + 1;
  }

  std::uint32_t last_hit_ = 0;
  std::array<hit, block> hits_{};
  std::size_t count_ = 0;
};

}  // namespace boost_hv::detail

#endif
