// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// Writes a scale-free graph as GraphML, DOT or an edge list. Try --help.

#include "export_formats.hpp"
#include "export_options.hpp"

#include <boost_hv/boost_hv.hpp>

#include <cerrno>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <fstream>
#include <functional>
#include <iostream>
#include <new>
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
    const hv::with_mixing mixed(f, k, chosen.mixing.value_or(0.2));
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
  if (chosen.groups) {
    all.push_back(
        {"group", [=](std::uint64_t v) { return static_cast<double>(sample.group(v)); }, true});
  }
  return all;
}

// To be called last, so that a bad option leaves an old file as it was.
void write_to(const std::string& output, const std::function<void(std::ostream&)>& write) {
  std::ofstream file;
  if (output != "-") file.open(output);
  std::ostream out(output == "-" ? std::cout.rdbuf() : file.rdbuf());
  try {
    out.exceptions(std::ios::badbit | std::ios::failbit);
    out.setstate(file.rdstate());
    out.precision(17);
    write(out);
    out.flush();
    if (file.is_open()) file.close();
    out.setstate(file.rdstate());
  } catch (const std::ios::failure&) {
    throw std::runtime_error("cannot write to '" + output + "': " + std::strerror(errno));
  }
}

template <class Directed>
void export_stored(const hv::graph_sample& sample, const export_options& chosen) {
  if (sample.expected_edges() > hv::default_max_edges) {
    throw std::length_error("the graph is too large to hold in memory: use --format edges");
  }
  using Graph = boost::adjacency_list<boost::vecS, boost::vecS, Directed>;
  progress_meter meter;
  const auto g =
      hv::make_graph<Graph>(sample, 1, [&](double done) { return meter.show("building", done); });
  write_to(chosen.output, [&](std::ostream& out) {
    write_with_bgl(out, g, attributes_of(sample, chosen), chosen.format == "dot", meter);
  });
}

void export_graph(const export_options& chosen) {
  const hv::graph_sample sample = draw(chosen);
  if (chosen.format == "edges") {
    progress_meter meter;
    write_to(chosen.output, [&](std::ostream& out) {
      write_edge_list(out, sample, attributes_of(sample, chosen), meter);
    });
  } else if (chosen.directed) {
    // GCC warns of uninitialised memory in the edge iterator of directedS.
    export_stored<boost::bidirectionalS>(sample, chosen);
  } else {
    export_stored<boost::undirectedS>(sample, chosen);
  }
}

}  // namespace

int main(int argc, char** argv) {
  std::ios::sync_with_stdio(false);
  try {
    const export_options chosen({argv + 1, argv + argc});
    if (chosen.help) {
      std::cout << export_usage;
    } else {
      export_graph(chosen);
    }
    return 0;
  } catch (const std::invalid_argument& error) {
    std::cerr << "export_graph: " << error.what() << "\nTry --help.\n";
    return 2;
  } catch (const std::bad_alloc&) {
    std::cerr << "export_graph: out of memory\n";
  } catch (const std::exception& error) {
    std::cerr << "export_graph: " << error.what() << '\n';
  }
  return 1;
}
