// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SAMPLE_MATCHED_PART_HPP
#define BOOST_HV_DETAIL_SAMPLE_MATCHED_PART_HPP

#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/ref_counted.hpp>
#include <boost_hv/detail/engines/graph_model.hpp>

#include <memory>

namespace boost_hv::detail {

enum class pair_scope { all, inside_groups, between_groups };

/// Some of a sample's pairs, and the degrees that were fitted on them.
struct matched_part {
  handle<graph_model> model;  ///< Has all the vertices, and these pairs alone.
  pair_scope scope;
  /// Whether the odds of each pair are a product of one factor for each end. All graphs with the
  /// same degrees are then equally likely.
  bool is_uniform;
  /// Vertex v has out[v % out->size()], so that the copies of a profile share them. In a bipartite
  /// graph these are the left degrees.
  std::shared_ptr<const buffer<double>> out;
  /// The in-degrees or the right degrees, or null if they are the same as `out`.
  std::shared_ptr<const buffer<double>> in{};
};

}  // namespace boost_hv::detail

#endif
