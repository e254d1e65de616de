// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ENGINES_ROW_READER_HPP
#define BOOST_HV_DETAIL_ENGINES_ROW_READER_HPP

#include <boost_hv/detail/vertices/ranked_edges.hpp>

#include <cstddef>
#include <cstdint>
#include <memory>

namespace boost_hv::detail {

/// The sources of one batch differ by less than this.
inline constexpr std::size_t most_rows_per_batch = 8 * batch_size + 128;

/// The edges of a range of rows for one key, a batch at a time and by ascending source. All that
/// reads edges knows no more than this. Where ranges and batches end changes no edge, and no order.
class row_reader {
public:
  virtual ~row_reader() = default;

  /// A reader that goes on from here by itself.
  virtual std::unique_ptr<row_reader> clone() const = 0;

  virtual bool done() const = 0;

  /// The first row that is not finished.
  virtual std::uint64_t row() const = 0;

  /// Writes up to batch_capacity edges, maybe none, after a bounded amount of work, and returns
  /// their number. An undirected edge comes once. If the link throws, the batch is lost.
  virtual std::size_t read(edge* output) = 0;

protected:
  row_reader() = default;
  row_reader(const row_reader&) = default;
  row_reader& operator=(const row_reader&) = default;
};

}  // namespace boost_hv::detail

#endif
