// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ENGINES_UNION_READER_HPP
#define BOOST_HV_DETAIL_ENGINES_UNION_READER_HPP

#include <boost_hv/detail/engines/row_reader.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <utility>

namespace boost_hv::detail {

/// Reads two engines, which draw disjoint sets of pairs, as one. In each row the edges between
/// groups come first.
class union_reader final : public row_reader {
public:
  union_reader(std::unique_ptr<row_reader> between, std::unique_ptr<row_reader> inside)
      : between_(std::move(between)), inside_(std::move(inside)) {}

  std::unique_ptr<row_reader> clone() const override {
    return std::make_unique<union_reader>(*this);
  }

  bool done() const override { return between_.is_done() && inside_.is_done(); }
  std::uint64_t row() const override { return (std::min)(between_.row(), inside_.row()); }

  std::size_t read(edge* output) override {
    between_.refill();
    inside_.refill();
    // What is still to come from either reader bounds what may be written from the other.
    const std::uint64_t first_row = row();
    const std::uint64_t last_row = first_row + window - 1;
    const std::size_t between_count =
        between_.count_before((std::min)(inside_.row_after_share(), last_row) + 1);
    const std::size_t inside_count =
        inside_.count_before((std::min)(between_.row_after_share(), last_row + 1));
    const edge* const between = between_.next();
    const edge* const inside = inside_.next();

    // Counting finds each edge's place without a branch at the end of each row.
    const row_starts between_starts = starts_of(between, between_count, first_row);
    const row_starts inside_starts = starts_of(inside, inside_count, first_row);
    for (std::size_t i = 0; i < between_count; ++i) {
      output[i + inside_starts[static_cast<std::size_t>(between[i].first - first_row)]] =
          between[i];
    }
    for (std::size_t i = 0; i < inside_count; ++i) {
      output[i + between_starts[static_cast<std::size_t>(inside[i].first - first_row) + 1]] =
          inside[i];
    }
    between_.first += between_count;
    inside_.first += inside_count;
    return between_count + inside_count;
  }

private:
  /// The most rows of one batch, and the most edges that it takes from each reader.
  static constexpr std::size_t window = 64;
  static constexpr std::size_t share = batch_capacity / 2;

  /// For each row of the window, and for its end, the number of edges before it.
  using row_starts = std::array<std::uint16_t, window + 1>;

  static row_starts starts_of(const edge* edges, std::size_t count, std::uint64_t first_row) {
    BOOST_ASSERT(count == 0 || edges[count - 1].first - first_row < window);
    row_starts starts{};
    for (std::size_t i = 0; i < count; ++i) {
      starts[static_cast<std::size_t>(edges[i].first - first_row) + 1] =
          static_cast<std::uint16_t>(i + 1);
    }
    std::uint16_t before = 0;
    for (std::uint16_t& start : starts) start = before = (std::max)(before, start);
    return starts;
  }

  /// A reader, and the edges [first, size) of its latest batch, which wait to be written.
  struct queue {
    std::unique_ptr<row_reader> rest;
    std::size_t first = 0;
    std::size_t size = 0;
    std::array<edge, batch_capacity> edges;

    explicit queue(std::unique_ptr<row_reader> reader) : rest(std::move(reader)) {}
    queue(const queue& other) : rest(other.rest->clone()), size(other.size - other.first) {
      std::copy(other.next(), other.end(), edges.begin());
    }

    const edge* next() const { return edges.data() + first; }
    const edge* end() const { return edges.data() + size; }
    bool is_done() const { return first == size && rest->done(); }
    std::uint64_t row() const { return first < size ? edges[first].first : rest->row(); }

    std::uint64_t row_after_share() const {
      if (first + share < size) return edges[first + share].first;
      return rest->done() ? no_vertex : rest->row();
    }

    std::size_t count_before(std::uint64_t end_row) const {
      const auto is_before = [end_row](const edge& each) { return each.first < end_row; };
      return static_cast<std::size_t>(
          std::partition_point(next(), next() + (std::min)(share, size - first), is_before) -
          next());
    }

    void refill() {
      if (first < size || rest->done()) return;
      size = rest->read(edges.data());
      BOOST_ASSERT(size <= edges.size());
      first = 0;
    }
  };

  queue between_;
  queue inside_;
};

}  // namespace boost_hv::detail

#endif
