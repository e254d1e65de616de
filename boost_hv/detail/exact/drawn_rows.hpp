// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_EXACT_DRAWN_ROWS_HPP
#define BOOST_HV_DETAIL_EXACT_DRAWN_ROWS_HPP

#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/engines/graph_model.hpp>
#include <boost_hv/detail/exact/node_block.hpp>
#include <boost_hv/detail/exact/partial_graph.hpp>
#include <boost_hv/detail/sample/worker_pool.hpp>

#include <boost/range/iterator_range_core.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost_hv::detail {

/// Some edges of one draw of a model, stored so that each block can pick out its rows.
class drawn_rows {
public:
  explicit drawn_rows(const graph_model& model)
      : model_(model),
        rows_each_(static_cast<std::size_t>(
            (std::max<std::uint64_t>)(model.least_rows_per_chunk(), 1 << 13))),
        end_of_(static_cast<std::size_t>(model.rows())),
        chunks_((end_of_.size() + rows_each_ - 1) / rows_each_) {}

  /// Replaces the edges by those of another draw that are no loops, and for which `keeps` holds.
  template <class Keeps>
  void draw(const random_key& key, const Keeps& keeps, double share, worker_pool& workers) {
    workers.run({share, end_of_.size()}, chunks_.size(), [&](std::uint64_t chunk, unsigned) {
      buffer<std::uint32_t>& targets = chunks_[static_cast<std::size_t>(chunk)];
      targets.clear();
      auto row = static_cast<std::size_t>(chunk * rows_each_);
      const std::size_t last = (std::min)(row + rows_each_, end_of_.size());
      buffer<edge> batch(batch_capacity);
      for (const auto rows = model_.read_rows(key, row, last); !rows->done();) {
        const std::uint64_t before = rows->row();
        const std::size_t count = rows->read(batch.data());
        for (std::size_t i = 0; i < count; ++i) {
          const auto [source, target] = batch[i];
          if (source == target || !keeps(source, target)) continue;
          while (row < source) end_of_[row++] = static_cast<std::uint32_t>(targets.size());
          targets.push_back(static_cast<std::uint32_t>(target));
        }
        if (!workers.advance(rows->row() - before)) return;
      }
      while (row < last) end_of_[row++] = static_cast<std::uint32_t>(targets.size());
    });
  }

  boost::iterator_range<const std::uint32_t*> targets_of(std::size_t source) const {
    const std::uint32_t* const targets = chunks_[source / rows_each_].data();
    return {targets + (source % rows_each_ == 0 ? 0 : end_of_[source - 1]),
            targets + end_of_[source]};
  }

  /// The edges of a block. `target_node` is by vertex.
  buffer<node_pair> pairs_in(const node_block& block, const buffer<node_id>& target_node) const {
    buffer<node_pair> pairs;
    pairs.reserve(block.edges() + block.edges() / 8);
    for (node_id u = 0; u < (block.has_two_sides() ? block.sources : block.size()); ++u) {
      for (const std::uint32_t target : targets_of(block.vertex[u])) {
        if (target_node[target] != no_node) pairs.emplace_back(u, target_node[target]);
      }
    }
    return pairs;
  }

private:
  const graph_model& model_;
  std::size_t rows_each_;
  buffer<std::uint32_t> end_of_;  ///< By row, in its chunk.
  std::vector<buffer<std::uint32_t>> chunks_;
};

}  // namespace boost_hv::detail

#endif
