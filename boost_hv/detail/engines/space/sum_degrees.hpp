// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ENGINES_SPACE_SUM_DEGREES_HPP
#define BOOST_HV_DETAIL_ENGINES_SPACE_SUM_DEGREES_HPP

#include <boost_hv/detail/engines/graph_model.hpp>
#include <boost_hv/detail/engines/space/sum_walker.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <optional>
#include <utility>
#include <vector>

namespace boost_hv::detail {

/// The expected degrees in space. Returns nothing for a law that sum_walker does not suit, and for
/// values so large that their sums would be rounded too much.
inline std::optional<std::vector<double>> sum_degrees(const placed_values& vertices,
                                                      bool self_loops, unsigned threads) {
  const law_form& form = vertices.form;
  if (!sum_walker::suits(form)) return std::nullopt;
  buffer<std::uint32_t> all(vertices.values.size());
  std::iota(all.begin(), all.end(), 0U);
  sum_tree tree(vertices.space, vertices.places.data(), std::move(all), threads);
  for (std::size_t index = 0; index < tree.size(); ++index) {
    const double weight = sum_walker::weight_of(vertices.values[tree.vertex_at[index]], form, tree);
    if (!(weight < 1e9)) return std::nullopt;
    tree.set(index, weight, 0);
  }
  tree.summarise(threads);
  // A degree rises about as this power of its vertex's weight.
  const double growth = (std::min)(1.0, to_double(tree.space.dimension()) / form.decay.power);
  std::vector<double> degrees(tree.size());
  in_stretches(threads, tree.size(), 1024, [&](std::size_t first, std::size_t end) {
    sum_walker sum(tree, form, self_loops);
    double last = 0;
    for (std::size_t index = first; index < end; ++index) {
      constexpr double least = 1e-290;
      // The walk must know the size of the sum, which the neighbour's mostly tells.
      double size =
          last < 1 ? 1 : last * std::exp2((tree.weight(index) - tree.weight(index - 1)) * growth);
      size = std::clamp(size, 1.0, to_double(tree.size()));
      double found = sum(index, size, last < 1 ? sum_blocks::rough : sum_blocks::fine).chances;
      const bool is_done = last >= 1 && found > 0.7 * size;
      // Otherwise rough walks find it, in steps of at most 2^50.
      while (found < size * 0x1p-8 && found > least)
        found = sum(index, size = found, sum_blocks::rough).chances;
      last = is_done ? found : found > least ? sum(index, found).chances : 0;
      degrees[tree.vertex_at[index]] = last;
    }
  });
  return degrees;
}

}  // namespace boost_hv::detail

#endif
