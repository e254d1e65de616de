// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ENGINES_SPACE_PAIR_SURVEY_HPP
#define BOOST_HV_DETAIL_ENGINES_SPACE_PAIR_SURVEY_HPP

#include <boost_hv/detail/core/bits.hpp>
#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/core/random_stream.hpp>
#include <boost_hv/detail/engines/space/link_checks.hpp>
#include <boost_hv/detail/engines/space/site_forest.hpp>
#include <boost_hv/detail/engines/space/site_index.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <stdexcept>
#include <utility>
#include <vector>

namespace boost_hv::detail {

/// Sums f over many pairs without drawing the graph. At a density, each pair is looked at with the
/// chance min(1, bound * density), and weighted by the inverse of that. The sum is unbiased, and
/// its variance is at most the part that was left to chance, over the density. Blocks of pairs are
/// split, for tighter bounds, while they expect more than a few looks.
template <std::size_t Axes>
class pair_survey {
public:
  struct sums {
    double total = 0;
    double by_chance = 0;
    double hits = 0;  ///< The looks that found a positive f.
    bool is_exact = true;
  };

  using visitor = site_index::visitor;

  pair_survey(const site_forest<Axes>& forest, const pair_law& law, const pair_rule& rule,
              std::vector<cluster_id> sources, std::vector<cluster_id> targets)
      : forest_(forest),
        law_(law),
        rule_(rule),
        sources_(std::move(sources)),
        targets_(std::move(targets)),
        stream_({1, 1}, sources_.empty() ? 0 : sources_[0] ^ targets_[0]) {}

  /// Of all pairs of the graph.
  pair_survey(const site_forest<Axes>& forest, const pair_law& law, const pair_rule& rule)
      : pair_survey(forest, law, rule, forest.roots, forest.roots) {}

  /// The sum, with a standard error of at most `error` times itself or `floor`, whichever is more.
  double sum(double error, double floor = 0) {
    const double pairs = to_double(forest_.size()) *
                         (sources_.size() == 1 || targets_.size() == 1 ? 1 : forest_.size());
    for (double density = power_of_two(64 / (pairs + 1));;) {
      const sums found = look(density, {});
      const double allowed = error * (std::max)(found.total, floor) * density;
      // The 8 is for what a few looks can miss.
      const double variance = found.by_chance * density + 8;
      if (found.is_exact || variance <= allowed * allowed || density >= most_density)
        return found.total;
      // A sum that rests on few pairs is a poor guide to the density that it needs.
      const bool is_guide = found.hits >= 16 && found.by_chance > found.total / 2;
      const double growth = is_guide ? 1.5 * variance / (allowed * allowed) : 8;
      density = (std::min)(density * power_of_two(std::clamp(growth, 2.0, 256.0)), most_density);
    }
  }

  /// Looks at the pairs, and visits those whose f is positive.
  sums look(double density, const visitor& take) {
    found_ = {};
    std::vector<block> stack;
    for (const cluster_id source : sources_) {
      for (const cluster_id target : targets_) stack.push_back({source, target});
    }
    std::array<block, batch> blocks;
    std::array<pair_query, batch> corners;
    std::array<double, batch> bounds;
    while (!stack.empty()) {
      const std::size_t count = (std::min)(batch, stack.size());
      for (std::size_t i = 0; i < count; ++i) {
        blocks[i] = stack.back();
        stack.pop_back();
        const site_node<Axes> from = forest_.cluster(blocks[i].sources);
        const site_node<Axes> to = forest_.cluster(blocks[i].targets);
        corners[i] = {from.top_value, to.top_value, forest_.space.gap(from.bounds, to.bounds)};
      }
      bound_corners(law_, corners.data(), count, bounds.data());
      add_work(count);
      for (std::size_t i = 0; i < count; ++i) {
        if (bounds[i] > 0)
          split_or_look(blocks[i], (std::min)(1.0, bounds[i] * density), stack, take);
      }
    }
    evaluate_looks(take);
    return found_;
  }

  /// How often the link was called.
  double work() const { return work_; }

private:
  static constexpr double most_density = 0x1p1000;
  static constexpr double most_looks_per_block = 6.1;
  static constexpr std::size_t batch = 128;

  struct block {
    cluster_id sources;
    cluster_id targets;
  };

  // Rounded down, which also hides the last bits of a link's values.
  static double power_of_two(double value) { return from_bits(bits_of(value * 1.001) >> 52 << 52); }

  void split_or_look(const block& pairs, double chance, std::vector<block>& stack,
                     const visitor& take) {
    const site_node<Axes> from = forest_.cluster(pairs.sources);
    const site_node<Axes> to = forest_.cluster(pairs.targets);
    if (!rule_.may_pair(from.first, to.end())) return;
    const double area = to_double(from.size) * to.size;
    if (area > most_leaf_sites && area * chance > most_looks_per_block) {
      // The wider side is split, or else the one with more sites. No lattice ties on the factor.
      const double excess = 1.00103141593 * from.bounds.extent() - to.bounds.extent();
      if (excess > 0 || (!(excess < 0) && from.size > to.size)) {
        forest_.for_each_part(pairs.sources, [&](cluster_id part) {
          stack.push_back({part, pairs.targets});
        });
      } else {
        forest_.for_each_part(pairs.targets, [&](cluster_id part) {
          stack.push_back({pairs.sources, part});
        });
      }
      return;
    }
    const bool is_sampled = chance < 1;
    found_.is_exact &= !is_sampled;
    const auto looks =
        static_cast<std::uint32_t>(area * chance + (is_sampled ? stream_.uniform() : 0));
    for (std::uint32_t i = 0; i < looks; ++i) {
      const std::uint32_t source = from.first + (is_sampled ? any_below(from.size) : i / to.size);
      const std::uint32_t target = to.first + (is_sampled ? any_below(to.size) : i % to.size);
      if (!rule_.has_pair(source, target)) continue;
      const site<Axes>& a = forest_.sites[source];
      const site<Axes>& b = forest_.sites[target];
      looks_[look_count_] = {a.value, b.value, forest_.space.distance(a.place, b.place)};
      chances_[look_count_] = chance;
      if (++look_count_ == batch) evaluate_looks(take);
    }
  }

  std::uint32_t any_below(std::uint32_t size) {
    return static_cast<std::uint32_t>(wide_product(stream_(), size).high);
  }

  void evaluate_looks(const visitor& take) {
    std::array<double, batch> values;
    if (look_count_ > 0) law_.probabilities(looks_.data(), look_count_, values.data());
    for (std::size_t i = 0; i < look_count_; ++i) {
      const double value = checked_value(law_, looks_[i], values[i]);
      found_.total += value / chances_[i];
      found_.by_chance += chances_[i] < 1 ? value / chances_[i] : 0;
      found_.hits += value > 0 ? 1 : 0;
      if (take && value > 0) take(looks_[i], value, chances_[i]);
    }
    add_work(std::exchange(look_count_, 0));
  }

  void add_work(std::size_t calls) {
    const double most = 0x1p28 + 4000.0 * forest_.size();
    if ((work_ += to_double(calls)) > most) {
      reject<std::length_error>("in_space", "the number of pairs needed to estimate the edges",
                                "over " + show(most),
                                "less: the link is nearly 0 where its bounds are high");
    }
  }

  const site_forest<Axes>& forest_;
  const pair_law& law_;
  pair_rule rule_;
  std::vector<cluster_id> sources_;
  std::vector<cluster_id> targets_;
  random_stream stream_;
  sums found_;
  double work_ = 0;
  std::array<pair_query, batch> looks_;
  std::array<double, batch> chances_;
  std::size_t look_count_ = 0;
};

}  // namespace boost_hv::detail

#endif
