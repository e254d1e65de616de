// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// Each fit is just large enough for the solver to start its threads.

#include "support/common.hpp"
#include "support/degree_sums.hpp"

#include <boost_hv/match_degrees.hpp>
#include <boost_hv/vertices/in_groups.hpp>

namespace {

template <class Vertices>
void check_on_three_threads(const Vertices& vertices, const hv::match_degrees& link) {
  const hv::graph_sample one = seeded(1, vertices, link);
  const hv::graph_sample three = seeded(1, vertices, link, hv::options{one.kind(), false, true, 3});
  std::size_t differences = 0;
  for (std::uint64_t v = 0; v < one.num_vertices(); ++v)
    differences += one.fitness(v) != three.fitness(v) ? 1U : 0U;
  BOOST_TEST(differences == 0U);
  BOOST_TEST((list_of(one) == list_of(three)));
}

}  // namespace

BOOST_AUTO_TEST_CASE(threads_do_not_change_the_fit) {
  const numbers degrees = heavy_tailed(70'000);
  check_on_three_threads(degrees, {});
  check_on_three_threads(hv::out_in(degrees, reversed(degrees)), {});
}

BOOST_AUTO_TEST_CASE(threads_do_not_change_the_fit_to_edge_counts) {
  constexpr std::size_t groups = 7;
  const numbers degrees = heavy_tailed(17'000);
  std::vector<std::size_t> label(degrees.size());
  numbers sums(groups);
  double total = 0;
  for (std::size_t v = 0; v < degrees.size(); ++v) {
    sums[label[v] = v % groups] += degrees[v];
    total += degrees[v];
  }
  // A fifth of each group's ends stay inside it, and the rest go anywhere.
  std::vector<numbers> counts(groups, numbers(groups));
  for (std::size_t r = 0; r < groups; ++r) {
    for (std::size_t s = 0; s < groups; ++s) counts[r][s] = 0.8 * (sums[r] * sums[s]) / total;
    counts[r][r] = (counts[r][r] + 0.2 * sums[r]) / 2;
  }
  check_on_three_threads(hv::in_groups(degrees, label), hv::match_degrees(counts));
}
