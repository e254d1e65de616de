// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#include <boost_hv/detail/core/permutation.hpp>

#include <boost/test/unit_test.hpp>

#include <cstdint>

namespace hv = boost_hv;

BOOST_AUTO_TEST_CASE(the_permutation_is_a_bijection) {
  for (const std::uint64_t size : {1U, 2U, 17U, 4096U, 70'001U}) {
    const hv::detail::permutation labels({1, size}, size);
    std::uint64_t wrong = 0;
    for (std::uint64_t i = 0; i < size; ++i) {
      wrong += labels.forward(i) < size && labels.backward(labels.forward(i)) == i ? 0U : 1U;
    }
    BOOST_TEST(wrong == 0U);
  }
}
