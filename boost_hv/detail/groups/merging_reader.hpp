// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_GROUPS_MERGING_READER_HPP
#define BOOST_HV_DETAIL_GROUPS_MERGING_READER_HPP

#include <boost_hv/detail/groups/group_labels.hpp>
#include <boost_hv/detail/rows/row_reader.hpp>
#include <boost_hv/detail/support/memory.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <utility>

namespace boost_hv::detail {

/// In each row, those edges of one reader that lie between groups, and then the edges of another.
class merging_reader final : public row_reader {
public:
  merging_reader(const group_labels& labels, std::unique_ptr<row_reader> all_pairs,
                 std::unique_ptr<row_reader> inside)
      : group_of_(labels.group_of.data()),
        between_(std::move(all_pairs)),
        inside_(std::move(inside)) {}

  std::unique_ptr<row_reader> clone() const override {
    return std::make_unique<merging_reader>(*this);
  }

  bool done() const override { return between_.is_done() && inside_.is_done(); }
  std::uint64_t row() const override { return (std::min)(between_.row(), inside_.row()); }

  std::size_t read(edge* output) override {
    if (between_.refill()) keep_between();
    inside_.refill();
    // What is still to come from either reader bounds what may be written from the other.
    const std::uint64_t between_until = inside_.unread_row();
    const std::uint64_t inside_before = between_.unread_row();
    const std::uint64_t end_row = row() + most_rows_per_batch;
    const edge* between = between_.next();
    const edge* inside = inside_.next();
    const edge* const between_end = std::partition_point(
        between, between_.end(),
        [&](const edge& each) { return each.first <= between_until && each.first < end_row; });
    const edge* const inside_end = std::partition_point(
        inside, inside_.end(),
        [&](const edge& each) { return each.first < inside_before && each.first < end_row; });
    edge* out = output;
    edge* const out_end = output + batch_capacity;
    while (out != out_end && (between != between_end || inside != inside_end)) {
      const std::uint64_t inside_row = inside != inside_end ? inside->first : no_vertex;
      while (out != out_end && between != between_end && between->first <= inside_row) {
        *out++ = *between++;
      }
      const std::uint64_t between_row = between != between_end ? between->first : no_vertex;
      while (out != out_end && inside != inside_end && inside->first < between_row) {
        *out++ = *inside++;
      }
    }
    between_.first = static_cast<std::size_t>(between - between_.edges.data());
    inside_.first = static_cast<std::size_t>(inside - inside_.edges.data());
    return static_cast<std::size_t>(out - output);
  }

private:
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
    std::uint64_t unread_row() const { return rest->done() ? no_vertex : rest->row(); }

    bool refill() {
      if (first < size || rest->done()) return false;
      size = rest->read(edges.data());
      BOOST_ASSERT(size <= edges.size());
      first = 0;
      return true;
    }
  };

  void keep_between() {
    edge* const edges = between_.edges.data();
    const std::size_t size = between_.size;
    for (std::size_t i = 0; i < size; ++i) prefetch(group_of_ + edges[i].second);
    std::size_t kept = 0;
    for (std::size_t i = 0; i < size; ++i) {
      const edge each = edges[i];
      edges[kept] = each;
      kept += group_of_[each.first] != group_of_[each.second] ? 1U : 0U;
    }
    between_.size = kept;
  }

  const std::uint32_t* group_of_;
  queue between_;
  queue inside_;
};

}  // namespace boost_hv::detail

#endif
