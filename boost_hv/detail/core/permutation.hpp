// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_CORE_PERMUTATION_HPP
#define BOOST_HV_DETAIL_CORE_PERMUTATION_HPP

#include <boost_hv/detail/core/random_stream.hpp>

#include <algorithm>
#include <cstdint>
#include <vector>

namespace boost_hv::detail {

/// A keyed bijection of [0, size), for sizes up to 2^48: a Feistel network on a grid just larger
/// than the range, applied again while the result falls outside it.
class permutation {
public:
  permutation(const random_key& key, std::uint64_t size) : size_(size) {
    while (size >> (2 * column_bits_) > 1) ++column_bits_;
    rows_ = (std::max)(std::uint64_t{4}, (size >> column_bits_) + 1);
    // A small grid has few round functions, and needs more rounds to look uniform.
    round_keys_.resize(size < 4096 ? 12 : 3);
    random_stream stream(key, 0);
    for (round_key& round : round_keys_) round = {stream(), stream()};
  }

  std::uint64_t forward(std::uint64_t index) const {
    do {
      std::uint64_t row = index >> column_bits_;
      std::uint64_t column = index & column_mask();
      for (const round_key& round : round_keys_) {
        row += row_step(round, column);
        row -= row >= rows_ ? rows_ : 0;
        column = (column + column_step(round, row)) & column_mask();
      }
      index = row << column_bits_ | column;
    } while (index >= size_);
    return index;
  }

  std::uint64_t backward(std::uint64_t index) const {
    do {
      std::uint64_t row = index >> column_bits_;
      std::uint64_t column = index & column_mask();
      for (auto round = round_keys_.rbegin(); round != round_keys_.rend(); ++round) {
        column = (column - column_step(*round, row)) & column_mask();
        row += rows_ - row_step(*round, column);
        row -= row >= rows_ ? rows_ : 0;
      }
      index = row << column_bits_ | column;
    } while (index >= size_);
    return index;
  }

private:
  struct round_key {
    std::uint64_t for_row;
    std::uint64_t for_column;
  };

  std::uint64_t column_mask() const { return (std::uint64_t{1} << column_bits_) - 1; }
  std::uint64_t row_step(const round_key& round, std::uint64_t column) const {
    return (scramble(round.for_row + column) >> 26) * rows_ >> 38;
  }
  static std::uint64_t column_step(const round_key& round, std::uint64_t row) {
    return scramble(round.for_column + row);
  }

  std::uint64_t size_;
  unsigned column_bits_ = 2;
  std::uint64_t rows_;
  std::vector<round_key> round_keys_;
};

}  // namespace boost_hv::detail

#endif
