// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_VERTICES_POPULATION_HPP
#define BOOST_HV_DETAIL_VERTICES_POPULATION_HPP

#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/ref_counted.hpp>
#include <boost_hv/detail/core/run_tasks.hpp>
#include <boost_hv/detail/vertices/band_list.hpp>
#include <boost_hv/detail/vertices/ranked_edges.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>

namespace boost_hv::detail {

/// Vertices, each with a rank and the value that a link reads. The calls work on arrays, so that
/// the virtual call costs nothing per edge and cache misses overlap.
class population : public ref_counted {
public:
  std::uint64_t size() const { return bands_.vertices(); }
  const band_list& bands() const { return bands_; }

  /// The ranks and values of the vertices from `first` on.
  virtual void describe(std::uint64_t first, std::size_t count, std::uint64_t* ranks,
                        double* values) const = 0;
  virtual void values_at(const std::uint64_t* ranks, std::size_t count, double* values) const = 0;
  /// A hint that values_at will soon be called.
  virtual void prefetch_values(const std::uint64_t* /*ranks*/, std::size_t /*count*/) const {}
  virtual std::uint64_t vertex_at(std::uint64_t rank) const = 0;
  /// Writes the batch's edges, with `offset` plus a vertex for each target rank. Returns their end.
  virtual edge* write_edges(const ranked_edges& batch, std::uint64_t offset,
                            edge* output) const = 0;
  /// The array that write_edges reads by rank, if there is one, for prefetching.
  virtual const std::uint32_t* vertex_table() const { return nullptr; }
  /// The values in ascending bands of fine_resolution.
  virtual buffer<band> fine_bands(unsigned threads) const = 0;

  std::uint64_t rank_of(std::uint64_t vertex) const { return described(vertex).first; }
  double value_of(std::uint64_t vertex) const { return described(vertex).second; }

protected:
  explicit population(buffer<band> bands) : bands_(std::move(bands)) {}

private:
  std::pair<std::uint64_t, double> described(std::uint64_t vertex) const {
    std::pair<std::uint64_t, double> result;
    describe(vertex, 1, &result.first, &result.second);
    return result;
  }

  band_list bands_;
};

}  // namespace boost_hv::detail

#endif
