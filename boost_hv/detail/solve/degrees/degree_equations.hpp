// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SOLVE_DEGREES_DEGREE_EQUATIONS_HPP
#define BOOST_HV_DETAIL_SOLVE_DEGREES_DEGREE_EQUATIONS_HPP

#include <boost_hv/detail/core/buffer.hpp>

#include <cstddef>

namespace boost_hv::detail {

/// Asks for a t for each class of alike vertices, and a w for each block of pairs, such that the
/// chances logistic(t + t' + w) add up to the wanted degrees and edge counts. A side is a list of
/// classes, such as the sources of one group. The unknowns are numbered in one sequence: the
/// classes of each side in turn, and then the blocks.
struct degree_equations {
  /// The pairs between two sides, or inside one.
  struct block {
    std::size_t from;
    std::size_t to;

    bool is_inside() const { return from == to; }
  };

  /// A source class and a target class that hold the same vertices, which may not link to
  /// themselves. In a block inside one side, from == to.
  struct barred_loop {
    std::size_t from;
    std::size_t to;
    std::size_t block;
  };

  buffer<double> count;   ///< For each unknown, the vertices in its class; 1 for a block.
  buffer<double> wanted;  ///< For each unknown, the degree of one vertex, or the edge count.
  buffer<std::size_t> side_start{0};
  buffer<block> blocks;
  buffer<barred_loop> loops;
  unsigned threads = 1;  ///< That may work on them. No result depends on it.

  std::size_t sides() const { return side_start.size() - 1; }
  std::size_t classes() const { return side_start.back(); }
  std::size_t unknowns() const { return count.size(); }

  void reserve(std::size_t unknowns) {
    count.reserve(unknowns);
    wanted.reserve(unknowns);
  }
  /// Adds a class to the side that close_side will end, and returns its number.
  std::size_t add_class(double vertices, double degree) {
    count.push_back(vertices);
    wanted.push_back(degree);
    return count.size() - 1;
  }
  /// Returns the side's number.
  std::size_t close_side() {
    side_start.push_back(count.size());
    return sides() - 1;
  }
  /// Blocks come after all sides. Inside a side an edge counts once, and a loop as a half.
  std::size_t add_block(std::size_t from, std::size_t to, double edges) {
    add_class(1, edges);
    blocks.push_back({from, to});
    return blocks.size() - 1;
  }

  /// The sum of the degrees on a side.
  double degree_sum(std::size_t side) const {
    double sum = 0;
    for (std::size_t i = side_start[side]; i < side_start[side + 1]; ++i) {
      sum += count[i] * wanted[i];
    }
    return sum;
  }
};

}  // namespace boost_hv::detail

#endif
