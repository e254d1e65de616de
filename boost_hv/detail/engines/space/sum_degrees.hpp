// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ENGINES_SPACE_SUM_DEGREES_HPP
#define BOOST_HV_DETAIL_ENGINES_SPACE_SUM_DEGREES_HPP

#include <boost_hv/detail/engines/graph_model.hpp>
#include <boost_hv/detail/engines/pair_law.hpp>
#include <boost_hv/detail/engines/space/sum_walker.hpp>
#include <boost_hv/detail/vertices/pair_rule.hpp>

#include <cstddef>
#include <optional>
#include <vector>

namespace boost_hv::detail {

// The expected degrees in space, for the links that allow more than a survey of each row.

/// Under a hard link there is just one graph, and f is symmetric.
inline std::vector<double> count_degrees(const graph_model& model, const pair_rule& rule) {
  std::vector<double> degrees(static_cast<std::size_t>(model.num_vertices()));
  buffer<edge> batch(batch_capacity);
  for (const auto rows = model.read_rows({}, 0, no_vertex); !rows->done();) {
    for (std::size_t i = rows->read(batch.data()); i-- > 0;) {
      const auto [source, target] = batch[i];
      ++degrees[static_cast<std::size_t>(source)];
      if (rule.is_undirected() && source != target) ++degrees[static_cast<std::size_t>(target)];
    }
  }
  return degrees;
}

/// For a law that sum_walker suits. `values` is by vertex. Returns nothing if they are so large
/// that their sums would be rounded too much.
inline std::optional<std::vector<double>> sum_degrees(sum_tree tree, const buffer<double>& values,
                                                      const law_form& form, bool self_loops,
                                                      unsigned threads) {
  for (std::size_t index = 0; index < tree.size(); ++index) {
    const double weight = sum_walker::weight_of(values[tree.vertex_at[index]], form, tree);
    if (!(weight < 1e9)) return std::nullopt;
    tree.set(index, weight, 0);
  }
  tree.summarise(threads);
  std::vector<double> degrees(tree.size());
  in_stretches(threads, tree.size(), 1024, [&](std::size_t first, std::size_t end) {
    sum_walker sum(tree, form, self_loops);
    for (std::size_t index = first; index < end; ++index) {
      constexpr double least = 1e-290;
      // The walk must know the size of the sum. Rough ones find that, in steps of at most 2^50.
      double size = 1;
      double found = sum(index, size, true).chances;
      while (found < size * 0x1p-8 && found > least) found = sum(index, size = found, true).chances;
      if (found > least) degrees[tree.vertex_at[index]] = sum(index, found).chances;
    }
  });
  return degrees;
}

}  // namespace boost_hv::detail

#endif
