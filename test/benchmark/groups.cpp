// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// Chung-Lu at exponent 2.5 in groups. Unless the groups are given by their sizes, the labels are
// drawn at random, which is the worst for the cache. Each run includes in_groups.

#include "../support/child_process.hpp"
#include "topic.hpp"
#include "workloads.hpp"

#include <boost_hv/vertices/in_groups.hpp>

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

namespace {

struct planted {
  std::vector<double> weights = real_weights();
  std::vector<std::uint32_t> labels;

  explicit planted(std::uint32_t groups) : labels(million) {
    boost::mt19937 gen(2);
    for (std::uint32_t& label : labels) label = static_cast<std::uint32_t>(gen() % groups);
  }

  template <class Link>
  hv::graph_sample sample(const Link& link, unsigned threads = 1) const {
    boost::mt19937 gen(1);
    return hv::sample_graph(gen, hv::in_groups(weights, labels), link, on_threads(threads));
  }
};

// Two numbers that give about this mixing, with S solved beforehand for a mean degree of 20.
hv::by_group<hv::chung_lu> two_numbers(const planted& input, double groups, double mixing) {
  const hv::by_group link(hv::chung_lu(), (1 - mixing) * groups, mixing);
  return input.sample(hv::with_mean_degree(link, 20)).link<hv::by_group<hv::chung_lu>>();
}

template <class Link>
workload iterate_in(const planted& input, const Link& link) {
  return counting([=] { return read_all(input.sample(link).edges().begin()); });
}

template <class Link>
workload set_up(const planted& input, const Link& link, unsigned threads = 1) {
  return counting([=] { return input.sample(link, threads).num_vertices() * 10; });
}

// Equal groups, with the fitness drawn in each run.
template <class Distribution, class Link>
comparison by_sizes(const Distribution& fitness, const Link& link, std::uint32_t groups) {
  const auto vertices = hv::in_groups(fitness, std::vector<std::size_t>(groups, million / groups));
  const auto wanted = hv::with_mean_degree(hv::by_group(link, 0.7 * groups, 0.3), 20);
  return {iterate(1, vertices, draw(vertices, wanted).template link<hv::by_group<Link>>()), "Y",
          erdos_renyi(), 2.5, 9};
}

comparison with_matrix() {
  std::vector<std::vector<double>> affinity(1000, std::vector<double>(1000));
  for (std::size_t r = 0; r < 1000; ++r) {
    for (std::size_t s = 0; s < 1000; ++s) affinity[r][s] = r == s ? 800 : (r + s) % 3 ? 0.4 : 0.1;
  }
  return {iterate_in(planted(1000), hv::by_group(hv::chung_lu(), affinity)), "Y", erdos_renyi()};
}

std::vector<row> group_rows() {
  std::vector<row> rows;
  for (const std::uint32_t groups : {10U, 1000U, 50'000U}) {
    const std::string name = std::to_string(groups) + " groups, ";
    for (const double mixing : {0.3, 1.0}) {
      rows.emplace_back(name + (mixing < 1 ? "mostly inside" : "no edge inside"), [=] {
        const planted input(groups);
        return comparison{iterate_in(input, two_numbers(input, groups, mixing)), "Y", erdos_renyi(),
                          2.5};
      });
    }
    rows.emplace_back(name + "by sizes", [=] {
      return by_sizes(hv::power_law_distribution<>(2.5, 20.0 / 3), hv::chung_lu(), groups);
    });
    rows.emplace_back(name + "by sizes, soft threshold",
                      [=] { return by_sizes(rho, hv::soft_threshold(0.7, 0), groups); });
    rows.emplace_back(name + "set-up with_mixing", [=] {
      return comparison{set_up(planted(groups), hv::with_mixing(hv::chung_lu(), 20, 0.3)), "Y",
                        erdos_renyi()};
    });
    rows.emplace_back(name + "peak for each vertex", [=] {
      const workload work = iterate_in(planted(groups), hv::with_mixing(hv::chung_lu(), 20, 0.3));
      return figure{peak_bytes(work) / million, "bytes", 48};
    });
  }
  rows.emplace_back("1000 groups, a matrix", with_matrix);
  rows.emplace_back("1000 groups, set-up on two threads", [] {
    const hv::with_mixing link(hv::chung_lu(), 20, 0.3);
    return comparison{set_up(planted(1000), link, 2), "one thread", set_up(planted(1000), link)};
  });

  return rows;
}

const topic in_groups(40, "GROUPS", group_rows());

}  // namespace
