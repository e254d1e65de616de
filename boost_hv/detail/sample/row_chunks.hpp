// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SAMPLE_ROW_CHUNKS_HPP
#define BOOST_HV_DETAIL_SAMPLE_ROW_CHUNKS_HPP

#include <boost_hv/detail/rows/band_reader.hpp>
#include <boost_hv/detail/rows/row_tables.hpp>
#include <boost_hv/detail/sample/worker_pool.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <vector>

namespace boost_hv::detail {

/// The rows, cut into enough chunks that threads which take them in turn finish together.
class row_chunks {
public:
  /// Gets a chunk, a worker and a batch of edges, behind which there is room for as many again.
  using sink = std::function<void(std::uint64_t, unsigned, edge*, std::size_t)>;

  row_chunks(const row_tables& model, worker_pool& workers)
      : model_(model),
        workers_(workers),
        rows_each_(workers.threads() == 1
                       ? 1 << 14
                       : std::clamp<std::uint64_t>(
                             model.rows() / (16 * std::uint64_t{workers.threads()}), 1, 1 << 14)) {}

  std::uint64_t size() const { return (model_.rows() + rows_each_ - 1) / rows_each_; }

  /// `share` is that of the whole call's progress.
  void draw(double share, const sink& take) const {
    std::vector<std::vector<edge>> buffers(workers_.threads());
    workers_.run({share, model_.rows()}, size(), [&](std::uint64_t chunk, unsigned worker) {
      std::vector<edge>& buffer = buffers[worker];
      buffer.resize(2 * batch_capacity);
      for (band_reader rows(model_, chunk * rows_each_, (chunk + 1) * rows_each_); !rows.done();) {
        const std::uint64_t before = rows.row();
        const std::size_t count = rows.read(buffer.data());
        if (count > 0) take(chunk, worker, buffer.data(), count);
        if (!workers_.advance(rows.row() - before)) return;
      }
    });
  }

private:
  const row_tables& model_;
  worker_pool& workers_;
  std::uint64_t rows_each_;
};

}  // namespace boost_hv::detail

#endif
