// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_EXAMPLE_FILES_EDGE_COLUMNS_HPP
#define BOOST_HV_EXAMPLE_FILES_EDGE_COLUMNS_HPP

// Whether an edge list has a header row, and which of its columns hold the ends.

#include "../support/text.hpp"
#include "table_cursor.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

struct edge_columns {
  std::size_t source = 0;
  std::size_t target = 1;
};

// The first run of letters: "node" for "Node_1".
inline std::string first_letters(std::string_view name) {
  const std::string lower = lower_case(name);
  const char* const letters = "abcdefghijklmnopqrstuvwxyz";
  const std::size_t first = (std::min)(lower.find_first_of(letters), lower.size());
  return lower.substr(first, lower.find_first_not_of(letters, first) - first);
}

// Columns such as "source" and "target", wherever they stand.
inline std::optional<edge_columns> named_ends(const table_cursor& row) {
  const auto find = [&](std::string_view words) -> std::optional<std::size_t> {
    for (std::size_t column = 0; column < row.size(); ++column) {
      if (is_one_of(row[column], words)) return column;
    }
    return std::nullopt;
  };
  const auto source =
      find("source from src origin source_id from_id fromnodeid node1 node_1 id1 id_1");
  const auto target =
      find("target to dst dest destination target_id to_id tonodeid node2 node_2 id2 id_2");
  if (!source || !target) return std::nullopt;
  return edge_columns{*source, *target};
}

inline bool recurs(table_cursor rows) {
  const std::string_view first = rows[0];
  const std::string_view second = rows[1];
  while (rows.next()) {
    if (rows[0] == first || rows[1] == first || rows[0] == second || rows[1] == second) return true;
  }
  return false;
}

// The cursor is at the first row. Throws if there is no telling.
inline bool is_header(const table_cursor& first) {
  if (to_number(first[0]) || to_number(first[1])) return first[0].empty();
  table_cursor second = first;
  if (!second.next()) return named_ends(first).has_value();
  if (first[0].empty()) return true;  // Over the row numbers of R or pandas.

  const auto resembles_second = [&](std::size_t column) {
    const auto has_digit = [](std::string_view name) {
      return std::any_of(name.begin(), name.end(), is_digit);
    };
    return has_digit(first[column]) && has_digit(second[column]) &&
           first_letters(first[column]) == first_letters(second[column]);
  };
  if (resembles_second(0) || resembles_second(1)) return false;
  if (named_ends(first)) return true;
  for (std::size_t column = 0; column < first.width(); ++column) {
    if (!to_number(first[column]) && to_number(second[column])) return column < 2 || !recurs(first);
  }
  if (first.width() < 2 || recurs(first)) return false;

  const char* const column_words =
      "source target from to src dst node vertex id name user person friend start end head tail u "
      "v";
  if (is_one_of(first_letters(first[0]), column_words) ||
      is_one_of(first_letters(first[1]), column_words))
    return true;
  if (first.separator() != ' ' && first.separator() != '\t') {
    first.fail(cited(first.lines().line()) +
               " may be an edge or a header: if it is a header, put # before it, and "
               "if not, add the line 'source" +
               first.separator() + "target' above it");
  }
  return false;
}

inline edge_columns columns_under(const table_cursor& header) {
  if (const std::optional<edge_columns> named = named_ends(header)) return *named;
  const bool has_row_numbers =
      header.width() > 2 && (header[0].empty() || is_one_of(header[0], "edge edge_id index"));
  return has_row_numbers ? edge_columns{1, 2} : edge_columns{};
}

#endif
