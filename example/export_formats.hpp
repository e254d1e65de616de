// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_EXAMPLE_EXPORT_FORMATS_HPP
#define BOOST_HV_EXAMPLE_EXPORT_FORMATS_HPP

// The file formats of export_graph.

#include <boost_hv/for_each_edge.hpp>
#include <boost_hv/graph_sample.hpp>

#include <boost/graph/graphml.hpp>
#include <boost/graph/graphviz.hpp>
#include <boost/lexical_cast.hpp>
#include <boost/make_shared.hpp>
#include <boost/property_map/dynamic_property_map.hpp>

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <iostream>
#include <string>
#include <typeinfo>
#include <utility>
#include <vector>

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

// A number that is written with each vertex.
struct attribute {
  const char* name;
  std::function<double(std::uint64_t)> of;
  bool is_whole = false;
};

// BGL's own adaptor would write only six digits.
class exact_attribute : public boost::dynamic_property_map {
public:
  explicit exact_attribute(attribute written) : written_(std::move(written)) {}

  boost::any get(const boost::any& vertex) override {
    return written_.is_whole ? boost::any(static_cast<long long>(at(vertex))) : at(vertex);
  }
  std::string get_string(const boost::any& vertex) override {
    return boost::lexical_cast<std::string>(at(vertex));
  }
  void put(const boost::any& /*vertex*/, const boost::any& /*value*/) override {
    throw boost::dynamic_const_put_error();
  }
  const std::type_info& key() const override { return typeid(std::size_t); }
  const std::type_info& value() const override {
    return written_.is_whole ? typeid(long long) : typeid(double);
  }

private:
  double at(const boost::any& vertex) const {
    return written_.of(boost::any_cast<std::size_t>(vertex));
  }

  attribute written_;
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

inline void write_edge_list(std::ostream& out, const boost_hv::graph_sample& sample,
                            const std::vector<attribute>& attributes, progress_meter& meter) {
  const auto n = static_cast<double>(sample.num_vertices());
  for (std::uint64_t v = 0; v < sample.num_vertices(); ++v) {
    out << "# vertex " << v;
    for (const attribute& each : attributes) out << ' ' << each.of(v);
    out << '\n';
    meter.show("writing vertices", static_cast<double>(v) / n);
  }
  boost_hv::for_each_edge(
      sample, [&](std::uint64_t u, std::uint64_t v) { out << u << ' ' << v << '\n'; }, 1,
      [&](double done) { return meter.show("writing edges", done); });
}

template <class Graph>
void write_with_bgl(std::ostream& out, const Graph& g, const std::vector<attribute>& attributes,
                    bool as_dot, progress_meter& meter) {
  std::size_t lookups = 0;
  const counting_index index{&meter, &lookups,
                             static_cast<double>(num_vertices(g) + 2 * num_edges(g))};
  if (as_dot) {
    const auto write_vertex = [&](std::ostream& to, std::size_t v) {
      for (const attribute& each : attributes) {
        to << (&each == &attributes.front() ? " [" : ", ") << each.name << "=\"" << each.of(v)
           << '"';
      }
      to << ']';
    };
    boost::write_graphviz(out, g, write_vertex, boost::default_writer(), boost::default_writer(),
                          index);
  } else {
    boost::dynamic_properties properties;
    for (const attribute& each : attributes) {
      properties.insert(each.name, boost::make_shared<exact_attribute>(each));
    }
    boost::write_graphml(out, g, index, properties);
  }
}

#endif
