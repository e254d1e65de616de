// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

// Writes a scale-free graph as GraphML, DOT or an edge list. Try --help.

#include "export_options.hpp"

#include <boost_hv/boost_hv.hpp>

#include <boost/graph/graphml.hpp>
#include <boost/graph/graphviz.hpp>
#include <boost/lexical_cast.hpp>
#include <boost/make_shared.hpp>
#include <boost/property_map/dynamic_property_map.hpp>

#include <cerrno>
#include <chrono>
#include <cstdint>
#include <cstring>
#include <fstream>
#include <iostream>
#include <new>
#include <stdexcept>
#include <string>
#include <typeinfo>

namespace {

namespace hv = boost_hv;
using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;

// Reports on the standard error once a second, so short runs stay silent.
class progress_meter {
public:
  bool show(const char* stage, double done) {
    const auto now = std::chrono::steady_clock::now();
    if (now - last_ >= std::chrono::seconds(1)) {
      std::cerr << stage << ": " << static_cast<int>(100 * done) << "%\n";
      last_ = now;
    }
    return true;
  }

private:
  std::chrono::steady_clock::time_point last_ = std::chrono::steady_clock::now();
};

// BGL's own adaptor would write only six digits.
class exact_fitness : public boost::dynamic_property_map {
public:
  explicit exact_fitness(const hv::graph_sample& sample) : sample_(sample) {}

  boost::any get(const boost::any& vertex) override {
    return sample_.fitness(boost::any_cast<std::size_t>(vertex));
  }
  std::string get_string(const boost::any& vertex) override {
    return boost::lexical_cast<std::string>(boost::any_cast<double>(get(vertex)));
  }
  void put(const boost::any& /*vertex*/, const boost::any& /*value*/) override {
    throw boost::dynamic_const_put_error();
  }
  const std::type_info& key() const override { return typeid(std::size_t); }
  const std::type_info& value() const override { return typeid(double); }

private:
  hv::graph_sample sample_;
};

// BGL's writers look up each vertex, and both ends of each edge, here, which tells how far they
// have come.
struct counting_index {
  using key_type = std::size_t;
  using value_type = std::size_t;
  using reference = std::size_t;
  using category = boost::readable_property_map_tag;

  progress_meter* meter;
  std::size_t* lookups;
  double total;

  friend std::size_t get(const counting_index& map, std::size_t vertex) {
    if (++*map.lookups % 4096 == 0) {
      map.meter->show("writing", static_cast<double>(*map.lookups) / map.total);
    }
    return vertex;
  }
};

void write_edge_list(std::ostream& out, const hv::graph_sample& sample, progress_meter& meter) {
  const auto n = static_cast<double>(sample.num_vertices());
  for (std::uint64_t v = 0; v < sample.num_vertices(); ++v) {
    out << "# vertex " << v << ' ' << sample.fitness(v) << '\n';
    meter.show("writing vertices", static_cast<double>(v) / n);
  }
  hv::for_each_edge(
      sample, [&](std::uint64_t u, std::uint64_t v) { out << u << ' ' << v << '\n'; }, 1,
      [&](double done) { return meter.show("writing edges", done); });
}

void write_with_bgl(std::ostream& out, const Graph& g, const hv::graph_sample& sample, bool as_dot,
                    progress_meter& meter) {
  std::size_t lookups = 0;
  const counting_index index{&meter, &lookups,
                             static_cast<double>(num_vertices(g) + 2 * num_edges(g))};
  if (as_dot) {
    const auto attributes = [&](std::ostream& to, std::size_t v) {
      to << " [fitness=\"" << sample.fitness(v) << "\"]";
    };
    boost::write_graphviz(out, g, attributes, boost::default_writer(), boost::default_writer(),
                          index);
  } else {
    boost::dynamic_properties properties;
    properties.insert("fitness", boost::make_shared<exact_fitness>(sample));
    boost::write_graphml(out, g, index, properties);
  }
}

void export_graph(const export_options& chosen) {
  boost::mt19937_64 gen(chosen.seed);
  const boost::random::exponential_distribution<> rho;
  const auto f = hv::scale_free_link(rho, chosen.n, chosen.gamma, chosen.mean_degree);
  const auto sample =
      hv::sample_graph(gen, chosen.n, rho, hv::with_mean_degree(f, chosen.mean_degree));

  progress_meter meter;
  const bool is_streamed = chosen.format == "edges";
  if (!is_streamed && sample.expected_edges() > hv::default_max_edges) {
    throw std::length_error("the graph is too large to hold in memory: use --format edges");
  }
  const Graph g = is_streamed ? Graph() : hv::make_graph<Graph>(sample, 1, [&](double done) {
    return meter.show("building", done);
  });

  // Opened only now, so that a bad option leaves an old file as it was.
  std::ofstream file;
  if (chosen.output != "-") file.open(chosen.output);
  std::ostream out(chosen.output == "-" ? std::cout.rdbuf() : file.rdbuf());
  try {
    out.exceptions(std::ios::badbit | std::ios::failbit);
    out.setstate(file.rdstate());
    out.precision(17);
    is_streamed ? write_edge_list(out, sample, meter)
                : write_with_bgl(out, g, sample, chosen.format == "dot", meter);
    out.flush();
    if (file.is_open()) file.close();
    out.setstate(file.rdstate());
  } catch (const std::ios::failure&) {
    throw std::runtime_error("cannot write to '" + chosen.output + "': " + std::strerror(errno));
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
