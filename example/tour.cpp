// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// One graph of each kind: the code of doc/choosing.md, doc/profiles.md, doc/degrees.md and
// doc/space.md. With --draw it also writes the data of the README's picture.

#include <boost_hv/boost_hv.hpp>

#include <boost/graph/clustering_coefficient.hpp>
#include <boost/math/constants/constants.hpp>

#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <fstream>
#include <iostream>
#include <string>
#include <vector>

namespace hv = boost_hv;

namespace {

using Graph = boost::adjacency_list<boost::setS, boost::vecS, boost::undirectedS>;

constexpr std::size_t n = 10'000;
const boost::random::exponential_distribution<> rho;

void describe(const char* name, const Graph& g) {
  std::vector<double> local(num_vertices(g));
  const auto map = boost::make_iterator_property_map(local.begin(), get(boost::vertex_index, g));
  std::cout << name << ": " << num_edges(g) << " edges, clustering "
            << boost::all_clustering_coefficients(g, map) << '\n';
}

void scale_free(boost::mt19937& gen) {
  // Exponent 2.5 and mean degree 10.
  const auto f = hv::scale_free_link(rho, n, 2.5, 10);
  const auto sample = hv::sample_graph(gen, n, rho, hv::with_mean_degree(f, 10));
  const auto g = hv::make_graph<Graph>(sample);
  describe("scale-free", g);
}

void clustered(boost::mt19937& gen) {
  // Exponent 2.8, mean degree 10 and clustering 0.4.
  const hv::torus space(2);
  const auto f = hv::clustered_link(rho, n, space, 2.8, 10, 0.4);
  const auto sample = hv::sample_graph(gen, hv::in_space(n, rho, space), f);
  const auto g = hv::make_graph<Graph>(sample);
  describe("clustered", g);

  std::cout << "mean degree " << hv::mean_degree(rho, f, n, space) << '\n';
  std::cout << "isolated " << hv::degree_pmf(rho, f, n, space, 0) << '\n';
  std::cout << "exponent " << hv::degree_exponent(rho, f, space) << '\n';
}

void communities(boost::mt19937& gen) {
  // Exponent 2.5, mean degree 10, and a fifth of the edges between groups.
  const std::vector<int> sizes{500, 300, 200};
  const auto vertices = hv::in_groups(hv::power_law_distribution<>(2.5), sizes);
  const auto sample = hv::sample_graph(gen, vertices, hv::with_mixing(hv::chung_lu(), 10, 0.2));
  const auto g = hv::make_graph<Graph>(sample);
  describe("communities", g);
}

void like_mine(boost::mt19937& gen, const Graph& mine) {
  const auto sample = hv::sample_graph(gen, hv::profile_of(mine));
  const auto g = hv::make_graph<Graph>(sample);
  describe("like mine", g);

  hv::graph_profile profile = hv::profile_of(mine);
  profile.copies = 10;
  const auto larger = hv::sample_graph(gen, profile);
  const auto fit = larger.link<hv::fitted_profile>();
  std::cout << larger.num_vertices() << " vertices, clustering " << fit.clustering << '\n';

  const auto exact = hv::exact_degrees(gen, larger);
  std::cout << num_edges(exact) - 10 * num_edges(mine) << " edges too many\n";
}

hv::graph_sample benchmark(boost::mt19937& gen) {
  hv::lfr_settings settings;  // 1,000 vertices of mean degree 20, in groups of 20 to 100.
  settings.mixing = 0.3;
  settings.clustering = 0.35;
  const auto sample = hv::sample_graph(gen, hv::lfr_profile(gen, settings));
  describe("LFR", hv::make_graph<Graph>(sample));
  return sample;
}

void given_degrees(boost::mt19937& gen) {
  const std::vector<double> wanted{4.5, 3, 2, 2, 1.5, 1};
  const auto matched = hv::sample_graph(gen, wanted, hv::match_degrees());
  const auto product = hv::sample_graph(gen, wanted, hv::chung_lu());
  std::cout << matched.expected_degrees()[0] << " and " << product.expected_degrees()[0] << '\n';

  const std::vector<double> out{2, 1, 1, 0};
  const std::vector<double> in{0.5, 1, 1, 1.5};
  const auto directed = hv::sample_graph(gen, hv::out_in(out, in), hv::match_degrees());
  std::cout << directed.expected_in_degrees()[3] << '\n';

  // Five edges inside each group, and one between the two.
  const std::vector<double> degrees{3, 3, 3, 2, 3, 3, 3, 2};
  const std::vector<int> labels{0, 0, 0, 0, 1, 1, 1, 1};
  const std::vector<std::vector<double>> counts{{5, 1}, {1, 5}};
  const auto blocks =
      hv::sample_graph(gen, hv::in_groups(degrees, labels), hv::match_degrees(counts));
  std::cout << blocks.expected_edges() << " edges expected\n";
}

void own_values(boost::mt19937& gen) {
  // Vertex i has assets[i], and the mean degree is 2.
  const std::vector<double> assets{900, 350, 120, 80, 15, 4};
  const auto sample = hv::sample_graph(gen, assets, hv::with_mean_degree(hv::max_entropy(), 2));
  const auto g = hv::make_graph<Graph>(sample);
  describe("own values", g);
}

void own_places(boost::mt19937& gen) {
  // Millions of people, and the latitude and longitude of London, Paris, New York and Tokyo.
  const std::vector<double> people{9, 11, 19, 37};
  const std::vector<std::array<double, 2>> places{
      {51.5, -0.1}, {48.9, 2.4}, {40.7, -74.0}, {35.7, 139.7}};
  const auto cities = hv::in_space(people, places, hv::sphere(6371));  // In kilometres.
  const auto gravity = hv::with_mean_degree(hv::decaying(hv::max_entropy(), 2), 1.5);
  const auto flights = hv::sample_graph(gen, cities, gravity);
  std::cout << flights.distance(0, 1) << " km, chance " << flights.probability(0, 1) << '\n';
}

void own_spatial_link(boost::mt19937& gen) {
  const auto in_range = [](double x, double y, double d) { return x + y >= 5000 * d * d ? 1 : 0; };
  const auto radios =
      hv::sample_graph(gen, hv::in_space(n, rho, hv::torus(2)), hv::monotone(in_range));
  std::cout << num_edges(radios) << " pairs in range\n";
}

void too_large_to_store(boost::mt19937& gen) {
  const std::uint64_t trillion = 1'000'000'000'000;
  hv::options unstored;
  unstored.store_vertices = false;
  const auto f = hv::scale_free_link(rho, trillion, 2.5, 20);
  const auto sample = hv::sample_graph(gen, trillion, rho, f, unstored);
  // The edges whose source is vertex 500 or 501.
  for (const auto& [u, v] : sample.edges(500, 502)) std::cout << u << ' ' << v << '\n';
}

using point = std::array<double, 2>;

// Writes the edges, and then the vertices with their degrees and groups.
template <class PlaceOf>
void write_panel(const char* name, const hv::graph_sample& sample, bool has_groups,
                 PlaceOf place_of) {
  const auto g = hv::make_graph<Graph>(sample);
  std::ofstream out(name);
  const auto write = [&](std::uint64_t v) {
    const std::size_t neighbours = degree(static_cast<std::size_t>(v), g);
    const point place = place_of(v, static_cast<double>(neighbours));
    out << place[0] << ' ' << place[1] << ' ' << neighbours << ' '
        << (has_groups ? sample.group(v) : 0) << '\n';
  };
  for (const auto& [u, v] : sample.edges()) {
    write(u);
    write(v);
    out << '\n';
  }
  out << '\n';
  for (std::uint64_t v = 0; v < sample.num_vertices(); ++v) write(v);
}

// A place in a disc: the higher the degree, the nearer to the centre.
point in_disc(std::uint64_t v, double neighbours, const point& centre, double radius) {
  const double angle = boost::math::double_constants::two_pi * boost::math::double_constants::phi *
                       static_cast<double>(v);
  const double away = radius * std::exp(-neighbours / 14);
  return {centre[0] + away * std::cos(angle), centre[1] + away * std::sin(angle)};
}

void write_picture() {
  boost::mt19937 gen(42);
  const std::size_t few = 240;
  const auto f = hv::with_mean_degree(hv::scale_free_link(rho, few, 2.2, 4), 4);
  write_panel("tour_hubs.dat", hv::sample_graph(gen, few, rho, f), false,
              [](std::uint64_t v, double k) {
                return in_disc(v, k, {0.5, 0.5}, 0.52);
              });

  const hv::euclidean plane(2);
  const auto near = hv::sample_graph(gen, hv::in_space(few, rho, plane),
                                     hv::clustered_link(rho, few, plane, 2.8, 7, 0.55));
  write_panel("tour_space.dat", near, false, [&](std::uint64_t v, double /*k*/) {
    return point{near.coordinate(v, 0), near.coordinate(v, 1)};
  });

  const auto grouped =
      hv::sample_graph(gen, hv::in_groups(hv::power_law_distribution<>(2.5), {60, 60, 60, 60}),
                       hv::with_mixing(hv::chung_lu(), 5, 0.07));
  const std::array<point, 4> centres{{{0.22, 0.22}, {0.78, 0.22}, {0.22, 0.78}, {0.78, 0.78}}};
  write_panel("tour_groups.dat", grouped, true, [&](std::uint64_t v, double k) {
    return in_disc(v, k, centres[grouped.group(v)], 0.24);
  });
}

}  // namespace

int main(int argc, char** argv) {
  boost::mt19937 gen(42);
  scale_free(gen);
  clustered(gen);
  communities(gen);
  given_degrees(gen);
  own_values(gen);
  own_places(gen);
  own_spatial_link(gen);
  too_large_to_store(gen);
  like_mine(gen, hv::make_graph<Graph>(benchmark(gen)));
  if (argc > 1 && std::string(argv[1]) == "--draw") write_picture();
}
