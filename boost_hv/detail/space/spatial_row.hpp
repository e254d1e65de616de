// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SPACE_SPATIAL_ROW_HPP
#define BOOST_HV_DETAIL_SPACE_SPATIAL_ROW_HPP

#include <boost_hv/detail/random/random_stream.hpp>
#include <boost_hv/detail/random/variates.hpp>
#include <boost_hv/detail/space/cell_plan.hpp>
#include <boost_hv/detail/space/spatial_tables.hpp>
#include <boost_hv/detail/support/bits.hpp>
#include <boost_hv/detail/support/memory.hpp>
#include <boost_hv/detail/vertices/ranked_edges.hpp>

#include <boost/assert.hpp>
#include <boost/config.hpp>
#include <boost/endian/conversion.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost_hv::detail {

/// Edges that wait to be read, with room to write past their end.
struct edge_queue {
  std::vector<edge> slots;
  std::size_t size = 0;

  edge* room_for(std::size_t count) {
    if (size + count > slots.size()) slots.resize(2 * (size + count));
    return slots.data() + size;
  }
};

/// Draws the edges of one source: first those of its plan, and then those of its open nodes.
template <std::size_t Axes>
class spatial_row {
public:
  explicit spatial_row(const spatial_tables<Axes>& tables) : tables_(&tables) {}

  void start(const random_key& key, std::uint32_t vertex, edge_queue& found) {
    const cell_plan& plan = *tables_->plan_of[vertex];
    rank_ = tables_->forest.rank_of[vertex];
    stream_ = random_stream(key, vertex);
    try_sites(plan.listed, plan.try_count, found);
    if (plan.chain_mean > 0) throw_planned_darts(plan, found);
    if (plan.open_count > 0) {
      open_.assign(plan.listed + plan.try_count, plan.listed + plan.try_count + plan.open_count);
      clock_ = draw_exponential(stream_);
    }
  }

  bool has_open_nodes() const { return !open_.empty(); }

  /// Takes a few open nodes, with bounds from the row's own place and value.
  void search(edge_queue& found) {
    const site_forest<Axes>& forest = tables_->forest;
    const site<Axes>& source = forest.sites[rank_];
    const std::size_t count = (std::min)(open_.size(), block);
    std::array<cluster_id, block> ids;
    std::array<pair_in_space, block> corners;
    std::array<double, block> bounds;
    for (std::size_t i = 0; i < count; ++i) {
      const site_node<Axes>& node = forest.node(ids[i] = open_.back());
      corners[i] = {source.value, node.top_value,
                    forest.space.gap({source.place, source.place}, node.bounds)};
      open_.pop_back();
    }
    tables_->law->bound(corners.data(), count, bounds.data());
    std::array<cluster_id, block * most_leaf_sites> tried;
    std::size_t try_count = 0;
    for (std::size_t i = 0; i < count; ++i) {
      const site_node<Axes>& node = forest.node(ids[i]);
      if (bounds[i] == 0 || !tables_->rule.may_reach(rank_, node.end())) continue;
      if (bounds[i] <= most_for_far_pair && bounds[i] * node.size <= most_darts_on_node) {
        const double mean = dart_mean_above(bounds[i]) * node.size;
        clock_ = throw_darts(node.first, node.size, mean, clock_, found);
      } else if (node.second_child > 0) {
        open_.push_back(ids[i] + node.second_child);
        open_.push_back(ids[i] + 1);
      } else {
        for (cluster_id rank = node.first; rank < node.end(); ++rank) tried[try_count++] = rank;
      }
    }
    settle_darts(found);
    try_sites(tried.data(), try_count, found);
  }

private:
  static constexpr std::size_t block = 32;
  static constexpr double most_darts_on_node = 1.3;
  static_assert(block * most_leaf_sites <= cell_plan::most_listed, "try_sites must have room.");

  pair_in_space pair_with(const site<Axes>& target) const {
    const site<Axes>& source = tables_->forest.sites[rank_];
    return {source.value, target.value, tables_->forest.space.distance(source.place, target.place)};
  }

  // Gives each site a uniform. Its first byte nearly always decides, and the rest is a hash, so the
  // stream is the same whether the filter or the link does.
  BOOST_NOINLINE void try_sites(const cluster_id* ranks, std::size_t count, edge_queue& found) {
    BOOST_ASSERT(count <= cell_plan::most_listed);
    const site<Axes>* const sites = tables_->forest.sites.data();
    const site<Axes> source = sites[rank_];
    const metric space = tables_->forest.space;
    const reach_filter& filter = tables_->filter;
    random_stream stream = stream_;
    const std::uint64_t salt = stream();
    std::array<std::uint8_t, cell_plan::most_listed> bytes;
    for (std::size_t i = 0; i < count; i += 8) boost::endian::store_little_u64(&bytes[i], stream());
    stream_ = stream;

    std::array<std::uint16_t, cell_plan::most_listed> near;
    std::size_t near_count = 0;
    const double own_reach = source.reach;
    for (std::size_t i = 0; i < count; ++i) {
      const site<Axes>& target = sites[ranks[i]];
      const double limit = own_reach * target.reach * filter.outer[bytes[i]];
      near[near_count] = static_cast<std::uint16_t>(i);
      near_count += space.squared_chord(source.place, target.place) > limit ? 0U : 1U;
    }

    edge* const first = found.room_for(near_count);
    edge* out = first;
    // The ranks that are not this row's to decide.
    const std::uint32_t omitted_first = tables_->rule.is_directed ? rank_ : 0;
    const std::uint32_t omitted_count = rank_ - omitted_first + (tables_->rule.self_loops ? 0 : 1);
    for (std::size_t i = 0; i < near_count; ++i) {
      const std::uint32_t rank = ranks[near[i]];
      const std::uint8_t byte = bytes[near[i]];
      const site<Axes>& target = sites[rank];
      const double chord = space.squared_chord(source.place, target.place);
      bool is_edge =
          chord * (1 + filter.bend * chord) < own_reach * target.reach * filter.inner[byte];
      if (BOOST_UNLIKELY(!is_edge) && rank - omitted_first >= omitted_count) {
        is_edge = uniform_of(hash_in(salt, rank)) <
                  tables_->law->probability(pair_with(target)) * reach_filter::levels - byte;
      }
      *out = {source.vertex, target.vertex};
      out += static_cast<std::size_t>(is_edge) &
             static_cast<std::size_t>(rank - omitted_first >= omitted_count);
    }
    found.size += static_cast<std::size_t>(out - first);
  }

  // The far targets of the plan and of its ancestors lie end to end on a line, each as long as its
  // mean number of darts. The darts fall on it at exponential distances.
  BOOST_NOINLINE void throw_planned_darts(const cell_plan& own, edge_queue& found) {
    double clock = draw_exponential(stream_);
    for (const cell_plan* plan = &own; plan != nullptr && clock < plan->chain_mean;
         plan = plan->parent) {
      while (clock < plan->own_mean) {
        const far_target* target = plan->far_targets;
        // A binary search without branches, for the first that ends past the clock.
        for (std::size_t left = plan->far_count; left > 1; left -= left / 2) {
          target += target[left / 2 - 1].mean_up_to <= clock ? left / 2 : 0;
        }
        const double start = target == plan->far_targets ? 0 : target[-1].mean_up_to;
        const site_forest<Axes>& forest = tables_->forest;
        const bool is_site = forest.is_site(target->id);
        clock =
            target->mean_up_to + throw_darts(is_site ? target->id : forest.node(target->id).first,
                                             is_site ? 1 : forest.node(target->id).size,
                                             target->mean_up_to - start, clock - start, found);
      }
      clock -= plan->own_mean;
    }
    settle_darts(found);
  }

  // The ranks share a stretch of length `mean` equally, and the next dart is at `clock` on it. A
  // rank that is hit skips the rest of its share. Returns how far past the end the next dart is.
  BOOST_FORCEINLINE double throw_darts(std::uint32_t first, std::uint32_t size, double mean,
                                       double clock, edge_queue& found) {
    const double share = mean / size;
    for (std::uint32_t passed = 0; clock < mean;) {
      const std::uint32_t index =
          std::clamp(static_cast<std::uint32_t>(clock / share), passed, size - 1);
      passed = index + 1;
      if (dart_count_ == block) settle_darts(found);
      darts_[dart_count_] = {first + index, share, stream_.uniform()};
      dart_count_ += tables_->rule.has_pair(rank_, first + index) ? 1U : 0U;
      prefetch(&tables_->forest.sites[first + index]);
      const double wait = draw_exponential(stream_);
      if (passed == size) return wait;
      clock = passed * share + wait;
    }
    return clock - mean;
  }

  // A pair was hit with chance 1 - exp(-share), so it is an edge with f over that.
  BOOST_NOINLINE void settle_darts(edge_queue& found) {
    const site<Axes>* const sites = tables_->forest.sites.data();
    std::array<pair_in_space, block> pairs;
    std::array<double, block> chances;
    for (std::size_t i = 0; i < dart_count_; ++i) pairs[i] = pair_with(sites[darts_[i].rank]);
    if (dart_count_ > 0) tables_->law->evaluate(pairs.data(), dart_count_, chances.data());
    edge* const out = found.room_for(dart_count_);
    std::size_t kept = 0;
    for (std::size_t i = 0; i < dart_count_; ++i) {
      const double hit = -std::expm1(-darts_[i].share);
      out[kept] = {sites[rank_].vertex, sites[darts_[i].rank].vertex};
      kept += darts_[i].uniform * hit < tables_->law->checked(pairs[i], chances[i], hit) ? 1U : 0U;
    }
    found.size += kept;
    dart_count_ = 0;
  }

  struct dart {
    std::uint32_t rank;
    double share;
    double uniform;
  };

  const spatial_tables<Axes>* tables_;
  std::uint32_t rank_ = 0;
  random_stream stream_;
  std::vector<cluster_id> open_;
  double clock_ = 0;  ///< How far the next dart is from the start of the next open node.
  std::array<dart, block> darts_{};
  std::size_t dart_count_ = 0;
};

}  // namespace boost_hv::detail

#endif
