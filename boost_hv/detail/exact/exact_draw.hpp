// Copyright 2026 The boost_hv authors. SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_HV_DETAIL_EXACT_EXACT_DRAW_HPP
#define BOOST_HV_DETAIL_EXACT_EXACT_DRAW_HPP

#include <boost_hv/detail/core/buffer.hpp>
#include <boost_hv/detail/core/error.hpp>
#include <boost_hv/detail/exact/drawn_rows.hpp>
#include <boost_hv/detail/exact/drawn_start.hpp>
#include <boost_hv/detail/exact/exact_request.hpp>
#include <boost_hv/detail/exact/make_blocks.hpp>
#include <boost_hv/detail/exact/stored_rows.hpp>
#include <boost_hv/detail/exact/uniform_block.hpp>
#include <boost_hv/detail/exact/weighted_chain.hpp>
#include <boost_hv/detail/sample/worker_pool.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <memory>
#include <stdexcept>
#include <utility>
#include <vector>

namespace boost_hv::detail {

/// Draws one graph with exact degrees. Each block has random numbers of its own, so the graph is
/// the same for any number of threads.
class exact_draw {
public:
  exact_draw(const exact_request& request, const random_key& key, worker_pool& workers)
      : request_(request), key_(key), workers_(workers), edges_(request.edges()) {}

  stored_rows run() && {
    // All degrees are checked before anything is drawn.
    std::vector<std::vector<node_block>> blocks;
    for (const exact_part& part : request_.parts) blocks.push_back(checked_blocks(request_, part));
    for (std::size_t index = 0; index < blocks.size(); ++index) {
      add_jobs(request_.parts[index], std::move(blocks[index]));
    }
    run_chains();
    std::vector<buffer<std::uint32_t>> lists;
    lists.push_back(std::move(certain_));
    for (job& each : jobs_) lists.push_back(std::move(each.ends));
    jobs_.clear();
    return {static_cast<std::size_t>(request_.model->rows()), lists, request_.threads};
  }

private:
  /// Of the progress, for each draw of the model.
  static constexpr double draw_share = 0.03;
  static constexpr int least_draws = 3;
  static constexpr int most_draws = 8;

  struct job {
    const exact_part* part;
    node_block block;
    block_task task;
    std::unique_ptr<drawn_start> start{};  ///< Null if the part is uniform.
    buffer<std::uint32_t> ends{};          ///< The result: each edge's source and target in turn.
  };

  random_key next_key() {
    random_stream stream(key_, streams_++);
    return {stream(), stream()};
  }

  double take_share() {
    share_left_ -= draw_share;
    return draw_share;
  }

  template <class Work>
  void for_jobs(const std::vector<job*>& jobs, const worker_pool::stage& stage, const Work& work) {
    workers_.run(stage, jobs.size(), [&](std::uint64_t index, unsigned /*worker*/) {
      try {
        work(*jobs[static_cast<std::size_t>(index)]);
      } catch (const block_task::abandoned&) {
        // The pool throws the cause.
      }
    });
  }

  void add_jobs(const exact_part& part, std::vector<node_block> blocks) {
    const double kept = part.is_uniform ? 1 : kept_share(*part.model);
    if (!part.is_uniform && part.meaning == extremes::binding) blocks[0] = without_certain(part);
    std::vector<job*> added;
    for (node_block& block : blocks) {
      if (block.degree_sum == 0) continue;
      jobs_.push_back({&part, std::move(block), {{key_, streams_++}, workers_}});
      added.push_back(&jobs_.back());
    }
    if (!part.is_uniform && !added.empty()) draw_starts(part, added, kept);
  }

  /// The share of a draw's edges that is worth storing.
  double kept_share(const graph_model& model) const {
    const double enough = 4 * to_double(edges_) + 100;
    if (model.expected_edges_bound() <= 2 * enough) return 1;
    const double expected = model.expected_edges(1);
    const double most = 1e8 + 100 * to_double(edges_);
    if (expected > most) {
      reject<std::length_error>(exact_call, "the sample's expected number of edges", expected,
                                "at most " + show(most) + ", as several such graphs are drawn");
    }
    return enough / expected;
  }

  /// Links the pairs of probability 1, and returns the degrees that they leave.
  node_block without_certain(const exact_part& part) {
    drawn_rows rows(*part.model);
    rows.draw(
        next_key(),
        [&](std::uint64_t u, std::uint64_t v) { return part.model->probability(u, v) >= 1; },
        take_share(), workers_);
    vertex_degrees left = part.degrees;
    degree_names names = request_.names(part.scope);
    const auto take_end = [&](bool is_target, std::uint32_t vertex) {
      is_target = is_target && !left.in.empty();
      if ((is_target ? left.in : left.out)[vertex]-- == 0) {
        reject(exact_call,
               "the " + (is_target ? names.in : names.out) + " of vertex " + show_count(vertex),
               (is_target ? part.degrees.in : part.degrees.out)[vertex],
               "no less than the number of its pairs that have probability 1");
      }
    };
    for (std::uint32_t u = 0; u < part.model->rows(); ++u) {
      for (const std::uint32_t v : rows.targets_of(u)) {
        take_end(false, u);
        take_end(true, v);
        certain_.insert(certain_.end(), {u, v});
        if (left.in.empty() && u > v) std::swap(certain_.back(), *(certain_.end() - 2));
      }
    }
    node_block block = block_of_all(request_.shape, left);
    names.place = " left by the pairs of probability 1";
    check_block(block, names);
    return block;
  }

  void draw_starts(const exact_part& part, const std::vector<job*>& jobs, double kept) {
    buffer<node_id> target_node(request_.vertices(), no_node);
    for_jobs(jobs, {0, 0}, [&](job& each) {
      const node_block& block = each.block;
      for (node_id v = block.sources; v < block.size(); ++v) target_node[block.vertex[v]] = v;
      each.start =
          std::make_unique<drawn_start>(block, pair_odds(*part.model, block, part.meaning));
    });
    drawn_rows rows(*part.model);
    const auto lacks_much = [&] {
      std::uint64_t missing = 0;
      for (const job* each : jobs) missing += each->start->missing();
      return missing > edges_ / 200;
    };
    for (int draw = 0; draw < least_draws || (draw < most_draws && lacks_much()); ++draw) {
      const random_key key = next_key();
      const auto keeps = [&](std::uint64_t u, std::uint64_t v) {
        return (kept >= 1 || uniform_of(hash_in(key.low, u << 32 | v)) < kept) &&
               (certain_.empty() || part.model->probability(u, v) < 1);
      };
      rows.draw(key, keeps, take_share(), workers_);
      for_jobs(jobs, {0, 0}, [&](job& each) {
        const node_block& block = each.block;
        buffer<node_pair> edges;
        edges.reserve(block.edges() + block.edges() / 8);
        for (node_id u = 0; u < (block.has_two_sides() ? block.sources : block.size()); ++u) {
          for (const std::uint32_t target : rows.targets_of(block.vertex[u])) {
            if (target_node[target] != no_node) edges.emplace_back(u, target_node[target]);
          }
        }
        each.start->take(edges, each.task);
      });
    }
  }

  chain_length length_for(const node_block& block) const {
    constexpr std::uint64_t extra_steps = 100;
    return {request_.sweeps, static_cast<std::size_t>(extra_steps * block.edges() / edges_)};
  }

  void run_chains() {
    std::vector<job*> jobs;
    std::uint64_t steps = 0;
    for (job& each : jobs_) {
      jobs.push_back(&each);
      steps += request_.sweeps * (each.block.edges() + length_for(each.block).extra_steps);
    }
    std::sort(jobs.begin(), jobs.end(),
              [](const job* a, const job* b) { return a->block.edges() > b->block.edges(); });
    for_jobs(jobs, {share_left_, steps}, [&](job& each) {
      const node_block& block = each.block;
      each.ends =
          each.start ? run_weighted(each) : draw_uniform_block(block, length_for(block), each.task);
      each.start.reset();
      for (std::size_t end = 0; end < each.ends.size(); end += 2) {
        std::uint32_t& source = each.ends[end] = block.vertex[each.ends[end]];
        std::uint32_t& target = each.ends[end + 1] = block.vertex[each.ends[end + 1]];
        if (!block.has_two_sides() && source > target) std::swap(source, target);
      }
    });
  }

  buffer<node_id> run_weighted(job& each) const {
    const node_block& block = each.block;
    buffer<node_id> ends = each.start->finish(each.task);
    const pair_odds odds(*each.part->model, block, each.part->meaning);
    const near_nodes& near = each.start->near();
    if (pair_bits::suits(block)) {
      return weighted_chain<pair_bits>(block, std::move(ends), near, odds, each.task)
          .run(length_for(block));
    }
    return weighted_chain<pair_table>(block, std::move(ends), near, odds, each.task)
        .run(length_for(block));
  }

  const exact_request& request_;
  random_key key_;
  worker_pool& workers_;
  std::uint64_t edges_;
  std::uint64_t streams_ = 0;
  double share_left_ = 0.98;
  std::deque<job> jobs_;
  buffer<std::uint32_t> certain_;
};

}  // namespace boost_hv::detail

#endif
