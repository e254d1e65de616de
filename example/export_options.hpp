// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_EXAMPLE_EXPORT_OPTIONS_HPP
#define BOOST_HV_EXAMPLE_EXPORT_OPTIONS_HPP

// The command line of export_graph.

#include "files/graph_output.hpp"
#include "support/command_line.hpp"

#include <boost_hv/graph_profile.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

inline constexpr const char* export_usage = R"(usage: export_graph [OPTION]...
Writes a scale-free graph, with the fitness of its vertices.

  --n N            number of vertices (1000)
  --gamma G        degree exponent, 2 or more (2.5)
  --mean-degree K  mean degree, below N - 1 (10)
  --directed       draw each direction by itself; K is then the mean out-degree
  --clustering C   mean local clustering; puts each vertex at a point (x, y)
                   of the unit torus
  --groups G       number of groups, of equal size; gives each vertex its group
  --mixing M       share of the edges that lie between groups (0.2)
  --seed S         whole number that fixes the graph (1)
  --output FILE    where to write; - is the standard output (-)
  --format F       one of these (by the extension of FILE, else graphml)
                     graphml
                     dot    also for .gv
                     edges  a line "# vertex V FITNESS" for each vertex, with
                            "X Y" or "GROUP" at its end if it has them, then
                            "U V" for each edge; also for .edgelist
                     txt    only "U V" for each edge, counted from 0
                     csv    the same with commas, under "source,target"
                     mtx    Matrix Market
                     metis  also for .graph
  --labels FILE    where to write each vertex's group, one a line
  --help           show this text

  --lfr            write the LFR benchmark, with exact degrees and each vertex's
                   group. It takes --n (1000), --mean-degree (20), --mixing (0.2)
                   and --clustering (none), and these:
  --max-degree K       greatest degree (50)
  --degree-exponent G  exponent of the degrees; also --gamma (2)
  --min-group S        least size of a group (20)
  --max-group S        greatest size of a group (100)
  --group-exponent G   exponent of the groups' sizes (1)
)";

struct export_options {
  std::uint64_t n = 1000;
  double gamma = 2.5;
  double mean_degree = 10;
  bool directed = false;
  std::optional<double> clustering;
  std::optional<std::uint64_t> groups;
  double mixing = 0.2;
  std::uint64_t seed = 1;
  output_options output;
  bool is_lfr = false;
  boost_hv::lfr_settings lfr;

  explicit export_options(const std::vector<std::string>& words) {
    command_line line;
    line.add("--n", n);
    line.add("--gamma", gamma);
    line.add("--mean-degree", mean_degree);
    line.add_flag("--directed", directed);
    line.add("--clustering", clustering);
    line.add("--groups", groups);
    line.add("--mixing", mixing);
    line.add("--seed", seed);
    output.add_to(line);
    line.add_flag("--lfr", is_lfr);
    line.add("--max-degree", lfr.max_degree);
    line.add("--degree-exponent", lfr.degree_exponent);
    line.add("--min-group", lfr.min_group);
    line.add("--max-group", lfr.max_group);
    line.add("--group-exponent", lfr.group_exponent);
    const std::vector<std::string> others = line.parse(words);
    if (!others.empty()) throw std::invalid_argument("unknown option " + others.front());
    if (!output.graph) output.graph = "-";
    if (is_lfr) {
      complete_lfr(line);
    } else {
      check_without_lfr(line);
    }
  }

private:
  // The options that both models share have other defaults here.
  void complete_lfr(const command_line& line) {
    for (const std::string name : {"--directed", "--groups"}) {
      if (line.has(name)) throw std::invalid_argument(name + " and --lfr exclude each other");
    }
    if (line.has("--gamma") && line.has("--degree-exponent")) {
      throw std::invalid_argument("--gamma and --degree-exponent exclude each other");
    }
    if (n >> 31 != 0) refuse_option("--n", std::to_string(n), "below 2^31 with --lfr");
    lfr.n = static_cast<std::size_t>(n);
    lfr.mixing = mixing;
    if (line.has("--gamma")) lfr.degree_exponent = gamma;
    if (line.has("--mean-degree")) lfr.mean_degree = mean_degree;
    if (clustering) lfr.clustering = *clustering;
  }

  void check_without_lfr(const command_line& line) const {
    for (const std::string name :
         {"--max-degree", "--degree-exponent", "--min-group", "--max-group", "--group-exponent"}) {
      if (line.has(name)) throw std::invalid_argument(name + " needs --lfr");
    }
    for (const std::string name : {"--mixing", "--labels"}) {
      if (line.has(name) && !groups) throw std::invalid_argument(name + " needs --groups or --lfr");
    }
    if (!groups) return;
    if (clustering) throw std::invalid_argument("--groups and --clustering exclude each other");
    if (*groups < 1 || *groups > n) {
      refuse_option("--groups", std::to_string(*groups), "from 1 to --n");
    }
  }
};

#endif
