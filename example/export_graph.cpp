// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// Writes a scale-free graph to a file. Try --help.

#include "export_options.hpp"
#include "files/graph_output.hpp"
#include "support/command_line.hpp"
#include "support/progress_meter.hpp"

#include <boost_hv/boost_hv.hpp>

#include <cstddef>
#include <cstdint>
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

std::vector<attribute> attributes_of(const hv::graph_sample& sample, const export_options& chosen) {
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
  const hv::graph_sample sample = draw(chosen);
  output.write(sample, attributes_of(sample, chosen), meter);
  output.commit();
}

}  // namespace

int main(int argc, char** argv) {
  return run_program("export_graph", export_usage, {argv + 1, argv + argc}, export_graph);
}
