// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SPACE_SPATIAL_ROW_HPP
#define BOOST_HV_DETAIL_SPACE_SPATIAL_ROW_HPP

#include <boost_hv/detail/random/random_stream.hpp>
#include <boost_hv/detail/random/variates.hpp>
#include <boost_hv/detail/space/cell_plan.hpp>
#include <boost_hv/detail/space/spatial_tables.hpp>
#include <boost_hv/detail/space/try_list.hpp>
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
#include <initializer_list>
#include <utility>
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

  void start(const random_key& key, std::uint32_t rank, edge_queue& found) {
    const cell_plan& plan = *tables_->plan_of[rank];
    rank_ = rank;
    omitted_first_ = tables_->rule.is_directed ? rank_ : 0;
    omitted_count_ = rank_ - omitted_first_ + (tables_->rule.self_loops ? 0 : 1);
    last_hit_ = tables_->forest.size();
    stream_ = random_stream(key, tables_->forest.sites[rank].vertex);
    if (lists_.size() <= plan.layer) lists_.resize(plan.layer + std::size_t{1});
    try_list<Axes>& list = lists_[plan.layer];
    if (list.plan != &plan) {
      const site_forest<Axes>& forest = tables_->forest;
      list.assign(forest, tables_->filter, forest.sites[rank].place,
                  forest.node(plan.sources).bounds.extent(), plan.tries, plan.run_count,
                  plan.try_count);
      list.plan = &plan;
      prefetch_lines(plan);
    }
    // The darts' sites are loaded while the tries go on.
    if (plan.chain_mean > 0) throw_planned_darts(plan, found);
    try_sites(list, found);
    if (dart_count_ > 0) settle_darts(found);
    if (plan.open_count > 0) {
      open_.assign(plan.open_nodes, plan.open_nodes + plan.open_count);
      clock_ = draw_exponential(stream_);
    }
  }

  bool has_open_nodes() const { return !open_.empty(); }

  /// Takes a few open nodes, with bounds from the row's own place and value.
  void search(edge_queue& found) {
    const site_forest<Axes>& forest = tables_->forest;
    const site_node<Axes> source = forest.site_as_leaf(rank_);
    const cluster_bounds<Axes> bound = tables_->bounds();
    std::array<site_run, cell_plan::most_tries / most_leaf_sites> tried;
    std::size_t run_count = 0;
    std::size_t try_count = 0;
    for (std::size_t steps = 0; steps < 256 && !open_.empty() && run_count < tried.size();
         ++steps) {
      const cluster_id id = open_.back();
      open_.pop_back();
      const site_node<Axes>& node = forest.node(id);
      const double chance = bound(source, node);
      if (chance == 0 || !tables_->rule.may_reach(rank_, node.end())) continue;
      if (chance <= most_for_far_pair && chance * node.size <= most_darts_on_node) {
        const double length = dart_mean_above(chance) * node.size;
        for (; clock_ < length; clock_ += draw_exponential(stream_))
          land_dart(node.first, node.size, length, clock_, found);
        clock_ -= length;
      } else if (node.second_child > 0) {
        open_.push_back(id + node.second_child);
        open_.push_back(id + 1);
      } else {
        tried[run_count++] = {node.first, (1U << node.size) - 1};
        try_count += node.size;
      }
    }
    settle_darts(found);
    found_by_search_.assign(forest, tables_->filter, source.bounds.low, 0, tried.data(), run_count,
                            try_count);
    try_sites(found_by_search_, found);
  }

private:
  static constexpr std::size_t block = 64;
  static constexpr std::size_t lanes = try_list<Axes>::lanes;
  static_assert(cell_plan::most_tries % lanes == 0, "The arrays of tries hold whole groups.");
  static constexpr double most_darts_on_node = 1.3;

  pair_in_space pair_with(const site<Axes>& target) const {
    const site<Axes>& source = tables_->forest.sites[rank_];
    return {source.value, target.value, tables_->forest.space.distance(source.place, target.place)};
  }

  // Gives each site a uniform. Its first byte nearly always decides, and the rest is a hash, so the
  // stream is the same whether the filter or the link does.
  BOOST_NOINLINE void try_sites(const try_list<Axes>& list, edge_queue& found) {
    BOOST_ASSERT(list.size() <= cell_plan::most_tries);
    const site<Axes>* const sites = tables_->forest.sites.data();
    const site<Axes> source = sites[rank_];
    const metric space = tables_->forest.space;
    const reach_filter& filter = tables_->filter;
    const random_key key{stream_(), stream_()};
    std::array<std::uint8_t, cell_plan::most_tries> drawn_bytes;
    std::array<float, cell_plan::most_tries> drawn_ratios;
    const std::uint8_t* bytes = filter.hard_bytes.data();
    const float* ratios = filter.hard_ratios.data();
    if (filter.hard_ratios.empty()) {
      random_stream stream(key, 0);
      const std::size_t padded = (list.size() + lanes - 1) / lanes * lanes;
      for (std::size_t i = 0; i < padded; i += 8)
        boost::endian::store_little_u64(&drawn_bytes[i], stream());
      for (std::size_t i = 0; i < padded; i += lanes) {
        unrolled(std::make_index_sequence<lanes>(),
                 [&](std::size_t k) { drawn_ratios[i + k] = filter.outer[drawn_bytes[i + k]]; });
      }
      bytes = drawn_bytes.data();
      ratios = drawn_ratios.data();
    }
    std::array<std::uint16_t, cell_plan::most_tries> near;
    const std::size_t near_count = list.find_near(source, ratios, near.data());

    edge* const out = found.room_for(near_count);
    std::size_t kept = 0;
    for (std::size_t i = 0; i < near_count; ++i) {
      const std::uint32_t rank = list.rank_at(near[i]);
      const std::uint8_t byte = bytes[near[i]];
      const site<Axes>& target = sites[rank];
      const double chord = space.squared_chord(source.place, target.place);
      const double reaches = static_cast<double>(source.reach) * target.reach;
      bool is_edge = chord * (1 + filter.bend * chord) < reaches * filter.inner[byte];
      if (BOOST_UNLIKELY(!is_edge) && !omits(rank)) {
        const double uniform = (byte + uniform_of(hash_in(key.high, rank))) / reach_filter::levels;
        const reach_filter::step known = filter.bounds_for(chord, reaches);
        is_edge = uniform < known.upper &&
                  (uniform < known.lower || uniform < tables_->law->probability(pair_with(target)));
      }
      out[kept] = {source.vertex, target.vertex};
      kept += static_cast<std::size_t>(is_edge) & static_cast<std::size_t>(!omits(rank));
    }
    found.size += kept;
  }

  // The lines of the plan and of its ancestors join to one, on which darts fall at exponential
  // distances.
  BOOST_NOINLINE void throw_planned_darts(const cell_plan& own, edge_queue& found) {
    const site_forest<Axes>& forest = tables_->forest;
    const cell_plan* plan = &own;
    double plan_start = 0;
    double clock = 0;
    for (bool is_over = false; !is_over;) {
      std::array<double, block> places;
      std::array<const cell_plan*, block> plans;
      std::array<const far_target*, block> targets;
      std::size_t count = 0;
      while (count < block && !(is_over = (clock += draw_exponential(stream_)) >= own.chain_mean))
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
        prefetch(&forest.node((std::max)(targets[i]->id, forest.size())).first);
      }
      for (std::size_t i = 0; i < count; ++i) {
        const cluster_id id = targets[i]->id;
        const site_node<Axes>& node = forest.node((std::max)(id, forest.size()));
        const auto of_node = static_cast<std::uint32_t>(mask_if(!forest.is_site(id)));
        const double start = targets[i][-1].end();
        land_dart((node.first & of_node) | (id & ~of_node), 1 + ((node.size - 1) & of_node),
                  targets[i]->end() - start, places[i] - start, found);
      }
    }
  }

  // The plan's rows will search its line, and its parent's, which lie far from the cache.
  static void prefetch_lines(const cell_plan& plan) {
    constexpr std::size_t per_cache_line = 64 / sizeof(far_target);
    for (const cell_plan* each : {&plan, plan.parent}) {
      for (std::size_t i = 0; each != nullptr && i < each->far_count; i += per_cache_line)
        prefetch(each->far_targets + i);
    }
  }

  // A binary search without branches, for the first target that ends past the place.
  static const far_target* target_at(const cell_plan& plan, double place) {
    const std::uint32_t mark = far_target::mark_of(place);
    const far_target* before = plan.far_targets - 1;
    std::size_t left = plan.far_count;
    for (std::size_t most = cell_plan::most_far_targets; most > 1; most /= 2, left -= left / 2) {
      before += left / 2 & static_cast<std::size_t>(mask_if(before[left / 2].end_mark <= mark));
    }
    return before + 1;
  }

  // The ranks share a stretch equally. Darts come in order, so a rank's second one follows its
  // first.
  BOOST_FORCEINLINE void land_dart(std::uint32_t first, std::uint32_t size, double length,
                                   double place, edge_queue& found) {
    const double share = length / size;
    const std::uint32_t rank =
        first + (std::min)(static_cast<std::uint32_t>(place / share), size - 1);
    if (dart_count_ == block) settle_darts(found);
    darts_[dart_count_] = {rank, share};
    dart_count_ += rank != last_hit_ && !omits(rank) ? 1U : 0U;
    last_hit_ = rank;
    prefetch(&tables_->forest.sites[rank]);
  }

  // A pair was hit with chance 1 - exp(-share), so it is an edge with f over that.
  BOOST_NOINLINE void settle_darts(edge_queue& found) {
    const site<Axes>* const sites = tables_->forest.sites.data();
    const site<Axes> source = sites[rank_];
    const reach_filter& filter = tables_->filter;
    edge* const out = found.room_for(dart_count_);
    std::size_t kept = 0;
    for (std::size_t i = 0; i < dart_count_; ++i) {
      const site<Axes>& target = sites[darts_[i].rank];
      const double share = darts_[i].share;
      const double uniform = stream_.uniform();
      const double chord = tables_->forest.space.squared_chord(source.place, target.place);
      const reach_filter::step known =
          filter.bounds_for(chord, static_cast<double>(source.reach) * target.reach);
      // Two Taylor sums enclose the chance of the hit.
      bool is_edge = uniform * share < known.lower;
      const bool may_be_edge = uniform * share * (1 - share / 2) < known.upper;
      if (BOOST_UNLIKELY(is_edge != may_be_edge)) {
        const double hit = -std::expm1(-share);
        is_edge = uniform * hit < tables_->law->probability(pair_with(target), hit);
      }
      out[kept] = {source.vertex, target.vertex};
      kept += is_edge ? 1U : 0U;
    }
    found.size += kept;
    dart_count_ = 0;
  }

  bool omits(std::uint32_t rank) const { return rank - omitted_first_ < omitted_count_; }

  struct dart {
    std::uint32_t rank;
    double share;
  };

  const spatial_tables<Axes>* tables_;
  std::uint32_t rank_ = 0;
  // The ranks that are not this row's to decide.
  std::uint32_t omitted_first_ = 0;
  std::uint32_t omitted_count_ = 0;
  std::uint32_t last_hit_ = 0;
  random_stream stream_;
  std::vector<try_list<Axes>> lists_;  ///< By layer, that of its latest plan.
  try_list<Axes> found_by_search_;
  std::vector<cluster_id> open_;
  double clock_ = 0;  ///< How far the next dart is from the start of the next open node.
  std::array<dart, block> darts_{};
  std::size_t dart_count_ = 0;
};

}  // namespace boost_hv::detail

#endif
