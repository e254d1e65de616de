// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_EXAMPLE_FILES_READ_COUNTED_HPP
#define BOOST_HV_EXAMPLE_FILES_READ_COUNTED_HPP

// Matrix Market and METIS, which both state their size and count the vertices from 1.

#include "../support/memory_limit.hpp"
#include "../support/text.hpp"
#include "file_graph.hpp"
#include "name_table.hpp"
#include "text_file.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

// The line's numbers, or none unless all are whole.
inline std::vector<std::uint64_t> whole_numbers(std::string_view line) {
  std::vector<std::uint64_t> numbers;
  for (std::string_view word; !(word = take_word(line)).empty() && !is_comment(word);) {
    const std::optional<std::uint64_t> number = to_whole(word);
    if (!number) return {};
    numbers.push_back(*number);
  }
  return numbers;
}

inline std::uint32_t vertex_from_one(const line_cursor& lines, std::string_view word,
                                     std::uint64_t n) {
  const std::uint64_t number = to_whole(word).value_or(0);
  if (number < 1 || number > n) {
    lines.fail((word.empty() ? "a vertex is missing" : "a vertex is " + cited(word)) +
               ", where a number from 1 to " + std::to_string(n) + " must stand");
  }
  return static_cast<std::uint32_t>(number - 1);
}

inline void check_vertex_count(const line_cursor& size_line, std::uint64_t n) {
  if (n == 0) size_line.fail("the size line says that there is no vertex");
  const double bytes_per_vertex = 300;  // For the profile, its model and the table.
  if (n > most_vertices || static_cast<double>(n) * bytes_per_vertex > memory_limit()) {
    size_line.fail("the size line promises " + std::to_string(n) +
                   " vertices, which is more than the memory holds");
  }
}

// Some collections write it with one %.
inline bool is_matrix_market_banner(std::string_view line) {
  return is_one_of(take_word(line), "%%matrixmarket %matrixmarket");
}

inline file_graph read_matrix_market(const text_file& file) {
  file_graph g;
  g.format = "Matrix Market";
  line_cursor lines(file);
  bool needs_values = false;
  while (lines.next() && (lines.line().empty() || is_comment(lines.line()))) {
    if (!is_matrix_market_banner(lines.line())) continue;
    std::string_view banner = lines.line();
    take_word(banner);
    if (!is_one_of(take_word(banner), "matrix") || !is_one_of(take_word(banner), "coordinate")) {
      lines.fail("only a 'matrix coordinate' is read, which is a sparse matrix");
    }
    needs_values = is_one_of(take_word(banner), "real double integer complex");
    g.is_symmetric = is_one_of(take_word(banner), "symmetric skew-symmetric hermitian");
  }

  const line_cursor size_line = lines;
  const std::vector<std::uint64_t> size = whole_numbers(lines.line());
  if (size.size() != 3) {
    lines.fail("Matrix Market needs a size line with the rows, columns and entries, and not " +
               cited(lines.line()));
  }
  const std::uint64_t n = size[0];
  const std::uint64_t entries = size[2];
  if (n != size[1]) {
    lines.fail("the matrix has " + counted(n, "row") + " and " + counted(size[1], "column") +
               ", but a graph's is square");
  }
  const std::string promise = "the size line promises " + counted(entries, "entry", "entries");
  if (entries > (lines.bytes_left() + 1) / 4) {
    lines.fail(promise + ", which is more than the file holds");
  }
  check_vertex_count(lines, n);

  g.edges.reserve(static_cast<std::size_t>(entries));
  bool has_values = false;
  while (lines.next_content()) {
    if (g.edges.size() == entries) lines.fail(promise + ", and this is one more");
    std::string_view rest = lines.line();
    const std::uint32_t row = vertex_from_one(lines, take_word(rest), n);
    g.edges.emplace_back(row, vertex_from_one(lines, take_word(rest), n));
    if (needs_values && rest.empty()) {
      lines.fail("the entry has no value, though the banner announces one");
    }
    has_values = has_values || !rest.empty();
  }
  if (g.edges.size() < entries) {
    size_line.fail(promise + ", but the file holds " + std::to_string(g.edges.size()));
  }
  if (has_values) g.left_out.emplace_back("weights");
  g.number_vertices_from_one(static_cast<std::size_t>(n));
  return g;
}

// The first line of a METIS file: "vertices edges [format [weights of a vertex]]".
struct metis_header {
  std::uint64_t n = 0;
  std::uint64_t edges = 0;
  std::uint64_t leading_numbers = 0;  // A vertex's size and weights, before its neighbours.
  bool has_edge_weights = false;

  explicit metis_header(const line_cursor& lines) {
    std::vector<std::uint64_t> fields = whole_numbers(lines.line());
    if (fields.size() < 2 || fields.size() > 4) {
      lines.fail("METIS needs a size line with the vertices and edges, and not " +
                 cited(lines.line()));
    }
    fields.resize(4);
    n = fields[0];
    edges = fields[1];
    const std::uint64_t format = fields[2];
    if (!is_one_of(std::to_string(format), "0 1 10 11 100 101 110 111")) {
      lines.fail("the format is " + std::to_string(format) +
                 ", but must be up to three digits, each 0 or 1");
    }
    has_edge_weights = format % 10 == 1;
    leading_numbers =
        format / 100 +
        format / 10 % 10 * std::clamp<std::uint64_t>(fields[3], 1, lines.bytes_left() + 1);
  }
};

// Each edge stands in the lines of both its ends. The arcs are (lower end, higher end).
inline void check_metis_symmetry(const text_file& file, const std::vector<std::size_t>& line_of,
                                 edge_vector& up, edge_vector& down) {
  std::sort(up.begin(), up.end());
  std::sort(down.begin(), down.end());
  const auto [in_up, in_down] = std::mismatch(up.begin(), up.end(), down.begin(), down.end());
  if (in_up == up.end() && in_down == down.end()) return;
  const bool is_up = in_down == down.end() || (in_up != up.end() && *in_up < *in_down);
  const auto [u, v] = is_up ? *in_up : std::pair(in_down->second, in_down->first);
  file.fail(line_of[u], "vertex " + std::to_string(u + 1) + " lists " + std::to_string(v + 1) +
                            ", but line " + std::to_string(line_of[v]) +
                            " does not list it in return");
}

inline file_graph read_metis(const text_file& file) {
  line_cursor lines(file);
  lines.next_content();
  const line_cursor size_line = lines;
  const metis_header header(lines);
  const std::string promise = "the size line promises " + counted(header.n, "vertex", "vertices") +
                              " and " + counted(header.edges, "edge");
  if (header.n > lines.bytes_left() || header.edges > lines.bytes_left()) {
    lines.fail(promise + ", which is more than the file holds");
  }
  check_vertex_count(lines, header.n);

  file_graph g;
  edge_vector down;
  std::vector<std::uint32_t> loops;
  std::vector<std::size_t> line_of;
  for (std::uint32_t u = 0; u < header.n; ++u) {
    if (!lines.next_but_comments()) {
      size_line.fail(promise + ", but there are lines for " + counted(u, "vertex", "vertices"));
    }
    line_of.push_back(lines.number());
    std::string_view rest = lines.line();
    const auto skip_weight = [&] {
      const std::string_view word = take_word(rest);
      if (!to_whole(word) && !to_number(word)) {
        lines.fail("a weight that the size line announces is " +
                   (word.empty() ? "missing" : cited(word)));
      }
    };
    for (std::uint64_t i = 0; i < header.leading_numbers; ++i) skip_weight();
    for (std::string_view word; !(word = take_word(rest)).empty() && !is_comment(word);) {
      const std::uint32_t v = vertex_from_one(lines, word, header.n);
      if (u < v) g.edges.emplace_back(u, v);
      if (u > v) down.emplace_back(v, u);
      if (u == v) loops.push_back(u);
      if (header.has_edge_weights) skip_weight();
    }
  }
  if (lines.next_content()) {
    lines.fail(promise + ", and this line is one more; an empty line counts as a vertex");
  }
  check_metis_symmetry(file, line_of, g.edges, down);
  // Writers differ on whether a loop is an edge, half an edge or none.
  if (header.edges < down.size() || header.edges > down.size() + loops.size()) {
    size_line.fail(promise + ", but the file holds " + counted(down.size(), "edge"));
  }

  for (const std::uint32_t v : loops) g.edges.emplace_back(v, v);
  g.format = "METIS";
  g.is_symmetric = true;
  if (header.has_edge_weights || header.leading_numbers > 0) g.left_out.emplace_back("weights");
  g.number_vertices_from_one(static_cast<std::size_t>(header.n));
  return g;
}

#endif
