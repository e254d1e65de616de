// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_SPACE_PAIR_SURVEY_HPP
#define BOOST_HV_DETAIL_SPACE_PAIR_SURVEY_HPP

#include <boost_hv/detail/random/random_stream.hpp>
#include <boost_hv/detail/space/site_forest.hpp>
#include <boost_hv/detail/space/spatial_law.hpp>
#include <boost_hv/detail/support/bits.hpp>
#include <boost_hv/detail/support/error.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <stdexcept>
#include <vector>

namespace boost_hv::detail {

/// Sums f over many pairs without drawing the graph. The pairs are cut into blocks, finest where
/// the bounds expect the most edges. At a density, each pair is then looked at with the chance
/// min(1, bound * density), and weighted by the inverse of that. The sum is unbiased, and its
/// variance is at most the part that was left to chance, over the density.
template <std::size_t Axes>
class pair_survey {
public:
  struct estimate {
    double total;
    double density;
    double work;  ///< How many pairs were looked at.
  };

  /// Gets a pair, its f, and the chance with which it was looked at.
  using visitor = std::function<void(const pair_in_space&, double, double)>;

  pair_survey(const site_forest<Axes>& forest, const spatial_law& law, const pair_rule& rule,
              const std::vector<cluster_id>& sources, const std::vector<cluster_id>& targets,
              std::size_t most_blocks)
      : forest_(forest), law_(law), rule_(rule) {
    std::vector<block> parts;
    for (const cluster_id source : sources) {
      for (const cluster_id target : targets) parts.push_back({source, target, 0, 0});
    }
    while (!parts.empty()) {
      add_blocks(parts);
      parts.clear();
      if (blocks_.size() < most_blocks) split_heaviest(parts, most_blocks);
    }
  }

  /// The sum, with a standard error of at most `error` times itself or `floor`, whichever is more.
  estimate sum(double error, double floor = 0) const {
    double bound = 0;
    for (const block& each : blocks_) bound += each.area * each.bound;
    if (bound == 0) return {0, 1, 0};
    double work = 0;
    for (double density = power_of_two((std::min)(1 / (error * bound), most_density));;) {
      const sums found = look(density, {});
      work += found.work;
      const double allowed = error * (std::max)(found.total, floor) * density;
      // The 8 is for what a few looks can miss.
      const double variance = found.by_chance * density + 8;
      if (found.is_exact || variance <= allowed * allowed || density >= most_density)
        return {found.total, density, work};
      // A sum that rests on few pairs is a poor guide to the density that it needs.
      const double growth = found.is_sure() ? 1.5 * variance / (allowed * allowed) : 8;
      density = (std::min)(density * power_of_two(std::clamp(growth, 2.0, 64.0)), most_density);
    }
  }

  /// Looks at the pairs, and visits those whose f is positive.
  void visit(double density, const visitor& take) const { look(density, take); }

private:
  static constexpr double most_density = 0x1p1000;
  static constexpr std::size_t batch = 128;

  struct block {
    cluster_id sources;
    cluster_id targets;
    double area;
    double bound;
  };

  struct sums {
    double total = 0;
    double by_chance = 0;
    double work = 0;
    double hits = 0;
    bool is_exact = true;

    bool is_sure() const { return hits >= 16; }
  };

  // Rounded down, which also hides the last bits of a link's values.
  static double power_of_two(double value) { return from_bits(bits_of(value * 1.001) >> 52 << 52); }

  void add_blocks(const std::vector<block>& parts) {
    std::array<pair_in_space, batch> corners;
    std::array<double, batch> bounds;
    std::array<double, batch> areas;
    for (std::size_t first = 0; first < parts.size(); first += batch) {
      const std::size_t count = (std::min)(batch, parts.size() - first);
      for (std::size_t i = 0; i < count; ++i) {
        const site_node<Axes> from = forest_.cluster(parts[first + i].sources);
        const site_node<Axes> to = forest_.cluster(parts[first + i].targets);
        corners[i] = {from.top_value, to.top_value, forest_.space.gap(from.bounds, to.bounds)};
        areas[i] = rule_.may_reach(from.first, to.end()) ? to_double(from.size) * to.size : 0;
      }
      law_.bound(corners.data(), count, bounds.data());
      for (std::size_t i = 0; i < count; ++i) {
        if (areas[i] * bounds[i] > 0)
          blocks_.push_back(
              {parts[first + i].sources, parts[first + i].targets, areas[i], bounds[i]});
      }
    }
  }

  // Takes out the blocks that expect more than the average, and lists their parts.
  void split_heaviest(std::vector<block>& parts, std::size_t most_blocks) {
    const auto weight_of = [](const block& each) {
      return each.area > most_leaf_sites ? each.area * each.bound : 0;
    };
    double total = 0;
    for (const block& each : blocks_) total += weight_of(each);
    const double light = 0.999 * total / to_double((std::max)(blocks_.size(), most_blocks / 2));
    std::size_t kept = 0;
    for (const block& each : blocks_) {
      if (weight_of(each) <= light || parts.size() > most_blocks) {
        blocks_[kept++] = each;
        continue;
      }
      const site_node<Axes> from = forest_.cluster(each.sources);
      const site_node<Axes> to = forest_.cluster(each.targets);
      const double excess = 1.001 * from.bounds.extent() - to.bounds.extent();
      if (excess > 0 || (!(excess < 0) && from.size > to.size)) {
        forest_.for_each_part(each.sources, [&](cluster_id part) {
          parts.push_back({part, each.targets, 0, 0});
        });
      } else {
        forest_.for_each_part(each.targets, [&](cluster_id part) {
          parts.push_back({each.sources, part, 0, 0});
        });
      }
    }
    blocks_.resize(kept);
  }

  sums look(double density, const visitor& take) const {
    require_affordable(density);
    sums found;
    random_stream stream({bits_of(density), blocks_.size()},
                         blocks_.empty() ? 0 : blocks_[0].sources);
    std::array<pair_in_space, batch> pairs;
    std::array<double, batch> chances;
    std::array<double, batch> values;
    std::size_t count = 0;
    const auto flush = [&] {
      if (count > 0) law_.evaluate(pairs.data(), count, values.data());
      for (std::size_t i = 0; i < count; ++i) {
        const double value = law_.checked(pairs[i], values[i]);
        found.total += value / chances[i];
        found.by_chance += chances[i] < 1 ? value / chances[i] : 0;
        found.hits += value > 0 ? 1 : 0;
        if (take && value > 0) take(pairs[i], value, chances[i]);
      }
      found.work += to_double(count);
      count = 0;
    };
    for (const block& each : blocks_) {
      const double chance = (std::min)(1.0, each.bound * density);
      found.is_exact &= chance == 1;
      const std::uint64_t looks =
          to_count(each.area * chance + (chance < 1 ? stream.uniform() : 0));
      if (looks == 0) continue;
      const site_node<Axes> from = forest_.cluster(each.sources);
      const site_node<Axes> to = forest_.cluster(each.targets);
      for (std::uint64_t i = 0; i < looks; ++i) {
        const auto source = static_cast<std::uint32_t>(
            from.first + (chance < 1 ? wide_product(stream(), from.size).high : i / to.size));
        const auto target = static_cast<std::uint32_t>(
            to.first + (chance < 1 ? wide_product(stream(), to.size).high : i % to.size));
        if (!rule_.has_pair(source, target)) continue;
        const site<Axes>& a = forest_.sites[source];
        const site<Axes>& b = forest_.sites[target];
        pairs[count] = {a.value, b.value, forest_.space.distance(a.place, b.place)};
        chances[count] = chance;
        if (++count == batch) flush();
      }
    }
    flush();
    return found;
  }

  void require_affordable(double density) const {
    double work = 0;
    for (const block& each : blocks_) work += each.area * (std::min)(1.0, each.bound * density);
    const double most = 0x1p29 + 1000.0 * forest_.size();
    if (work > most) {
      reject<std::domain_error>(
          "in_space", "the number of pairs needed to estimate the edges", work,
          "at most " + show(most) + ": the link is nearly 0 where its bounds are high");
    }
  }

  const site_forest<Axes>& forest_;
  const spatial_law& law_;
  pair_rule rule_;
  std::vector<block> blocks_;
};

/// With this relative standard error, 1% is five of them.
inline constexpr double survey_error = 0.002;

/// The survey of all pairs of the graph.
template <std::size_t Axes>
pair_survey<Axes> survey_all(const site_forest<Axes>& forest, const spatial_law& law,
                             const pair_rule& rule, std::size_t sites_per_block = 4) {
  return {forest, law, rule, forest.roots, forest.roots, 1024 + forest.size() / sites_per_block};
}

}  // namespace boost_hv::detail

#endif
