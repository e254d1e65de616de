// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// Graphs in space, of exponent 2.5 and mean degree 20. "Soft" is b c = 2. Each run includes
// in_space, and only delta is solved beforehand.

#include "../support/child_process.hpp"
#include "topic.hpp"
#include "workloads.hpp"

#include <boost_hv/vertices/in_space.hpp>

#include <boost/random/uniform_01.hpp>

#include <array>
#include <cmath>
#include <cstddef>
#include <limits>
#include <string>
#include <vector>

namespace {

using decaying_link = hv::decaying<hv::soft_threshold>;

decaying_link unsolved(std::size_t dimension, bool is_soft) {
  const double beta = is_soft ? 2 / 1.5 : std::numeric_limits<double>::infinity();
  return {hv::soft_threshold(beta, 0), 1.5 * static_cast<double>(dimension)};
}

template <class Vertices>
decaying_link solve(const Vertices& vertices, const decaying_link& link) {
  return draw(vertices, hv::with_mean_degree(link, 20)).template link<decaying_link>();
}

template <class Space>
workload drawn(const Space& space, bool is_soft, std::size_t n = million) {
  const auto vertices = hv::in_space(n, rho, space);
  return iterate(1, vertices, solve(vertices, unsolved(space.dimension(), is_soft)));
}

template <std::size_t Dimension>
workload given(bool is_soft) {
  boost::mt19937 gen(2);
  std::vector<double> values = real_weights();
  for (double& value : values) value = 1.5 * std::log(value);
  std::vector<std::array<double, Dimension>> points(million);
  for (auto& each : points) {
    for (double& coordinate : each) coordinate = boost::random::uniform_01<>()(gen);
  }
  const hv::torus space(Dimension);
  const decaying_link link =
      solve(hv::in_space(values, points, space), unsolved(Dimension, is_soft));
  return counting(
      [=] { return read_all(draw(hv::in_space(values, points, space), link).edges().begin()); });
}

template <class Link>
workload set_up(const Link& link, unsigned threads) {
  return counting([=] {
    const hv::options settings = on_threads(threads);
    return 10 * draw(hv::in_space(million, rho, hv::torus(2)), link, settings).num_vertices();
  });
}

std::vector<row> space_rows() {
  std::vector<row> rows;
  for (const std::size_t dimension : {1U, 2U}) {
    for (const bool is_soft : {false, true}) {
      const std::string name = std::to_string(dimension) + (is_soft ? "-D soft, " : "-D hard, ");
      const double limit = dimension == 1 ? (is_soft ? 4.8 : 2.0) : (is_soft ? 9.8 : 3.3);
      const hv::torus space(dimension);
      rows.emplace_back(name + "torus", [=] {
        return comparison{drawn(space, is_soft), "Y", erdos_renyi(), limit};
      });
      rows.emplace_back(name + "given points", [=] {
        return comparison{dimension == 1 ? given<1>(is_soft) : given<2>(is_soft), "Y",
                          erdos_renyi(), 2 * limit, 3};
      });
      rows.emplace_back(name + "n = 10^7", [=] {
        return comparison{drawn(space, is_soft, 10 * million), "n = 10^6", drawn(space, is_soft),
                          1.5, 1};
      });
      if (dimension == 1) continue;
      rows.emplace_back(name + "sphere", [=] {
        return comparison{drawn(hv::sphere(), is_soft), "Y", erdos_renyi(), 2 * limit, 3};
      });
      rows.emplace_back(name + "peak for each vertex", [=] {
        const auto vertices = hv::in_space(million, rho, space);
        const double delta =
            in_child([&] { return solve(vertices, unsolved(2, is_soft)).link().delta(); });
        const decaying_link link({unsolved(2, is_soft).link().beta(), delta}, 3);
        return figure{peak_bytes(iterate(1, vertices, link)) / million, "bytes"};
      });
    }
  }
  rows.emplace_back("2-D soft, set-up with_mean_degree", [] {
    return comparison{set_up(hv::with_mean_degree(unsolved(2, true), 20), 1), "Y", erdos_renyi(), 0,
                      3};
  });
  rows.emplace_back("2-D soft, set-up on two threads", [] {
    const decaying_link link = solve(hv::in_space(million, rho, hv::torus(2)), unsolved(2, true));
    return comparison{set_up(link, 2), "one thread", set_up(link, 1)};
  });

  for (const std::size_t dimension : {3U, 5U}) {
    for (const bool is_soft : {false, true}) {
      rows.emplace_back(
          std::to_string(dimension) + (is_soft ? "-D soft" : "-D hard") + ", n = 10^5", [=] {
            return comparison{drawn(hv::torus(dimension), is_soft, million / 10), "Y",
                              erdos_renyi(), 0, 1};
          });
    }
  }
  return rows;
}

const topic in_space(35, "SPACE", space_rows());

}  // namespace
