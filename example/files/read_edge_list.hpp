// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_EXAMPLE_FILES_READ_EDGE_LIST_HPP
#define BOOST_HV_EXAMPLE_FILES_READ_EDGE_LIST_HPP

#include "../support/text.hpp"
#include "edge_columns.hpp"
#include "file_graph.hpp"
#include "name_table.hpp"
#include "table_cursor.hpp"
#include "text_file.hpp"

#include <boost/algorithm/string/erase.hpp>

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
  void warn(const std::string& text) {
    if (g_.warnings.size() < 5) g_.warnings.push_back(file_.place(rows_.lines().number()) + text);
  }

  // The format "edges" keeps its isolated vertices in comments: "# vertex V ...".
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
    const char* const reading = is_size ? "It is left out; if it is an edge, move it down"
                                        : "It is read as an edge; if it is none, put # before it";
    warn(cited(rows_.lines().line()) + " may hold the numbers of vertices and edges, since " +
         counted(*m, "line follows", "lines follow") + ". " + reading);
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
    const row_kind kind = kind_of_first(rows_);
    const std::string doubt = cited(rows_.lines().line()) + " may be an edge or a header";
    const char separator = rows_.separator();
    // CSV often has a header, and other lists seldom do.
    if (kind == row_kind::doubtful && !is_blank(separator)) {
      rows_.fail(doubt + ": put # before a header, or 'source" + separator +
                 "target' above an edge");
    }
    if (kind == row_kind::doubtful || (kind == row_kind::edge && named_ends(rows_))) {
      warn(doubt + ". It is read as an edge; if it is none, put # before it");
    }
    if (kind != row_kind::header) return true;
    columns_ = columns_under(rows_);
    header_ = rows_.lines().line();
    g_.format += ", by the columns " + cited(rows_[columns_.source]) + " and " +
                 cited(rows_[columns_.target]);
    if (separator != ' ') width_ = rows_.size();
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
    if (g_.names.word_count() > words) note_word(name);
    return index;
  }

  void note_word(std::string_view word) {
    if (starts_with_cell_error(word)) rows_.fail(cited(word) + " is a spreadsheet's error");
    const place here{rows_.lines().number(), word};
    if (!first_word_) first_word_ = here;
    if (!first_fraction_ && word.find_first_not_of("0123456789.,") == std::string_view::npos) {
      first_fraction_ = here;
    }
    if (is_comment(word)) {
      warn("a line that starts with " + cited(word) + " is a comment, unless that is in quotes");
    }
    const std::size_t known = folded_.size();
    folded_.add('=' + folded(word));
    if (folded_.size() == known) {
      warn(cited(word) + " is read as a new vertex, though another name looks nearly the same");
    }
    // In UTF-8, these bytes start the accented letters of Latin-1, and the combining accents.
    const bool was_mixed = has_accented_letter_ && has_combining_accent_;
    has_accented_letter_ = has_accented_letter_ || word.find('\xC3') != std::string_view::npos;
    has_combining_accent_ = has_combining_accent_ || word.find('\xCC') != std::string_view::npos;
    if (!was_mixed && has_accented_letter_ && has_combining_accent_) {
      warn(cited(word) + " codes its accents unlike a name above, so one name may be two vertices");
    }
  }

  // In lower case, without spaces (no-break ones too), and without dots at the end.
  static std::string folded(std::string_view word) {
    std::string rest = lower_case(word.substr(0, word.find_last_not_of('.') + 1));
    for (const char* space : {" ", "\xC2\xA0"}) boost::erase_all(rest, space);
    return rest;
  }

  // Among whole numbers, 1.234 is a weight or has its thousands marked, and a few words are slips,
  // such as NA or a total.
  void check_stray_words() const {
    const std::size_t words = g_.names.word_count();
    const std::size_t numbers = g_.names.size() - words;
    const bool are_few = words < numbers && (words <= 3 || 100 * words <= numbers);
    const std::optional<place> stray = are_few ? first_word_ : first_fraction_;
    if (stray && numbers > 0) {
      file_.fail(stray->line,
                 cited(stray->name) + " is no plain whole number, unlike other vertices");
    }
  }

  struct place {
    std::size_t line;
    std::string_view name;
  };

  const text_file& file_;
  table_cursor rows_;
  file_graph g_;
  edge_columns columns_;
  std::string_view header_;
  std::size_t width_ = 0;
  std::string_view first_third_;  // The third field of the first edge.
  std::optional<place> first_word_;
  std::optional<place> first_fraction_;
  name_table folded_;
  bool has_accented_letter_ = false;
  bool has_combining_accent_ = false;
};

#endif
