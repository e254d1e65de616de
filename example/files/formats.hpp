// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_EXAMPLE_FILES_FORMATS_HPP
#define BOOST_HV_EXAMPLE_FILES_FORMATS_HPP

// The file formats, and the names and extensions that mean them.

#include "../support/text.hpp"

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

enum class file_format { graphml, dot, edges, txt, csv, mtx, metis };

inline constexpr const char* format_names = "graphml, dot, edges, txt, csv, mtx or metis";

// The name is that of --format, or an extension.
inline std::optional<file_format> format_named(std::string_view name) {
  if (is_one_of(name, "graphml xml")) return file_format::graphml;
  if (is_one_of(name, "dot gv")) return file_format::dot;
  if (is_one_of(name, "edges edgelist")) return file_format::edges;
  if (is_one_of(name, "txt")) return file_format::txt;
  if (is_one_of(name, "csv")) return file_format::csv;
  if (is_one_of(name, "mtx mm")) return file_format::mtx;
  if (is_one_of(name, "metis graph")) return file_format::metis;
  return std::nullopt;
}

// Extensions that promise something which is not written here.
inline bool is_foreign(std::string_view extension) {
  return is_one_of(extension,
                   "gml gexf gdf net paj pajek dl gw lgf tlp tgf sif gt g6 s6 d6 dimacs col gr adj "
                   "adjlist lgl ncol el tsv json yaml yml html xls xlsx ods parquet mat npy npz h5 "
                   "pkl pickle gpickle rds bin gz bz2 xz zst zip 7z tar graphmlz png jpg svg pdf");
}

// In lower case, without its dot.
inline std::string extension_of(const std::string& file) {
  const std::string name = std::filesystem::path(file).filename().string();
  const std::size_t dot = name.rfind('.');
  return dot == std::string::npos ? "" : lower_case(name.substr(dot + 1));
}

#endif
