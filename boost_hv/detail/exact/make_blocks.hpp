// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_EXACT_MAKE_BLOCKS_HPP
#define BOOST_HV_DETAIL_EXACT_MAKE_BLOCKS_HPP

#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/run_tasks.hpp>
#include <boost_hv/detail/exact/check_block.hpp>
#include <boost_hv/detail/exact/exact_request.hpp>
#include <boost_hv/detail/exact/node_block.hpp>

#include <cstddef>
#include <cstdint>
#include <numeric>
#include <vector>

namespace boost_hv::detail {

inline node_block block_of_all(block_shape shape, const vertex_degrees& degrees) {
  node_block block;
  block.shape = shape;
  for (std::size_t v = 0; v < degrees.out.size(); ++v) block.add(v, degrees.out[v]);
  if (block.has_two_sides()) block.sources = block.size();
  for (std::size_t v = 0; v < degrees.in.size(); ++v) block.add(v, degrees.in[v]);
  return block;
}

/// The vertices, sorted by group. Each copy of the labelled vertices has groups of its own.
class group_members {
public:
  explicit group_members(const group_labels& labels)
      : first_(labels.groups() + 1), sorted_(labels.vertices()) {
    std::partial_sum(labels.size_of.begin(), labels.size_of.end(), first_.begin());
    first_.back() = static_cast<std::uint32_t>(sorted_.size());
    for (std::uint32_t v = first_.back(); v-- > 0;) sorted_[--first_[labels.group_of[v]]] = v;
  }

  std::size_t groups_among(std::size_t vertices) const {
    return vertices == 0 ? 0 : vertices / sorted_.size() * groups();
  }

  void add_to(node_block& block, std::size_t group, const vertex_degrees& degrees) const {
    const std::size_t copy_start = group / groups() * sorted_.size();
    for (std::uint32_t at = first_[group % groups()]; at < first_[group % groups() + 1]; ++at) {
      block.add(copy_start + sorted_[at], degrees.out[copy_start + sorted_[at]]);
    }
  }

private:
  std::size_t groups() const { return first_.size() - 1; }

  buffer<std::uint32_t> first_;  ///< By group, and for the end.
  buffer<std::uint32_t> sorted_;
};

/// Cuts a part into blocks. Throws for degrees that no simple graph has.
inline std::vector<node_block> checked_blocks(const exact_request& request,
                                              const exact_part& part) {
  const degree_names names = request.names(part.scope);
  if (part.scope == pair_scope::all) {
    std::vector<node_block> blocks(1);
    check_block(blocks[0] = block_of_all(request.shape, part.degrees), names);
    return blocks;
  }
  const group_labels& labels = *request.labels;
  const group_members members(labels);
  const std::size_t groups = members.groups_among(request.vertices());
  if (part.scope == pair_scope::between_groups) {
    std::vector<node_block> blocks(1);
    node_block& block = blocks[0];
    block.shape = block_shape::between_groups;
    for (std::size_t group = 0; group < groups; ++group) {
      members.add_to(block, group, part.degrees);
      block.group_end.resize(block.size(), block.size());
    }
    check_block(block, names);
    return blocks;
  }
  std::vector<node_block> blocks(groups);
  run_tasks(request.threads, blocks.size(), [&](std::size_t group) {
    node_block& block = blocks[group];
    members.add_to(block, group, part.degrees);
    if (block.size() == 0) return;
    check_block(block, {names.out, names.in,
                        " in group " + show_count(labels.label_of_vertex(block.vertex[0]))});
  });
  return blocks;
}

}  // namespace boost_hv::detail

#endif
