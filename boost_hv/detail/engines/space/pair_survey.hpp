// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ENGINES_SPACE_PAIR_SURVEY_HPP
#define BOOST_HV_DETAIL_ENGINES_SPACE_PAIR_SURVEY_HPP

#include <boost_hv/detail/core/bits.hpp>
#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/core/memory.hpp>
#include <boost_hv/detail/core/random_stream.hpp>
#include <boost_hv/detail/core/run_tasks.hpp>
#include <boost_hv/detail/engines/space/block_splitter.hpp>
#include <boost_hv/detail/engines/space/link_checks.hpp>
#include <boost_hv/detail/engines/space/site_forest.hpp>

#include <boost/assert.hpp>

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

/// With this relative standard error, 1% is five of them.
inline constexpr double survey_error = 0.002;

/// Sums f over many pairs without drawing the graph. At a density, each pair is looked at with the
/// chance min(1, bound * density), and weighted by the inverse of that. The sum is unbiased, and
/// its variance is at most the part that was left to chance, over the density.
class pair_survey {
public:
  struct sums {
    double total = 0;
    double by_chance = 0;
    double hits = 0;  ///< The looks that found a positive f.
    bool is_exact = true;
  };

  /// Gets a pair, its f, and the chance with which it was looked at.
  using visitor = std::function<void(const pair_query&, double, double)>;

  pair_survey(const site_forest& forest, const pair_law& law, const pair_rule& rule,
              std::vector<cluster_id> sources, std::vector<cluster_id> targets)
      : forest_(forest),
        law_(law),
        rule_(rule),
        sources_(std::move(sources)),
        targets_(std::move(targets)),
        splitter_(forest, law, rule),
        stream_({1, 1}, sources_.empty() ? 0 : sources_[0] ^ targets_[0]) {}

  /// Of all pairs of the graph.
  pair_survey(const site_forest& forest, const pair_law& law, const pair_rule& rule)
      : pair_survey(forest, law, rule, forest.roots, forest.roots) {}

  /// The sum, with a standard error of at most `error` times itself or `floor`, whichever is more.
  double sum(double error, double floor = 0, unsigned threads = 1) {
    const double pairs = to_double(forest_.size()) *
                         (sources_.size() == 1 || targets_.size() == 1 ? 1 : forest_.size());
    for (double density = power_of_two(64 / (pairs + 1));;) {
      const sums found = look(density, {}, threads);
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

  /// Looks at the pairs, and visits those whose f is positive. One stream serves all blocks in
  /// turn, so it has work for two threads: one finds the next blocks while the other looks.
  sums look(double density, const visitor& take, unsigned threads = 1) {
    found_ = {};
    splitter_.start(sources_, targets_, density);
    while (!splitter_.done() || !blocks_.empty()) {
      std::array<std::size_t, 2> calls{};
      run_tasks(splitter_.done() || blocks_.empty() ? 1 : threads, 2, [&](std::size_t task) {
        calls[task] = task == 0 ? splitter_.next(next_blocks_) : look_at_blocks(density, take);
      });
      add_work(calls[0] + calls[1]);
      blocks_.swap(next_blocks_);
    }
    return found_;
  }

  /// How often the link was called.
  double work() const { return work_; }

private:
  static constexpr double most_density = 0x1p1000;

  static constexpr std::size_t batch = pair_block::batch;

  struct picked_pair {
    std::uint32_t source;
    std::uint32_t target;
    double chance;
  };

  // Rounded down, which also hides the last bits of a link's values.
  static double power_of_two(double value) { return from_bits(bits_of(value * 1.001) >> 52 << 52); }

  // Returns how often it called the link.
  std::size_t look_at_blocks(double density, const visitor& take) {
    sums found = found_;
    random_stream stream = stream_;
    std::size_t calls = 0;
    for (std::size_t first = 0; first < blocks_.size(); first += batch) {
      pair_block* const blocks = &blocks_[first];
      const std::size_t size = (std::min)(batch, blocks_.size() - first);
      std::array<pair_block*, batch> loose{};
      std::size_t count = 0;
      for (std::size_t i = 0; i < size; ++i) {
        loose[count] = blocks + i;
        count += blocks[i].is_loose ? 1U : 0U;
      }
      tighten(forest_, law_, loose.data(), count);
      calls += count + look_at(blocks, size, density, take, stream, found);
    }
    stream_ = stream;
    found_ = found;
    return calls;
  }

  std::size_t look_at(const pair_block* blocks, std::size_t size, double density,
                      const visitor& take, random_stream& shared_stream, sums& found) const {
    std::array<picked_pair, batch + pair_block::most_looks> picked;
    std::size_t count = 0;
    std::size_t calls = 0;
    random_stream stream = shared_stream;
    const auto any_below = [&stream](std::uint32_t end) {
      return static_cast<std::uint32_t>(wide_product(stream(), end).high);
    };
    const pair_rule rule = rule_;
    for (const pair_block* block = blocks; block != blocks + size; ++block) {
      if (block->bound == 0) continue;
      const rank_range from = forest_.ranks_of(block->sources);
      const rank_range to = forest_.ranks_of(block->targets);
      const double chance = (std::min)(1.0, block->bound * density);
      const bool is_sampled = chance < 1;
      found.is_exact &= !is_sampled;
      const double area = to_double(from.size) * to.size;
      const auto looks =
          static_cast<std::uint32_t>(area * chance + (is_sampled ? stream.uniform() : 0));
      BOOST_ASSERT(looks <= pair_block::most_looks);
      for (std::uint32_t i = 0; i < looks; ++i) {
        const std::uint32_t source = from.first + (is_sampled ? any_below(from.size) : i / to.size);
        const std::uint32_t target = to.first + (is_sampled ? any_below(to.size) : i % to.size);
        prefetch(&forest_.sites[source]);
        prefetch(&forest_.sites[target]);
        picked[count] = {source, target, chance};
        count += rule.has_pair(source, target) ? 1U : 0U;
      }
      if (count >= batch) {
        evaluate(picked.data(), count, take, found);
        calls += std::exchange(count, 0);
      }
    }
    evaluate(picked.data(), count, take, found);
    shared_stream = stream;
    return calls + count;
  }

  void evaluate(const picked_pair* picked, std::size_t count, const visitor& take,
                sums& found) const {
    std::array<pair_query, batch + pair_block::most_looks> pairs;
    std::array<double, batch + pair_block::most_looks> values;
    for (std::size_t i = 0; i < count; ++i)
      pairs[i] = forest_.pair_of(picked[i].source, picked[i].target);
    if (count > 0) law_.probabilities(pairs.data(), count, values.data());
    std::array<std::size_t, batch + pair_block::most_looks> hits;
    std::size_t hit_count = 0;
    for (std::size_t i = 0; i < count; ++i) {
      values[i] = checked_value(law_, pairs[i], values[i]);
      hits[hit_count] = i;
      hit_count += values[i] > 0 ? 1U : 0U;
    }
    found.hits += to_double(hit_count);
    for (std::size_t hit = 0; hit < hit_count; ++hit) {
      const std::size_t i = hits[hit];
      const double chance = picked[i].chance;
      found.total += values[i] / chance;
      found.by_chance += chance < 1 ? values[i] / chance : 0;
      if (take) take(pairs[i], values[i], chance);
    }
  }

  void add_work(std::size_t calls) {
    const double most = 0x1p28 + 4000.0 * forest_.size();
    if ((work_ += to_double(calls)) > most) {
      reject<std::length_error>("in_space", "the number of pairs needed to estimate the edges",
                                "over " + show(most),
                                "less: the link is nearly 0 where its bounds are high");
    }
  }

  const site_forest& forest_;
  const pair_law& law_;
  pair_rule rule_;
  std::vector<cluster_id> sources_;
  std::vector<cluster_id> targets_;
  block_splitter splitter_;
  buffer<pair_block> blocks_;
  buffer<pair_block> next_blocks_;
  random_stream stream_;
  sums found_;
  double work_ = 0;
};

}  // namespace boost_hv::detail

#endif
