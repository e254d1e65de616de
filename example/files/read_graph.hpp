// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_EXAMPLE_FILES_READ_GRAPH_HPP
#define BOOST_HV_EXAMPLE_FILES_READ_GRAPH_HPP

// Chooses the reader by a file's name and content.

#include "../support/text.hpp"
#include "file_graph.hpp"
#include "formats.hpp"
#include "read_counted.hpp"
#include "read_edge_list.hpp"
#include "text_file.hpp"

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

inline bool has_matrix_market_banner(const text_file& file) {
  for (line_cursor lines(file);
       lines.next() && (lines.line().empty() || is_comment(lines.line()));) {
    if (is_matrix_market_banner(lines.line())) return true;
  }
  return false;
}

// The only METIS files with two numbers on every line are unions of cycles, which have as many
// edges as vertices.
inline bool has_pairs_unlike_metis(line_cursor lines) {
  const std::vector<std::uint64_t> first = whole_numbers(lines.line());
  if (first.size() != 2 || first[0] == first[1] || !lines.next_content()) return false;
  do {
    if (whole_numbers(lines.line()).size() != 2) return false;
  } while (lines.next_content());
  return true;
}

inline void refuse_other_formats(const line_cursor& first, const std::string& extension) {
  std::string_view rest = first.line();
  const std::string_view word = take_word(rest);
  const bool opens_block = !rest.empty() && (rest.back() == '{' || rest.back() == '[');
  if (is_one_of(extension, "graphml xml gexf gml dot gv json adjlist lgl") ||
      starts_with(word, "<?xml") || is_one_of(word, "<graphml *vertices *network") ||
      (is_one_of(word, "graph digraph strict") && opens_block)) {
    first.fail("this format is not read: give an edge list, Matrix Market or METIS");
  }
}

inline std::optional<file_graph> try_metis(const text_file& file) {
  try {
    return read_metis(file);
  } catch (const bad_file&) {
    return std::nullopt;
  }
}

inline file_graph read_as_listed(const text_file& file, const std::string& extension) {
  const std::optional<file_format> named = format_named(extension);
  line_cursor first(file);
  if (!first.next_content()) return edge_list_reader(file).read();
  if (has_matrix_market_banner(file)) return read_matrix_market(file);
  refuse_other_formats(first, extension);
  if (named == file_format::mtx) return read_matrix_market(file);
  if (named == file_format::metis && !has_pairs_unlike_metis(first)) return read_metis(file);
  // The checks of METIS are strict, so an edge list does not pass them by chance.
  if (std::optional<file_graph> g = try_metis(file); g && !g->edges.empty()) return std::move(*g);
  return edge_list_reader(file).read();
}

// Returns a simple undirected graph. Throws bad_file, with the line and the cause.
inline file_graph read_graph(const std::string& path) {
  file_graph g = read_as_listed(text_file(path), extension_of(path));
  g.simplify();
  return g;
}

#endif
