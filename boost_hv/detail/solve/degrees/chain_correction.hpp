// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SOLVE_DEGREES_CHAIN_CORRECTION_HPP
#define BOOST_HV_DETAIL_SOLVE_DEGREES_CHAIN_CORRECTION_HPP

#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/solve/degrees/logistic_sweep.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>

namespace boost_hv::detail {

/// Part of the preconditioner for one block. Put its rows on a line at t + w, and its columns at
/// -t. A pair's variance falls as exp(-distance), so the Newton system is that of a network of
/// resistors between near points. If the degrees are barely possible, the line is thousands of
/// units long, and conjugate gradients would need a step for each unit. This merges the points of
/// each unit into a node, and solves the resulting path of resistors directly.
class chain_correction {
public:
  /// A correction that adds nothing.
  chain_correction() = default;

  /// `damping` is what the system adds to each unknown's diagonal.
  chain_correction(const sweep_points& rows, const sweep_points& columns, double w,
                   const buffer<double>& damping) {
    constexpr double short_line = 48;
    if (rows.back().t - rows.front().t < short_line) return;
    std::size_t row = 0;
    for (std::size_t column = columns.size(); row < rows.size() || column > 0;) {
      const bool is_row =
          column == 0 || (row < rows.size() && rows[row].t + w < -columns[column - 1].t);
      const sweep_point& point = is_row ? rows[row++] : columns[--column];
      const double place = is_row ? point.t + w : -point.t;
      if (nodes_.empty() || place - nodes_.back().place > 1) nodes_.push_back({place});
      (is_row ? nodes_.back().rows : nodes_.back().columns) += point.count;
      nodes_.back().ground += damping[point.unknown];
      members_.push_back({point.unknown, nodes_.size() - 1, is_row ? 1.0 : -1.0});
    }
    connect();
    eliminate();
  }

  /// Solves the path with `residual` as the right side, and adds the solution to `step`.
  void add(const buffer<double>& residual, buffer<double>& step) const {
    if (nodes_.empty()) return;
    buffer<double> level(nodes_.size(), 0);
    for (const member& each : members_) level[each.node] += each.sign * residual[each.unknown];
    for (std::size_t k = 0; k + 1 < nodes_.size(); ++k) {
      level[k + 1] += level[k] * nodes_[k].onward / (nodes_[k].onward + nodes_[k].ground);
    }
    double next = 0;
    for (std::size_t k = nodes_.size(); k-- > 0;) {
      level[k] = (level[k] + nodes_[k].onward * next) / (nodes_[k].onward + nodes_[k].ground);
      next = level[k];
    }
    for (const member& each : members_) step[each.unknown] += each.sign * level[each.node];
  }

private:
  struct node {
    double place;
    double rows = 0;
    double columns = 0;
    double ground = 0;  // The conductance to a fixed level.
    double onward = 0;  // The conductance to the next node: the variance of all pairs across.
  };
  struct member {
    std::size_t unknown;
    std::size_t node;
    double sign;
  };

  void connect() {
    buffer<node> beyond(nodes_);
    const auto decay = [&](std::size_t k) {
      return std::exp(nodes_[k].place - nodes_[k + 1].place);
    };
    for (std::size_t k = nodes_.size() - 1; k-- > 0;) {
      beyond[k].rows += decay(k) * beyond[k + 1].rows;
      beyond[k].columns += decay(k) * beyond[k + 1].columns;
    }
    double rows = 0;
    double columns = 0;
    for (std::size_t k = 0; k + 1 < nodes_.size(); ++k) {
      rows = (rows + nodes_[k].rows) * decay(k);
      columns = (columns + nodes_[k].columns) * decay(k);
      nodes_[k].onward = rows * beyond[k + 1].columns + columns * beyond[k + 1].rows;
    }
  }

  void eliminate() {
    // Shifting the whole line changes no pair, so the system is nearly singular and would magnify
    // rounding errors. Grounding one node prevents that.
    node& held = *std::max_element(nodes_.begin(), nodes_.end(), [](const node& a, const node& b) {
      return a.onward < b.onward;
    });
    held.ground += held.onward;
    for (std::size_t k = 0; k + 1 < nodes_.size(); ++k) {
      const node& each = nodes_[k];
      nodes_[k + 1].ground += each.ground * (each.onward / (each.onward + each.ground));
    }
  }

  buffer<node> nodes_;
  buffer<member> members_;
};

}  // namespace boost_hv::detail

#endif
