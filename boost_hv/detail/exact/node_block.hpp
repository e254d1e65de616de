// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_EXACT_NODE_BLOCK_HPP
#define BOOST_HV_DETAIL_EXACT_NODE_BLOCK_HPP

#include <boost_hv/detail/core/bits.hpp>
#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/random_stream.hpp>
#include <boost_hv/detail/sample/worker_pool.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

namespace boost_hv::detail {

inline constexpr const char* exact_call = "exact_degrees";

/// A vertex's number in its block. A directed graph has one node for the arcs that leave a vertex
/// and one for those that reach it, so that every graph here is undirected.
using node_id = std::uint32_t;

inline constexpr node_id no_node = ~node_id{0};

enum class block_shape {
  undirected,
  between_groups,  ///< The nodes of a group are consecutive, and are not linked.
  bipartite,       ///< The sources come first, and are linked to the targets alone.
  directed         ///< The same, but not to their own vertex.
};

/// Nodes whose edges are drawn together, and apart from all others.
struct node_block {
  block_shape shape = block_shape::undirected;
  buffer<std::uint32_t> vertex;  ///< By node.
  buffer<std::uint32_t> degree;  ///< By node.
  buffer<node_id> group_end;     ///< By node, between groups: the first node after its group.
  node_id sources = 0;           ///< The number of them, if there are two sides.
  std::uint64_t degree_sum = 0;

  void add(std::size_t of_vertex, std::uint32_t its_degree) {
    if (its_degree == 0) return;
    vertex.push_back(static_cast<std::uint32_t>(of_vertex));
    degree.push_back(its_degree);
    degree_sum += its_degree;
  }

  node_id size() const { return static_cast<node_id>(vertex.size()); }
  std::size_t edges() const { return static_cast<std::size_t>(degree_sum / 2); }
  bool has_two_sides() const { return shape >= block_shape::bipartite; }

  /// The end of the node's run: the consecutive nodes among which there is no edge.
  node_id run_end(node_id u) const {
    if (has_two_sides()) return u < sources ? sources : size();
    return shape == block_shape::between_groups ? group_end[u] : u + 1;
  }

  /// By node, a label such that equal ones are not linked. Null if the sides say it all.
  const std::uint32_t* kin() const {
    if (shape == block_shape::directed) return vertex.data();
    return shape == block_shape::between_groups ? group_end.data() : nullptr;
  }

  bool may_link(node_id u, node_id v) const {
    return run_end(u) != run_end(v) && vertex[u] != vertex[v];
  }
};

/// How long a chain runs on one block.
struct chain_length {
  std::size_t sweeps;
  /// A sweep has a step for each edge and these besides, since a tiny graph needs more than that.
  std::size_t extra_steps;
};

/// The random numbers of one block, and its line to the progress callback.
class block_task {
public:
  /// Ends a task whose call has failed on another thread.
  struct abandoned {};

  block_task(const random_stream& stream, worker_pool& workers)
      : stream_(stream), workers_(workers) {}

  /// Uniform below `count`, but for 2^-32 relative.
  std::uint32_t below(std::size_t count) {
    return static_cast<std::uint32_t>(wide_product(stream_(), count).high);
  }

  std::uint64_t word() { return stream_(); }
  double uniform() { return stream_.uniform(); }

  /// From `least` on, each number half as likely as the one before, and no more than `most`.
  std::size_t halving(std::size_t least, std::size_t most) {
    while (least < most && below(2) == 0) ++least;
    return least;
  }

  /// std::shuffle differs between standard libraries.
  template <class Items>
  void shuffle(Items& items) {
    for (std::size_t left = items.size(); left > 1; --left) {
      std::swap(items[left - 1], items[below(left)]);
    }
  }

  /// Counts steps of a chain, which are what progress is told in.
  void advance(std::uint64_t steps) {
    if (!workers_.advance(steps)) throw abandoned();
  }

  /// Counts other work, so that it can be cancelled and bounded.
  void spend(std::uint64_t work) {
    if ((spent_ ^ (spent_ + work)) >= 4096) advance(0);
    spent_ += work;
  }

  std::uint64_t spent() const { return spent_; }

private:
  random_stream stream_;
  worker_pool& workers_;
  std::uint64_t spent_ = 0;
};

}  // namespace boost_hv::detail

#endif
