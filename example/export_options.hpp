// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_EXAMPLE_EXPORT_OPTIONS_HPP
#define BOOST_HV_EXAMPLE_EXPORT_OPTIONS_HPP

// The command line of export_graph.

#include <boost/algorithm/string/predicate.hpp>

#include <charconv>
#include <cstdint>
#include <cstdlib>
#include <optional>
#include <stdexcept>
#include <string>
#include <system_error>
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
  --format F       graphml, dot or edges; edges is streamed: a line
                   "# vertex V FITNESS" for each vertex, with "X Y" or "GROUP"
                   at its end if it has them, then "U V" for each edge
                   (dot for FILE.dot or .gv, edges for .edges or .edgelist, else graphml)
  --output FILE    where to write; - is the standard output (-)
  --help           show this text
)";

struct export_options {
  std::uint64_t n = 1000;
  double gamma = 2.5;
  double mean_degree = 10;
  bool directed = false;
  std::optional<double> clustering;
  std::optional<std::uint64_t> groups;
  std::optional<double> mixing;
  std::uint64_t seed = 1;
  std::string format;
  std::string output = "-";
  bool help = false;

  /// Takes "--name value" and "--name=value". Throws std::invalid_argument.
  explicit export_options(const std::vector<std::string>& words) {
    std::optional<std::string> named_format;
    for (auto word = words.begin(); word != words.end() && !help; ++word) {
      const std::size_t equals = word->find('=');
      const std::string name = word->substr(0, equals);
      const auto value = [&] {
        if (equals != std::string::npos) return word->substr(equals + 1);
        if (++word == words.end()) throw std::invalid_argument(name + " needs a value");
        return *word;
      };
      if (name == "--help" || name == "-h") {
        help = true;
      } else if (name == "--n") {
        n = whole_number(name, value());
      } else if (name == "--gamma") {
        gamma = number(name, value());
      } else if (name == "--mean-degree") {
        mean_degree = number(name, value());
      } else if (name == "--directed") {
        if (equals != std::string::npos) throw std::invalid_argument(name + " takes no value");
        directed = true;
      } else if (name == "--clustering") {
        clustering = number(name, value());
      } else if (name == "--groups") {
        groups = whole_number(name, value());
      } else if (name == "--mixing") {
        mixing = number(name, value());
      } else if (name == "--seed") {
        seed = whole_number(name, value());
      } else if (name == "--format") {
        named_format = value();
      } else if (name == "--output") {
        output = value();
      } else {
        throw std::invalid_argument("unknown option " + name);
      }
    }
    format = named_format.value_or(format_of(output));
    if (format != "graphml" && format != "dot" && format != "edges") {
      refuse("--format", format, "graphml, dot or edges");
    }
    if (!help) check_groups();
  }

private:
  void check_groups() const {
    if (mixing && !groups) throw std::invalid_argument("--mixing needs --groups");
    if (!groups) return;
    if (clustering) throw std::invalid_argument("--groups and --clustering exclude each other");
    if (*groups < 1 || *groups > n) refuse("--groups", std::to_string(*groups), "from 1 to --n");
  }

  static std::string format_of(const std::string& file) {
    const auto ends_in = [&](const char* end) { return boost::algorithm::iends_with(file, end); };
    if (ends_in(".dot") || ends_in(".gv")) return "dot";
    return ends_in(".edges") || ends_in(".edgelist") ? "edges" : "graphml";
  }

  [[noreturn]] static void refuse(const std::string& name, const std::string& text,
                                  const char* rule) {
    throw std::invalid_argument(name + " is '" + text + "', but must be " + rule);
  }

  static double number(const std::string& name, const std::string& text) {
    char* end = nullptr;
    const double value = std::strtod(text.c_str(), &end);
    if (text.empty() || *end != '\0') refuse(name, text, "a number");
    return value;
  }

  // Also takes 1e6.
  static std::uint64_t whole_number(const std::string& name, const std::string& text) {
    std::uint64_t value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (error == std::errc() && *end == '\0') return value;
    const double real = number(name, text);
    if (real >= 0 && real < 0x1p53) value = static_cast<std::uint64_t>(real);
    if (static_cast<double>(value) != real) refuse(name, text, "a whole number from 0 to 2^64 - 1");
    return value;
  }
};

#endif
