// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#include "support/common.hpp"

#include <boost_hv/link/constant.hpp>
#include <boost_hv/profile_of.hpp>

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/filtered_graph.hpp>

#include <cstddef>
#include <functional>
#include <map>
#include <set>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace {
namespace measuring {

using pairs = std::vector<std::pair<std::size_t, std::size_t>>;
using labels = std::vector<std::size_t>;
using plain_graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;

template <class Graph = plain_graph>
Graph graph_from(std::size_t n, const pairs& edges) {
  return Graph(edges.begin(), edges.end(), n);
}

bool same(const hv::graph_profile& a, const hv::graph_profile& b) {
  return a.group == b.group && a.inside_degree == b.inside_degree &&
         a.outside_degree == b.outside_degree && a.clustering == b.clustering &&
         a.copies == b.copies;
}

/// Vertex v is in the group v % groups. There are loops and repeats.
pairs planted(boost::mt19937& gen, std::size_t groups, std::size_t size, std::size_t edges,
              double mixing) {
  pairs list(edges);
  for (auto& [u, v] : list) {
    u = gen() % (groups * size);
    v = gen() % size * groups;
    v += (uniform(gen) < mixing ? gen() : u) % groups;
  }
  return list;
}

void add_clique(pairs& edges, std::size_t first, std::size_t size) {
  for (std::size_t u = first; u < first + size; ++u) {
    for (std::size_t v = first; v < u; ++v) edges.emplace_back(u, v);
  }
}

hv::graph_profile by_definition(const pairs& edges, const labels& group) {
  const std::size_t n = group.size();
  std::vector<std::set<std::size_t>> neighbours(n);
  for (const auto& [u, v] : edges) {
    if (u == v) continue;
    neighbours[u].insert(v);
    neighbours[v].insert(u);
  }
  hv::graph_profile profile{group, std::vector<double>(n), std::vector<double>(n)};
  for (std::size_t u = 0; u < n; ++u) {
    const double degree = real(neighbours[u].size());
    for (const std::size_t v : neighbours[u]) {
      ++(group[u] == group[v] ? profile.inside_degree : profile.outside_degree)[u];
      for (const std::size_t w : neighbours[u]) {
        if (neighbours[v].count(w) > 0) profile.clustering += 1 / (degree * (degree - 1) * real(n));
      }
    }
  }
  return profile;
}

void check_against_definition(const hv::graph_profile& profile, const pairs& edges) {
  hv::graph_profile right = by_definition(edges, profile.group);
  BOOST_CHECK_SMALL(profile.clustering - right.clustering, 1e-10);
  right.clustering = profile.clustering;
  BOOST_CHECK(same(profile, right));
}

double modularity(const hv::graph_profile& profile) {
  std::map<std::size_t, double> volumes;
  double inside = 0;
  double total = 0;
  for (std::size_t v = 0; v < profile.group.size(); ++v) {
    const double degree = profile.inside_degree[v] + profile.outside_degree[v];
    volumes[profile.group[v]] += degree;
    inside += profile.inside_degree[v];
    total += degree;
  }
  for (const auto& each : volumes) inside -= each.second * each.second / total;
  return inside / total;
}

struct person {
  std::string town;
};

BOOST_AUTO_TEST_CASE(a_profile_has_the_degrees_and_clustering_of_the_definition) {
  boost::mt19937 gen(1);
  for (int round = 0; round < 300; ++round) {
    const std::size_t groups = 1 + gen() % 5;
    const std::size_t size = 1 + gen() % 12;
    const std::size_t count = gen() % (8 * groups * size);
    const pairs edges = planted(gen, groups, size, count, uniform(gen));
    const plain_graph graph = graph_from(groups * size, edges);
    const hv::graph_profile found = hv::profile_of(graph);
    BOOST_REQUIRE_EQUAL(found.group.size(), groups * size);
    check_against_definition(found, edges);
    const std::set<std::size_t> used(found.group.begin(), found.group.end());
    BOOST_CHECK_EQUAL(*used.rbegin() + 1, used.size());

    labels given(groups * size);
    for (std::size_t& label : given) label = std::size_t{1000} * (gen() % 4);
    const hv::graph_profile kept = hv::profile_of(graph, given.data());
    BOOST_REQUIRE(kept.group == given);
    check_against_definition(kept, edges);
  }
}

BOOST_AUTO_TEST_CASE(small_parts_have_ordinary_profiles) {
  BOOST_CHECK(same(hv::profile_of(plain_graph()), {}));
  BOOST_CHECK(same(hv::profile_of(plain_graph(), labels().data()), {}));
  BOOST_CHECK(same(hv::profile_of(graph_from(1, {{0, 0}})), {{0}, {0}, {0}}));
  BOOST_CHECK(same(hv::profile_of(plain_graph(3)), {{0, 1, 2}, {0, 0, 0}, {0, 0, 0}}));
  // An isolated vertex, an edge, a star and a triangle.
  const pairs parts{{1, 2}, {3, 4}, {3, 5}, {3, 6}, {7, 8}, {8, 9}, {9, 7}};
  BOOST_CHECK(same(hv::profile_of(graph_from(10, parts)), {{0, 1, 1, 2, 2, 2, 2, 3, 3, 3},
                                                           {0, 1, 1, 3, 1, 1, 1, 2, 2, 2},
                                                           std::vector<double>(10),
                                                           0.3}));
  for (std::size_t n = 3; n < 60; ++n) {
    pairs edges;
    add_clique(edges, 0, n);
    const hv::graph_profile clique = hv::profile_of(graph_from(n, edges));
    BOOST_CHECK(clique.group == labels(n, 0));
    BOOST_CHECK(clique.clustering <= 1 && clique.clustering > 1 - 1e-12);
  }
}

BOOST_AUTO_TEST_CASE(a_hub_closes_its_triangles_without_a_look_at_its_pairs) {
  constexpr std::size_t rim = 200'000;
  pairs wheel;
  for (std::size_t v = 0; v < rim; ++v) wheel.insert(wheel.end(), {{v, rim}, {v, (v + 1) % rim}});
  BOOST_CHECK_CLOSE(hv::profile_of(graph_from(rim + 1, wheel)).clustering,
                    (rim * 2.0 / 3 + 2.0 / (rim - 1)) / (rim + 1), 1e-9);
}

BOOST_AUTO_TEST_CASE(found_groups_come_near_the_best_known_modularity) {
  // A ring is best cut into sqrt(n) arcs.
  pairs ring;
  for (std::size_t v = 0; v < 2500; ++v) ring.emplace_back(v, (v + 1) % 2500);
  BOOST_CHECK_GT(modularity(hv::profile_of(graph_from(2500, ring))), 1 - 2.0 / 50 - 0.005);

  pairs cliques;
  labels clique_of;
  for (std::size_t c = 0; c < 12; ++c) {
    add_clique(cliques, 6 * c, 6);
    cliques.emplace_back(6 * c, (6 * c + 7) % 72);
    clique_of.resize(6 * c + 6, c);
  }
  BOOST_CHECK(hv::profile_of(graph_from(72, cliques)).group == clique_of);

  boost::mt19937 gen(2);
  labels truth(3000);
  for (std::size_t v = 0; v < truth.size(); ++v) truth[v] = v % 20;
  for (const double mixing : {0.1, 0.3, 0.5, 0.6}) {
    const pairs edges = planted(gen, 20, 150, 24'000, mixing);
    BOOST_CHECK_GT(modularity(hv::profile_of(graph_from(3000, edges))),
                   modularity(by_definition(edges, truth)) - 0.005);
  }
}

BOOST_AUTO_TEST_CASE(a_profile_is_the_same_in_every_container) {
  using namespace boost;
  mt19937 gen(3);
  const pairs edges = planted(gen, 5, 30, 700, 0.3);
  const plain_graph plain = graph_from(150, edges);
  const hv::graph_profile right = hv::profile_of(plain);
  const pairs backwards(edges.rbegin(), edges.rend());
  BOOST_CHECK(same(hv::profile_of(graph_from(150, backwards)), right));
  BOOST_CHECK(same(hv::profile_of(graph_from<adjacency_list<>>(150, edges)), right));
  const compressed_sparse_row_graph<> rows(edges_are_unsorted_multi_pass, edges.begin(),
                                           edges.end(), 150);
  BOOST_CHECK(same(hv::profile_of(rows), right));

  auto listed = graph_from<adjacency_list<setS, listS, bidirectionalS, person>>(150, edges);
  BOOST_CHECK(same(hv::profile_of(listed), right));
  labels town_of;
  for (const auto v : make_iterator_range(vertices(listed))) {
    town_of.push_back(gen() % 2);
    listed[v].town = town_of.back() == 0 ? "Buda" : "Pest";
  }
  BOOST_CHECK(same(hv::profile_of(listed, &person::town), hv::profile_of(plain, town_of.data())));

  // A hidden vertex keeps its place, without edges.
  const std::function<bool(std::size_t)> is_shown = [](std::size_t v) { return v % 3 != 0; };
  pairs shown;
  for (const auto& [u, v] : edges) {
    if (is_shown(u) && is_shown(v)) shown.emplace_back(u, v);
  }
  BOOST_CHECK(same(hv::profile_of(make_filtered_graph(plain, keep_all(), is_shown)),
                   hv::profile_of(graph_from(150, shown))));
}

BOOST_AUTO_TEST_CASE(a_sample_of_any_kind_has_a_profile) {
  labels given(80);
  for (std::size_t v = 0; v < given.size(); ++v) given[v] = v % 3;
  for (const hv::options& kind : every_kind()) {
    const hv::graph_sample sample = seeded(4, 80U, exponential(), hv::constant(0.1), kind);
    const arcs edges = list_of(sample);
    const plain_graph graph = graph_from(80, pairs(edges.begin(), edges.end()));
    BOOST_CHECK(same(hv::profile_of(sample), hv::profile_of(graph)));
    BOOST_CHECK(same(hv::profile_of(sample, given.data()), hv::profile_of(graph, given.data())));
  }
}

BOOST_AUTO_TEST_CASE(a_profile_is_the_same_on_any_number_of_threads) {
  boost::mt19937 gen(5);
  const pairs edges = planted(gen, 400, 100, 300'000, 0.4);
  const auto graph = graph_from<boost::adjacency_list<>>(40'000, edges);
  const hv::graph_profile right = hv::profile_of(graph);
  check_against_definition(right, edges);
  hv::options settings;
  settings.threads = 7;
  BOOST_CHECK(same(hv::profile_of(graph, 2), right));
  BOOST_CHECK(same(hv::profile_of(graph, settings), right));
  BOOST_CHECK(same(hv::profile_of(graph, right.group.data(), 3), right));
  BOOST_CHECK(same(hv::profile_of(graph, right.group.data(), settings), right));
}

BOOST_AUTO_TEST_CASE(profile_of_refuses_bad_arguments) {
  const plain_graph graph(2);
  const std::vector<int> given{0, -1};
  CHECK_THROWS(std::invalid_argument, hv::profile_of(graph, 0), "profile_of", "threads is 0");
  CHECK_THROWS(std::invalid_argument, hv::profile_of(graph, given.data(), ~0U), "threads is -1");
  CHECK_THROWS(std::invalid_argument, hv::profile_of(graph, given.data()), "profile_of",
               "label is -1");
}

}  // namespace measuring
}  // namespace
