// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_ENGINES_SPACE_BLOCK_SPLITTER_HPP
#define BOOST_HV_DETAIL_ENGINES_SPACE_BLOCK_SPLITTER_HPP

#include <boost_hv/detail/core/bits.hpp>
#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/memory.hpp>
#include <boost_hv/detail/engines/space/link_checks.hpp>
#include <boost_hv/detail/engines/space/site_forest.hpp>
#include <boost_hv/detail/vertices/pair_rule.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost_hv::detail {

/// The pairs of two clusters, and a bound on their f.
struct pair_block {
  /// The most that are bounded in one call of the link.
  static constexpr std::size_t batch = 128;
  /// In a block that is not split.
  static constexpr std::size_t most_looks = most_leaf_sites;

  cluster_id sources;
  cluster_id targets;
  double bound;
  bool is_loose;  ///< The bound is still that of the block from which it was split.
};

/// Gives each of up to a batch of blocks the bound of its own two clusters.
inline void tighten(const site_forest& forest, const pair_law& law, pair_block* const* blocks,
                    std::size_t count) {
  if (count == 0) return;
  const metric space = forest.space;
  std::array<pair_query, pair_block::batch> corners;
  for (std::size_t i = 0; i < count; ++i) {
    const cluster from = forest.any_cluster(blocks[i]->sources);
    const cluster to = forest.any_cluster(blocks[i]->targets);
    corners[i] = {from.top_value, to.top_value, space.gap(from.bounds, to.bounds)};
  }
  std::array<double, pair_block::batch> bounds;
  bound_corners(law, corners.data(), count, bounds.data());
  for (std::size_t i = 0; i < count; ++i) {
    blocks[i]->bound = (std::min)(blocks[i]->bound, bounds[i]);
    blocks[i]->is_loose = false;
  }
}

/// Cuts the pairs of a survey into blocks. A block is split, for tighter bounds, while it expects
/// more than a few looks. Solved links rest on the order in which the blocks come, so this is
/// serial work. It leaves a bound loose wherever a tight one could not change that order.
class block_splitter {
public:
  block_splitter(const site_forest& forest, const pair_law& law, const pair_rule& rule)
      : forest_(forest), law_(law), rule_(rule) {}

  void start(const std::vector<cluster_id>& sources, const std::vector<cluster_id>& targets,
             double density) {
    density_ = density;
    waiting_.clear();
    for (const cluster_id source : sources) {
      for (const cluster_id target : targets) waiting_.push_back({source, target, 1, true});
    }
  }

  bool done() const { return waiting_.empty(); }

  /// Replaces `blocks` by the next ones, and returns how often it called the link.
  std::size_t next(buffer<pair_block>& blocks) {
    blocks.clear();
    std::size_t calls = 0;
    for (std::size_t step = 0; step < batches_per_round && !done(); ++step)
      calls += split_batch(blocks);
    return calls;
  }

private:
  static constexpr double most_expected_looks = 6.1;
  /// Enough to pay for a thread.
  static constexpr std::size_t batches_per_round = 512;

  static std::size_t flag(bool holds) { return holds ? 1 : 0; }

  std::size_t is_crowded(double area, double bound) const {
    return flag(area > pair_block::most_looks) &
           flag(area * (bound * density_) > most_expected_looks);
  }

  // What becomes of a block is hard to predict, so it is written to a list in any case, which only
  // grows if the block belongs there.
  std::size_t split_batch(buffer<pair_block>& blocks) {
    const std::size_t taken = (std::min)(pair_block::batch, waiting_.size());
    std::array<pair_block, pair_block::batch> batch;
    std::array<pair_block*, pair_block::batch> crowded{};
    std::array<double, pair_block::batch> areas;
    std::size_t calls = 0;
    for (std::size_t i = 0; i < taken; ++i) {
      pair_block& block = batch[i] = waiting_[waiting_.size() - 1 - i];
      const rank_range from = forest_.ranks_of(block.sources);
      const rank_range to = forest_.ranks_of(block.targets);
      block.bound *= to_double(flag(rule_.may_pair(from.first, to.first + to.size)));
      crowded[calls] = &block;
      areas[calls] = to_double(from.size) * to.size;
      calls += is_crowded(areas[calls], block.bound);
    }
    waiting_.resize(waiting_.size() - taken);
    tighten(forest_, law_, crowded.data(), calls);

    std::size_t count = 0;
    for (std::size_t i = 0; i < calls; ++i) {
      crowded[count] = crowded[i];
      count += is_crowded(areas[i], crowded[i]->bound);
    }
    split(crowded.data(), count);

    count = 0;
    for (std::size_t i = 0; i < taken; ++i) {
      batch[count] = batch[i];
      count += flag(batch[i].bound > 0);
    }
    blocks.insert(blocks.end(), batch.data(), batch.data() + count);
    return calls;
  }

  // Their parts wait, and they are left with no pairs to look at.
  void split(pair_block* const* blocks, std::size_t count) {
    std::array<pair_block, pair_block::batch * most_leaf_sites> parts;
    pair_block* part = parts.data();
    for (std::size_t i = 0; i < count; ++i) {
      const pair_block whole = *blocks[i];
      blocks[i]->bound = 0;
      const cluster from = forest_.any_cluster(whole.sources);
      const cluster to = forest_.any_cluster(whole.targets);
      // The wider side is split, or else the one with more sites. No lattice ties on the factor.
      const double excess = 1.00103141593 * from.extent - to.extent;
      const auto of_sources = static_cast<cluster_id>(
          mask_if((flag(excess > 0) | (flag(!(excess < 0)) & flag(from.size > to.size))) != 0));
      const auto either = [of_sources](cluster_id source, cluster_id target) {
        return (source & of_sources) | (target & ~of_sources);
      };
      forest_.for_each_part(either(whole.sources, whole.targets), [&](cluster_id id) {
        prefetch(&forest_.node_or_first(id));
        *part++ = {either(id, whole.sources), either(whole.targets, id), whole.bound, true};
      });
    }
    waiting_.insert(waiting_.end(), parts.data(), part);
  }

  const site_forest& forest_;
  const pair_law& law_;
  pair_rule rule_;

  double density_ = 0;
  buffer<pair_block> waiting_;
};

}  // namespace boost_hv::detail

#endif
