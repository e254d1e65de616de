// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_EXAMPLE_FILES_READ_GROUPS_HPP
#define BOOST_HV_EXAMPLE_FILES_READ_GROUPS_HPP

// The file of --groups: a group on each line, or a vertex and its group.

#include "../support/text.hpp"
#include "file_graph.hpp"
#include "name_table.hpp"
#include "table_cursor.hpp"
#include "text_file.hpp"

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

using group_names = std::vector<std::string_view>;  // By vertex.

// "Label" comes second, since in Gephi's tables it is the name of a vertex.
inline std::optional<std::size_t> column_of_groups(const table_cursor& header) {
  const auto column = header.column_named(
      "group groups community class cluster partition block membership modularity_class");
  return column ? column : header.column_named("label labels target");
}

inline group_names groups_in_order(const text_file& file, table_cursor rows, file_graph& g) {
  const std::size_t n = g.names.size();
  if (g.names.word_count() > 0) {
    rows.fail("the graph's vertices have names, so each line needs a vertex and its group");
  }
  const bool is_named = column_of_groups(rows).has_value();
  group_names listed;
  do {
    if (rows.width() != 1) {
      rows.fail("there are " + counted(rows.width(), "column") + " here, and 1 above");
    }
    listed.push_back(rows[0]);
  } while (rows.next());
  if (is_named || (listed.size() > 1 && !to_number(listed[0]) && to_number(listed[1]))) {
    listed.erase(listed.begin());
  }
  if (listed.size() == n) return listed;

  // An edge list has no line for an isolated vertex, but this file may have one.
  const std::uint64_t lowest = g.names.number(0).value_or(0);
  const std::uint64_t highest = g.names.number(n - 1).value_or(0);
  const bool has_gaps = highest - lowest >= n;
  const std::uint64_t first = lowest > 0 && listed.size() == highest ? 1 : 0;
  if (!has_gaps || listed.size() + first <= highest) {
    file.fail("there are groups for " + counted(listed.size(), "vertex", "vertices") +
              ", but the graph has " + std::to_string(n) +
              "; give each vertex one line, or write the vertex before its group");
  }
  g.warnings.push_back(file.name() + ": the first group is taken as that of vertex " +
                       std::to_string(first) + ", and " +
                       counted(listed.size() - n, "vertex", "vertices") +
                       " that the graph lacks are left out");
  group_names found;
  for (std::size_t v = 0; v < n; ++v) {
    found.push_back(listed[static_cast<std::size_t>(g.names.number(v).value_or(0) - first)]);
  }
  return found;
}

inline group_names groups_by_name(const text_file& file, table_cursor rows, file_graph& g) {
  const std::size_t width = rows.size();
  const bool has_header = !g.names.find(rows[0]) && !to_whole(rows[0]);
  const auto named_vertex = has_header ? rows.column_named("vertex node id name") : std::nullopt;
  const auto named_group = has_header ? column_of_groups(rows) : std::nullopt;
  const std::size_t vertex_column = named_vertex.value_or(named_group == 0U ? 1 : 0);
  const std::size_t group_column = named_group.value_or(vertex_column == 0 ? 1 : 0);

  group_names found(g.names.size());
  std::size_t strangers = 0;
  for (bool more = !has_header || rows.next(); more; more = rows.next()) {
    const std::string_view group = rows[group_column];
    if (rows[vertex_column].empty() || group.empty() || rows.width() > width) {
      rows.fail(
          "a vertex and its group must stand here, in the columns of the first line, and not " +
          cited(rows.lines().line()));
    }
    if (const std::optional<std::uint32_t> v = g.names.find(rows[vertex_column])) {
      if (!found[*v].empty() && found[*v] != group) {
        rows.fail("vertex " + cited(rows[vertex_column]) + " is already in the group " +
                  cited(found[*v]) + ", and groups cannot overlap");
      }
      found[*v] = group;
    } else {
      ++strangers;
    }
  }
  for (std::size_t v = 0; v < found.size(); ++v) {
    if (found[v].empty()) {
      file.fail("vertex " + cited(g.names.name(v)) +
                " has no group; the vertices must be named as in the graph's file");
    }
  }
  if (strangers > 0) {
    g.warnings.push_back(file.name() + ": the graph lacks the vertices of " +
                         counted(strangers, "line") + ", which are left out");
  }
  return found;
}

// Returns each vertex's group, numbered from 0, and adds to the graph's warnings.
inline std::vector<std::size_t> read_groups(const std::string& path, file_graph& g) {
  const text_file file(path);
  table_cursor rows(file);
  if (!rows.next()) file.fail("there is no group in it");
  const group_names listed =
      rows.width() == 1 ? groups_in_order(file, rows, g) : groups_by_name(file, rows, g);

  name_table names;
  std::vector<std::size_t> groups;
  groups.reserve(listed.size());
  for (const std::string_view name : listed) groups.push_back(names.add(name));
  const std::vector<std::uint32_t> moved = names.sort();
  for (std::size_t& group : groups) group = moved[group];
  return groups;
}

#endif
