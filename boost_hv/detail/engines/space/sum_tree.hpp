// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ENGINES_SPACE_SUM_TREE_HPP
#define BOOST_HV_DETAIL_ENGINES_SPACE_SUM_TREE_HPP

#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/rough_math.hpp>
#include <boost_hv/detail/core/run_tasks.hpp>
#include <boost_hv/detail/vertices/metric.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <tuple>
#include <utility>
#include <vector>

namespace boost_hv::detail {

/// Weighted points in a tree of 16 branches, in which each cluster of points is summarised so that
/// it can stand in for them from afar. Unlike in the trees that draw edges, the weights can change.
///
/// Entry i of a level is the cluster of the entries from 16 i to 16 i + 15 of the level below.
/// Level 0 holds the points, in the order of a k-d tree.
class sum_tree {
public:
  static constexpr std::size_t width = 16;

  template <class T>
  using block_of = std::array<T, width>;

  /// Of 16 clusters. `radius` and `top` are logarithms to the base 2.
  struct summaries {
    block_of<float> radius;  ///< No point is further from the centre.
    block_of<float> shape;  ///< The mean squared distance from the centre, over the radius squared.
    block_of<float> top;    ///< The largest share of the weight that one point has.
    block_of<float> side;   ///< Of a cube whose points spread as much. It is never 0.
    block_of<float> evenness;  ///< The sum of the squares of all shares.
  };

  struct level {
    std::size_t size;
    buffer<block_of<double>> centres;  ///< By block and axis.
    buffer<block_of<double>> weights;  ///< Their logarithms to the base 2.
    buffer<block_of<float>> marks;     ///< Any number for each point, and its weighted mean.
    buffer<summaries> clusters;        ///< Empty on level 0.
  };

  metric space;
  double log_unit = 0;  ///< A distance of 1 in the tree is 2^log_unit in the space.
  buffer<std::uint32_t> vertex_at;
  std::vector<level> levels;

  /// `places` is by vertex, and may hold more of them than the tree.
  sum_tree(const metric& distances, const double* places, buffer<std::uint32_t> vertices,
           unsigned threads)
      : space(distances), vertex_at(std::move(vertices)) {
    sort_points(places, threads);
    for (std::size_t size = vertex_at.size(); levels.empty() || size > 1; size = blocks_for(size)) {
      const std::size_t blocks = blocks_for(size);
      block_of<double> none;
      none.fill(no_weight);
      levels.push_back({size,
                        {blocks * space.axes, block_of<double>{}},
                        {blocks, none},
                        {blocks, block_of<float>{}},
                        {levels.empty() ? 0 : blocks, summaries{}}});
    }
    // Squared distances must not overflow, so the coordinates are scaled to about 1.
    double largest = 0;
    for (const std::size_t vertex : vertex_at) {
      for (std::size_t axis = 0; axis < space.axes; ++axis)
        largest = (std::max)(largest, std::abs(places[vertex * space.axes + axis]));
    }
    const int scale = space.is_sphere() || space.period < infinity || largest == 0
                          ? 0
                          : std::clamp(std::ilogb(largest), -1000, 1000);
    log_unit = space.is_sphere() ? std::log2(space.radius) : scale;
    const double factor = std::ldexp(1.0, -scale);
    for (std::size_t index = 0; index < size(); ++index) {
      for (std::size_t axis = 0; axis < space.axes; ++axis) {
        levels[0].centres[index / width * space.axes + axis][index % width] =
            factor * places[vertex_at[index] * space.axes + axis];
      }
    }
  }

  std::size_t size() const { return vertex_at.size(); }

  double coordinate(std::size_t index, std::size_t axis) const {
    return levels[0].centres[index / width * space.axes + axis][index % width];
  }
  double weight(std::size_t index) const { return levels[0].weights[index / width][index % width]; }

  /// `summarise` must follow.
  void set(std::size_t index, double log_weight, double mark) {
    levels[0].weights[index / width][index % width] = (std::max)(log_weight, no_weight);
    levels[0].marks[index / width][index % width] = static_cast<float>(mark);
  }

  void summarise(unsigned threads) {
    for (std::size_t height = 1; height < levels.size(); ++height) {
      in_stretches(threads, levels[height].size, 1024, [&](std::size_t first, std::size_t end) {
        for (std::size_t index = first; index < end; ++index)
          summarise(levels[height - 1], index, levels[height]);
      });
    }
  }

private:
  static constexpr double no_weight = -1e30;

  struct stretch {
    std::size_t first;
    std::size_t end;
  };

  using sort_key = std::pair<double, std::uint32_t>;

  static std::size_t blocks_for(std::size_t size) { return (size + width - 1) / width; }

  void sort_points(const double* places, unsigned threads) {
    buffer<sort_key> keys(size());
    // The first few cuts leave parts that fit in the cache, and that threads can share.
    std::vector<stretch> parts{{0, size()}};
    while (parts[0].end > (std::max<std::size_t>)(size() / 16, 1 << 14)) {
      std::vector<stretch> halves(2 * parts.size());
      run_tasks(threads, parts.size(), [&](std::size_t part) {
        const std::size_t middle = cut(parts[part], places, keys);
        halves[2 * part] = {parts[part].first, middle};
        halves[2 * part + 1] = {middle, parts[part].end};
      });
      parts = std::move(halves);
    }
    run_tasks(threads, parts.size(),
              [&](std::size_t part) { cut_to_blocks(parts[part], places, keys); });
  }

  void cut_to_blocks(stretch part, const double* places, buffer<sort_key>& keys) {
    // The order that nth_element leaves differs between libraries.
    if (part.end - part.first <= width)
      return std::sort(vertex_at.data() + part.first, vertex_at.data() + part.end);
    const std::size_t middle = cut(part, places, keys);
    cut_to_blocks({part.first, middle}, places, keys);
    cut_to_blocks({middle, part.end}, places, keys);
  }

  /// Cuts across the longest axis, as near to the middle as leaves whole clusters on the left.
  std::size_t cut(stretch part, const double* places, buffer<sort_key>& keys) {
    if (part.end - part.first <= width) return part.end;
    std::size_t longest_axis = 0;
    double longest = 0;
    for (std::size_t axis = 0; space.axes > 1 && axis < space.axes; ++axis) {
      double low = infinity;
      double high = -infinity;
      // Some of the points tell that well enough.
      for (std::size_t i = part.first; i < part.end; i += 1 + (part.end - part.first) / 64) {
        low = (std::min)(low, places[vertex_at[i] * space.axes + axis]);
        high = (std::max)(high, places[vertex_at[i] * space.axes + axis]);
      }
      if (high - low > longest) std::tie(longest, longest_axis) = std::pair(high - low, axis);
    }
    std::size_t cluster = width;
    while (cluster <= (part.end - part.first - 1) / width) cluster *= width;
    const std::size_t middle = part.first + ((part.end - part.first) / cluster + 1) / 2 * cluster;
    for (std::size_t i = part.first; i < part.end; ++i)
      keys[i] = {places[vertex_at[i] * space.axes + longest_axis], vertex_at[i]};
    std::nth_element(keys.data() + part.first, keys.data() + middle, keys.data() + part.end);
    for (std::size_t i = part.first; i < part.end; ++i) vertex_at[i] = keys[i].second;
    return middle;
  }

  void summarise(const level& below, std::size_t index, level& above) const {
    const std::size_t count = (std::min)(width, below.size - index * width);
    const std::size_t block = index / width;
    const std::size_t lane = index % width;
    const block_of<double>& weights = below.weights[index];
    const double heaviest = *std::max_element(weights.begin(), weights.end());
    block_of<float> shares;
    for (std::size_t i = 0; i < width; ++i)
      shares[i] = rough_exp2(static_cast<float>(weights[i] - heaviest));
    const float total = std::accumulate(shares.data(), shares.data() + count, 0.0F);
    for (float& share : shares) share /= total;

    const block_of<double>* const places = &below.centres[index * space.axes];
    point_array centre{};
    for (std::size_t axis = 0; axis < space.axes; ++axis) {
      // Measured from the first, so that the centre of coinciding points is exact.
      for (std::size_t i = 0; i < count; ++i)
        centre[axis] += shares[i] * (places[axis][i] - places[axis][0]);
      centre[axis] += places[axis][0];
    }
    const double length = space.is_sphere() ? std::hypot(centre[0], centre[1], centre[2]) : 1;
    block_of<double> squares{};
    for (std::size_t axis = 0; axis < space.axes; ++axis) {
      if (length > 0 && length < 1 - 1e-15) centre[axis] /= length;
      above.centres[block * space.axes + axis][lane] = centre[axis];
      for (std::size_t i = 0; i < width; ++i)
        squares[i] += (places[axis][i] - centre[axis]) * (places[axis][i] - centre[axis]);
    }

    double squared_radius = 0;
    double spread = 0;
    float top = 0;
    float evenness = 0;
    float mark = 0;
    for (std::size_t i = 0; i < count; ++i) {
      double furthest = squares[i];
      float share_of_top = shares[i];
      float own_evenness = 1;
      if (!below.clusters.empty()) {
        const summaries& parts = below.clusters[index];
        const double radius = std::exp2(static_cast<double>(parts.radius[i]));
        furthest = std::pow(std::sqrt(furthest) + radius, 2);
        spread += shares[i] * parts.shape[i] * radius * radius;
        share_of_top *= rough_exp2(parts.top[i]);
        own_evenness = parts.evenness[i];
      }
      squared_radius = (std::max)(squared_radius, furthest);
      spread += shares[i] * squares[i];
      top = (std::max)(top, share_of_top);
      evenness += shares[i] * shares[i] * own_evenness;
      mark += shares[i] * below.marks[index][i];
    }
    above.weights[block][lane] = heaviest + rough_log2(upper_half(total));
    above.marks[block][lane] = mark;
    summaries& own = above.clusters[block];
    own.radius[lane] =
        squared_radius > 0 ? rough_log2(upper_half(squared_radius)) / 2 : log_of_zero;
    own.shape[lane] = squared_radius > 0 ? static_cast<float>(spread / squared_radius) : 0;
    own.top[lane] = rough_log2(upper_half(top));
    own.side[lane] = static_cast<float>(std::sqrt(12 * spread / to_double(space.axes)) + 1e-9);
    own.evenness[lane] = evenness;
  }
};

}  // namespace boost_hv::detail

#endif
