// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// Limits that depend on the width of std::size_t. CI also runs this on a 32-bit processor.

#include "support/common.hpp"

#include <boost_hv/hidden_variable_iterator.hpp>
#include <boost_hv/make_graph.hpp>

#include <boost/graph/adjacency_matrix.hpp>

#include <stdexcept>

BOOST_AUTO_TEST_CASE(a_matrix_whose_size_would_wrap_is_refused) {
  using matrix = boost::adjacency_matrix<boost::undirectedS>;
  using iterator = hv::hidden_variable_iterator<boost::mt19937, matrix>;
  const auto empty = [](std::uint64_t n) {
    return seeded(1, n, exponential(), hv::constant(0), unstored());
  };
  const std::uint64_t root = std::uint64_t{1} << (std::numeric_limits<std::size_t>::digits / 2);
  CHECK_THROWS(std::length_error, hv::make_graph<matrix>(empty(root), 1, {}, ~0ULL), "vertices");
  CHECK_THROWS(std::length_error, iterator(empty(root)), "vertices");
}
