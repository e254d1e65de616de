// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_EXAMPLE_FILES_WRITE_GRAPH_HPP
#define BOOST_HV_EXAMPLE_FILES_WRITE_GRAPH_HPP

// The writers. Each draws the edges as it goes, so a graph need not fit in memory.

#include "../support/edge_source.hpp"
#include "../support/progress_meter.hpp"
#include "formats.hpp"

#include <algorithm>
#include <charconv>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <limits>
#include <numeric>
#include <ostream>
#include <stdexcept>
#include <string>
#include <vector>

// A number that graphml, dot and edges write with each vertex.
struct attribute {
  const char* name;
  std::function<double(std::uint64_t)> of;
  bool is_whole = false;
};

class graph_writer {
public:
  graph_writer(std::ostream& out, const edge_source& g, const std::vector<attribute>& attributes,
               progress_meter& meter)
      : out_(out), g_(g), attributes_(attributes), meter_(meter) {
    out_.precision(std::numeric_limits<double>::max_digits10);
  }

  void write(file_format format) {
    switch (format) {
      case file_format::graphml:
        return graphml();
      case file_format::dot:
        return dot();
      case file_format::edges:
        return vertices_and_pairs();
      case file_format::txt:
        return pairs(' ');
      case file_format::csv:
        return csv();
      case file_format::mtx:
        return matrix_market();
      case file_format::metis:
        return metis();
    }
  }

private:
  // GraphML and DOT are laid out as BGL's writers lay them out. Those round the attributes to six
  // digits, and report no progress.
  void graphml() {
    out_ << R"(<?xml version="1.0" encoding="UTF-8"?>)"
            "\n"
            R"(<graphml xmlns="http://graphml.graphdrawing.org/xmlns" )"
            R"(xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" )"
            R"(xsi:schemaLocation="http://graphml.graphdrawing.org/xmlns )"
            R"(http://graphml.graphdrawing.org/xmlns/1.0/graphml.xsd">)"
            "\n";
    for (std::size_t i = 0; i < attributes_.size(); ++i) {
      out_ << R"(  <key id="key)" << i << R"(" for="node" attr.name=")" << attributes_[i].name
           << R"(" attr.type=")" << (attributes_[i].is_whole ? "long" : "double") << "\" />\n";
    }
    out_ << R"(  <graph id="G" edgedefault=")" << (g_.is_directed ? "directed" : "undirected")
         << R"(" parse.nodeids="free" parse.edgeids="canonical" parse.order="nodesfirst">)" << '\n';
    each_vertex([&](std::uint64_t v) {
      out_ << "    <node id=\"n" << v << "\">\n";
      for (std::size_t i = 0; i < attributes_.size(); ++i) {
        out_ << "      <data key=\"key" << i << "\">" << attributes_[i].of(v) << "</data>\n";
      }
      out_ << "    </node>\n";
    });
    std::uint64_t count = 0;
    each_edge([&](std::uint64_t u, std::uint64_t v) {
      out_ << "    <edge id=\"e" << count++ << "\" source=\"n" << u << "\" target=\"n" << v
           << "\">\n    </edge>\n";
    });
    out_ << "  </graph>\n</graphml>\n";
  }

  void dot() {
    out_ << (g_.is_directed ? "digraph" : "graph") << " G {\n";
    each_vertex([&](std::uint64_t v) {
      out_ << v << " [";
      for (const attribute& each : attributes_) {
        out_ << (&each == &attributes_.front() ? "" : ", ") << each.name << "=\"" << each.of(v)
             << '"';
      }
      out_ << "];\n";
    });
    each_edge([&](std::uint64_t u, std::uint64_t v) {
      out_ << u << (g_.is_directed ? "->" : "--") << v << " ;\n";
    });
    out_ << "}\n";
  }

  void vertices_and_pairs() {
    each_vertex([&](std::uint64_t v) {
      out_ << "# vertex " << v;
      for (const attribute& each : attributes_) out_ << ' ' << each.of(v);
      out_ << '\n';
    });
    pairs(' ');
  }

  void pairs(char separator) {
    each_edge([&](std::uint64_t u, std::uint64_t v) {
      put(u, separator);
      put(v, '\n');
    });
  }

  void csv() {
    out_ << "source,target\n";
    pairs(',');
  }

  // A symmetric matrix lists its lower triangle.
  void matrix_market() {
    out_ << "%%MatrixMarket matrix coordinate pattern "
         << (g_.is_directed ? "general" : "symmetric") << '\n'
         << g_.n << ' ' << g_.n << ' ' << count_edges(g_) << '\n';
    each_edge([&](std::uint64_t u, std::uint64_t v) {
      if (!g_.is_directed && u < v) std::swap(u, v);
      put(u + 1, ' ');
      put(v + 1, '\n');
    });
  }

  // A vertex's edges can come at any point of a pass, so the vertices are written in blocks, each
  // with passes of its own. Memory then grows with the vertices only.
  void metis() {
    if (g_.n > (std::numeric_limits<std::uint32_t>::max)()) {
      throw std::length_error("metis is written for fewer than 2^32 vertices: use mtx or txt");
    }
    const std::vector<std::uint32_t> degree = count_degrees(g_);
    out_ << g_.n << ' ' << std::accumulate(degree.begin(), degree.end(), std::uint64_t{0}) / 2
         << '\n';
    const std::uint64_t block_size = (std::max)(std::uint64_t{1} << 23, 4 * g_.n);
    for (std::size_t first = 0, last = 0; first < degree.size(); first = last) {
      for (std::uint64_t held = 0; last < degree.size() && held < block_size; ++last) {
        held += degree[last];
      }
      const neighbour_lists neighbours(g_, first, last);
      for (std::size_t v = first; v < last; ++v) {
        show_vertex(v);
        const auto list = neighbours.of(v);
        for (const std::uint32_t& w : list) {
          put(std::uint64_t{w} + 1, &w == &list.back() ? '\n' : ' ');
        }
        if (list.empty()) out_ << '\n';
      }
    }
  }

  void show_vertex(std::uint64_t v) {
    meter_.show("writing vertices", static_cast<double>(v) / static_cast<double>(g_.n));
  }

  void each_vertex(const std::function<void(std::uint64_t)>& visit) {
    for (std::uint64_t v = 0; v < g_.n; ++v) {
      show_vertex(v);
      visit(v);
    }
  }

  void each_edge(const edge_visitor& visit) { g_.each_edge("writing edges", visit); }

  // Faster than <<, which asks the locale.
  void put(std::uint64_t number, char after) {
    char text[21];
    char* const end = std::to_chars(text, text + 20, number).ptr;
    *end = after;
    out_.write(text, end + 1 - text);
  }

  std::ostream& out_;
  const edge_source& g_;
  const std::vector<attribute>& attributes_;
  progress_meter& meter_;
};

#endif
