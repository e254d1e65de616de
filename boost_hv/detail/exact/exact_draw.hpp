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
#include <optional>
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
    run_uniform();
    std::vector<buffer<std::uint32_t>> lists;
    lists.push_back(std::move(certain_));
    for (job& each : jobs_) lists.push_back(std::move(each.ends));
    jobs_.clear();
    return {static_cast<std::size_t>(request_.model->rows()), lists, request_.threads};
  }

private:
  /// The draws of the model that come before the first sweep.
  static constexpr std::size_t start_draws = 2;

  struct job {
    node_block block;
    block_task task;
    std::optional<partial_graph> graph{};  ///< While a weighted chain runs.
    buffer<std::uint32_t> ends{};          ///< The result: each edge's source and target in turn.
  };

  random_key next_key() {
    random_stream stream(key_, streams_++);
    return {stream(), stream()};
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
    std::vector<job*> weighted;
    for (node_block& block : blocks) {
      if (block.degree_sum == 0) continue;
      jobs_.push_back({std::move(block), {{key_, streams_++}, workers_}});
      (part.is_uniform ? uniform_ : weighted).push_back(&jobs_.back());
    }
    if (!weighted.empty()) run_weighted(part, largest_first(std::move(weighted)), kept);
  }

  static std::vector<job*> largest_first(std::vector<job*> jobs) {
    std::stable_sort(jobs.begin(), jobs.end(), [](const job* a, const job* b) {
      return a->block.edges() > b->block.edges();
    });
    return jobs;
  }

  /// The jobs' edges are their share of the progress, which is spread over so many stages.
  worker_pool::stage stage_for(const std::vector<job*>& jobs, std::size_t stages) const {
    std::uint64_t edges = 0;
    for (const job* each : jobs) edges += each->block.edges();
    return {to_double(edges) / to_double(edges_) / to_double(stages), edges};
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
        [&](std::uint64_t u, std::uint64_t v) { return part.model->probability(u, v) >= 1; }, 0,
        workers_);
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

  /// Each sweep needs a draw of the model. During the first half of them, the draws also go on to
  /// supply the edges that the start lacks.
  void run_weighted(const exact_part& part, const std::vector<job*>& jobs, double kept) {
    buffer<node_id> target_node(request_.vertices(), no_node);
    for_jobs(jobs, {0, 0}, [&](job& each) {
      const node_block& block = each.block;
      for (node_id v = block.sources; v < block.size(); ++v) target_node[block.vertex[v]] = v;
      each.graph.emplace(block.degree);
    });
    drawn_rows rows(*part.model);
    const std::size_t draws = start_draws + request_.sweeps;
    const worker_pool::stage half = stage_for(jobs, 2 * draws);
    for (std::size_t draw = 0; draw < draws; ++draw) {
      const random_key key = next_key();
      const auto keeps = [&](std::uint64_t u, std::uint64_t v) {
        return (kept >= 1 || uniform_of(hash_in(key.low, u << 32 | v)) < kept) &&
               (certain_.empty() || part.model->probability(u, v) < 1);
      };
      rows.draw(key, keeps, half.share, workers_);
      for_jobs(jobs, half, [&](job& each) {
        buffer<node_pair> drawn = rows.pairs_in(each.block, target_node);
        use_draw(each, pair_odds(*part.model, each.block, part.meaning), drawn, draw, kept);
        if (draw + 1 == draws) set_result(each, std::move(*each.graph).take_ends());
      });
    }
  }

  void use_draw(job& each, const pair_odds& odds, buffer<node_pair>& drawn, std::size_t draw,
                double kept) const {
    partial_graph& graph = *each.graph;
    drawn_start start(each.block, odds, graph, each.task);
    if (draw == 0) {
      start.take_first(drawn);
    } else if (graph.missing() > 0) {
      start.take_more(drawn);
    }
    if (draw + 1 == start_draws + request_.sweeps / 2 && graph.missing() > 0) start.finish(drawn);
    if (draw < start_draws) return;
    weighted_chain(each.block, odds, graph, each.task).sweep(drawn, kept, extra_steps(each.block));
  }

  void run_uniform() {
    worker_pool::stage stage = stage_for(uniform_, 1);
    for (const job* each : uniform_) stage.units += extra_steps(each->block);
    stage.units *= request_.sweeps;
    for_jobs(largest_first(uniform_), stage, [&](job& each) {
      set_result(each, draw_uniform_block(each.block, {request_.sweeps, extra_steps(each.block)},
                                          each.task));
    });
  }

  std::size_t extra_steps(const node_block& block) const {
    return static_cast<std::size_t>(std::uint64_t{100} * block.edges() / edges_);
  }

  static void set_result(job& each, buffer<node_id> ends) {
    for (std::size_t end = 0; end < ends.size(); end += 2) {
      std::uint32_t& source = ends[end] = each.block.vertex[ends[end]];
      std::uint32_t& target = ends[end + 1] = each.block.vertex[ends[end + 1]];
      if (!each.block.has_two_sides() && source > target) std::swap(source, target);
    }
    each.ends = std::move(ends);
  }

  const exact_request& request_;
  random_key key_;
  worker_pool& workers_;
  std::uint64_t edges_;
  std::uint64_t streams_ = 0;
  std::deque<job> jobs_;
  std::vector<job*> uniform_;
  buffer<std::uint32_t> certain_;
};

}  // namespace boost_hv::detail

#endif
