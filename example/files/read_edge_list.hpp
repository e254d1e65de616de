// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_EXAMPLE_FILES_READ_EDGE_LIST_HPP
#define BOOST_HV_EXAMPLE_FILES_READ_EDGE_LIST_HPP

#include "../support/text.hpp"
#include "edge_columns.hpp"
#include "file_graph.hpp"
#include "name_table.hpp"
#include "table_cursor.hpp"
#include "text_file.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

// Reads a table with one edge in each row.
class edge_list_reader {
public:
  explicit edge_list_reader(const text_file& file) : file_(file), rows_(file) {
    g_.format = "an edge list";
  }

  file_graph read() && {
    read_comments();
    if (rows_.next() && read_size_line() && read_header()) read_rows();
    if (g_.names.size() == 0) file_.fail("there is no edge in it");
    check_stray_words();
    const std::vector<std::uint32_t> moved = g_.names.sort();
    for (auto& [u, v] : g_.edges) {
      u = moved[u];
      v = moved[v];
    }
    return std::move(g_);
  }

private:
  void warn(const line_cursor& at, const std::string& text) {
    g_.warnings.push_back(file_.place(at.number()) + text);
  }

  // The format "edges" has a comment "# vertex V ..." for each vertex, which keeps the isolated
  // ones.
  void read_comments() {
    std::uint64_t listed = 0;
    for (line_cursor lines(file_);
         lines.next() && (lines.line().empty() || is_comment(lines.line()));) {
      std::string_view rest = lines.line();
      if (take_word(rest) == "#" && take_word(rest) == "vertex" &&
          to_whole(take_word(rest)) == listed && to_number(take_word(rest))) {
        g_.names.add(listed++);
      }
    }
  }

  // A first row "n m" or "n n m" may state the size. Like read_header, this returns whether the
  // cursor is still at a row.
  bool read_size_line() {
    const std::optional<std::uint64_t> n = to_whole(rows_[0]);
    const bool is_square = rows_.width() == 3 && rows_[0] == rows_[1];
    const std::optional<std::uint64_t> m = to_whole(rows_[is_square ? 2 : 1]);
    if (!n || !m || g_.names.size() > 0) return true;
    std::uint64_t others = 0;
    for (line_cursor ahead = rows_.lines(); others <= *m && ahead.next_content();) ++others;
    if (others != *m) return true;

    name_table names;
    for (table_cursor ahead = rows_; ahead.next();) {
      if (ahead.width() < 2 || ahead[0].empty() || ahead[1].empty()) break;
      names.add(ahead[0]);
      names.add(ahead[1]);
    }
    const bool is_size = *m > 0 && names.size() <= *n;
    warn(rows_.lines(), cited(rows_.lines().line()) +
                            " may hold the numbers of vertices and edges, since " +
                            counted(*m, "line follows", "lines follow") + ". " +
                            (is_size ? "It is left out; if it is an edge, move it down"
                                     : "It is read as an edge, since they name more vertices; if "
                                       "it is none, put # before it"));
    return !is_size || rows_.next();
  }

  bool read_header() {
    // A title or a second header would otherwise pass as an edge between two names.
    table_cursor ahead = rows_;
    for (int row = 0; row < 10 && ahead.next(); ++row) {
      if (named_ends(ahead) && first_letters(ahead[0]) != first_letters(ahead[1])) {
        ahead.fail("these are column names, but other rows come first: put # before those");
      }
    }
    if (!is_header(rows_)) return true;
    columns_ = columns_under(rows_);
    header_ = rows_.lines().line();
    g_.format += ", by the columns " + cited(rows_[columns_.source]) + " and " +
                 cited(rows_[columns_.target]);
    if (rows_.separator() != ' ') width_ = rows_.size();
    return rows_.next();
  }

  void read_rows() {
    if (width_ == 0) width_ = rows_.size();
    first_third_ = rows_[2];
    bool has_more = false;
    do {
      check_row();
      has_more = has_more || rows_.width() > 2;
      const std::uint32_t u = add_vertex(rows_[columns_.source]);
      g_.edges.emplace_back(u, add_vertex(rows_[columns_.target]));
    } while (rows_.next());
    if (has_more) g_.left_out.emplace_back("weights or other columns");
  }

  static bool is_weight(std::string_view field) {
    return to_number(field) || starts_with(field, "{");
  }

  void check_row() const {
    const std::string_view line = rows_.lines().line();
    if (rows_[columns_.source].empty() || rows_[columns_.target].empty()) {
      rows_.fail("an edge needs two vertices, but the line is " + cited(line) +
                 "; put # before a line that is no edge");
    }
    if (line == header_) rows_.fail("the header comes again");
    // Uneven rows are a sign of lists of neighbours, or of a separator within a name.
    const std::size_t width = rows_.width();
    if (width == width_ || (width < width_ && rows_.separator() != ' ')) return;
    // Only a weight may come and go.
    const bool is_third_optional =
        (std::max)(width, width_) == 3 && is_weight(width == 3 ? rows_[2] : first_third_);
    if (is_third_optional) return;
    rows_.fail("there are " + counted(width, "column") + " here, and " + std::to_string(width_) +
               " above; a line must hold one edge, and a name with a separator in it needs quotes");
  }

  std::uint32_t add_vertex(std::string_view name) {
    const std::size_t words = g_.names.word_count();
    const std::uint32_t index = g_.names.add(name);
    if (words == 0 && g_.names.word_count() == 1) first_word_ = {rows_.lines().number(), name};
    return index;
  }

  // A few words among numbers are slips, such as NA or a total.
  void check_stray_words() const {
    const std::size_t words = g_.names.word_count();
    const std::size_t numbers = g_.names.size() - words;
    if (words == 0 || (words > 3 && 100 * words > numbers) || numbers <= words) return;
    file_.fail(first_word_.first,
               cited(first_word_.second) +
                   " is no whole number from 0 up, unlike nearly all other vertices");
  }

  const text_file& file_;
  table_cursor rows_;
  file_graph g_;
  edge_columns columns_;
  std::string_view header_;
  std::size_t width_ = 0;
  std::string_view first_third_;                         // The third field of the first edge.
  std::pair<std::size_t, std::string_view> first_word_;  // With its line.
};

#endif
