// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SOLVE_SORTED_VALUES_HPP
#define BOOST_HV_DETAIL_SOLVE_SORTED_VALUES_HPP

#include <boost_hv/detail/core/bits.hpp>
#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/random_stream.hpp>
#include <boost_hv/detail/vertices/population.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>

namespace boost_hv::detail {

/// Values in ascending order, as nodes that each stand for some vertices. These all have the node's
/// value or, if the list is "spread", lie evenly between the previous node's value and its own.
class node_list {
public:
  node_list() = default;
  explicit node_list(double spread_from) : is_spread_(true), bottom_(spread_from) {}

  void add(double value, double vertices) {
    if (!values_.empty() && values_.back() == value) {
      below_.back() += vertices;
      return;
    }
    values_.push_back(value);
    below_.push_back(below_.back() + vertices);
  }

  bool is_spread() const { return is_spread_; }
  std::size_t size() const { return values_.size(); }
  double value(std::size_t node) const { return values_[node]; }
  double start(std::size_t node) const { return node > 0 ? values_[node - 1] : bottom_; }
  double vertices(std::size_t node) const { return below_[node + 1] - below_[node]; }
  double vertices() const { return below_[size()]; }

  /// The number of vertices y with x + y <= z. The search goes down from `node`, and leaves it at
  /// the first node that has a vertex above that limit. It must not start below that node.
  double up_to(double x, double z, std::size_t& node) const {
    while (node > 0 && x + values_[node - 1] > z) --node;
    if (!is_spread_ || node == size()) return below_[node];
    const double share = (z - x - start(node)) / (values_[node] - start(node));
    return below_[node] + (share > 0 ? vertices(node) * (std::min)(share, 1.0) : 0);
  }

  /// The value at a rank that lies in the nodes from `first` to `last`.
  double at_rank(double rank, std::size_t first, std::size_t last) const {
    while (first < last) {
      const std::size_t middle = (first + last + 1) / 2;
      if (below_[middle] <= rank) {
        first = middle;
      } else {
        last = middle - 1;
      }
    }
    if (!is_spread_) return values_[first];
    return start(first) +
           (values_[first] - start(first)) * (rank - below_[first]) / vertices(first);
  }

private:
  bool is_spread_ = false;
  double bottom_ = 0;
  buffer<double> values_;
  buffer<double> below_ = buffer<double>(1, 0);
};

/// A population's values in order. Unstored vertices can be too many for that, and all but their
/// top are then known by their density alone.
struct sorted_values {
  static constexpr std::uint64_t most_known_one_by_one = 1 << 17;

  node_list known;
  node_list spread;
  node_list spread_points;  ///< Stands in for `spread` where single values are needed.

  sorted_values(const population& vertices, bool may_spread) {
    if (may_spread && vertices.vertex_table() == nullptr &&
        vertices.size() > most_known_one_by_one) {
      add_bands(vertices.fine_bands(1), vertices.bands()[0].low);
      return;
    }
    buffer<double> values(static_cast<std::size_t>(vertices.size()));
    for (std::size_t vertex = 0; vertex < values.size(); ++vertex) {
      values[vertex] = vertices.value_of(vertex);
    }
    std::sort(values.begin(), values.end());
    for (const double value : values) known.add(value, 1);
  }

  double low() const { return spread.size() > 0 ? spread.start(0) : known.value(0); }
  double high() const { return known.value(known.size() - 1); }

  /// A random vertex's value. Half the draws favour the two ends, each order of magnitude of the
  /// rank alike.
  double any(random_stream& stream) const {
    const double all = spread.vertices() + known.vertices();
    const std::uint64_t choice = stream() % 4;
    double rank = choice < 2 ? all * stream.uniform() : std::pow(all, stream.uniform()) - 0.5;
    if (choice == 3) rank = all - rank;
    return rank < spread.vertices() ? spread.at_rank(rank, 0, spread.size() - 1)
                                    : known.at_rank(rank - spread.vertices(), 0, known.size() - 1);
  }

private:
  // Each of the fine bands holds its median. The top bands are single vertices, and so are known
  // exactly. The others are spread from halfway to the band below to halfway to the one above.
  void add_bands(const buffer<band>& fine, double lowest) {
    std::size_t singles = fine.size();
    while (fine[singles - 1].size == 1) --singles;
    spread = node_list(lowest);
    for (std::size_t index = 0; index < singles; ++index) {
      spread.add(fine[index].high / 2 + fine[index + 1].high / 2, to_double(fine[index].size));
    }
    for (std::size_t index = singles; index < fine.size(); ++index) known.add(fine[index].high, 1);
    for (std::size_t node = 0; node < spread.size(); ++node) {
      // The lowest sums involve few nodes, so those are cut finer.
      const std::size_t parts = 1 + 1024 / (node + 4);
      const double width = (spread.value(node) - spread.start(node)) / to_double(parts);
      for (std::size_t part = 0; part < parts; ++part) {
        spread_points.add(spread.start(node) + (to_double(part) + 0.5) * width,
                          spread.vertices(node) / to_double(parts));
      }
    }
  }
};

}  // namespace boost_hv::detail

#endif
