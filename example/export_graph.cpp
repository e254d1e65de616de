// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// Writes a scale-free graph, or the LFR benchmark, to a file. Try --help.

#include "export_options.hpp"
#include "files/graph_output.hpp"
#include "support/command_line.hpp"
#include "support/exact_replica.hpp"
#include "support/measures.hpp"
#include "support/progress_meter.hpp"

#include <boost_hv/boost_hv.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <iostream>
#include <stdexcept>
#include <string>
#include <vector>

namespace {

namespace hv = boost_hv;

hv::graph_sample draw(const export_options& chosen) {
  boost::mt19937_64 gen(chosen.seed);
  const boost::random::exponential_distribution<> rho;
  const std::uint64_t n = chosen.n;
  const double k = chosen.mean_degree;
  const hv::options kind{chosen.directed ? hv::edge_kind::directed : hv::edge_kind::undirected};
  if (chosen.clustering) {
    const hv::torus space(2);
    const auto f = hv::clustered_link(rho, n, space, chosen.gamma, k, *chosen.clustering);
    return hv::sample_graph(gen, hv::in_space(n, rho, space), hv::with_mean_degree(f, k), kind);
  }
  const auto f = hv::scale_free_link(rho, n, chosen.gamma, k);
  if (chosen.groups) {
    std::vector<std::uint64_t> sizes(static_cast<std::size_t>(*chosen.groups), n / *chosen.groups);
    for (std::size_t group = 0; group < n % *chosen.groups; ++group) ++sizes[group];
    const hv::with_mixing mixed(f, k, chosen.mixing);
    return hv::sample_graph(gen, hv::in_groups(rho, sizes), mixed, kind);
  }
  return hv::sample_graph(gen, n, rho, hv::with_mean_degree(f, k), kind);
}

hv::graph_sample draw_lfr(const export_options& chosen, progress_meter& meter) {
  const auto n = static_cast<double>(chosen.n);
  if (is_too_large_to_store(n, n * (std::min)(chosen.lfr.mean_degree, n) / 2)) {
    throw std::length_error("exact degrees need the graph in memory, and it is too large");
  }
  boost::mt19937_64 gen(chosen.seed);
  const hv::graph_sample sample = exact_replica(gen, hv::lfr_profile(gen, chosen.lfr), {}, meter);
  if (chosen.clustering) {
    const double reached = clustering_of(source_of(sample, meter));
    if (std::abs(reached - *chosen.clustering) > 0.02) {
      std::cerr << "export_graph: warning: the nearest clustering at these settings is " << reached
                << '\n';
    }
  }
  return sample;
}

std::vector<attribute> attributes_of(const hv::graph_sample& sample, const export_options& chosen) {
  if (chosen.is_lfr) return {group_attribute(sample)};
  std::vector<attribute> all{{"fitness", [=](std::uint64_t v) { return sample.fitness(v); }}};
  if (chosen.clustering) {
    all.push_back({"x", [=](std::uint64_t v) { return sample.coordinate(v, 0); }});
    all.push_back({"y", [=](std::uint64_t v) { return sample.coordinate(v, 1); }});
  }
  if (chosen.groups) all.push_back(group_attribute(sample));
  return all;
}

void export_graph(const std::vector<std::string>& words) {
  const export_options chosen(words);
  graph_output output(chosen.output, "graphml", chosen.directed);
  progress_meter meter;
  meter.show("fitting the model");
  const hv::graph_sample sample = chosen.is_lfr ? draw_lfr(chosen, meter) : draw(chosen);
  output.write(sample, attributes_of(sample, chosen), meter);
  output.commit();
}

}  // namespace

int main(int argc, char** argv) {
  return run_program("export_graph", export_usage, {argv + 1, argv + argc}, export_graph);
}
