// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_EXACT_MAKE_BLOCKS_HPP
#define BOOST_HV_DETAIL_EXACT_MAKE_BLOCKS_HPP

#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/run_tasks.hpp>
#include <boost_hv/detail/exact/check_block.hpp>
#include <boost_hv/detail/exact/exact_request.hpp>
#include <boost_hv/detail/exact/node_block.hpp>
#include <boost_hv/detail/solve/profile/linked_members.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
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
  const linked_members members(labels, part.degrees.out);
  // Each copy of the labelled vertices has groups of its own.
  const std::size_t groups =
      members.size() == 0 ? 0 : request.vertices() / labels.vertices() * members.groups();
  const auto add_group = [&](node_block& block, std::size_t group) {
    const std::size_t copy_start = group / members.groups() * labels.vertices();
    const std::size_t original = group % members.groups();
    std::for_each(members.begin(original), members.end(original),
                  [&](std::uint32_t v) { block.add(copy_start + v, part.degrees.out[v]); });
  };
  if (part.scope == pair_scope::between_groups) {
    std::vector<node_block> blocks(1);
    node_block& block = blocks[0];
    block.shape = block_shape::between_groups;
    for (std::size_t group = 0; group < groups; ++group) {
      add_group(block, group);
      block.group_end.resize(block.size(), block.size());
    }
    check_block(block, names);
    return blocks;
  }
  std::vector<node_block> blocks(groups);
  run_tasks(request.threads, blocks.size(), [&](std::size_t group) {
    node_block& block = blocks[group];
    add_group(block, group);
    if (block.size() == 0) return;
    check_block(block, {names.out, names.in,
                        " in group " + show_count(labels.label_of_vertex(block.vertex[0]))});
  });
  return blocks;
}

}  // namespace boost_hv::detail

#endif
