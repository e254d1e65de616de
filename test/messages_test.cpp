// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// A message names the call that the user made, shows the value as it was, and says what to do.

#include "support/common.hpp"
#include "support/twins.hpp"

#include <boost_hv/fitness/power_law.hpp>
#include <boost_hv/profile_of.hpp>
#include <boost_hv/sample_twin.hpp>
#include <boost_hv/vertices/in_space.hpp>

#include <array>

namespace {

using std::invalid_argument;

enum class signed_label : short { none = -1 };

}  // namespace

BOOST_AUTO_TEST_CASE(a_label_is_shown_with_the_sign_of_its_type) {
  boost::mt19937 gen(1);
  const Undirected graph(2);
  const std::vector<std::uint64_t> huge{0, 0xF000000000000000};
  const std::string rule = ", but must be from 0 to " + std::to_string(PTRDIFF_MAX);
  CHECK_THROWS(invalid_argument, hv::in_groups({1, 2}, huge), "labels[1] is 17293822569102704640,",
               rule.c_str());
  CHECK_THROWS(invalid_argument, hv::sample_twin(gen, graph, huge.data()),
               "sample_twin: a label is 17293822569102704640,", rule.c_str());
  CHECK_THROWS(invalid_argument, hv::profile_of(graph, huge.data()),
               "profile_of: a label is 17293822569102704640,");
  CHECK_THROWS(invalid_argument, hv::in_groups(exponential(), {UINT64_MAX}),
               "is 18446744073709551615,");
  CHECK_THROWS(invalid_argument, hv::in_groups({1}, {signed_label::none}), "labels[0] is -1,");
}

BOOST_AUTO_TEST_CASE(an_unsigned_argument_is_shown_as_negative_only_beside_its_value) {
  const hv::graph_sample sample = seeded(1, std::vector{1, 2}, hv::constant(1));
  CHECK_THROWS(std::out_of_range, sample.fitness(0xF000000000000000), "is 17293822569102704640,");
  CHECK_THROWS(std::out_of_range, sample.in_fitness(UINT64_MAX),
               "in_fitness: the vertex is -1 (as unsigned, 18446744073709551615)");
  hv::options settings;
  settings.threads = 3'000'000'000;
  CHECK_THROWS(invalid_argument, seeded(1, std::vector{1}, hv::constant(1), settings),
               "is 3000000000,");
  settings.threads = ~0U;
  CHECK_THROWS(invalid_argument, seeded(1, std::vector{1}, hv::constant(1), settings),
               "is -1 (as unsigned, 4294967295)");
}

BOOST_AUTO_TEST_CASE(what_needs_groups_or_places_says_how_to_get_them) {
  const std::vector<double> ones{1, 1};
  CHECK_THROWS(invalid_argument, seeded(1, ones, hv::match_degrees({{1.0}})),
               "the range of degrees is without groups, but must be passed as in_groups(");
  const hv::graph_sample sample = seeded(1, ones, hv::constant(1));
  BOOST_TEST(!sample.has_groups());
  CHECK_THROWS(invalid_argument, sample.group_map()[0], "without groups", "has_groups()");
  CHECK_THROWS(invalid_argument, sample.position_map()[0],
               "position_map: the sample is without places");
}

BOOST_AUTO_TEST_CASE(a_delta_that_overflows_is_blamed_on_the_call_that_solves_it) {
  const auto vertices = hv::in_groups(hv::power_law_distribution<>(1.001), {100, 100});
  const auto check = [&](const auto& link) {
    CHECK_THROWS(invalid_argument, seeded(1, vertices, hv::with_mixing(link, 2, 0.6)),
                 "with_mixing: the delta needed");
    CHECK_THROWS(invalid_argument,
                 seeded(1, vertices, hv::with_mean_degree(hv::by_group(link, 2, 1), 2)),
                 "with_mean_degree: the delta needed");
  };
  check(hv::soft_threshold(0.002, 1));
  check(hv::threshold(1));
}

BOOST_AUTO_TEST_CASE(options_that_lose_the_directed_kind_get_the_line_to_add) {
  constexpr const char* line = "settings.kind = boost_hv::edge_kind::directed;";
  const std::vector<double> ones{1, 1};
  hv::options settings;
  settings.threads = 2;
  CHECK_THROWS(invalid_argument, seeded(1, hv::out_in(ones, ones), hv::constant(1), settings),
               "is undirected,", line);
  CHECK_THROWS(invalid_argument, seeded(1, hv::out_in(ones, ones), hv::match_degrees(), symmetric),
               "is symmetric,", line);
  boost::mt19937 gen(1);
  CHECK_THROWS(invalid_argument, hv::sample_twin(gen, Directed(2), boost::vertex_index, settings),
               line);
}

BOOST_AUTO_TEST_CASE(a_longitude_in_place_of_a_latitude_gets_the_order) {
  const std::vector<std::array<double, 2>> tokyo{{139.7, 35.7}};
  CHECK_THROWS(invalid_argument, hv::in_space({1}, tokyo, hv::sphere()), "139.7",
               "(latitude, longitude)");
}

BOOST_AUTO_TEST_CASE(a_point_of_integers_takes_only_whole_coordinates) {
  const std::vector<std::array<double, 2>> points{{3, -4}, {0.5, 1e39}};
  const hv::graph_sample sample =
      seeded(1, hv::in_space({1, 1}, points, hv::euclidean(2)), hv::decaying(hv::constant(1), 2));
  const auto whole = sample.position_map<std::array<int, 2>>();
  BOOST_TEST(whole[0][1] == -4);
  CHECK_THROWS(invalid_argument, whole[1], "position_map: a coordinate is 0.5", "whole");
  CHECK_THROWS(invalid_argument, sample.position_map<std::vector<float>>()[1], "1e+39", "float");
}

BOOST_AUTO_TEST_CASE(parallel_edges_are_blamed_only_if_they_leave_no_twin) {
  const labels one_group(4, 0);
  const arcs repeated{{0, 1}, {2, 1}, {1, 0}, {1, 2}, {2, 1},
                      {3, 3}, {3, 3}, {3, 3}, {3, 3}, {3, 3}};
  CHECK_THROWS(invalid_argument, twin_of(one_group, repeated, undirected), "sample_twin",
               "parallel edges from vertex 1 to 2 is 3");
  CHECK_THROWS(invalid_argument, twin_of(one_group, repeated, with_loops(directed)), "sample_twin",
               "parallel edges from vertex 3 to 3 is 5");
  const arcs twice{{0, 1}, {0, 1}, {2, 3}, {2, 3}};
  const numbers twos(4, 2);
  BOOST_TEST(have_degrees(twin_of(one_group, twice, undirected), twos, twos, in_interior));
  // The degrees are possible, but not two edges inside a group of two.
  CHECK_THROWS(invalid_argument, twin_of({0, 0, 1, 1}, twice, undirected), "parallel edges");
  CHECK_THROWS(invalid_argument, twin_of(one_group, twice, unstored()),
               "sample_twin: store_vertices");
}

BOOST_AUTO_TEST_CASE(bad_counts_are_refused_with_the_reason) {
  const auto fitted = [](const numbers& degrees, const labels& label, const matrix& counts,
                         const hv::options& settings = {}) {
    return seeded(1, hv::in_groups(degrees, label), hv::match_degrees(counts), settings);
  };
  const numbers ones(4, 1);
  const labels halves{0, 0, 1, 1};
  CHECK_THROWS(invalid_argument, hv::match_degrees(matrix{{1, 0}, {1}}), "edge_counts[1]",
               "square");
  CHECK_THROWS(invalid_argument, hv::match_degrees(matrix{{1, -1}, {0, 1}}), "[0][1] is -1");
  CHECK_THROWS(invalid_argument, hv::match_degrees(matrix{{not_a_number}}), "NaN");
  CHECK_THROWS(invalid_argument, hv::match_degrees(matrix{{inf}}), "finite");
  CHECK_THROWS(invalid_argument, fitted(ones, halves, {{1}}), "label is 1", "rows");
  CHECK_THROWS(invalid_argument, fitted(ones, halves, {{1, 0}, {1, 0.5}}), "symmetric");
  CHECK_THROWS(invalid_argument, fitted(ones, halves, {{1, 0}, {0, 2}}), "group 1 is 2",
               "must be 4", "once");
  CHECK_THROWS(invalid_argument, fitted(ones, halves, {{1, 0}, {0, 1.1}}, with_loops(undirected)),
               "half");
  CHECK_THROWS(invalid_argument, fitted(ones, halves, {{2, 0}, {1, 1}}, directed),
               "in-degrees in group 0", "column");
  CHECK_THROWS(invalid_argument, fitted(ones, {0, 0, 0, 0}, {{2, 0}, {0, 1}}),
               "no vertex has the label 1");
  CHECK_THROWS(invalid_argument, fitted(numbers(4, 2), halves, {{2, 0}, {0, 2}}), "[0][0] is 2",
               "at most 1");
  CHECK_THROWS(invalid_argument, fitted({1.5, 0.5, 1, 1}, halves, {{1, 0}, {0, 1}}),
               "index 0 is 1.5", "from 1 to 1");
  CHECK_THROWS(invalid_argument, seeded(1, ones, hv::match_degrees(matrix{{2}})), "in_groups");
  CHECK_THROWS(invalid_argument,
               seeded(1, hv::in_groups(hv::bipartite(numbers{1, 1}, numbers{1, 1}), halves),
                      hv::match_degrees(matrix{{0, 2}, {2, 0}})),
               "bipartite");
  // Each number is possible, and so are the degrees without groups. But 3, 3, 1, 1 alone are not.
  CHECK_THROWS(invalid_argument, fitted({3, 3, 1, 1, 1, 1}, {0, 0, 0, 0, 1, 1}, {{4, 0}, {0, 1}}),
               "closest fit", "no graph");
}
