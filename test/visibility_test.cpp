// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// With hidden visibility, this program and its shared library each have their own type_info.

#include "support/common.hpp"
#include "support/shared_library.hpp"

#include <stdexcept>

BOOST_AUTO_TEST_CASE(a_sample_crosses_the_border_of_a_library) {
  const hv::graph_sample own = seeded(1, 500U, exponential(), hv::soft_threshold(0.7, 9));
  const hv::graph_sample foreign = soft_sample_from_library(0.7);
  BOOST_CHECK(list_of(foreign) == list_of(own));
  BOOST_TEST(count_in_library(own, {}) == list_of(own).size());
  BOOST_TEST(foreign.link<hv::soft_threshold>().delta() == 9);
  BOOST_TEST(solved_sample_from_library().link<hv::threshold<>>().delta() > 0);
  CHECK_THROWS(std::invalid_argument, foreign.link<hv::threshold<>>(), "link");
}

BOOST_AUTO_TEST_CASE(so_do_exceptions) {
  CHECK_THROWS(std::invalid_argument, soft_sample_from_library(-1), "beta");
  CHECK_THROWS(
      hv::cancelled,
      count_in_library(soft_sample_from_library(0.7), [](double done) { return done == 0; }),
      "cancelled");
}
