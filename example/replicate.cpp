// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// Reads a graph file, draws a replica of any size, and compares the two. Try --help.

#include "files/file_graph.hpp"
#include "files/graph_output.hpp"
#include "files/read_graph.hpp"
#include "files/read_groups.hpp"
#include "replicate_options.hpp"
#include "support/command_line.hpp"
#include "support/comparison_plot.hpp"
#include "support/exact_replica.hpp"
#include "support/friends_graph.hpp"
#include "support/measures.hpp"
#include "support/progress_meter.hpp"

#include <boost_hv/profile_of.hpp>
#include <boost_hv/sample_profile.hpp>

#include <boost/algorithm/string/join.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/random/mersenne_twister.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <iomanip>
#include <iostream>
#include <optional>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

namespace {

namespace hv = boost_hv;

// Measuring takes memory for each vertex, so a streamed replica with more is only counted.
constexpr std::uint64_t most_measured_vertices = 10'000'000;

file_graph made_up_graph() {
  const std::uint32_t n = 2000;
  file_graph g;
  g.number_vertices_from_one(n);
  g.edges = friends_graph(n, 12);
  g.is_symmetric = true;
  g.simplify();
  return g;
}

struct original_graph {
  hv::graph_profile profile;
  measures measured;
};

original_graph study(const replicate_options& chosen, std::ostream& report, progress_meter& meter) {
  meter.show("reading");
  file_graph g = chosen.input ? read_graph(*chosen.input) : made_up_graph();
  std::vector<std::size_t> groups;
  if (chosen.groups) groups = read_groups(*chosen.groups, g);
  for (const std::string& warning : g.warnings) {
    std::cerr << "replicate: warning: " << warning << '\n';
  }
  report << (chosen.input ? "Read " + g.format : "Made up a graph of friends, as no file was given")
         << ".\n"
         << "Left out: " << (g.left_out.empty() ? "nothing" : boost::join(g.left_out, ", ")) << '.'
         << std::endl;

  meter.show("taking the profile");
  const std::size_t n = g.names.size();
  const boost::compressed_sparse_row_graph<> arcs(boost::edges_are_sorted, g.edges.begin(),
                                                  g.edges.end(), n, g.edges.size());
  original_graph original;
  original.profile = chosen.groups ? hv::profile_of(arcs, groups.data(), chosen.threads)
                                   : hv::profile_of(arcs, chosen.threads);
  const std::vector<std::size_t>& group = original.profile.group;
  report << (chosen.groups ? "Given " : "Found ")
         << counted(*std::max_element(group.begin(), group.end()) + 1, "group") << '.' << std::endl;
  const auto group_of = [&](std::uint64_t v) { return group[static_cast<std::size_t>(v)]; };
  original.measured = measure(source_of(n, g.edges, meter), group_of, n, meter);
  return original;
}

bool is_only_counted(const hv::graph_profile& profile, const replicate_options& chosen) {
  return chosen.expected_degrees && profile.copies > 1 &&
         profile.copies > most_measured_vertices / profile.group.size();
}

hv::graph_sample draw(const hv::graph_profile& profile, const replicate_options& chosen,
                      progress_meter& meter) {
  if (chosen.plot && is_only_counted(profile, chosen)) {
    throw std::invalid_argument("--plot takes up to 10^7 vertices with --expected-degrees");
  }
  const auto copies = static_cast<double>(profile.copies);
  if (!chosen.expected_degrees &&
      is_too_large_to_store(copies * static_cast<double>(profile.group.size()),
                            copies * edges_of_one_copy(profile))) {
    throw std::length_error(
        "exact degrees need the replica in memory, and it is too large: use --expected-degrees");
  }
  boost::mt19937_64 gen(chosen.seed);
  hv::options settings;
  settings.threads = chosen.threads;
  meter.show("fitting the model");
  return chosen.expected_degrees ? hv::sample_graph(gen, profile, settings)
                                 : exact_replica(gen, profile, settings, meter);
}

measures measure_replica(const hv::graph_sample& replica, const hv::graph_profile& profile,
                         const replicate_options& chosen, progress_meter& meter) {
  const edge_source g = source_of(replica, meter);
  if (is_only_counted(profile, chosen)) {
    measures size;
    size.vertices = static_cast<double>(g.n);
    size.edges = static_cast<double>(count_edges(g));
    return size;
  }
  // All copies are alike, so the first few show the clustering of a streamed replica.
  const std::uint64_t few =
      1 + static_cast<std::uint64_t>(500'000 / (1 + edges_of_one_copy(profile)));
  const std::uint64_t watched =
      chosen.expected_degrees ? (std::min)(g.n, few * profile.group.size()) : g.n;
  return measure(
      g, [&](std::uint64_t v) { return replica.group(v); }, watched, meter);
}

void print_table(std::ostream& report, const measures& original, const measures& replica) {
  const auto print = [&](const char* name, const std::string& left, const std::string& right) {
    report << std::left << std::setw(17) << name << std::right << std::setw(12) << left << ' '
           << std::setw(12) << right << '\n';
  };
  const auto row = [&](const char* name, double measures::*figure, int decimals) {
    const auto cell = [&](const measures& graph) {
      std::ostringstream text;
      text << std::fixed << std::setprecision(decimals) << graph.*figure;
      return std::isnan(graph.*figure) ? "-" : text.str();
    };
    print(name, cell(original), cell(replica));
  };
  report << '\n';
  print("", "original", "replica");
  row("vertices", &measures::vertices, 0);
  row("edges", &measures::edges, 0);
  row("greatest degree", &measures::greatest_degree, 0);
  row("clustering", &measures::clustering, 3);
  row("transitivity", &measures::transitivity, 3);
  row("assortativity", &measures::assortativity, 3);
  row("modularity", &measures::modularity, 3);
  row("largest component", &measures::largest_component, 0);
  row("mean distance", &measures::mean_distance, 2);
}

void print_notes(std::ostream& report, const measures& original, const measures& replica) {
  if (original.is_distance_sampled || replica.is_distance_sampled) {
    report << "In a large graph, distances are measured from random vertices.\n";
  }
  if (std::isnan(replica.clustering)) {
    report << "A streamed replica of over 10^7 vertices is only counted.\n";
  } else if (replica.is_clustering_sampled) {
    report << "The replica was streamed, so only its first copies' triangles were counted, and no "
              "distance.\n";
  }
  if (std::abs(replica.clustering - original.clustering) > 0.04) {
    report << "The clustering is missed: it is out of the model's reach with these degrees and "
              "groups,\nor the graph is so small that chance decides.\n";
  }
}

void replicate(const std::vector<std::string>& words) {
  const replicate_options chosen(words);
  graph_output output(chosen.output, "txt", false);
  std::optional<comparison_plot> plot;
  if (chosen.plot) plot.emplace(*chosen.plot);
  std::ostream& report = output.takes_standard_output() ? std::cerr : std::cout;

  progress_meter meter;
  original_graph original = study(chosen, report, meter);
  original.profile.copies = chosen.copies;
  const hv::graph_sample replica = draw(original.profile, chosen, meter);
  output.write(replica, {group_attribute(replica)}, meter);
  const measures measured = measure_replica(replica, original.profile, chosen, meter);
  meter.show(nullptr);
  if (plot) {
    plot->draw(original.measured, measured);
    plot->commit();
  }
  output.commit();
  print_table(report, original.measured, measured);
  print_notes(report, original.measured, measured);
}

}  // namespace

int main(int argc, char** argv) {
  return run_program("replicate", replicate_usage, {argv + 1, argv + argc}, replicate);
}
