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
  const auto source =
      row.column_named("source from src origin source_id from_id fromnodeid node1 node_1 id1 id_1");
  const auto target = row.column_named(
      "target to dst dest destination target_id to_id tonodeid node2 node_2 id2 id_2");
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

enum class row_kind { edge, header, doubtful };

// The cursor is at the first row.
inline row_kind kind_of_first(const table_cursor& first) {
  if (first[0].empty() && first.width() > 2) return row_kind::header;  // Of R or pandas.
  if (first.width() < 2 || to_number(first[0]) || to_number(first[1])) return row_kind::edge;
  table_cursor second = first;
  const bool has_second = second.next();
  const auto resembles_second = [&](std::size_t column) {
    const auto has_digit = [](std::string_view name) {
      return std::any_of(name.begin(), name.end(), is_digit);
    };
    return has_second && has_digit(first[column]) && has_digit(second[column]) &&
           first_letters(first[column]) == first_letters(second[column]);
  };
  if (resembles_second(0) || resembles_second(1)) return row_kind::edge;
  if (named_ends(first) || to_number(second[0]) || to_number(second[1])) return row_kind::header;
  if (recurs(first)) return row_kind::edge;

  for (std::size_t column = 0; column < first.width(); ++column) {
    if (!to_number(first[column]) && to_number(second[column])) return row_kind::header;
  }
  const auto is_column_name = [](std::string_view name) {
    return is_one_of(first_letters(name),
                     "source target from to node vertex id name user person friend u");
  };
  return is_column_name(first[0]) || is_column_name(first[1]) ? row_kind::header
                                                              : row_kind::doubtful;
}

inline edge_columns columns_under(const table_cursor& header) {
  if (const std::optional<edge_columns> named = named_ends(header)) return *named;
  // As in "id,user_a,user_b".
  const bool has_row_numbers =
      header[0].empty() || (is_one_of(header[0], "id index edge edge_id") &&
                            first_letters(header[1]) == first_letters(header[2]));
  return has_row_numbers && header.width() > 2 ? edge_columns{1, 2} : edge_columns{};
}

#endif
