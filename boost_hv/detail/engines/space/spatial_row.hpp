// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ENGINES_SPACE_SPATIAL_ROW_HPP
#define BOOST_HV_DETAIL_ENGINES_SPACE_SPATIAL_ROW_HPP

#include <boost_hv/detail/core/random_stream.hpp>
#include <boost_hv/detail/engines/space/far_darts.hpp>
#include <boost_hv/detail/engines/space/node_plan.hpp>
#include <boost_hv/detail/engines/space/reach_filter.hpp>
#include <boost_hv/detail/engines/space/spatial_tables.hpp>
#include <boost_hv/detail/engines/space/try_list.hpp>

#include <boost/assert.hpp>
#include <boost/config.hpp>
#include <boost/endian/conversion.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost_hv::detail {

/// Decides a try that the first byte of its uniform leaves open.
BOOST_NOINLINE inline bool is_edge_after_all(const row_source& row, std::uint32_t rank,
                                             std::uint8_t byte, double chord, double reaches,
                                             std::uint64_t key) {
  const double uniform = (byte + uniform_of(hash_in(key, rank))) / reach_filter::levels;
  const reach_filter::step known = row.tables->filter.bounds_for(chord, reaches);
  return uniform < known.upper && (uniform < known.lower || uniform < row.probability(rank));
}

/// Gives each listed site a uniform. Its first byte nearly always decides, and the rest is a hash,
/// so the stream is the same whether the filter or the link does.
BOOST_NOINLINE inline void try_sites(const row_source row, const try_list& list,
                                     const random_key key, edge_queue& found) {
  BOOST_ASSERT(list.size() <= node_plan::most_tries);
  const site_forest& forest = row.tables->forest;
  const site source = row.own_site();
  const double* const place = row.own_place();
  const metric space = forest.space;
  const reach_filter& filter = row.tables->filter;
  std::array<std::uint8_t, node_plan::most_tries> drawn_bytes;
  const std::uint8_t* bytes = filter.hard_bytes.data();
  if (filter.hard_bytes.empty()) {
    random_stream stream(key, 0);
    for (std::size_t i = 0, end = list.padded_size(); i < end; i += sizeof(std::uint64_t))
      boost::endian::store_little_u64(&drawn_bytes[i], stream());
    bytes = drawn_bytes.data();
  }
  std::array<std::uint16_t, node_plan::most_tries> near;
  const std::size_t near_count = list.find_near(place, source.reach, filter, bytes, near.data());

  // Each is written, and only an edge is kept.
  edge* const first = found.room_for(near_count);
  edge* out = first;
  const std::uint32_t* const ranks = list.ranks();
  const double bend = filter.bend;
  for (const std::uint16_t *next = near.data(), *end = next + near_count; next != end; ++next) {
    const std::uint32_t rank = ranks[*next];
    const site& target = forest.sites[rank];
    const double chord = space.squared_chord(place, forest.place(rank));
    const double reaches = static_cast<double>(source.reach) * target.reach;
    *out = {source.vertex, target.vertex};
    if (BOOST_LIKELY(chord * (1 + bend * chord) < reaches * filter.inner[bytes[*next]])) {
      out += row.omits(rank) ? 0 : 1;
    } else if (!row.omits(rank)) {
      out += is_edge_after_all(row, rank, bytes[*next], chord, reaches, key.high) ? 1 : 0;
    }
  }
  found.size += static_cast<std::size_t>(out - first);
}

/// Draws the edges of one source: first those of its plan, and then those of its open nodes.
class spatial_row {
public:
  explicit spatial_row(const spatial_tables& tables) : tables_(&tables), darts_(tables) {}

  void start(const random_key& key, std::uint32_t rank, edge_queue& found) {
    const node_plan& plan = *tables_->plan_of[rank];
    darts_.start(key, rank);
    if (lists_.size() <= plan.layer) lists_.resize(plan.layer + std::size_t{1});
    try_list& list = lists_[plan.layer];
    if (list.plan != &plan) {
      const site_forest& forest = tables_->forest;
      list.assign(forest, tables_->filter, forest.place(rank), forest.node(plan.sources).extent,
                  plan.tries, plan.run_count, plan.try_count);
      list.plan = &plan;
      darts_.prefetch_lines(plan);
    }
    if (plan.chain_mean > 0) darts_.throw_as_planned(plan, found);
    try_all(list, found);
    if (darts_.has_hits()) darts_.settle(found);
    if (plan.open_count > 0) {
      open_.assign(plan.open_nodes, plan.open_nodes + plan.open_count);
      clock_ = draw_exponential(darts_.stream);
    }
  }

  bool has_open_nodes() const { return !open_.empty(); }

  /// Takes a few open nodes, with bounds from the row's own place and value.
  void search(edge_queue& found) {
    const site_forest& forest = tables_->forest;
    const cluster source = forest.site_cluster(darts_.row.rank);
    const cluster_bounds bound = tables_->bounds();
    std::array<site_run, most_leaves> tried;
    std::size_t run_count = 0;
    std::size_t try_count = 0;
    for (std::size_t steps = 0; steps < most_steps && !open_.empty() && run_count < tried.size();
         ++steps) {
      const cluster_id id = open_.back();
      open_.pop_back();
      const cluster node = forest.node_cluster(id);
      const double chance = bound(source, node);
      if (chance == 0 || !tables_->rule.may_pair(source.first, node.end())) continue;
      if (chance <= most_for_far_pair && chance * node.size <= most_darts_on_node) {
        const double length = dart_mean_above(chance) * node.size;
        for (; clock_ < length; clock_ += draw_exponential(darts_.stream))
          darts_.land(node.first, node.size, length, clock_, found);
        clock_ -= length;
      } else if (node.second_child > 0) {
        open_.push_back(id + node.second_child);
        open_.push_back(id + 1);
      } else {
        tried[run_count++] = {node.first, (1U << node.size) - 1};
        try_count += node.size;
      }
    }
    darts_.settle(found);
    found_by_search_.assign(forest, tables_->filter, source.bounds.low, 0, tried.data(), run_count,
                            try_count);
    try_all(found_by_search_, found);
  }

private:
  // For one search.
  static constexpr std::size_t most_steps = 256;
  static constexpr std::size_t most_leaves = 64;
  static_assert(most_leaves * most_leaf_sites <= node_plan::most_tries, "They make one list.");
  /// A node that expects more darts is split, for tighter bounds.
  static constexpr double most_darts_on_node = 1.3;

  void try_all(const try_list& list, edge_queue& found) {
    const random_key key{darts_.stream(), darts_.stream()};
    try_sites(darts_.row, list, key, found);
  }

  const spatial_tables* tables_;
  far_darts darts_;
  std::vector<try_list> lists_;  ///< By layer, that of its latest plan.
  try_list found_by_search_;
  std::vector<cluster_id> open_;
  double clock_ = 0;  ///< How far the next dart is from the start of the next open node.
};

}  // namespace boost_hv::detail

#endif
