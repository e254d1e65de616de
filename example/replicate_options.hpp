// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_EXAMPLE_REPLICATE_OPTIONS_HPP
#define BOOST_HV_EXAMPLE_REPLICATE_OPTIONS_HPP

// The command line of replicate.

#include "files/graph_output.hpp"
#include "support/command_line.hpp"

#include <cstddef>
#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

inline constexpr const char* replicate_usage = R"(usage: replicate [FILE] [OPTION]...
Draws a random graph with the degrees, groups and clustering of the one in FILE,
and prints a table that compares the two. FILE is an edge list, Matrix Market or
METIS, and - is the standard input. Without it, a small graph is made up.

  --copies C          make the replica C times as large (1)
  --seed S            whole number that fixes the replica (1)
  --threads T         number of threads, which changes no edge (1)
  --groups FILE       the vertices' groups: on each line a group, or a vertex
                      and its group (they are found by modularity)
  --expected-degrees  meet the degrees only on average, and stream the edges
                      without storing them
  --output FILE       where to write the replica; - is the standard output
  --format F          txt (pairs from 0), csv, mtx, metis, graphml, dot or edges
                      (by the extension of the output, else txt)
  --labels FILE       where to write the group of each of its vertices, one a line
  --plot FILE         draw the degree distribution and the clustering by degree
                      of both graphs, with gnuplot, as .png, .svg or .pdf
  --help              show this text
)";

struct replicate_options {
  std::optional<std::string> input;
  std::size_t copies = 1;
  std::uint64_t seed = 1;
  unsigned threads = 1;
  std::optional<std::string> groups;
  bool expected_degrees = false;
  output_options output;
  std::optional<std::string> plot;

  explicit replicate_options(const std::vector<std::string>& words) {
    command_line line;
    line.add("--copies", copies);
    line.add("--seed", seed);
    line.add("--threads", threads);
    line.add("--groups", groups);
    line.add_flag("--expected-degrees", expected_degrees);
    output.add_to(line);
    line.add("--plot", plot);
    const std::vector<std::string> files = line.parse(words);

    if (files.size() > 1) {
      throw std::invalid_argument("one graph is read, so '" + files[1] +
                                  "' needs an option such as --output before it");
    }
    if (!files.empty()) input = files[0];
    if (output.format && !output.graph) output.graph = "-";
    if (copies == 0) refuse_option("--copies", "0", "1 or more");
    if (threads < 1 || threads > 4096) {
      refuse_option("--threads", std::to_string(threads), "from 1 to 4096");
    }
    if (groups && !input) throw std::invalid_argument("--groups needs the file of a graph");
    for (const auto& read : {input, groups}) {
      check_distinct({read == "-" ? std::nullopt : read, output.graph, output.labels, plot});
    }
  }
};

#endif
