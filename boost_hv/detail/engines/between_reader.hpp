// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ENGINES_BETWEEN_READER_HPP
#define BOOST_HV_DETAIL_ENGINES_BETWEEN_READER_HPP

#include <boost_hv/detail/core/memory.hpp>
#include <boost_hv/detail/engines/row_reader.hpp>
#include <boost_hv/detail/vertices/group_labels.hpp>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <utility>

namespace boost_hv::detail {

/// The edges of another reader that lie between groups.
class between_reader final : public row_reader {
public:
  /// With copies, vertices past the labels' last repeat them, in groups of their own.
  between_reader(const group_labels& labels, bool has_copies, std::unique_ptr<row_reader> all_pairs)
      : labels_(labels), has_copies_(has_copies), rest_(std::move(all_pairs)) {}

  std::unique_ptr<row_reader> clone() const override {
    return std::make_unique<between_reader>(labels_, has_copies_, rest_->clone());
  }

  bool done() const override { return rest_->done(); }
  std::uint64_t row() const override { return rest_->row(); }

  std::size_t read(edge* output) override {
    const std::size_t size = rest_->read(output);
    return labels_.first_of.empty() || has_copies_ ? keep_by_label(output, size)
                                                   : keep_by_range(output, size);
  }

private:
  // It spares a cache miss for each target's group.
  std::size_t keep_by_range(edge* output, std::size_t size) const {
    const std::uint32_t* const group_of = labels_.group_of.data();
    const std::uint32_t* const first_of = labels_.first_of.data();
    const std::uint32_t* const size_of = labels_.size_of.data();
    std::size_t kept = 0;
    for (std::size_t i = 0; i < size; ++i) {
      const edge each = output[i];
      const std::uint32_t group = group_of[each.first];
      output[kept] = each;
      kept += each.second - first_of[group] >= size_of[group] ? 1U : 0U;
    }
    return kept;
  }

  std::size_t keep_by_label(edge* output, std::size_t size) const {
    const std::uint32_t* const group_of = labels_.group_of.data();
    const std::uint64_t vertices = labels_.vertices();
    for (std::size_t i = 0; i < size && !has_copies_; ++i) prefetch(group_of + output[i].second);
    std::uint64_t start = 0;  // Of the source's copy.
    std::size_t kept = 0;
    for (std::size_t i = 0; i < size; ++i) {
      const edge each = output[i];
      if (each.first - start >= vertices) start = each.first / vertices * vertices;
      output[kept] = each;
      kept += each.second - start >= vertices ||
                      group_of[each.first - start] != group_of[each.second - start]
                  ? 1U
                  : 0U;
    }
    return kept;
  }

  const group_labels& labels_;
  bool has_copies_;
  std::unique_ptr<row_reader> rest_;
};

}  // namespace boost_hv::detail

#endif
