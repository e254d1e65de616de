// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SAMPLE_ROW_CHUNKS_HPP
#define BOOST_HV_DETAIL_SAMPLE_ROW_CHUNKS_HPP

#include <boost_hv/detail/engines/row_reader.hpp>
#include <boost_hv/detail/sample/sample_state.hpp>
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

  row_chunks(const sample_state& sample, worker_pool& workers)
      : sample_(sample),
        rows_(sample.model->rows()),
        workers_(workers),
        rows_each_((std::max)(even_share(), sample.model->least_rows_per_chunk())) {}

  std::uint64_t size() const { return (rows_ + rows_each_ - 1) / rows_each_; }

  /// `share` is that of the whole call's progress.
  void draw(double share, const sink& take) const {
    std::vector<std::vector<edge>> buffers(workers_.threads());
    workers_.run({share, rows_}, size(), [&](std::uint64_t chunk, unsigned worker) {
      std::vector<edge>& buffer = buffers[worker];
      buffer.resize(2 * batch_capacity);
      for (const auto rows = sample_.read_rows(chunk * rows_each_, (chunk + 1) * rows_each_);
           !rows->done();) {
        const std::uint64_t before = rows->row();
        const std::size_t count = rows->read(buffer.data());
        if (count > 0) take(chunk, worker, buffer.data(), count);
        if (!workers_.advance(rows->row() - before)) return;
      }
    });
  }

private:
  std::uint64_t even_share() const {
    constexpr std::uint64_t most = 1 << 14;
    if (workers_.threads() == 1) return most;
    return std::clamp<std::uint64_t>(rows_ / (16 * std::uint64_t{workers_.threads()}), 1, most);
  }

  const sample_state& sample_;
  std::uint64_t rows_;
  worker_pool& workers_;
  std::uint64_t rows_each_;
};

}  // namespace boost_hv::detail

#endif
