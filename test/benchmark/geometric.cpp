// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// Random geometric and Waxman graphs in the plane, of mean degree 20. Each run includes in_space
// and the solving of the radius or the length.

#include "topic.hpp"
#include "workloads.hpp"

#include <boost_hv/for_each_edge.hpp>
#include <boost_hv/vertices/in_groups.hpp>
#include <boost_hv/vertices/in_space.hpp>

#include <boost/random/uniform_01.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

namespace {

using plane_points = std::vector<std::array<double, 2>>;

plane_points scattered() {
  boost::mt19937 gen(2);
  plane_points points(million);
  for (auto& each : points) {
    for (double& coordinate : each) coordinate = boost::random::uniform_01<>()(gen);
  }
  return points;
}

template <class Link>
workload on_drawn_points(const Link& link, std::size_t n = million) {
  return iterate(1, hv::in_space(n, hv::euclidean(2)), hv::with_mean_degree(link, 20));
}

template <class Link>
void add_rows(std::vector<row>& rows, const std::string& name, const Link& link, double limit) {
  rows.emplace_back(name + ", drawn points", [=] {
    return comparison{on_drawn_points(link), "Y", erdos_renyi(), limit};
  });
  rows.emplace_back(name + ", given points", [=] {
    const workload work = counting([link, points = scattered()] {
      const auto vertices = hv::in_space(points, hv::euclidean(2));
      return read_all(draw(vertices, hv::with_mean_degree(link, 20)).edges().begin());
    });
    return comparison{work, "Y", erdos_renyi(), 0, 3};
  });
  rows.emplace_back(name + ", n = 10^7", [=] {
    return comparison{on_drawn_points(link, 10 * million), "n = 10^6", on_drawn_points(link), 1.5,
                      1};
  });
}

// for_each_edge cuts the rows into chunks, which is where labels could cost time.
template <class Vertices>
workload in_chunks(const Vertices& vertices) {
  return counting([=] {
    std::uint64_t edges = 0;
    hv::for_each_edge(
        draw(vertices, hv::within(0.00252)),
        [&](std::uint64_t /*u*/, std::uint64_t /*v*/, unsigned /*thread*/) { ++edges; }, 1);
    return edges;
  });
}

workload solving(unsigned threads) {
  return counting([=] {
    const auto link = hv::with_mean_degree(hv::decaying(hv::soft_threshold(2 / 1.5, 0), 3), 20);
    const hv::options settings = on_threads(threads);
    return 10 * draw(hv::in_space(million, rho, hv::torus(2)), link, settings).num_vertices();
  });
}

std::vector<row> geometric_rows() {
  std::vector<row> rows;
  add_rows(rows, "within", hv::within(1), 2);
  add_rows(rows, "waxman", hv::waxman(0.4, 1), 10);
  rows.emplace_back("within, given points in groups", [] {
    const auto vertices = hv::in_space(scattered(), hv::euclidean(2));
    std::vector<std::size_t> labels(million);
    for (std::size_t v = 0; v < million; ++v) labels[v] = v % 100;
    return comparison{in_chunks(hv::in_groups(vertices, labels)), "no groups", in_chunks(vertices),
                      1.1};
  });
  rows.emplace_back("2-D soft, with_mean_degree on two threads", [] {
    return comparison{solving(2), "one thread", solving(1), 0.67};
  });
  return rows;
}

const topic in_the_plane(36, "GEOMETRIC", geometric_rows());

}  // namespace
