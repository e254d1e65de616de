// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_EXAMPLE_FILES_GRAPH_OUTPUT_HPP
#define BOOST_HV_EXAMPLE_FILES_GRAPH_OUTPUT_HPP

// What --output, --format and --labels mean, in both programs.

#include "../support/command_line.hpp"
#include "../support/edge_source.hpp"
#include "../support/progress_meter.hpp"
#include "formats.hpp"
#include "output_file.hpp"
#include "write_graph.hpp"

#include <boost_hv/graph_sample.hpp>

#include <algorithm>
#include <cstdint>
#include <filesystem>
#include <iostream>
#include <optional>
#include <stdexcept>
#include <string>
#include <system_error>
#include <vector>

struct output_options {
  std::optional<std::string> graph;
  std::optional<std::string> format;
  std::optional<std::string> labels;

  void add_to(command_line& line) {
    line.add("--output", graph);
    line.add("--format", format);
    line.add("--labels", labels);
  }
};

// Throws if two of the files are one, since the second would replace the first.
inline void check_distinct(const std::vector<std::optional<std::string>>& files) {
  std::vector<std::filesystem::path> seen;
  for (const auto& file : files) {
    if (!file) continue;
    std::error_code error;
    const auto path = std::filesystem::weakly_canonical(std::filesystem::absolute(*file), error);
    if (error || std::filesystem::is_other(path, error)) continue;
    if (std::find(seen.begin(), seen.end(), path) != seen.end()) {
      throw std::invalid_argument("'" + *file +
                                  "' is named twice, but each file needs a name of its own");
    }
    seen.push_back(path);
  }
}

inline attribute group_attribute(const boost_hv::graph_sample& sample) {
  return {"group", [sample](std::uint64_t v) { return static_cast<double>(sample.group(v)); },
          true};
}

class graph_output {
public:
  // `usual` names the format for a file whose extension means none.
  graph_output(const output_options& chosen, const char* usual, bool is_directed)
      : format_(choose_format(chosen, usual)) {
    if (format_ == file_format::metis && is_directed) {
      throw std::invalid_argument("metis holds no directed graph: use mtx, csv or txt");
    }
    check_distinct({chosen.graph, chosen.labels});
    if (chosen.graph) graph_.emplace(*chosen.graph);
    if (chosen.labels) labels_.emplace(*chosen.labels);
  }

  void write(const boost_hv::graph_sample& sample, const std::vector<attribute>& attributes,
             progress_meter& meter) {
    if (graph_) {
      graph_->write([&](std::ostream& out) {
        graph_writer(out, source_of(sample, meter), attributes, meter).write(format_);
      });
    }
    if (labels_) {
      meter.show("writing labels");
      labels_->write([&](std::ostream& out) {
        for (std::uint64_t v = 0; v < sample.num_vertices(); ++v) out << sample.group(v) << '\n';
      });
    }
  }

  bool takes_standard_output() const {
    return (graph_ && graph_->is_standard_output()) || (labels_ && labels_->is_standard_output());
  }

  void commit() {
    if (graph_) graph_->commit();
    if (labels_) labels_->commit();
  }

private:
  static file_format choose_format(const output_options& chosen, const char* usual) {
    const std::string extension = extension_of(chosen.graph.value_or(""));
    std::string name = chosen.format.value_or(extension);
    if (!chosen.format && !format_named(extension)) {
      if (is_foreign(extension)) {
        throw std::invalid_argument("no ." + extension +
                                    " file is written: the extension or --format must be " +
                                    format_names);
      }
      if (!extension.empty()) {
        std::cerr << "." << extension << " names no format, so the file is in " << usual << '\n';
      }
      name = usual;
    }
    const std::optional<file_format> format = format_named(name);
    if (!format) refuse_option("--format", name, format_names);
    return *format;
  }

  file_format format_;
  std::optional<output_file> graph_;
  std::optional<output_file> labels_;
};

#endif
