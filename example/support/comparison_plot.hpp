// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_EXAMPLE_SUPPORT_COMPARISON_PLOT_HPP
#define BOOST_HV_EXAMPLE_SUPPORT_COMPARISON_PLOT_HPP

// Draws the degrees and the clustering of a graph and its replica, with gnuplot.

#include "../files/formats.hpp"
#include "../files/output_file.hpp"
#include "command_line.hpp"
#include "measures.hpp"

#include <algorithm>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <ostream>
#include <random>
#include <stdexcept>
#include <string>
#include <system_error>

// The data come as $original and $replica, with the columns of write_data.
inline constexpr const char* comparison_script = R"(
set multiplot layout 1,2
set logscale x
set xlabel "degree k"
set style line 1 linecolor "#0072b2" pointtype 6 pointsize 1.1
set style line 2 linecolor "#d55e00" pointtype 7 pointsize 0.5

set title "Degree distribution"
set ylabel "share of vertices with degree k or more"
set logscale y
set format y "10^{%T}"
set xrange [0.9:1.3 * greatest_degree + 1]
set yrange [0.1 ** ceil(log10(most_vertices + 1)):1.5]
plot $original using 1:2 linestyle 1 title "original", $replica using 1:2 linestyle 2 title "replica"

set title "Clustering by degree"
set ylabel "mean local clustering"
unset logscale y
set format y "%g"
set yrange [-0.02:1.02]
plot $original using 1:3 linestyle 1 title "original", $replica using 1:3 linestyle 2 title "replica"
unset multiplot
)";

class comparison_plot {
public:
  // Throws at once if there can be no plot.
  explicit comparison_plot(const std::string& name) : terminal_(terminal_for(name)), file_(name) {
    if (std::system("gnuplot -d -e exit") != 0) {
      throw std::runtime_error("--plot needs gnuplot on the PATH");
    }
  }

  void draw(const measures& original, const measures& replica) {
    const scratch_folder folder;
    const std::string script = (folder.path / "script").string();
    const std::string image = (folder.path / "image").string();
    std::ofstream out(script);
    out << "set terminal " << terminal_ << " font 'sans,10'\n"
        << "greatest_degree = " << (std::max)(original.greatest_degree, replica.greatest_degree)
        << '\n'
        << "most_vertices = " << replica.vertices << '\n';
    write_data(out, "original", original);
    write_data(out, "replica", replica);
    out << comparison_script;
    out.close();
    if (!out || std::system(("gnuplot -d \"" + script + "\" > \"" + image + '"').c_str()) != 0) {
      throw std::runtime_error("gnuplot could not draw the plot in " + folder.path.string());
    }
    file_.write([&](std::ostream& to) { to << std::ifstream(image, std::ios::binary).rdbuf(); },
                std::ios::binary);
  }

  void commit() { file_.commit(); }

private:
  struct scratch_folder {
    std::filesystem::path path;

    scratch_folder() {
      do {
        path = std::filesystem::temp_directory_path() /
               ("replicate" + std::to_string(std::random_device()()));
      } while (!create_directory(path));
    }
    ~scratch_folder() {
      std::error_code ignored;
      remove_all(path, ignored);
    }
  };

  static const char* terminal_for(const std::string& name) {
    const std::string extension = extension_of(name);
    if (extension == "png") return "pngcairo size 900,380";
    if (extension == "svg") return "svg size 900,380 background 'white'";
    if (extension == "pdf") return "pdfcairo size 9,3.8";
    refuse_option("--plot", name, "a file whose name ends in .png, .svg or .pdf");
  }

  // A row has a degree, the share of vertices that reach it, and their mean clustering.
  static void write_data(std::ostream& out, const char* name, const measures& graph) {
    out << '$' << name << " << END\n";
    double reaching = graph.vertices;
    for (const auto& [degree, alike] : graph.by_degree) {
      out << degree << ' ' << reaching / graph.vertices << ' '
          << (degree < 2 ? unknown : ratio(alike.clustering, alike.watched)) << '\n';
      reaching -= alike.vertices;
    }
    out << "END\n";
  }

  const char* terminal_;
  output_file file_;
};

#endif
